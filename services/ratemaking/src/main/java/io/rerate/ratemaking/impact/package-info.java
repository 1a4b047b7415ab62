/** What a new book or program would do to a portfolio, and the report that says so. */
@NullMarked
package io.rerate.ratemaking.impact;

import org.jspecify.annotations.NullMarked;
