package io.rerate.app.publishing;

import io.rerate.streams.RefusedException;
import io.rerate.streams.book.Publication;
import java.util.List;

/** Finds a book in a deployment's history. */
public final class PastBooks {
    /** Shorter text could be a publication's number. */
    private static final int SHORTEST_FINGERPRINT = 8;

    private PastBooks() {}

    /** By the number of a publication, or by a fingerprint or its first eight digits or more. */
    public static Publication named(List<Publication> history, String name) {
        return history.stream()
                .filter(publication -> name.equals(Integer.toString(publication.number()))
                        || (name.length() >= SHORTEST_FINGERPRINT
                                && publication.book().startsWith(name)))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new RefusedException("no published book has the number or fingerprint " + name
                        + "; rerate book history lists them"));
    }
}
