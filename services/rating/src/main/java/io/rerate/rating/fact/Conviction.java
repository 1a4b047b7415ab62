package io.rerate.rating.fact;

import java.time.LocalDate;

/** A conviction, dated by its offence, or a suspension, dated the day that it took effect. */
public record Conviction(String id, int revision, String driver, String offence, LocalDate date) implements Fact {
    public Conviction {
        id = Checks.id("id", id);
        Checks.revision(revision);
        driver = Checks.id("driver", driver);
        offence = Checks.code("offence", offence);
        Checks.date("date", date);
    }

    @Override
    public FactType type() {
        return FactType.CONVICTION;
    }
}
