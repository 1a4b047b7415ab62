package io.rerate.rating.premium;

import static java.util.Objects.requireNonNullElse;

import io.rerate.rating.book.Lookup;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.fact.Attributes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Collectors;

/** Why a registration is unrated, in words that say what to send or publish. */
final class Reasons {
    private Reasons() {}

    static String noProgram(LocalDate start) {
        return "no rate program is in force on " + start;
    }

    static String noClass(RateProgram program, String vehicleClass) {
        return "the program of " + program.from() + " has no class " + vehicleClass;
    }

    static String noRow(
            RateProgram program, VehicleClass vehicleClass, String table, Lookup lookup, Attributes vehicle) {
        String asked = lookup.attributeNames().stream()
                .map(name -> name + "=" + requireNonNullElse(vehicle.get(name), "(missing)"))
                .collect(Collectors.joining(", "));
        return "the program of " + program.from() + " has no " + vehicleClass.code() + " " + table + " for " + asked;
    }

    static String noUnits(VehicleClass vehicleClass) {
        return "class " + vehicleClass.code() + " is priced by the unit (" + vehicleClass.unit()
                + "), and units is missing";
    }

    static String tooLarge(BigDecimal base, BigDecimal limit) {
        return "its base of " + base.toPlainString() + " is beyond the limit of " + limit.toPlainString();
    }
}
