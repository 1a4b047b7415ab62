package io.rerate.ratemaking.filing;

import io.rerate.rating.fact.Attributes;
import java.util.Objects;

/**
 * One operator of a rating example, in one territory, as the book is to rate it. A risk with a {@code benefit} is an
 * optional benefit instead.
 */
public record ExampleRisk(String example, String operator, String vehicleClass, Attributes attributes) {
    static final String TERRITORY = "territory";
    static final String BENEFIT = "benefit";
    static final String WEEKLY_INCOME = "weekly_income";

    String territory() {
        return attribute(TERRITORY);
    }

    boolean isBenefit() {
        return !attribute(BENEFIT).isEmpty();
    }

    /** Empty if it has none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(attributes.get(name), "");
    }
}
