package io.rerate.rating.premium;

import static io.rerate.rating.premium.Step.input;

import io.rerate.rating.book.Lookup;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.Rounding;
import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.fact.Attributes;
import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps 4 to 7: from the capped rate to the base. */
final class BaseRater {
    /** Far above any premium, and low enough that no surcharge or fleet total overflows an amount. */
    private static final BigDecimal LARGEST_BASE = new BigDecimal("10000000000");

    private final RateProgram program;
    private final VehicleClass vehicleClass;
    private final TableRate tableRate;
    private final Rounding rounding;
    private final List<Step> worksheet;
    private BigDecimal amount;

    BaseRater(RateProgram program, VehicleClass vehicleClass, TableRate tableRate) {
        this.program = program;
        this.vehicleClass = vehicleClass;
        this.tableRate = tableRate;
        this.rounding = vehicleClass.rounding();
        this.worksheet = new ArrayList<>(tableRate.worksheet());
        this.amount = tableRate.rate();
    }

    Outcome<Base> rate(@Nullable BigDecimal units) {
        applyClassModifier();
        BigDecimal beforeMargin = amount;
        if (vehicleClass.margin()) {
            step(
                    "capital_margin",
                    rounding.plusPercent(amount, program.marginPct()),
                    input("margin_pct", program.marginPct()));
        }
        String unit = vehicleClass.unit();
        if (unit != null) {
            if (units == null) {
                return new Outcome.Unrated<>(Reasons.noUnits(vehicleClass));
            }
            step("units", rounding.round(amount.multiply(units)), input("units", units), input("unit", unit));
        }
        String unmatched = applyAdjustments();
        if (unmatched != null) {
            return new Outcome.Unrated<>(unmatched);
        }
        if (amount.abs().compareTo(LARGEST_BASE) > 0) {
            return new Outcome.Unrated<>(Reasons.tooLarge(amount, LARGEST_BASE));
        }
        return new Outcome.Rated<>(
                new Base(program, vehicleClass, tableRate, beforeMargin, Money.of(amount), List.copyOf(worksheet)));
    }

    /** Step 4, which also brings a rate from another class's tables to this class's rounding. */
    private void applyClassModifier() {
        BigDecimal modified = rounding.plusPercent(amount, vehicleClass.modifierPct());
        if (vehicleClass.modifierPct().signum() != 0 || modified.compareTo(amount) != 0) {
            step("class_modifier", modified, input("modifier_pct", vehicleClass.modifierPct()));
        }
        BigDecimal ceiling = vehicleClass.ceiling();
        if (ceiling != null) {
            step("ceiling", rounding.round(amount.min(ceiling)), input("ceiling", ceiling));
        }
    }

    /** Step 7. Returns the reason if an adjustment has no row for the vehicle. */
    private @Nullable String applyAdjustments() {
        Attributes vehicle = tableRate.vehicle();
        for (Map.Entry<String, Lookup> adjustment :
                program.adjustmentsOf(vehicleClass).entrySet()) {
            String name = adjustment.getKey();
            String value = vehicle.get(name);
            if (value == null) {
                continue;
            }
            Lookup.Row row = adjustment.getValue().match(vehicle);
            if (row == null) {
                return Reasons.noRow(program, vehicleClass, name + " adjustment", adjustment.getValue(), vehicle);
            }
            step(
                    "adjustment",
                    rounding.plusPercent(amount, row.value()),
                    input("attribute", name),
                    input("value", value),
                    input("percent", row.value()));
        }
        return null;
    }

    private void step(String name, BigDecimal result, Step.Input... inputs) {
        worksheet.add(new Step(name, List.of(inputs), result));
        amount = result;
    }
}
