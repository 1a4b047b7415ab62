package io.rerate.files.output;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import io.rerate.files.ReadOptions;
import io.rerate.files.book.Saskatchewan;
import io.rerate.files.facts.FactLine;
import io.rerate.files.facts.FactReader;
import io.rerate.rating.fact.Arrival;
import io.rerate.rating.portfolio.DirectEngine;
import io.rerate.rating.portfolio.Portfolio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected tables were computed by a separate implementation of the rules. */
class CasesTest {
    @ParameterizedTest
    @ValueSource(strings = {"worked", "mixed"})
    void theDirectEngineGivesTheExpectedTablesRowForRow(String name) throws IOException {
        Path given = Saskatchewan.ROOT.resolve("cases").resolve(name);
        Path out = Path.of("target", "cases", name);
        Portfolio portfolio = new Portfolio();
        try (FactReader facts = FactReader.open(given.resolve("facts.jsonl"), ReadOptions.DEFAULT)) {
            facts.forEach(line ->
                    assertThat(portfolio.add(((FactLine.Valid) line).fact())).isNotEqualTo(Arrival.CONFLICT));
        }

        try (OutputFolder folder = OutputFolder.create(out, LocalDate.of(2022, 6, 30))) {
            new DirectEngine(Saskatchewan.BOOK, portfolio).run(folder);
            folder.finish();
        }

        for (String table : List.of("premiums", "renewals", "penalties", "drivers", "businesses", "unrated")) {
            List<String> expected = Files.readAllLines(given.resolve("expected/" + table + ".csv"));
            int columns = expected.get(0).split(",", -1).length;
            assertThat(leadingColumns(out.resolve(table + ".csv"), columns))
                    .as(table)
                    .containsExactlyElementsOf(expected);
        }
    }

    /** The expected tables leave out the last column where it is a reason or a source. */
    private static List<String> leadingColumns(Path table, int columns) throws IOException {
        return CsvReader.builder().ofCsvRecord(Files.readString(table)).stream()
                .map(row -> String.join(",", row.getFields().subList(0, columns)))
                .toList();
    }
}
