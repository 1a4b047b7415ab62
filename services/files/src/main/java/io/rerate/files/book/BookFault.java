package io.rerate.files.book;

import java.util.Comparator;

/**
 * Something wrong in a book.
 *
 * @param file its path in the book
 * @param line from 1, or 0 if the fault is that of the whole file
 */
public record BookFault(String file, long line, String message) {
    static final Comparator<BookFault> ORDER =
            Comparator.comparing(BookFault::file).thenComparingLong(BookFault::line);

    /** As compilers write it: {@code file:line: message}. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
