/** Section 1 of the rules: the facts. Each checks itself and takes its canonical form when it is made, so equal content is equal. */
@NullMarked
package io.rerate.rating.fact;

import org.jspecify.annotations.NullMarked;
