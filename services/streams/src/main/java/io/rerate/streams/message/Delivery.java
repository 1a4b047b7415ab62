package io.rerate.streams.message;

/**
 * How urgent a message is. It never changes a final amount.
 *
 * @param factTime when the fact behind it was produced, in epoch milliseconds, or 0 if there is none
 * @param bulk more is likely to follow for the same customer, so its effect may be gathered with theirs
 */
public record Delivery(long factTime, boolean bulk) {
    public static final Delivery URGENT = new Delivery(0, false);
    public static final Delivery BACKGROUND = new Delivery(0, true);

    public Delivery asBulk() {
        return new Delivery(factTime, true);
    }
}
