package io.rerate.ratemaking.filing;

import static java.util.Objects.requireNonNull;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.table.Table;
import io.rerate.files.text.Value;
import io.rerate.ratemaking.input.Cells;
import io.rerate.ratemaking.input.CheckedTable;
import io.rerate.rating.fact.Attributes;
import io.rerate.rating.value.Codes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a table of rating examples. Each column after the first three is an attribute. */
public final class ExampleRisks {
    private static final List<String> REQUIRED = List.of("example", "operator", "class");

    private ExampleRisks() {}

    /** The guideline's eleven, with the attributes of the shipped book that follows it. */
    public static List<ExampleRisk> standard() {
        try (InputStream table = requireNonNull(ExampleRisks.class.getResourceAsStream("examples.csv"))) {
            return read(Input.of("examples.csv", table.readAllBytes()), ReadOptions.DEFAULT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row whose territories are split by {@code |} stands for a risk in each. */
    public static List<ExampleRisk> read(Input input, ReadOptions options) {
        Table table = Table.read(input, options, Set.copyOf(REQUIRED));
        List<String> names = table.columns().stream()
                .filter(column -> !REQUIRED.contains(column))
                .toList();
        return CheckedTable.read(table, REQUIRED, cells -> risks(cells, names), ExampleRisks::subject).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<ExampleRisk> risks(Cells cells, List<String> names) {
        Map<String, String> attributes = new HashMap<>();
        names.stream().filter(cells::has).forEach(name -> attributes.put(name, cells.get(name, Value::numberOrCode)));
        List<ExampleRisk> risks = new ArrayList<>();
        for (String territory :
                attributes.getOrDefault(ExampleRisk.TERRITORY, "").split("\\|", -1)) {
            attributes.put(ExampleRisk.TERRITORY, territory);
            risks.add(new ExampleRisk(
                    cells.get("example", Value::text),
                    cells.text("operator"),
                    Codes.code(cells.get("class", Value::text)),
                    Attributes.of(attributes)));
        }
        return risks;
    }

    private static String subject(List<ExampleRisk> risks) {
        ExampleRisk first = risks.get(0);
        return Stream.of(
                        "example",
                        first.example(),
                        "operator",
                        first.operator(),
                        first.territory(),
                        first.attribute(ExampleRisk.BENEFIT),
                        first.attribute(ExampleRisk.WEEKLY_INCOME))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
