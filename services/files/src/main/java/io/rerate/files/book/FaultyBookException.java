package io.rerate.files.book;

import java.util.List;
import java.util.stream.Collectors;

/** A book is refused. The message lists every fault, one to a line. */
public final class FaultyBookException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<BookFault> faults;

    FaultyBookException(List<BookFault> faults) {
        super(faults.stream()
                .map(BookFault::toString)
                .collect(Collectors.joining(
                        "\n",
                        "the rate book has " + faults.size() + (faults.size() == 1 ? " fault:\n" : " faults:\n"),
                        "")));
        this.faults = List.copyOf(faults);
    }

    /** By file and line. */
    public List<BookFault> faults() {
        return faults;
    }
}
