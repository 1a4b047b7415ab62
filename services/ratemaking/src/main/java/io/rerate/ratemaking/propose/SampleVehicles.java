package io.rerate.ratemaking.propose;

import io.rerate.rating.book.Cell;
import io.rerate.rating.book.Component;
import io.rerate.rating.book.Lookup;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.fact.Attributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Vehicles that stand for the rows of a class's tables. */
final class SampleVehicles {
    /** A vehicle, and the cells of the rows that it was made from. */
    record Sample(Map<String, Cell> cells) {
        Attributes vehicle() {
            Map<String, String> values = new HashMap<>();
            cells.forEach((name, cell) -> values.put(name, valueIn(cell)));
            return Attributes.of(values);
        }
    }

    private SampleVehicles() {}

    /** One for each row of each rate and factor table. The other tables' first rows that agree with it supply the rest. */
    static List<Sample> of(RateProgram program, VehicleClass vehicleClass) {
        List<Lookup> lookups = new ArrayList<>();
        for (Component component : program.componentsOf(program.tablesClassOf(vehicleClass))) {
            lookups.add(component.rates());
            component.factors().stream()
                    .filter(factor -> program.applies(factor, Attributes.NONE))
                    .forEach(factor -> lookups.add(factor.multipliers()));
        }
        return lookups.stream()
                .flatMap(lookup -> lookup.rows().stream())
                .map(row -> completed(row, lookups))
                .distinct()
                .toList();
    }

    static Stream<Lookup> lookupsOf(Component component) {
        return Stream.concat(
                Stream.of(component.rates()), component.factors().stream().map(Component.Factor::multipliers));
    }

    private static Sample completed(Lookup.Row row, List<Lookup> lookups) {
        Map<String, Cell> cells = new TreeMap<>(row.cells());
        for (Lookup lookup : lookups) {
            Lookup.Row soFar = new Lookup.Row(cells, row.value());
            lookup.rows().stream()
                    .filter(soFar::overlaps)
                    .findFirst()
                    .ifPresent(other -> other.cells().forEach(cells::putIfAbsent));
        }
        return new Sample(cells);
    }

    private static String valueIn(Cell cell) {
        if (cell instanceof Cell.Numbers band) {
            return Long.toString(
                    band.range().min() == Long.MIN_VALUE
                            ? band.range().max()
                            : band.range().min());
        }
        return cell.toString();
    }
}
