package io.rerate.app.console.page;

import io.rerate.rating.driver.Penalty;
import io.rerate.rating.driver.RatingEntry;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.value.Money;
import io.rerate.streams.query.DriverView;
import org.jspecify.annotations.Nullable;

/** The rating that an incident left, if it moved the driver, and its penalty, if it has one. */
public record IncidentEffect(
        @Nullable Integer rating, @Nullable Money penalty) {
    public static IncidentEffect of(Fact incident, DriverView driver) {
        RatingEntry.Reason reason =
                incident.type() == FactType.CLAIM ? RatingEntry.Reason.CLAIM : RatingEntry.Reason.CONVICTION;
        return new IncidentEffect(
                driver.timeline().stream()
                        .filter(entry ->
                                entry.reason() == reason && incident.id().equals(entry.incident()))
                        .map(RatingEntry::rating)
                        .findFirst()
                        .orElse(null),
                driver.penalties().stream()
                        .filter(penalty -> penalty.incident().equals(incident.key()))
                        .map(Penalty::amount)
                        .findFirst()
                        .orElse(null));
    }
}
