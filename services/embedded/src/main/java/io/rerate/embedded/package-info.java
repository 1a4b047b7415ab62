/** A Kafka broker and a schema registry inside the process, and the directory that holds their data. */
@NullMarked
package io.rerate.embedded;

import org.jspecify.annotations.NullMarked;
