/** The edge at which the rules' values become the Avro records of the public topics, and back. */
@NullMarked
package io.rerate.streams.wire;

import org.jspecify.annotations.NullMarked;
