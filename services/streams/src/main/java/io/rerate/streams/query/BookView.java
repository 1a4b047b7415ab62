package io.rerate.streams.query;

import io.rerate.rating.book.RateBook;
import io.rerate.streams.book.Publication;
import io.rerate.streams.client.SweepProgress;

/**
 * The current book, and how far the streams have got with it.
 *
 * @param percent never 100 while it is repricing
 */
public record BookView(Publication publication, RateBook book, boolean repricing, int percent) {
    static BookView of(Publication publication, RateBook book, SweepProgress sweep) {
        boolean begun = sweep.publication() >= publication.number();
        return new BookView(publication, book, !begun || sweep.sweeping(), begun ? sweep.percent() : 0);
    }
}
