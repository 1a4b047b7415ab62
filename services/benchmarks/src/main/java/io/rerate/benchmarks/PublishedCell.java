package io.rerate.benchmarks;

import static java.util.Objects.requireNonNull;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.table.Row;
import io.rerate.files.table.Table;
import io.rerate.files.text.Value;
import io.rerate.rating.fact.Attributes;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.fact.Term;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One yearly rate of SGI's proposal, with its margin.
 *
 * @param codes the class, and the body and location where they matter
 */
record PublishedCell(Map<String, String> codes, Map<String, Band> bands, long premium) {
    static final List<String> CODES = List.of("class", "body", "location");
    static final List<String> BANDS = List.of("model_year", "gvw_kg", "seats", "engine_cc", "value");
    static final LocalDate START = LocalDate.of(2022, 1, 21);

    /** Inclusive. */
    record Band(long least, long most) {
        static final long OPEN = 1_000_000_000;

        long sample() {
            return most == OPEN ? least : most;
        }
    }

    static List<PublishedCell> all() {
        return Table.read(Input.of(Path.of("data/sgi/rates.csv")), ReadOptions.DEFAULT, Set.of("class", "unit"))
                .rows()
                .stream()
                .filter(row -> row.get("unit").text().equals("YEAR"))
                .map(PublishedCell::of)
                .toList();
    }

    private static PublishedCell of(Row row) {
        Map<String, String> codes = new HashMap<>();
        CODES.stream()
                .filter(name -> !row.get(name).isBlank())
                .forEach(name -> codes.put(name, row.get(name).text()));
        Map<String, Band> bands = new HashMap<>();
        for (String name : BANDS) {
            Value least = row.get(name + "_min");
            Value most = row.get(name + "_max");
            if (!least.isBlank() || !most.isBlank()) {
                bands.put(
                        name,
                        new Band(
                                least.isBlank() ? 0 : least.wholeNumber(),
                                most.isBlank() ? Band.OPEN : most.wholeNumber()));
            }
        }
        return new PublishedCell(codes, bands, row.get("proposed_with_margin").wholeNumber());
    }

    /** A vehicle in this cell: its codes as text, and its bands as whole numbers. */
    Map<String, Object> vehicle() {
        Map<String, Object> vehicle = new HashMap<>(codes);
        bands.forEach((name, band) -> vehicle.put(name, band.sample()));
        return vehicle;
    }

    Registration registration() {
        Map<String, String> attributes = new HashMap<>();
        vehicle().forEach((name, value) -> attributes.put(name, value.toString()));
        String vehicleClass = requireNonNull(attributes.remove("class"));
        return new Registration(
                "r",
                1,
                "v",
                List.of("o"),
                vehicleClass,
                Term.fullYear(START),
                Attributes.of(attributes),
                null,
                false,
                false);
    }
}
