package io.rerate.files.book;

import static io.rerate.files.book.Saskatchewan.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that only some insurers need. Each mistake must give exactly one fault, at its line. */
class OptionalKeysTest {
    private static final BookFiles MANITOBA = BookReader.open("manitoba").files();
    private static final BookFiles ONTARIO = BookReader.open("ontario").files();

    private static List<String> faultsOf(BookFiles files) {
        return assertThrows(FaultyBookException.class, () -> BookReader.read(files)).faults().stream()
                .map(BookFault::toString)
                .toList();
    }

    private static void assertOneFault(BookFiles book, String path, String from, String to, String fault) {
        assertThat(faultsOf(edited(book, path, from, to)))
                .singleElement()
                .asString()
                .startsWith(path + ":" + fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min_rating: -20 | min_rating: 3   | 4: min_rating: must be at most 0
            max_rating: 15  | max_rating: -1  | 5: max_rating: must be at least 0
            before: 47      | before: 400     | 6: period_ends_days_before: must be at most 365
            -20: 7          | -20: -7         | 8: clear_year_gain at -20: must be at least 0
            buy_back: true  | buy_back: maybe | 12: buy_back: must be yes, no, true or false
            buy_back: true  | penalties: true | 12: unknown key penalties
            -20: 2500       | -20: 25.001     | 15: driver_premium at -20: must be in whole cents
            """)
    void inAnAnnualScale(String from, String to, String fault) {
        assertOneFault(MANITOBA, "driver-scale/2018-01-01.yaml", from, to, fault);
    }

    @Test
    void aScaleCannotChangeItsKind() {
        assertThat(faultsOf(MANITOBA.with("driver-scale/2023-01-01.yaml", "kind: POINTS\n")))
                .anySatisfy(fault -> assertThat(fault).contains("must be of one kind"));
    }

    @Test
    void inTheRounding() {
        assertOneFault(
                MANITOBA,
                "rates/2022-04-01/program.yaml",
                "HALF_DOWN",
                "UNNECESSARY",
                "3: rounding: must be one of HALF_UP, HALF_DOWN, HALF_EVEN, UP, DOWN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coverages.csv | pd,Liability   | towing,Liability | 3: component: towing has no rates in rates.csv
            coverages.csv | pd,Liability   | bi,Liability     | 3: coverage bi is listed twice
            coverages.csv | compulsory,,no | compulsory,,some | 2: physical_damage:
            program.yaml  | retiree        | retired          | 4: optional_factors: retired is not a factor in factors.csv
            """)
    void inCoveragesAndOptionalFactors(String file, String from, String to, String fault) {
        assertOneFault(ONTARIO, "rates/2025-01-01/" + file, from, to, fault);
    }
}
