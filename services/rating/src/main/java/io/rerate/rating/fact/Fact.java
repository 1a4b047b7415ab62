package io.rerate.rating.fact;

/** Something that happened, as last reported. The highest revision of a type and id stands, whole. */
public sealed interface Fact permits Driver, Registration, Conviction, Claim, RecognitionOverride, Withdrawal {
    FactType type();

    String id();

    int revision();

    default FactKey key() {
        return new FactKey(type(), id());
    }

    default boolean isLive() {
        return !(this instanceof Withdrawal);
    }
}
