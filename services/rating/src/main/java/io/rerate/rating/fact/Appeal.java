package io.rerate.rating.fact;

/** The scale that a won appeal takes a claim out of. */
public enum Appeal {
    DRIVER,
    BUSINESS
}
