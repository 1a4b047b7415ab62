package io.rerate.ratemaking.impact;

import io.rerate.rating.fact.Registration;
import io.rerate.rating.premium.Premium;

/**
 * A registration whose premium moves far, with both worksheets.
 *
 * @param vehicles how many are priced exactly as it is, itself included
 */
public record Mover(Registration registration, int vehicles, Premium before, Premium after) {
    public Change change() {
        return new Change(before.amount(), after.amount());
    }
}
