package io.rerate.app.api;

import java.util.List;

/**
 * What became of an upload.
 *
 * @param accepted how many valid facts Kafka now has
 */
public record Receipt(int accepted, List<Rejected> rejected, List<String> warnings) {
    /** An entry that is not a valid fact. */
    public record Rejected(long line, String reason) {}
}
