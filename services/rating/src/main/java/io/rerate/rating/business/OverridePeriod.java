package io.rerate.rating.business;

import io.rerate.rating.fact.RecognitionOverride;
import io.rerate.rating.fact.Scope;
import io.rerate.rating.value.Ids;
import java.time.LocalDate;
import java.util.Comparator;

/** An override as a standing shows it. */
public record OverridePeriod(String id, Scope scope, LocalDate from, LocalDate until, int percent) {
    /** The latest start wins, then the highest id. */
    static final Comparator<OverridePeriod> STRONGEST_FIRST = Comparator.comparing(OverridePeriod::from)
            .thenComparing(OverridePeriod::id, Ids.ORDER)
            .reversed();

    static OverridePeriod of(RecognitionOverride fact) {
        return new OverridePeriod(fact.id(), fact.scope(), fact.from(), fact.until(), fact.percent());
    }
}
