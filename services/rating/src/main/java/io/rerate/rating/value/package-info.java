/** The small values that every rule is written in: money, codes, ranges and days. */
@NullMarked
package io.rerate.rating.value;

import org.jspecify.annotations.NullMarked;
