package io.rerate.rating.premium;

import static io.rerate.rating.premium.Step.input;

import io.rerate.rating.book.CapBand;
import io.rerate.rating.book.Component;
import io.rerate.rating.book.Coverage;
import io.rerate.rating.book.Lookup;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.fact.Attributes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Steps 1 to 3: from a vehicle's attributes to its capped rate. */
final class TableRater {
    private static final String RATE_GROUP = "rate_group";

    private final RateBook book;
    private final RateProgram program;
    private final VehicleClass tablesClass;
    private final List<Step> worksheet = new ArrayList<>();
    private final Map<String, BigDecimal> components = new LinkedHashMap<>();

    private TableRater(RateBook book, RateProgram program, VehicleClass tablesClass) {
        this.book = book;
        this.program = program;
        this.tablesClass = tablesClass;
    }

    static Outcome<TableRate> rate(RateBook book, RateProgram program, VehicleClass vehicleClass, Attributes given) {
        return new TableRater(book, program, program.tablesClassOf(vehicleClass)).rate(given);
    }

    private Outcome<TableRate> rate(Attributes given) {
        Attributes vehicle = withRateGroup(given);
        return indicatedRate(vehicle).then(indicated -> {
            TableRate.Cap cap = cap(given);
            BigDecimal rate = cap == null ? indicated : keptWithin(cap, indicated);
            return new Outcome.Rated<>(new TableRate(
                    vehicle, Collections.unmodifiableMap(components), indicated, cap, rate, List.copyOf(worksheet)));
        });
    }

    /** Step 1. */
    private Attributes withRateGroup(Attributes given) {
        String model = given.get("model");
        Long modelYear = given.wholeNumber("model_year");
        if (given.get(RATE_GROUP) != null || model == null || modelYear == null) {
            return given;
        }
        OptionalInt group = program.rateGroups().groupOf(model, modelYear);
        if (group.isEmpty()) {
            return given;
        }
        worksheet.add(new Step(
                RATE_GROUP,
                List.of(input("model", model), input("model_year", modelYear)),
                BigDecimal.valueOf(group.getAsInt())));
        return given.with(RATE_GROUP, Integer.toString(group.getAsInt()));
    }

    /** Step 2. */
    private Outcome<BigDecimal> indicatedRate(Attributes vehicle) {
        List<Step.Input> inputs =
                new ArrayList<>(List.of(input("program", program.from()), input("class", tablesClass.code())));
        BigDecimal sum = BigDecimal.ZERO;
        for (Component component : program.componentsOf(tablesClass)) {
            Coverage coverage = program.coverageOf(component.name());
            if (coverage != null && !coverage.isBoughtFor(vehicle)) {
                continue;
            }
            Outcome<BigDecimal> part =
                    coverage == null ? product(component, vehicle, inputs) : coverageRate(coverage, component, vehicle);
            if (!(part instanceof Outcome.Rated<BigDecimal> rated)) {
                return part;
            }
            components.put(component.name(), rated.value());
            sum = sum.add(rated.value());
        }
        BigDecimal indicated = tablesClass.rounding().round(sum);
        worksheet.add(new Step("indicated_rate", inputs, indicated));
        return new Outcome.Rated<>(indicated);
    }

    /** A coverage is rounded in a step of its own, so that the coverages on a bill add up to its total. */
    private Outcome<BigDecimal> coverageRate(Coverage coverage, Component component, Attributes vehicle) {
        List<Step.Input> inputs = new ArrayList<>(List.of(input("coverage", coverage.name())));
        return product(component, vehicle, inputs).then(amount -> {
            BigDecimal rate = tablesClass.rounding().round(amount);
            worksheet.add(new Step("coverage", inputs, rate));
            return new Outcome.Rated<>(rate);
        });
    }

    /** A component's rate times its factors, each of which it notes among the inputs. */
    private Outcome<BigDecimal> product(Component component, Attributes vehicle, List<Step.Input> inputs) {
        String prefix = component.name().isEmpty() ? "" : component.name() + ".";
        Lookup.Row row = component.rates().match(vehicle);
        if (row == null) {
            return noRow(prefix + "rate", component.rates(), vehicle);
        }
        row.cells().forEach((name, cell) -> inputs.add(input(prefix + "row." + name, cell)));
        inputs.add(input(prefix + "rate", row.value()));
        BigDecimal amount = row.value();
        for (Component.Factor factor : component.factors()) {
            if (!program.applies(factor, vehicle)) {
                continue;
            }
            Lookup.Row multiplier = factor.multipliers().match(vehicle);
            if (multiplier == null) {
                return noRow(prefix + factor.name() + " factor", factor.multipliers(), vehicle);
            }
            inputs.add(input(prefix + "factor." + factor.name(), multiplier.value()));
            amount = amount.multiply(multiplier.value());
        }
        return new Outcome.Rated<>(amount);
    }

    private Outcome<BigDecimal> noRow(String table, Lookup lookup, Attributes vehicle) {
        return new Outcome.Unrated<>(Reasons.noRow(program, tablesClass, table, lookup, vehicle));
    }

    /** Step 3. The program before derives its own rate group, so it gets the attributes as they were given. */
    private TableRate.@Nullable Cap cap(Attributes given) {
        RateProgram before = book.programBefore(program);
        if (!tablesClass.capped() || program.caps().isEmpty() || before == null) {
            return null;
        }
        VehicleClass classBefore = before.classes().get(tablesClass.code());
        TableRate previous = classBefore == null
                ? null
                : rate(book, before, classBefore, given).orNull();
        if (previous == null) {
            return null;
        }
        CapBand band = program.capOf(previous.rate());
        return band == null
                ? null
                : new TableRate.Cap(previous.rate(), band, band.limit(previous.rate(), tablesClass.rounding()));
    }

    private BigDecimal keptWithin(TableRate.Cap cap, BigDecimal indicated) {
        BigDecimal kept = indicated
                .max(cap.previous().subtract(cap.limit()))
                .min(cap.previous().add(cap.limit()));
        BigDecimal rate = tablesClass.rounding().round(kept);
        worksheet.add(
                new Step("cap", List.of(input("previous_rate", cap.previous()), input("limit", cap.limit())), rate));
        return rate;
    }
}
