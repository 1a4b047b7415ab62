package io.rerate.streams.book;

import java.time.Instant;

/**
 * The record that made a book current.
 *
 * @param number counts from 1; the highest stands
 * @param book the fingerprint of the book's content
 */
public record Publication(int number, String book, String name, Instant publishedAt, String note) {}
