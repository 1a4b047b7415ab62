package io.rerate.streams.query;

import io.rerate.rating.fact.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A fact's standing revision, which may be a withdrawal.
 *
 * @param source where it came from
 * @param unrated why it cannot be used yet
 */
public record FactView(Fact fact, String source, @Nullable String unrated) {}
