package io.rerate.rating.book;

import io.rerate.rating.fact.Registration;
import io.rerate.rating.fact.Scope;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A row of a program's classes table. A blank modifier is 0. */
public record VehicleClass(
        String code,
        String name,
        @Nullable String ratesOf,
        BigDecimal modifierPct,
        @Nullable BigDecimal ceiling,
        Basis basis,
        @Nullable String unit,
        Rounding rounding,
        boolean capped,
        boolean margin,
        Scope recognition,
        Source source) {

    public enum Basis {
        YEAR,
        ONCE
    }

    public Scope scopeOf(Registration registration) {
        boolean commercial = registration.company() || registration.rideshare();
        return recognition == Scope.DRIVER && commercial ? Scope.BUSINESS : recognition;
    }
}
