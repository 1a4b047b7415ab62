/** Section 3 of the rules: the premium of a term, with a worksheet. */
@NullMarked
package io.rerate.rating.premium;

import org.jspecify.annotations.NullMarked;
