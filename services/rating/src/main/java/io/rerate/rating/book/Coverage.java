package io.rerate.rating.book;

import io.rerate.rating.fact.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * A component that the customer sees as a cover of its own: it is rounded, and shown in worksheets, by itself.
 *
 * @param group the subtotal that a filing puts it under, such as {@code compulsory}
 * @param boughtWith the attribute without which a vehicle goes without this coverage; null if every vehicle has it
 * @param physicalDamage whether it insures the vehicle itself
 */
public record Coverage(
        String component,
        String name,
        String group,
        @Nullable String boughtWith,
        boolean physicalDamage) {

    public boolean isBoughtFor(Attributes vehicle) {
        return boughtWith == null || vehicle.get(boughtWith) != null;
    }
}
