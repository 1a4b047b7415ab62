/** The small tables that an actuary gives, read with every fault listed by line. */
@NullMarked
package io.rerate.ratemaking.input;

import org.jspecify.annotations.NullMarked;
