package io.rerate.rating.fact;

import java.time.LocalDate;

/** A percent that replaces a business's assessment for the terms that start from one day until another, inclusive. */
public record RecognitionOverride(
        String id, int revision, String business, LocalDate from, LocalDate until, int percent, Scope scope)
        implements Fact {
    public RecognitionOverride {
        id = Checks.id("id", id);
        Checks.revision(revision);
        business = Checks.id("business", business);
        Checks.date("from", from);
        // A distant day such as 9999-12-31 is a common way to write "until further notice".
        Checks.within("until", until, from, LocalDate.of(9999, 12, 31));
        Checks.within("percent", percent, -100, 200);
        if (!scope.isBusiness()) {
            throw new InvalidFactException("scope", "must be BUSINESS or BUSINESS_IRP, not " + scope);
        }
    }

    @Override
    public FactType type() {
        return FactType.OVERRIDE;
    }
}
