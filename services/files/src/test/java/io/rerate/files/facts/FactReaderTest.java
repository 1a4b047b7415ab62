package io.rerate.files.facts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.UnreadableFileException;
import io.rerate.files.book.BookReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactReaderTest {
    private static final String TERM = "id,vehicle,owners,class,start,%s\nr,v,ann,lv ppv,2022-03-01,%s";
    private static final String DRIVER = "{\"type\":\"driver\",\"id\":\"ann\",\"since\":\"2020-01-01\"}";

    @ParameterizedTest
    @CsvSource({"claims-2022.csv,claim", "Drivers.CSV,driver", "in/claims/newOverrides.csv.gz,override"})
    void theTypeComesFromTheFilesName(String name, String type) {
        assertThat(Reading.of(name, "id,revision,withdrawn\nx,2,yes").fact())
                .isEqualTo("{'type':'" + type + "','id':'x','revision':2,'withdrawn':true}");
    }

    @Test
    void aTypeColumnComesBeforeTheName() {
        assertThat(Reading.of("claims.csv", "type,id,since\nDriver,x,2020-01-01")
                        .fact())
                .contains("'driver'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"export.csv", "driver-convictions.csv"})
    void theColumnsTellWhatTheNameDoesNot(String name) {
        assertThat(Reading.of(name, "id,driver,offence,date\nx,ann,red light,2022-03-01")
                        .fact())
                .contains("'conviction'", "'RED_LIGHT'");
    }

    @Test
    void listsAreSplitAtBarsAndSemicolons() {
        assertThat(Reading.of("c.csv", """
                id,date,fault_pct,driver,payments,appeals_won
                c,2022-03-01,50,ann,"2022-04-01:$1,200.50 | 1 May 2022 00:00:(200)",business; driver""").fact())
                .contains(
                        "[{'on':'2022-04-01','amount':'1200.50'},{'on':'2022-05-01','amount':'-200.00'}]",
                        "['DRIVER','BUSINESS']");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glass", "state", "division", "region", "vehicle_use", "model"})
    void otherColumnsAreAttributes(String column) {
        assertThat(Reading.of("r.csv", TERM.formatted(column, "Prince Albert")).fact())
                .contains("'attributes':{'" + column + "':'PRINCE_ALBERT'}");
    }

    @ParameterizedTest
    @CsvSource({
        "canceled_on,cancelled_on",
        "Cancellation Date,cancelled_on",
        "expires,expiry",
        "ride share,rideshare",
        "comapny,company",
        "unit,units"
    })
    void aMisspeltFieldIsNotAnAttribute(String column, String field) {
        assertThat(Reading.of("r.csv", TERM.formatted(column, "1")).reject()).contains("did you mean " + field + "?");
    }

    @Test
    void aCodeIsTheSameWithANoBreakSpaceOrASeparateAccent() {
        assertThat(Reading.of("r.csv", TERM.formatted("location", "I\u0302le\u00A0Bizard"))
                        .fact())
                .contains("'ÎLE_BIZARD'");
    }

    @Test
    void aPrefixMakesAnyColumnAnAttribute() {
        assertThat(Reading.of("r.csv", TERM.formatted("attributes.unit", "7")).fact())
                .contains("{'unit':7}");
    }

    @Test
    void anAttributeThatTheBookNeverUsesDrawsAWarning() {
        UnusedAttributes unused =
                new UnusedAttributes(BookReader.open("saskatchewan").book());
        byte[] file = TERM.formatted("model_year,colour", "2018,red").getBytes(UTF_8);

        try (FactReader reader = FactReader.open(Input.of("r.csv", file), ReadOptions.DEFAULT)) {
            reader.forEach(unused::note);
        }

        assertThat(unused.warnings()).containsExactly("r.csv:2: the book saskatchewan never uses the attribute colour");
    }

    @Test
    void aQuoteThatIsNeverClosedCostsOneRow() {
        Reading reading = Reading.of("drivers.csv", "id,since\n\"ann,2020-01-01\nbob,2020-01-01\ncy,2020-01-01");

        assertThat(reading.reject()).contains("drivers.csv:2", "quote");
        assertThat(reading.facts()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type":"driver","id":"a"                                       | ends too soon
            {"type":"driver","id":"a"}                                      | since: is missing
            {"type":"driver","id":"a","since":"2022-02-29"}                 | is not a day of the calendar
            {"type":"driver","id":"a","since":"2020-01-01","ratng":1}       | did you mean rating?
            {"type":"driver","id":"a","since":"2020-01-01","rating":1.5}    | is not a whole number
            {"type":"driver","id":"a","id":"b","since":"2020-01-01"}        | id: is given twice
            {"type":"driver","id":["a"],"since":"2020-01-01"}               | must be text, not a list
            {"type":"vehicle","id":"a"}                                     | is not driver, registration
            {"type":"claim","id":"a","date":"2022-01-01","fault_pct":0}     | needs a driver
            {"type":"claim","id":"a","date":"2022-01-01","fault_pct":0,"driver":"b","paid":0.005} | fraction of a cent
            42                                                              | is not a JSON object
            """)
    void aBadLineIsRejectedByNumberAndTheRestGoesOn(String line, String reason) {
        Reading reading = Reading.of("f.jsonl", DRIVER + "\n\n" + line + "\n" + DRIVER);

        assertThat(reading.reject()).startsWith("f.jsonl:3: ").contains(reason);
        assertThat(reading.facts()).hasSize(2);
    }

    @Test
    void anArrayOnOneLineNumbersItsItems() {
        assertThat(Reading.of("f.json", "[" + DRIVER + ",{}]").reject()).isEqualTo("f.json:1 item 2: type: is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{"type":"driver"},        | line 1 is not valid JSON
            name,born                  | no header with an id column
            id,revision                | add a type column
            id,since,Since             | names the column since twice
            %PDF-1.7                   | is not text or an Excel workbook
            """)
    void aFileThatHoldsNoFactsAtAllIsRefusedOnOpening(String content, String reason) {
        assertThatThrownBy(() -> FactReader.open(Input.of("export", content.getBytes(UTF_8)), ReadOptions.DEFAULT))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageStartingWith("export: ")
                .hasMessageContaining(reason);
    }

    @Test
    void aDownloadThatWasCutShortIsRefusedOnOpening() {
        byte[] whole = Packed.gzip(Packed.repeating("", DRIVER + "\n", 5000, ""));
        Input cut = Input.of("f.gz", Arrays.copyOf(whole, whole.length - 9));

        assertThatThrownBy(() -> FactReader.open(cut, ReadOptions.DEFAULT))
                .hasMessage("f.gz: the compressed data is damaged or cut short");
    }

    @Test
    void aMissingFileAndAFolderAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> FactReader.open(folder.resolve("gone.csv"), ReadOptions.DEFAULT))
                .hasMessageEndingWith("gone.csv: no such file");
        assertThatThrownBy(() -> FactReader.open(folder, ReadOptions.DEFAULT))
                .hasMessageEndingWith("is a folder, not a file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF\r\n", "[]", "id,since\n"})
    void anEmptyFileDrawsAWarning(String content) {
        assertThat(Reading.of("f", content)).isEqualTo(new Reading(List.of(), List.of(), List.of("f: holds no facts")));
    }
}
