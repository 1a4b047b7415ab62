/** The facts and the rate books that a run sends. */
@NullMarked
package io.rerate.faults.load;

import org.jspecify.annotations.NullMarked;
