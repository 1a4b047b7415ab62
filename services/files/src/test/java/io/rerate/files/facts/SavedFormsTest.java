package io.rerate.files.facts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table of facts was saved, it gives the facts that are spelt out here. */
class SavedFormsTest {
    private static final String CLEAN = """
            type,id,driver,since,rating,vehicle,owners,class,start,model_year,value,date,fault_pct,paid
            driver,007,,2018-01-31,-3,,,,,,,,,
            registration,Renée-1,,,,0042,007|Zoë,LV_PPV,2022-03-04,2018,45000,,,
            claim,c1,Zoë,,,,,,,,,2022-04-05,50,1200.50
            claim,c2,007,,,,,,,,,2022-12-01,100,-500.00
            """;
    private static final List<String> FACTS = """
            {"type":"driver","id":"007","revision":1,"since":"2018-01-31","rating":-3}
            {"type":"registration","id":"Renée-1","revision":1,"vehicle":"0042","owners":["007","Zoë"],\
            "vehicle_class":"LV_PPV","start":"2022-03-04","expiry":"2023-03-03","attributes":{"model_year":2018,"value":45000}}
            {"type":"claim","id":"c1","revision":1,"date":"2022-04-05","fault_pct":50,"driver":"Zoë",\
            "payments":[{"on":"2022-04-05","amount":"1200.50"}]}
            {"type":"claim","id":"c2","revision":1,"date":"2022-12-01","fault_pct":100,"driver":"007",\
            "payments":[{"on":"2022-12-01","amount":"-500.00"}]}
            """.lines().toList();
    private static final Set<String> DATES = Set.of("since", "start", "date");
    private static final Set<String> MONEY = Set.of("value", "paid");
    private static final Set<String> WHOLE = Set.of("rating", "model_year", "fault_pct");

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodings(String encoding, boolean byteOrderMark) {
        assertSameFacts(((byteOrderMark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n \n"})
    void lineEnds(String end) {
        assertSameFacts(CLEAN.strip().replace("\n", end));
    }

    @Test
    void anEndOfFileMark() {
        assertSameFacts(CLEAN + "\u001A");
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", ", "})
    void separators(String separator) {
        assertSameFacts(CLEAN.replace(",", separator));
    }

    @ParameterizedTest
    @ValueSource(strings = {";", ",", "^"})
    void excelsSeparatorLine(String separator) {
        assertSameFacts("\uFEFFsep=" + separator + "\r\n" + CLEAN.replace(",", separator));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Facts; March 2022\n\n",
                "Claims,,,\n,,,\n",
                "From,2022-01-01,Until,2022-12-31\n",
                "[Draft]\n",
                "Who,,,When\n"
            })
    void aTitleAboveTheHeader(String title) {
        assertSameFacts(title + CLEAN);
    }

    @Test
    void emptyRowsAndColumns() {
        assertSameFacts(CLEAN.replace(",", ",,").replaceAll("(?m)^(.+)$", ",$1,,\n,,,\n"));
    }

    @Test
    void headersInAnyCaseWithSpaces() {
        String header =
                " Type,ID ,DRIVER,Since,Rating,Vehicle,Owners,Vehicle Class,Start,Model  Year,Value ($),Date,Fault %,Paid";
        assertSameFacts(header + CLEAN.substring(CLEAN.indexOf('\n')));
    }

    @Test
    void aDataFramesIndex() {
        assertSameFacts("," + CLEAN.strip().replace("\n", "\n7,"));
    }

    @Test
    void exportsJoinedEndToEnd() {
        String header = CLEAN.lines().findFirst().orElseThrow();
        assertSameFacts(CLEAN.replace("claim,c2", "\uFEFF" + header.toUpperCase(Locale.ROOT) + "\nclaim,c2"));
    }

    @Test
    void dollarsBracketsAndPercents() {
        assertSameFacts(saved(",", (column, cell) -> {
            if (MONEY.contains(column)) {
                return String.format(Locale.US, "$%(,.2f", new BigDecimal(cell));
            }
            return column.equals("fault_pct") ? cell + "%" : cell;
        }));
    }

    @ParameterizedTest
    @CsvSource({";,fr-CA", "',',fr-CA", ";,de-DE", "'\t',fr-FR", ";,de-CH", ";,en-CA"})
    void numbersOfOtherLocales(String separator, String locale) {
        assertSameFacts(saved(
                separator,
                (column, cell) -> MONEY.contains(column)
                        ? String.format(Locale.forLanguageTag(locale), "%,.2f", new BigDecimal(cell))
                        : cell));
    }

    @Test
    void wholeNumbersWithAFraction() {
        assertSameFacts(saved(",", (column, cell) -> WHOLE.contains(column) ? cell + ".0" : cell));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d MMMM yyyy               | en-CA
            MMM d, yyyy               | en-CA
            dd-MMM-yyyy               | en-US
            EEEE, MMMM d, yyyy        | en-US
            d MMM yyyy                | fr-CA
            yyyy-MM-dd 00:00:00       | en-US
            yyyy-MM-dd 00:00:00.000   | en-US
            yyyy/MM/dd                | en-US
            yyyyMMdd                  | en-US
            dd/MM/yyyy                | en-US
            d.M.yyyy                  | en-US
            M/d/yyyy                  | en-US
            M/d/yyyy h:mm:ss a        | en-CA
            """)
    void dates(String pattern, String locale) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(locale));
        assertSameFacts(saved(
                ",",
                (column, cell) -> DATES.contains(column)
                        ? format.format(LocalDate.parse(cell).atStartOfDay())
                        : cell));
    }

    @Test
    void idsThatAnExportShieldsFromLosingTheirZeros() {
        assertSameFacts(CLEAN.replace(",007,", ",=\"007\",").replace(",0042,", ",\"=\"\"0042\"\"\","));
    }

    @Test
    void aWorkbookWithASheetForEachTypeAndRealNumbersAndDates() {
        assertSameFacts(Packed.bytes(out -> {
            try (Workbook workbook = new Workbook(out, "Rerate", "1.0")) {
                workbook.newWorksheet("Notes").value(0, 0, "Checked against the register");
                for (String type : List.of("driver", "registration", "claim")) {
                    fill(workbook.newWorksheet(type + "s"), type);
                }
            }
        }));
    }

    /** Leaves the type column out, and the first row and column empty. */
    private static void fill(Worksheet sheet, String type) {
        List<List<String>> rows = rows().stream()
                .filter(row -> row.get(0).equals("type") || row.get(0).equals(type))
                .toList();
        for (int row = 1; row <= rows.size(); row++) {
            for (int column = 1; column < rows.get(0).size(); column++) {
                String cell = rows.get(row - 1).get(column);
                if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
                    sheet.value(row, column, LocalDate.parse(cell));
                    sheet.style(row, column).format("dd/mm/yy").set();
                } else if (cell.matches("-?[\\d.]+")) {
                    boolean percent = rows.get(0).get(column).equals("fault_pct");
                    sheet.value(row, column, Double.parseDouble(cell) / (percent ? 100 : 1));
                    String padding = cell.startsWith("0") ? "0".repeat(cell.length()) : "#,##0.00";
                    sheet.style(row, column).format(percent ? "0%" : padding).set();
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, cell);
                }
            }
        }
    }

    @Test
    void gzip() {
        assertSameFacts(Packed.gzip(out -> out.write(CLEAN.getBytes(StandardCharsets.UTF_16))));
    }

    @Test
    void standardInputLongerThanWhatIsKeptInMemory() {
        InputStream real = System.in;
        System.setIn(new ByteArrayInputStream(((" ".repeat(500_000) + "\n").repeat(9) + CLEAN).getBytes(UTF_8)));
        try {
            assertThat(Reading.of(Input.of(Path.of("-")), ReadOptions.DEFAULT).facts())
                    .isEqualTo(FACTS);
        } finally {
            System.setIn(real);
        }
    }

    @Test
    void jsonLinesAndArraysUnderAnyName() {
        String array = "[" + String.join(",", FACTS) + "]";
        assertSameFacts(String.join("\r\n", FACTS).getBytes(StandardCharsets.UTF_16));
        assertSameFacts("\uFEFF" + array);
        assertSameFacts(array.replaceAll("([,{\\[])", "$1\n  "));
        assertSameFacts(String.join("\n", FACTS).replaceAll("([,{])", "$1\n  "));
    }

    private static void assertSameFacts(String saved) {
        assertSameFacts(saved.getBytes(UTF_8));
    }

    private static void assertSameFacts(byte[] saved) {
        Reading reading = Reading.of("export", saved);
        assertThat(reading.rejects()).isEmpty();
        assertThat(reading.facts()).isEqualTo(FACTS);
    }

    private static List<List<String>> rows() {
        return CLEAN.lines().map(line -> List.of(line.split(",", -1))).toList();
    }

    /** The table with each cell that is not blank written anew, and quoted. */
    private static String saved(String separator, BinaryOperator<String> cellOfColumn) {
        List<String> header = rows().get(0);
        StringBuilder text = new StringBuilder(String.join(separator, header));
        for (List<String> row : rows().subList(1, rows().size())) {
            text.append(IntStream.range(0, row.size())
                    .mapToObj(
                            i -> row.get(i).isEmpty() ? "" : '"' + cellOfColumn.apply(header.get(i), row.get(i)) + '"')
                    .collect(Collectors.joining(separator, "\n", "")));
        }
        return text.toString();
    }
}
