package io.rerate.rating.portfolio;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.Conviction;
import org.jspecify.annotations.Nullable;

/** Why a conviction or a claim cannot be used yet. */
public final class UnratedReasons {
    private UnratedReasons() {}

    /** Null if the book has the offence. */
    public static @Nullable String of(RateBook book, Conviction conviction) {
        return book.offences().containsKey(conviction.offence())
                ? null
                : "the rate book has no offence " + conviction.offence();
    }

    public static String missingRegistration(String registration) {
        return "registration " + registration + " is not live";
    }
}
