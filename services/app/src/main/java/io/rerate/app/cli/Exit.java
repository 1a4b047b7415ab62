package io.rerate.app.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;

    /** A failure, or a check that found differences. */
    static final int FAILED = 1;

    /** Wrong usage, an unreadable file or a refused book, with nothing changed. */
    static final int REFUSED = 2;

    /** Done, but some facts were rejected. */
    static final int SOME_REJECTED = 3;

    private Exit() {}

    static int afterRejecting(long facts) {
        return facts == 0 ? DONE : SOME_REJECTED;
    }
}
