/** A deployment on a Kafka cluster: its topics, and how to reach them. */
@NullMarked
package io.rerate.streams;

import org.jspecify.annotations.NullMarked;
