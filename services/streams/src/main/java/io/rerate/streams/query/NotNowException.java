package io.rerate.streams.query;

import io.rerate.streams.ClusterException;

/** There is no true answer just now, as during a rebalance. The same question may succeed shortly. */
public final class NotNowException extends ClusterException {
    private static final long serialVersionUID = 1;

    public NotNowException(String message) {
        super(message);
    }

    public NotNowException(String message, Throwable cause) {
        super(message, cause);
    }
}
