package io.rerate.ratemaking.impact;

import static io.rerate.ratemaking.Examples.SASKATCHEWAN;
import static io.rerate.ratemaking.Examples.edited;
import static io.rerate.ratemaking.Examples.rowsOf;
import static io.rerate.ratemaking.Examples.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.rerate.files.book.LoadedBook;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.portfolio.Portfolio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImpactReportTest {
    @TempDir
    Path out;

    private void write(LoadedBook book, Fact... facts) throws IOException {
        ImpactReport.of(Impact.of(Comparison.of(book.book(), book.book()), Portfolio.of(List.of(facts))))
                .writeTo(out);
    }

    private String page() throws IOException {
        return Files.readString(out.resolve(ImpactReport.PAGE));
    }

    private List<Cell> cellsOf(String sheet) throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(out.resolve(ImpactReport.WORKBOOK).toFile())) {
            return workbook.findSheet(sheet).orElseThrow().read().stream()
                    .flatMap(row -> row.stream())
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    @Test
    void theSameFiguresAreInEveryForm() throws IOException {
        write(SASKATCHEWAN, vehicle("R1", "clinic", "AMBULANCE"), vehicle("R2", "ann", "MT_SNOWMOBILE"));

        List<Map<String, String>> classes = rowsOf(out.resolve("classes.csv"));
        assertThat(classes).extracting(row -> row.get("class")).containsExactly("AMBULANCE", "MT_SNOWMOBILE", "all");
        assertThat(classes.get(0))
                .containsAllEntriesOf(Map.of(
                        "average_before",
                        "1016.00",
                        "average_after",
                        "1150.00",
                        "change_pct",
                        "13.19",
                        "change_pct_without_margin",
                        "15.09",
                        "max_increase",
                        "134.00",
                        "at_dollar_cap",
                        "1"));
        assertThat(classes.get(2)).containsEntry("max_decrease", "-7.00");
        assertThat(cellsOf("classes"))
                .filteredOn(cell -> cell.getType() == CellType.NUMBER)
                .extracting(Cell::getRawValue)
                .contains("1016.00", "13.19", "-7.00");
        assertThat(page())
                .contains("1,016.00", "+13.19%", "Worksheets of R1", "previous_rate=994")
                .doesNotContain("Illustrative", "://");
    }

    @Test
    void namesThatLookLikeCodeStayText() throws IOException {
        LoadedBook book = edited(SASKATCHEWAN, "rates/", "AMBULANCE(,Ambulances)?", "=1+1$1");
        book = edited(book, "rates/", "Ambulances", "=1+1");
        book = edited(book, "rates/", "MT_SNOWMOBILE|Snowmobiles", "<script>");

        write(book, vehicle("@SUM(1)", "\"><img src=x>", "=1+1"), vehicle("R2", "ann", "<script>"));

        assertThat(page())
                .contains("<td>&lt;script&gt;</td>", "<td>=1+1</td>")
                .doesNotContainIgnoringCase("<script")
                .doesNotContain("<img");
        assertThat(rowsOf(out.resolve("classes.csv")))
                .extracting(row -> row.get("class"), row -> row.get("name"))
                .contains(tuple("'=1+1", "'=1+1"), tuple("<SCRIPT>", "<script>"));
        assertThat(rowsOf(out.resolve("vehicles.csv")).get(0)).containsEntry("registration", "'@SUM(1)");
        assertThat(cellsOf("classes"))
                .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                .filteredOn(cell -> cell.getType() == CellType.STRING)
                .extracting(Cell::asString)
                .contains("=1+1", "<script>");
    }

    @Test
    void inventedRatesAreCalledIllustrative() throws IOException {
        write(
                SASKATCHEWAN,
                vehicle("R1", "clinic", "AMBULANCE"),
                vehicle("R2", "ann", "LV_PPV", "rate_group=20", "body=SUV"));

        assertThat(page()).contains("Illustrative: the rates of 1 of the 2 vehicles");
        assertThat(rowsOf(out.resolve("classes.csv")))
                .extracting(row -> row.get("source"))
                .containsExactly("illustrative", "published", "illustrative");
        assertThat(rowsOf(out.resolve("coverages.csv")))
                .extracting(row -> row.get("component"))
                .containsExactly("damage", "injury", "liability", "flat", "", "all");
    }

    @Test
    void aPortfolioWithNothingInForceSaysSo() throws IOException {
        write(SASKATCHEWAN);

        assertThat(page()).contains("No registration that both programs rate is in force on 2022-01-21", "margin_pct");
    }
}
