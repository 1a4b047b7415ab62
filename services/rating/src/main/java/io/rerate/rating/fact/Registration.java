package io.rerate.rating.fact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One term of cover for one vehicle. */
public record Registration(
        String id,
        int revision,
        String vehicle,
        List<String> owners,
        String vehicleClass,
        Term term,
        Attributes attributes,
        @Nullable BigDecimal units,
        boolean company,
        boolean rideshare)
        implements Fact {
    public Registration {
        id = Checks.id("id", id);
        Checks.revision(revision);
        vehicle = Checks.id("vehicle", vehicle);
        owners = checkedOwners(owners);
        vehicleClass = Checks.code("vehicle_class", vehicleClass);
        Checks.date("start", term.start());
        units = units == null ? null : checkedUnits(units);
    }

    @Override
    public FactType type() {
        return FactType.REGISTRATION;
    }

    /** The first owner, who is billed. */
    public String customer() {
        return owners.get(0);
    }

    private static List<String> checkedOwners(List<String> given) {
        if (given.isEmpty()) {
            throw new InvalidFactException("owners", "needs at least one owner");
        }
        Checks.count("owners", given.size(), FactLimits.OWNERS);
        List<String> owners = new ArrayList<>(given.size());
        for (String text : given) {
            String owner = Checks.id("owners", text);
            if (owners.contains(owner)) {
                throw new InvalidFactException("owners", owner + " is named twice");
            }
            owners.add(owner);
        }
        return List.copyOf(owners);
    }

    private static BigDecimal checkedUnits(BigDecimal given) {
        if (given.signum() <= 0) {
            throw new InvalidFactException("units", "must be above 0, not " + given);
        }
        BigDecimal units = given.stripTrailingZeros();
        if (units.scale() > FactLimits.UNITS_PLACES
                || (long) units.precision() - units.scale() > FactLimits.UNITS_DIGITS) {
            throw new InvalidFactException(
                    "units",
                    "may have " + FactLimits.UNITS_DIGITS + " digits before the point and " + FactLimits.UNITS_PLACES
                            + " after it");
        }
        return units.scale() < 0 ? units.setScale(0, RoundingMode.UNNECESSARY) : units;
    }
}
