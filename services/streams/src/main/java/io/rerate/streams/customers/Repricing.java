package io.rerate.streams.customers;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.business.Earnings;
import io.rerate.rating.business.ScopedClaim;
import io.rerate.rating.driver.DriverFacts;
import io.rerate.rating.driver.DriverRecord;
import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.driver.Penalty;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.Stamp;
import io.rerate.rating.ledger.Status;
import io.rerate.rating.premium.Rater;
import io.rerate.streams.codec.EventCodec;
import io.rerate.streams.message.Versioned;
import io.rerate.streams.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Applies one customer's changes: penalties, standings, and a report to the ledger for each term that they reach. */
final class Repricing {
    private final TaskContext task;
    private final Rater rater;
    private final CustomerFile file;
    private final String customer;
    private final Summary before;
    private final Changes changes;

    /** Whether nothing remembered can be trusted, so that every row has been read. */
    private final boolean whole;

    Repricing(TaskContext task, CustomerFile file, Changes changes) {
        this.task = task;
        this.rater = task.rater();
        this.file = file;
        this.customer = file.keys().customer();
        this.before = file.summary();
        this.changes = changes;
        this.whole = isWhole(task, before, changes);
    }

    private static boolean isWhole(TaskContext task, Summary summary, Changes changes) {
        return changes.incomplete || summary.publication() != task.publication();
    }

    static int lastSectionNeeded(TaskContext task, Summary summary, Changes changes) {
        if (isWhole(task, summary, changes)) {
            return CustomerKeys.TERMS;
        }
        return changes.business.isEmpty() ? CustomerKeys.PENALTIES : CustomerKeys.LOSSES;
    }

    void run() {
        DriverFacts driverFacts = file.driverFacts();
        DriverRecord driver = DriverRecord.of(rater.book(), customer, driverFacts);
        long penaltySequence = billPenalties(driver.penalties());
        publishDriver(driverFacts.isEmpty() ? null : driver.standing());

        List<Versioned> terms = whole ? file.terms() : termsReached();
        Earnings earnings = earnings(terms);
        BusinessStanding business = assess(earnings);
        if (!whole && !readsAllTerms() && !business.pricesAs(before.business())) {
            terms = allTerms();
        }
        new TermReports(task, changes, driver.standing(), before.business(), business).send(terms, whole);

        Summary after = new Summary(
                task.publication(),
                penaltySequence,
                !driverFacts.isEmpty(),
                ratedVehicles(terms),
                earnings.totals(),
                business);
        if (!after.equals(before)) {
            task.rows().set(file.keys().summary(), after, Summary::write);
        }
    }

    private long billPenalties(List<Penalty> owed) {
        if (owed.isEmpty() && file.penalties().isEmpty()) {
            return before.penaltySequence();
        }
        List<PenaltyEvent> events = PenaltyEvent.between(
                customer,
                before.penaltySequence(),
                file.penalties(),
                owed,
                penalty -> Stamp.of(changes.driver.causeOf(penalty, changes.cause), rater.book()));
        for (PenaltyEvent event : events) {
            Penalty billed = event.status() == Status.PRICED ? event.penalty() : null;
            task.rows().set(file.keys().penalty(event.penalty().incident()), billed, EventCodec::writePenalty);
            task.outbox().penalty(event, changes.delivery);
        }
        return before.penaltySequence() + events.size();
    }

    private void publishDriver(@Nullable DriverStanding standing) {
        if (standing == null && !before.isDriver()) {
            return;
        }
        if (!changes.driver.isEmpty() || changes.incomplete || (whole && !hadSameDriverRules())) {
            task.outbox().driver(customer, standing);
        }
    }

    private boolean hadSameDriverRules() {
        return before.publication() > 0 && task.ratesDriversAsOn(before.publication());
    }

    /** The terms of the vehicles that changed, and of those priced on a rating that changed. */
    private List<Versioned> termsReached() {
        if (readsAllTerms()) {
            return allTerms();
        }
        Set<String> vehicles = new TreeSet<>();
        changes.terms.keySet().forEach(term -> vehicles.add(term.vehicle()));
        if (!changes.driver.isEmpty()) {
            vehicles.addAll(requireNonNull(before.ratedVehicles()));
        }
        List<Versioned> terms = new ArrayList<>();
        vehicles.forEach(vehicle -> terms.addAll(task.rows().list(file.keys().termsOf(vehicle), Versioned::read)));
        return terms;
    }

    private boolean readsAllTerms() {
        return !changes.driver.isEmpty() && before.ratedVehicles() == null;
    }

    private List<Versioned> allTerms() {
        return task.rows().list(file.keys().terms(), Versioned::read);
    }

    private Earnings earnings(List<Versioned> terms) {
        Earnings earnings = whole ? new Earnings() : Earnings.of(before.earnings());
        if (!whole) {
            for (Changes.TermChange change : changes.terms.values()) {
                Registration former = change.before();
                if (former != null && former.customer().equals(customer)) {
                    earnings.remove(rater, former);
                }
            }
        }
        for (Versioned term : terms) {
            Registration registration = term.registration();
            if (registration.customer().equals(customer)
                    && (whole || changes.terms.containsKey(Changes.TermKey.of(registration)))) {
                earnings.add(rater, registration);
            }
        }
        return earnings;
    }

    private BusinessStanding assess(Earnings earnings) {
        if (!whole && changes.business.isEmpty()) {
            return before.business();
        }
        List<ScopedClaim> claims = new ArrayList<>();
        file.losses().forEach(loss -> claims.add(loss.scoped(rater)));
        BusinessStanding business = BusinessStanding.of(rater.book(), customer, earnings, claims, file.overrides());
        if (!business.equals(before.business())) {
            task.outbox().business(business);
        }
        return business;
    }

    private @Nullable List<String> ratedVehicles(List<Versioned> terms) {
        List<String> known = whole ? List.of() : before.ratedVehicles();
        if (known == null) {
            return null;
        }
        Set<String> vehicles = new TreeSet<>(known);
        for (Versioned term : terms) {
            if (TermReports.restsOnRating(rater.book(), term.registration())) {
                vehicles.add(term.registration().vehicle());
            }
        }
        return vehicles.size() > Summary.MOST_RATED_VEHICLES ? null : List.copyOf(vehicles);
    }
}
