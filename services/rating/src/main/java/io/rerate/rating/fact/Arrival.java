package io.rerate.rating.fact;

import org.jspecify.annotations.Nullable;

/** What a fact is to the revision that stands. */
public enum Arrival {
    /** The first, or a higher revision: it stands from now on. */
    NEWER,
    /** A lower revision, which changes nothing. */
    OLDER,
    /** An exact repeat, which changes nothing. */
    REPEAT,
    /** Other content at the same revision: whichever came second is rejected. */
    CONFLICT;

    public static Arrival of(Fact arriving, @Nullable Fact standing) {
        if (standing == null || arriving.revision() > standing.revision()) {
            return NEWER;
        }
        if (arriving.revision() < standing.revision()) {
            return OLDER;
        }
        return arriving.equals(standing) ? REPEAT : CONFLICT;
    }

    /** The reason for rejecting the second of two facts in conflict. */
    public static String conflictReason(Fact rejected) {
        return "revision: " + rejected.type().label() + " " + rejected.id() + " already has other content at revision "
                + rejected.revision() + "; send a correction as a higher revision";
    }
}
