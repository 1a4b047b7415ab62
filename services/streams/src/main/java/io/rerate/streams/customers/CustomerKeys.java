package io.rerate.streams.customers;

import io.rerate.rating.fact.FactKey;
import io.rerate.streams.codec.FactCodec;
import io.rerate.streams.codec.Key;

/** Where a customer's rows lie. The sections run from small to large, so that a reader can stop before the fleet. */
public record CustomerKeys(String customer, Key prefix) {
    /** Customers with changes that have not taken effect yet. */
    static final Key DIRTY = Key.space(1);

    public static final Key SPACE = Key.space(2);

    static final int SUMMARY = 0;
    static final int FACTS = 1;
    static final int PENALTIES = 2;
    static final int LOSSES = 3;
    static final int TERMS = 4;

    public static CustomerKeys of(String customer) {
        return new CustomerKeys(customer, SPACE.id(customer));
    }

    public Key summary() {
        return prefix.tag(SUMMARY);
    }

    Key fact(FactKey fact) {
        return keyed(FACTS, fact);
    }

    Key penalty(FactKey incident) {
        return keyed(PENALTIES, incident);
    }

    Key loss(String registration, String claim) {
        return prefix.tag(LOSSES).id(registration).id(claim);
    }

    public Key terms() {
        return prefix.tag(TERMS);
    }

    /** A vehicle's terms lie together, since one of them can end another's renewal offer. */
    Key termsOf(String vehicle) {
        return terms().id(vehicle);
    }

    public Key term(String vehicle, String registration) {
        return termsOf(vehicle).id(registration);
    }

    private Key keyed(int section, FactKey fact) {
        return prefix.tag(section).tag(FactCodec.TYPES.indexOf(fact.type())).id(fact.id());
    }
}
