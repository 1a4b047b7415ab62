package io.rerate.rating.driver;

import io.rerate.rating.book.DriverScale;
import io.rerate.rating.book.Offence;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.Appeal;
import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Driver;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.value.Ids;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A claim or conviction that counts, as the scale in force on its date judges it.
 *
 * @param offence null for a claim
 */
record Incident(
        FactKey key, LocalDate date, int points, @Nullable Offence offence) {
    /** On one day claims come first, then convictions, each in order of id. */
    static final Comparator<Incident> ORDER = Comparator.comparing(Incident::date)
            .thenComparing(incident -> !incident.isClaim())
            .thenComparing(incident -> incident.key().id(), Ids.ORDER);

    /** A driver's incidents, in order. */
    static List<Incident> of(RateBook book, DriverFacts facts) {
        Driver opening = facts.opening();
        List<Fact> reported = new ArrayList<>(facts.claims());
        reported.addAll(facts.convictions());
        List<Incident> incidents = new ArrayList<>();
        for (Fact fact : reported) {
            Incident incident = judge(book, fact);
            if (incident != null && (opening == null || !incident.date().isBefore(opening.since()))) {
                incidents.add(incident);
            }
        }
        incidents.sort(ORDER);
        return incidents;
    }

    static @Nullable Incident judge(RateBook book, Fact fact) {
        if (fact instanceof Claim claim) {
            DriverScale scale = book.driverScales().on(claim.date());
            OptionalInt points = scale == null ? OptionalInt.empty() : scale.pointsFor(claim);
            boolean counts = points.isPresent() && !claim.appealsWon().contains(Appeal.DRIVER);
            return counts ? new Incident(claim.key(), claim.date(), points.getAsInt(), null) : null;
        }
        if (fact instanceof Conviction conviction && book.driverScales().on(conviction.date()) != null) {
            Offence offence = book.offence(conviction.offence(), conviction.date());
            if (offence != null && (offence.kind() == Offence.Kind.CRIMINAL || offence.points() != 0)) {
                return new Incident(conviction.key(), conviction.date(), offence.points(), offence);
            }
        }
        return null;
    }

    RatingEntry.Reason reason() {
        return isClaim() ? RatingEntry.Reason.CLAIM : RatingEntry.Reason.CONVICTION;
    }

    boolean isClaim() {
        return offence == null;
    }

    boolean is(Offence.Kind kind) {
        return offence != null && offence.kind() == kind;
    }
}
