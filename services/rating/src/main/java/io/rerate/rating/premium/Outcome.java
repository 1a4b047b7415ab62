package io.rerate.rating.premium;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The result of rating, or the reason why there is none. */
public sealed interface Outcome<T> {
    record Rated<T>(T value) implements Outcome<T> {}

    record Unrated<T>(String reason) implements Outcome<T> {}

    /** The result, or null if there is none. */
    default @Nullable T orNull() {
        return this instanceof Rated<T> rated ? rated.value() : null;
    }

    /** Why there is no result, or null if there is one. */
    default @Nullable String whyNot() {
        return this instanceof Unrated<T> unrated ? unrated.reason() : null;
    }

    default <U> Outcome<U> then(Function<T, Outcome<U>> next) {
        return this instanceof Rated<T> rated ? next.apply(rated.value()) : new Unrated<>(((Unrated<T>) this).reason());
    }
}
