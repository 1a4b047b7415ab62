package io.rerate.rating.fact;

/** The program that discounts or surcharges a premium. */
public enum Scope {
    NONE,
    DRIVER,
    BUSINESS,
    BUSINESS_IRP;

    public boolean isBusiness() {
        return this == BUSINESS || this == BUSINESS_IRP;
    }
}
