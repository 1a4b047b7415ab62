package io.rerate.files.facts;

import static io.rerate.files.facts.Packed.row;
import static io.rerate.files.facts.Packed.sheet;
import static io.rerate.files.facts.Packed.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rerate.files.UnreadableFileException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as Excel, LibreOffice and the libraries of other languages write them. */
class WorkbookCellsTest {
    private static final String HEADER = row("id", "date", "fault_pct", "driver", "paid");
    private static final Packed.Content STYLES = text("""
            <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]d\\-mmm\\-yy;@'/>
            <numFmt numFmtId='165' formatCode='#,##0.00 "per day";[Red]\\-0'/></numFmts>
            <cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>
            <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>""");
    private static final Packed.Content TEXTS = text("""
            <sst><si><t>unused</t></si>
            <si><r><rPr><b/></rPr><t>A &amp;</t></r><r><t xml:space='preserve'> B</t></r><rPh><t>eh</t></rPh></si></sst>""");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c s='1'><v>44621</v></c>",
                "<c s='2' t='n'><v>44621.0000000001</v></c>",
                "<c t='d'><v>2022-03-01T00:00:00</v></c>",
                "<c s='1'><f>A1+1</f><v>44621</v></c>",
                "<c><v>20220301</v></c>"
            })
    void dates(String cell) {
        assertThat(read("", row("c", cell, "0", "ann")).fact()).contains("'2022-03-01'");
    }

    @Test
    void datesCountedFrom1904() {
        assertThat(read("<workbookPr date1904='1'/>", row("c", "<c s='1'><v>43159</v></c>", "0", "ann"))
                        .fact())
                .contains("'2022-03-01'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c s='3'><v>1200.4999999999998</v></c> | 1200.50
            <c><v>1.2E3</v></c>                    | 1200.00
            <c><f>B2*0</f><v>0</v></c>             | 0.00
            """)
    void amounts(String cell, String amount) {
        assertThat(read("", row("c", "2022-03-01", "0", "ann", cell)).fact()).contains("'amount':'" + amount + "'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='s'><v>1</v></c>                  | A & B
            <c><v>123456789012</v></c>             | 123456789012
            <c t='str'><f>A1</f><v>007</v></c>     | 007
            ann_x000D_                             | ann
            """)
    void ids(String cell, String id) {
        assertThat(read("", row("c", "2022-03-01", "0", cell)).fact()).contains("'driver':'" + id + "'");
    }

    @Test
    void aFormulaWhoseResultIsBlankIsAnAbsentField() {
        assertThat(read("", row("c", "2022-03-01", "0", "ann", "<c t='str'><f>IF(A1,\"\",1)</f><v></v></c>"))
                        .fact())
                .doesNotContain("payments");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='E2'><f>1+1</f></c>                     | cell E2 holds a formula with no saved result
            <c r='E2'><f>1+1</f><v/></c>                 | cell E2 holds a formula with no saved result
            <c r='E2'><f>1+1</f><v>0</v></c>             | cell E2 holds a formula with no saved result
            <c r='E2' t='e'><f>1/0</f><v>#DIV/0!</v></c> | cell E2 holds the error #DIV/0!
            <c><v>NaN</v></c>                            | is not a number
            <c><v>1E999999999</v></c>                    | past the limit of 40
            """)
    void aCellWithNoTrueValueRejectsItsRow(String cell, String reason) {
        assertThat(read("<calcPr fullCalcOnLoad='1'/>", row("c", "2022-03-01", "0", "ann", cell))
                        .reject())
                .contains("c.xlsx[Data]:2: ", reason);
    }

    @Test
    void aCellMergedDownCountsForEachOfItsRows() {
        String rows =
                HEADER + row("c", "2022-03-01", "0", "ann") + row("d", "2022-03-02", "0") + row("e", "2022-03-03", "0");
        String merges = "<mergeCells><mergeCell ref='D2:D3'/></mergeCells>";

        Reading reading = Reading.of("c.xlsx", Packed.workbook(Map.of(Packed.SHEET, text(sheet(rows, merges)))));

        assertThat(reading.facts()).hasSize(2).allMatch(fact -> fact.contains("\"ann\""));
        assertThat(reading.reject()).contains(":4: driver");
    }

    @Test
    void hiddenSheetsAndSummariesAreSkippedWithAWarning() {
        byte[] file = Packed.bytes(out -> {
            try (Workbook workbook = new Workbook(out, "Rerate", "1.0")) {
                fill(workbook.newWorksheet("Summary"), "class,paid", "LV,100");
                fill(workbook.newWorksheet("Drivers"), "id,since", "ann,2020-01-01");
                fill(workbook.newWorksheet("Old"), "id,since", "bob,2020-01-01")
                        .setVisibilityState(VisibilityState.HIDDEN);
            }
        });

        Reading reading = Reading.of("f.xlsx", file);

        assertThat(reading.fact()).contains("'ann'");
        assertThat(reading.warnings())
                .containsExactly(
                        "f.xlsx[Summary]: skipped, as it has no header with the fields of a fact",
                        "f.xlsx[Old]: skipped, as the sheet is hidden");
    }

    @Test
    void whatIsNoSoundWorkbookIsRefusedByName() {
        byte[] sound = Packed.workbook(Map.of(Packed.SHEET, text(sheet(HEADER, ""))));

        assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "old .xls workbook or has a password");
        assertRefused(Packed.zip(Map.of("claims.csv", text("id"))), "is a zip archive but not an Excel workbook");
        assertRefused(Arrays.copyOf(sound, sound.length / 2), "is a damaged workbook");
        assertRefused(
                Packed.workbook(Map.of(Packed.SHEET, text("<worksheet><sheetData><row>"))), "is a damaged workbook");
    }

    @Test
    void anEntityOfADocumentTypeIsNeverExpanded() {
        String xml =
                "<!DOCTYPE worksheet [<!ENTITY who 'ann'>]>" + sheet(HEADER + row("c", "2022-03-01", "0", "&who;"), "");

        assertRefused(Packed.workbook(Map.of(Packed.SHEET, text(xml))), "is a damaged workbook");
    }

    private static void assertRefused(byte[] file, String reason) {
        assertThatThrownBy(() -> Reading.of("f.xlsx", file))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(reason);
    }

    private static Worksheet fill(Worksheet sheet, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    private static Reading read(String settings, String row) {
        return Reading.of(
                "c.xlsx",
                Packed.workbook(Map.of(
                        Packed.INDEX,
                        Packed.index(settings, 1),
                        Packed.SHEET,
                        text(sheet(HEADER + row, "")),
                        Packed.STYLES,
                        STYLES,
                        Packed.TEXTS,
                        TEXTS)));
    }
}
