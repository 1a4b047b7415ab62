package io.rerate.streams;

/** Waits for something outside this process. */
public final class Patience {
    private Patience() {}

    public static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ClusterException("stopped while waiting for the cluster", e);
        }
    }
}
