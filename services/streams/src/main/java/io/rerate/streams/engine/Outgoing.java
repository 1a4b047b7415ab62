package io.rerate.streams.engine;

import org.jspecify.annotations.Nullable;

/** A value on its way to a topic; a tombstone if it is null. */
final class Outgoing {
    final String topic;
    final byte @Nullable [] value;

    Outgoing(String topic, byte @Nullable [] value) {
        this.topic = topic;
        this.value = value;
    }
}
