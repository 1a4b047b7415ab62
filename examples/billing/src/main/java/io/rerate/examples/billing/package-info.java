/** A billing consumer that applies each of Rerate's changes to PostgreSQL exactly once. */
@NullMarked
package io.rerate.examples.billing;

import org.jspecify.annotations.NullMarked;
