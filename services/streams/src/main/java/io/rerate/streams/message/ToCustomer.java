package io.rerate.streams.message;

import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.ledger.Cause;
import io.rerate.streams.Stage;
import org.jspecify.annotations.Nullable;

/** Each of these sets one row of a customer, or with a null content removes it. */
public sealed interface ToCustomer extends Message.Routed {
    String customer();

    Cause cause();

    @Override
    default Stage stage() {
        return Stage.CUSTOMERS;
    }

    @Override
    default String route() {
        return customer();
    }

    /** A driver fact, a conviction, a claim against the driver, or an override. */
    record SetFact(String customer, FactKey key, @Nullable Fact fact, Cause cause) implements ToCustomer {}

    /** A registration that the customer owns, alone or with others. */
    record SetTerm(
            String customer,
            String vehicle,
            String registration,
            @Nullable Versioned term,
            Cause cause) implements ToCustomer {}

    /** A claim on a registration whose first owner the customer is. */
    record SetLoss(
            String customer,
            String registration,
            String claimId,
            @Nullable Loss loss,
            Cause cause) implements ToCustomer {}
}
