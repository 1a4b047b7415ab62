package io.rerate.rating.ledger;

/** Whether an account is owed what its event says, or has gone to 0. */
public enum Status {
    PRICED,
    VOID
}
