package io.rerate.files.facts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import io.rerate.files.table.TableWriter;
import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextStaysTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", "'=1", "=\"007\""})
    void anIdThatLooksLikeAFormulaIsWrittenAsText(String id) {
        String cell = CsvReader.builder()
                .ofSingleCsvRecord(TableWriter.line(List.of(id)))
                .getField(0);

        assertThat(cell).isEqualTo("'" + id);
    }

    @Test
    void aNegativeAmountStaysANumber() {
        assertThat(TableWriter.line(List.of(new BigDecimal("-5E+2"), Money.of("-12.50"), -25)))
                .isEqualTo("-500,-12.50,-25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "'=1",
                "=\"007\"",
                "-5",
                "'a",
                "O'Neil \"Jr\"",
                "a/b c,d;e",
                "#1",
                "007",
                "1,250",
                "Zoë 東京 🚗"
            })
    void anIdComesBackFromOurOwnTableUnchanged(String id) {
        String table = "id,since\n" + TableWriter.line(List.of(id, "2020-01-01"));

        String fact = Reading.of("drivers.csv", table).facts().get(0);

        assertThat(FactJson.parse(fact.getBytes(UTF_8), null).id()).isEqualTo(id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\nb", "a\tb", "a\0", "\u001B[31ma", "a\u0085b"})
    void anIdWithAControlCharacterIsRejected(String id) {
        assertThat(Reading.of("drivers.csv", "id,since\n\"" + id + "\",2020-01-01")
                        .reject())
                .matches("drivers.csv:2: id: holds the control or broken character U\\+00..");
    }

    @Test
    void aMessageShowsNoControlCharacterOfTheFile() {
        assertThat(Reading.of("drivers.csv", "id,since\nann,\"\u001B[2J\nsoon\"")
                        .reject())
                .contains("\"<U+001B>[2J<U+000A>soon\"");
    }
}
