package io.rerate.files.book;

import io.rerate.rating.book.RateBook;

/** A book that has no faults, with the canonical files that its fingerprint is taken from. */
public record LoadedBook(RateBook book, BookFiles files) {}
