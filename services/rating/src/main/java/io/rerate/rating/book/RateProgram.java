package io.rerate.rating.book;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.value.Range;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The rates for the terms that start from a day.
 *
 * @param classes by code, in the book's order
 * @param components the rate tables of each class that has its own, in the book's order
 * @param adjustments the percents of each class, by the attribute that calls for them
 */
public record RateProgram(
        LocalDate from,
        String title,
        BigDecimal marginPct,
        List<CapBand> caps,
        RateGroups rateGroups,
        Map<String, VehicleClass> classes,
        Map<String, List<Component>> components,
        Map<String, SortedMap<String, Lookup>> adjustments) {

    /** The class whose tables a class uses: its {@code rates_of}, or else itself. */
    public VehicleClass tablesClassOf(VehicleClass vehicleClass) {
        String ratesOf = vehicleClass.ratesOf();
        return ratesOf == null ? vehicleClass : requireNonNull(classes.get(ratesOf), ratesOf);
    }

    public List<Component> componentsOf(VehicleClass tablesClass) {
        return components.getOrDefault(tablesClass.code(), List.of());
    }

    /** In name order. */
    public SortedMap<String, Lookup> adjustmentsOf(VehicleClass vehicleClass) {
        return adjustments.getOrDefault(vehicleClass.code(), Collections.emptySortedMap());
    }

    public @Nullable CapBand capOf(BigDecimal previousRate) {
        long whole = Range.raise(previousRate);
        for (CapBand band : caps) {
            if (band.rate().holds(whole)) {
                return band;
            }
        }
        return null;
    }
}
