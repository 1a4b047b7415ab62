/** All the rules on all the facts, in memory: the direct engine that can check any stream. */
@NullMarked
package io.rerate.rating.portfolio;

import org.jspecify.annotations.NullMarked;
