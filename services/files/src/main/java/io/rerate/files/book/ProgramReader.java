package io.rerate.files.book;

import io.rerate.rating.book.CapBand;
import io.rerate.rating.book.Component;
import io.rerate.rating.book.Lookup;
import io.rerate.rating.book.RateGroups;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.Rounding;
import io.rerate.rating.book.Source;
import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.fact.Scope;
import io.rerate.rating.value.Ids;
import io.rerate.rating.value.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads one folder of {@code rates/}: a rate program. */
final class ProgramReader {
    private static final List<RoundingMode> ROUNDINGS = List.of(
            RoundingMode.HALF_UP, RoundingMode.HALF_DOWN, RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN);

    private final BookFolder folder;
    private final LocalDate from;
    private final String prefix;
    private final BookTable classTable;
    private final BookTable rates;
    private final Map<String, VehicleClass> classes = new LinkedHashMap<>();

    private ProgramReader(BookFolder folder, LocalDate from) {
        this.folder = folder;
        this.from = from;
        this.prefix = "rates/" + from + "/";
        this.classTable = folder.table(prefix, Layout.CLASSES);
        this.rates = folder.table(prefix, Layout.RATES);
    }

    static RateProgram read(BookFolder folder, LocalDate from) {
        ProgramReader reader = new ProgramReader(folder, from);
        return folder.settings(reader.prefix + "program.yaml").read(reader::program);
    }

    private RateProgram program(Settings keys) {
        readClasses(keys.has("rounding") ? keys.get("rounding").choice(ROUNDINGS) : RoundingMode.HALF_UP);
        Map<String, List<Component>> components = components();
        CoverageReader coverages = new CoverageReader(components, rates.isWhole());
        boolean marginIsUsed = classes.values().stream().anyMatch(VehicleClass::margin);
        return new RateProgram(
                from,
                keys.get("title").textOr(""),
                keys.has("margin_pct") || marginIsUsed ? keys.get("margin_pct").percent() : BigDecimal.ZERO,
                keys.has("caps") ? caps(keys) : List.of(),
                rateGroups(keys),
                Collections.unmodifiableMap(classes),
                components,
                adjustments(),
                coverages.coverages(folder.table(prefix, Layout.COVERAGES)),
                coverages.optionalFactors(keys));
    }

    private void readClasses(RoundingMode rounding) {
        UniqueRows unique = new UniqueRows();
        for (BookTable.Row row : classTable.rows()) {
            VehicleClass vehicleClass = vehicleClass(row, rounding);
            if (!row.get("class").isFaulty()) {
                unique.check(row, "class " + vehicleClass.code());
                classes.putIfAbsent(vehicleClass.code(), vehicleClass);
            }
        }
        if (classTable.isWhole() && classTable.rows().isEmpty()) {
            classTable.place().fault("lists no class");
        }
    }

    private static VehicleClass vehicleClass(BookTable.Row row, RoundingMode rounding) {
        String code = row.get("class").text();
        Field modifier = row.get("modifier_pct");
        Field ceiling = row.get("ceiling");
        return new VehicleClass(
                code,
                row.get("name").textOr(code),
                row.get("rates_of").textOrNull(),
                modifier.isPresent() ? modifier.percent() : BigDecimal.ZERO,
                ceiling.isPresent() ? ceiling.amount() : null,
                row.get("basis").choice(VehicleClass.Basis.class),
                row.get("unit").textOrNull(),
                new Rounding(roundingUnit(row.get("round_to")), rounding),
                row.get("capped").flag(),
                row.get("margin").flag(),
                row.get("recognition").choice(Scope.class),
                row.get("source").choice(Source.class));
    }

    private static BigDecimal roundingUnit(Field field) {
        if (!field.money().isPositive()) {
            field.fault("must be above 0");
        }
        return field.amount();
    }

    private static List<CapBand> caps(Settings keys) {
        Bands rates = new Bands();
        List<CapBand> caps = keys.list("caps", cap -> {
            Range rate = rates.add(cap.get("rate"));
            boolean inDollars = cap.has("dollars");
            if (cap.has("percent") == inDollars) {
                cap.place().fault("caps: a band needs either dollars or percent");
                return new CapBand(rate, CapBand.Kind.DOLLARS, BigDecimal.ZERO);
            }
            return inDollars
                    ? new CapBand(rate, CapBand.Kind.DOLLARS, cap.get("dollars").amount())
                    : new CapBand(rate, CapBand.Kind.PERCENT, cap.get("percent").amount());
        });
        rates.checkCover();
        return caps;
    }

    private RateGroups rateGroups(Settings keys) {
        Map<String, NavigableMap<Integer, Integer>> byModel = new HashMap<>();
        UniqueRows unique = new UniqueRows();
        for (BookTable.Row row : folder.table(prefix, Layout.RATE_GROUPS).rows()) {
            String model = row.get("model").text();
            int year = row.get("model_year").whole(0, 9999);
            int group = row.get("rate_group").whole(0, 1_000_000);
            if (!row.get("model").isFaulty() && !row.get("model_year").isFaulty()) {
                unique.check(row, "the " + year + " " + model);
                byModel.computeIfAbsent(model, unused -> new TreeMap<>()).put(year, group);
            }
        }
        return keys.has("rate_group_hold_years") || !byModel.isEmpty()
                ? new RateGroups(byModel, keys.get("rate_group_hold_years").whole(0, 9999))
                : RateGroups.NONE;
    }

    private Map<String, List<Component>> components() {
        Map<String, Map<String, ComponentRows>> byClass = new LinkedHashMap<>();
        for (BookTable.Row row : rates.rows()) {
            byClass.computeIfAbsent(listedClass(row.get("class")), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(row.get("component").textOr(""), ComponentRows::new)
                    .rates
                    .add(row, row.get("rate").amount());
        }
        for (BookTable.Row row : folder.table(prefix, Layout.FACTORS).rows()) {
            String vehicleClass = listedClass(row.get("class"));
            String name = row.get("component").textOr("");
            ComponentRows component =
                    byClass.getOrDefault(vehicleClass, Map.of()).get(name);
            if (component == null && rates.isWhole() && !row.get("class").isFaulty()) {
                row.get("component")
                        .fault("class " + vehicleClass + " has no rates for "
                                + (name.isEmpty() ? "a blank component" : name));
            }
            Objects.requireNonNullElseGet(component, () -> new ComponentRows(name))
                    .factors
                    .computeIfAbsent(row.get("factor").text(), unused -> new LookupRows())
                    .add(row, row.get("multiplier").amount());
        }
        if (rates.isWhole()) {
            checkEachClassHasRates(byClass.keySet());
        }
        Map<String, List<Component>> components = new LinkedHashMap<>();
        byClass.forEach((vehicleClass, rows) -> components.put(
                vehicleClass, rows.values().stream().map(ComponentRows::checked).toList()));
        return Collections.unmodifiableMap(components);
    }

    private void checkEachClassHasRates(Set<String> withRates) {
        for (BookTable.Row row : classTable.rows()) {
            Field tablesClass = row.get(row.get("rates_of").isPresent() ? "rates_of" : "class");
            if (!withRates.contains(listedClass(tablesClass))) {
                tablesClass.fault(tablesClass.text() + " has no rates in rates.csv");
            }
        }
    }

    private Map<String, SortedMap<String, Lookup>> adjustments() {
        Map<String, Map<String, LookupRows>> byClass = new HashMap<>();
        for (BookTable.Row row : folder.table(prefix, Layout.ADJUSTMENTS).rows()) {
            byClass.computeIfAbsent(listedClass(row.get("class")), unused -> new HashMap<>())
                    .computeIfAbsent(row.get("adjustment").text(), unused -> new LookupRows())
                    .add(row, row.get("percent").percent());
        }
        Map<String, SortedMap<String, Lookup>> adjustments = new HashMap<>();
        byClass.forEach((vehicleClass, rows) -> {
            SortedMap<String, Lookup> byName = new TreeMap<>(Ids.ORDER);
            rows.forEach((name, lookup) -> byName.put(name, lookup.checked()));
            adjustments.put(vehicleClass, Collections.unmodifiableSortedMap(byName));
        });
        return Map.copyOf(adjustments);
    }

    private String listedClass(Field field) {
        String code = field.text();
        if (classTable.isWhole() && !classes.containsKey(code)) {
            field.fault(code + " is not in classes.csv");
        }
        return code;
    }

    /** A component's rates and factors, as they are read. */
    private static final class ComponentRows {
        final String name;
        final LookupRows rates = new LookupRows();
        final Map<String, LookupRows> factors = new LinkedHashMap<>();

        ComponentRows(String name) {
            this.name = name;
        }

        Component checked() {
            return new Component(
                    name,
                    rates.checked(),
                    factors.entrySet().stream()
                            .map(factor -> new Component.Factor(
                                    factor.getKey(), factor.getValue().checked()))
                            .toList());
        }
    }
}
