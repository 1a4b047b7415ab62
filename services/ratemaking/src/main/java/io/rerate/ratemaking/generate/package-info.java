/** Seeded synthetic portfolios for any book, with the mix of customers that SGI publishes. */
@NullMarked
package io.rerate.ratemaking.generate;

import org.jspecify.annotations.NullMarked;
