package io.rerate.streams;

/** Going on would lose data or bill wrongly, so nothing was changed. */
public final class RefusedException extends ClusterException {
    private static final long serialVersionUID = 1;

    public RefusedException(String message) {
        super(message);
    }
}
