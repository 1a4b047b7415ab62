package io.rerate.streams.audit;

import io.rerate.rating.ledger.Charge;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.rating.ledger.Status;
import io.rerate.rating.premium.Premium;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The last entry of an account, without the worksheet: a province has millions of accounts. */
record Entry(long sequence, Status status, String customer, long cents, Terms terms) {
    /** What an event says besides its amount, and must repeat when it is voided. */
    sealed interface Terms {
        Map<String, Object> byField();
    }

    record Cover(String vehicle, String vehicleClass, int startDay, int expiryDay, long baseCents, int recognitionPct)
            implements Terms {
        static Cover of(
                String vehicle,
                String vehicleClass,
                LocalDate start,
                LocalDate expiry,
                Money base,
                int recognitionPct) {
            return new Cover(
                    vehicle,
                    vehicleClass.intern(),
                    (int) start.toEpochDay(),
                    (int) expiry.toEpochDay(),
                    base.cents(),
                    recognitionPct);
        }

        @Override
        public Map<String, Object> byField() {
            return Map.of(
                    "vehicle",
                    vehicle,
                    "vehicle_class",
                    vehicleClass,
                    "start",
                    LocalDate.ofEpochDay(startDay),
                    "expiry",
                    LocalDate.ofEpochDay(expiryDay),
                    "base",
                    new Money(baseCents),
                    "recognition_pct",
                    recognitionPct);
        }
    }

    record Incident(LocalDate date, int rating) implements Terms {
        @Override
        public Map<String, Object> byField() {
            return Map.of("date", date, "rating", rating);
        }
    }

    static Entry of(PremiumEvent event) {
        Charge charge = event.charge();
        Premium premium = charge.premium();
        return new Entry(
                event.sequence(),
                event.status(),
                charge.customer(),
                event.amount().cents(),
                Cover.of(
                        charge.vehicle(),
                        charge.vehicleClass(),
                        premium.start(),
                        premium.expiry(),
                        premium.base(),
                        premium.recognitionPct()));
    }

    static Entry of(PenaltyEvent event) {
        return new Entry(
                event.sequence(),
                event.status(),
                event.driver(),
                event.amount().cents(),
                new Incident(event.penalty().date(), event.penalty().rating()));
    }

    boolean isPriced() {
        return status == Status.PRICED;
    }

    Money amount() {
        return new Money(cents);
    }

    boolean hasTermsOf(Entry other) {
        return customer.equals(other.customer) && terms.equals(other.terms);
    }

    /** The fields that differ from another entry's, each as {@code base 900.00 -> 950.00}. */
    String changesTo(Entry other) {
        StringJoiner changes = new StringJoiner("; ");
        if (!customer.equals(other.customer)) {
            changes.add("customer " + customer + " -> " + other.customer);
        }
        Map<String, Object> theirs = other.terms.byField();
        new TreeMap<>(terms.byField()).forEach((field, value) -> {
            if (!value.equals(theirs.get(field))) {
                changes.add(field + " " + value + " -> " + theirs.get(field));
            }
        });
        return changes.toString();
    }
}
