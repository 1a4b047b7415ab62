package io.rerate.ratemaking.indicate;

import io.rerate.files.table.Table;
import io.rerate.files.text.Value;
import io.rerate.ratemaking.input.Cells;
import io.rerate.ratemaking.level.Ratios;
import io.rerate.rating.value.Codes;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the rows of a table of cells. Each column that is neither an input nor a result is a rating variable. */
final class CellReader {
    private static final Pattern RESULT = Pattern.compile("(average|indicated|balanced)_.*");

    private final String classColumn;
    private final List<String> attributes;
    private final List<Relativity> relativities;

    CellReader(Table table, List<Relativity> relativities) {
        this.classColumn = !table.has("class") && table.has("use") ? "use" : "class";
        this.attributes = TableKind.CELLS.otherColumnsOf(table).stream()
                .filter(column ->
                        !column.equals(classColumn) && !RESULT.matcher(column).matches())
                .toList();
        this.relativities = relativities;
    }

    RatingCell cell(Cells cells) {
        String majorClass = Codes.name(cells.text("major_class"));
        String vehicleClass = Codes.code(cells.get(classColumn, Value::text));
        Map<String, String> values = new LinkedHashMap<>();
        attributes.stream()
                .filter(cells::has)
                .forEach(name -> values.put(name, Codes.value(cells.get(name, Value::numberOrCode))));
        BigDecimal average = cells.positive("class_average", Value::amount);
        BigDecimal expense = cells.amountOrZero("class_expense");
        Cells.require(expense.compareTo(average) <= 0, "class_expense", "must not be above class_average");
        return new RatingCell(
                majorClass,
                vehicleClass,
                values,
                cells.positive("vehicles", Value::decimal),
                cells.positive("annual_premium", Value::amount),
                cells.has("drift_pct") ? cells.changePct("drift_pct") : BigDecimal.ZERO,
                average,
                expense,
                cells.has("relativity")
                        ? cells.notNegative("relativity", Value::factor)
                        : product(majorClass, vehicleClass, values));
    }

    /** The class counts as a variable only if the relativities have it as one. */
    private BigDecimal product(String majorClass, String vehicleClass, Map<String, String> values) {
        Cells.require(
                !relativities.isEmpty(),
                "relativity",
                "is missing, and there is no table of relativities to work it out from");
        BigDecimal product = valuesOf(majorClass, classColumn).findAny().isEmpty()
                ? BigDecimal.ONE
                : relativityOf(majorClass, classColumn, vehicleClass);
        for (Map.Entry<String, String> value : values.entrySet()) {
            product = product.multiply(relativityOf(majorClass, value.getKey(), value.getValue()), Ratios.PRECISION);
        }
        return product;
    }

    private BigDecimal relativityOf(String majorClass, String variable, String code) {
        List<Relativity> found = valuesOf(majorClass, variable)
                .filter(relativity -> relativity.observed().code().equals(code))
                .toList();
        Cells.require(!found.isEmpty(), variable, "the relativities have no value or code " + code);
        Cells.require(
                found.size() == 1,
                variable,
                code + " has a relativity in several major classes; give the cell's major_class");
        return found.get(0).proposed();
    }

    private Stream<Relativity> valuesOf(String majorClass, String name) {
        return relativities.stream().filter(relativity -> {
            Relativity.Variable variable = relativity.observed().variable();
            return variable.name().equals(name)
                    && (majorClass.isEmpty() || variable.majorClass().equals(majorClass));
        });
    }
}
