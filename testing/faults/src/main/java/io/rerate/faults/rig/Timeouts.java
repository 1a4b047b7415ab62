package io.rerate.faults.rig;

import java.util.Map;

/** How long Kafka waits for a transaction whose process has gone. */
public enum Timeouts {
    /** What Rerate and Kafka ship with, for recovery times that mean something. */
    DEFAULT,
    /** For a short run, which would otherwise be mostly waiting. */
    SHORT;

    Map<String, String> ofInstances() {
        return this == DEFAULT ? Map.of() : Map.of("transaction.timeout.ms", "10000");
    }

    Map<String, String> ofBrokers() {
        return this == DEFAULT
                ? Map.of()
                : Map.of(
                        "transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000",
                        "group.initial.rebalance.delay.ms", "0");
    }
}
