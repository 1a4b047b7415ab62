package io.rerate.streams.customers;

import static java.util.Objects.requireNonNullElse;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.fact.Scope;
import io.rerate.rating.ledger.Cause;
import io.rerate.rating.premium.LatestStarts;
import io.rerate.rating.premium.Recognition;
import io.rerate.streams.message.OwnerRating;
import io.rerate.streams.message.Terms;
import io.rerate.streams.message.ToLedger;
import io.rerate.streams.message.Versioned;
import io.rerate.streams.task.TaskContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the terms whose inputs changed, names the cause for each, and reports them to the ledger. */
final class TermReports {
    private final TaskContext task;
    private final RateBook book;
    private final Changes changes;
    private final DriverStanding driver;
    private final BusinessStanding businessBefore;
    private final BusinessStanding business;
    private final LatestStarts startsBefore = new LatestStarts();
    private final LatestStarts starts = new LatestStarts();
    private final Map<String, Cause> vehicleCauses = new HashMap<>();

    TermReports(
            TaskContext task,
            Changes changes,
            DriverStanding driver,
            BusinessStanding businessBefore,
            BusinessStanding business) {
        this.task = task;
        this.book = task.rater().book();
        this.changes = changes;
        this.driver = driver;
        this.businessBefore = businessBefore;
        this.business = business;
    }

    static boolean restsOnRating(RateBook book, Registration registration) {
        return book.scopeOf(registration, registration.term().start()) == Scope.DRIVER
                || book.scopeOf(registration, registration.term().renewalDay()) == Scope.DRIVER;
    }

    /** The terms must include all of each vehicle's. With {@code everyTerm}, the unchanged ones are reported too. */
    void send(List<Versioned> terms, boolean everyTerm) {
        findLatestStarts(terms);
        for (Versioned term : terms) {
            Cause cause = causeOfChange(term.registration());
            if (cause != null || everyTerm) {
                task.outbox().send(report(term, requireNonNullElse(cause, changes.cause)), changes.delivery);
            }
        }
    }

    private void findLatestStarts(List<Versioned> terms) {
        for (Versioned term : terms) {
            Registration registration = term.registration();
            if (isFirstOwner(registration)) {
                starts.add(registration);
                if (!changes.terms.containsKey(Changes.TermKey.of(registration))) {
                    startsBefore.add(registration);
                }
            }
        }
        changes.terms.forEach((key, change) -> {
            vehicleCauses.put(key.vehicle(), change.cause());
            Registration former = change.before();
            if (former != null && isFirstOwner(former)) {
                startsBefore.add(former);
            }
        });
    }

    private boolean isFirstOwner(Registration registration) {
        return registration.customer().equals(driver.driver());
    }

    /** Null if nothing that prices the term or its renewal has changed. */
    private @Nullable Cause causeOfChange(Registration registration) {
        Changes.TermChange own = changes.terms.get(Changes.TermKey.of(registration));
        if (own != null) {
            return own.cause();
        }
        boolean first = isFirstOwner(registration);
        for (LocalDate day :
                List.of(registration.term().start(), registration.term().renewalDay())) {
            Scope scope = book.scopeOf(registration, day);
            if (scope == Scope.DRIVER && changes.driver.reaches(day)) {
                return changes.driver.causeOn(day, changes.cause);
            }
            if (first && scope.isBusiness() && business.percentOn(scope, day) != businessBefore.percentOn(scope, day)) {
                return changes.business.causeOn(day, changes.cause);
            }
        }
        boolean offerChanged = first && starts.isRenewed(registration) != startsBefore.isRenewed(registration);
        return offerChanged ? vehicleCauses.get(registration.vehicle()) : null;
    }

    private ToLedger.Report report(Versioned term, Cause cause) {
        Registration registration = term.registration();
        LocalDate start = registration.term().start();
        LocalDate renewal = registration.term().renewalDay();
        OwnerRating rating = new OwnerRating(
                registration.owners().indexOf(driver.driver()),
                task.publication(),
                driver.ratingOnMorningOf(start),
                driver.ratingOnMorningOf(renewal));
        Terms terms = isFirstOwner(registration)
                ? new Terms(
                        registration,
                        starts.isRenewed(registration),
                        businessOn(registration, start),
                        businessOn(registration, renewal))
                : null;
        return new ToLedger.Report(registration.id(), term.version(), rating, terms, cause);
    }

    private @Nullable Recognition businessOn(Registration registration, LocalDate day) {
        Scope scope = book.scopeOf(registration, day);
        return scope.isBusiness() ? business.recognitionOn(scope, day) : null;
    }
}
