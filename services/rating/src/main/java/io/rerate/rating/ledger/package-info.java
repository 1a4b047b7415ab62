/** The ledger promise: compare what is owed with what was last sent, and send the difference. */
@NullMarked
package io.rerate.rating.ledger;

import org.jspecify.annotations.NullMarked;
