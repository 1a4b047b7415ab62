package io.rerate.files.book;

import java.util.LinkedHashSet;
import java.util.Set;

/** Collects a book's faults, so that one reading finds them all. A fault that is found twice is listed once. */
final class Faults {
    /** Where faults can be found. */
    record Place(Faults faults, String file, long line) {
        void fault(String message) {
            faults.found.add(new BookFault(file, line, message));
        }

        Place atLine(long other) {
            return new Place(faults, file, other);
        }
    }

    private final Set<BookFault> found = new LinkedHashSet<>();

    Place in(String file) {
        return new Place(this, file, 0);
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new FaultyBookException(found.stream().sorted(BookFault.ORDER).toList());
        }
    }
}
