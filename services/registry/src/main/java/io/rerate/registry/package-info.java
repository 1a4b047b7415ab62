/** The Confluent wire format, and the client of a schema registry. */
@NullMarked
package io.rerate.registry;

import org.jspecify.annotations.NullMarked;
