/** The built-in schema registry: Confluent's REST API over a Kafka topic. */
@NullMarked
package io.rerate.registry.server;

import org.jspecify.annotations.NullMarked;
