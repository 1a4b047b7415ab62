/** Holds a deployment's outputs to the ledger promise and to the direct engine. */
@NullMarked
package io.rerate.faults.check;

import org.jspecify.annotations.NullMarked;
