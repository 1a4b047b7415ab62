package io.rerate.streams;

import org.jspecify.annotations.Nullable;

/** The cluster failed to do what was asked. The message says why, in words for an operator. */
public class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ClusterException(String message) {
        super(message);
    }

    public ClusterException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
