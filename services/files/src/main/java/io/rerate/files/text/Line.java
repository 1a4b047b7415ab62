package io.rerate.files.text;

import org.jspecify.annotations.Nullable;

/**
 * One line of a file, without its line end.
 *
 * @param number counted from 1
 * @param fault why the text cannot be trusted, as words to follow "the line", or null
 */
public record Line(long number, String text, @Nullable String fault) {}
