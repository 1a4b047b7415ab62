package io.rerate.ratemaking.level;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A change in the level of rates, for the terms that start from a day.
 *
 * @param vehicleClass empty for every class
 * @param component empty for all components together
 */
public record RateChange(LocalDate date, String vehicleClass, String component, BigDecimal changePct) {
    public BigDecimal factor() {
        return Ratios.factorOf(changePct);
    }
}
