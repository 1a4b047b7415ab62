package io.rerate.examples.billing;

import io.rerate.schemas.Cause;
import io.rerate.schemas.PenaltyChange;
import io.rerate.schemas.PremiumChange;
import java.math.BigDecimal;

/** A premium change or a penalty change, as far as billing cares. Topic, key and sequence name it for ever. */
record Entry(
        String topic,
        String key,
        long sequence,
        Account account,
        BigDecimal previous,
        BigDecimal delta,
        String currency,
        String cause) {

    /** What a customer owes for one item, whose kind is registration, claim or conviction. */
    record Account(String customer, String kind, String item) {}

    static Entry of(String topic, PremiumChange change) {
        String registration = change.getRegistration().toString();
        return new Entry(
                topic,
                registration,
                change.getSequence(),
                new Account(change.getCustomer().toString(), "registration", registration),
                change.getPrevious(),
                change.getDelta(),
                change.getCurrency().toString(),
                describe(change.getCause()));
    }

    static Entry of(String topic, PenaltyChange change) {
        String driver = change.getDriver().toString();
        return new Entry(
                topic,
                driver,
                change.getSequence(),
                new Account(
                        driver,
                        change.getIncidentType().toString(),
                        change.getIncidentId().toString()),
                change.getPrevious(),
                change.getDelta(),
                change.getCurrency().toString(),
                describe(change.getCause()));
    }

    private static String describe(Cause cause) {
        return cause.getType() + " " + cause.getId() + ", revision " + cause.getRevision();
    }
}
