package io.rerate.files.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each limit of one fact: what reaches it is read, and what passes it is rejected with the limit. */
class FactLimitsTest {
    private static final String TERM = "'type':'registration','id':'r','vehicle':'v','class':'LV','start':'2022-03-01'";
    private static final String CLAIM = "'type':'claim','id':'c','date':'2022-03-01','fault_pct':0,'driver':'ann'";
    private static final String DRIVER = "'type':'driver','id':'ann'";

    @Test
    void theLengthOfALine() {
        String fact = DRIVER + ",'since':'2020-01-01'";
        assertLimit(1_000_000, length -> fact + " ".repeat(length - fact.length() - 2), "1000000 characters");
    }

    @Test
    void theLengthOfAnId() {
        assertLimit(
                256,
                length -> "'type':'driver','since':'2020-01-01','id':'" + "x".repeat(length) + "'",
                "256 characters");
    }

    @Test
    void owners() {
        assertLimit(100, count -> TERM + ",'owners':[" + listed(count, "'o%d'") + "]", "the limit is 100");
    }

    @Test
    void attributes() {
        assertLimit(
                200,
                count -> TERM + ",'owners':'a','attributes':{" + listed(count, "'a%d':1") + "}",
                "the limit is 200");
    }

    @Test
    void payments() {
        assertLimit(1000, count -> CLAIM + ",'payments':[" + listed(count, "'2022-03-01:%d'") + "]", "more than 1000");
    }

    @Test
    void theSizeOfAPayment() {
        assertLimit(12, digits -> CLAIM + ",'paid':-" + "9".repeat(digits) + ".99", "999999999999.99");
    }

    @Test
    void theDigitsOfUnits() {
        assertLimit(12, digits -> TERM + ",'owners':'a','units':" + "9".repeat(digits), "12 digits");
        assertLimit(6, places -> TERM + ",'owners':'a','units':0." + "9".repeat(places), "6 after it");
    }

    @Test
    void theDigitsAndExponentOfANumber() {
        assertLimit(40, digits -> TERM + ",'owners':'a','attributes':{'a':" + "9".repeat(digits) + "}", "limit of 40");
        assertLimit(40, exponent -> TERM + ",'owners':'a','attributes':{'a':1e" + exponent + "}", "limit of 40");
    }

    @Test
    void years() {
        assertLimit(2199, year -> DRIVER + ",'since':'" + year + "-12-31'", "1900 to 2199");
        assertLimit(-1900, year -> DRIVER + ",'since':'" + -year + "-01-01'", "1900 to 2199");
    }

    @Test
    void anOpeningRating() {
        assertLimit(1000, rating -> DRIVER + ",'since':'2020-01-01','rating':" + rating, "-1000 to 1000");
    }

    @Test
    void nesting() {
        // A withdrawal ignores its other fields, and its own braces are the first level.
        assertLimit(
                16,
                depth -> DRIVER + ",'withdrawn':true,'since':" + "[".repeat(depth - 1) + "]".repeat(depth - 1),
                "16 levels");
    }

    private static void assertLimit(int limit, IntFunction<String> fields, String words) {
        Reading reading = Reading.of(
                "f.jsonl", ("{" + fields.apply(limit) + "}\n{" + fields.apply(limit + 1) + "}").replace('\'', '"'));

        assertThat(reading.reject()).startsWith("f.jsonl:2: ").contains(words);
        assertThat(reading.facts()).hasSize(1);
    }

    private static String listed(int count, String form) {
        return IntStream.range(0, count).mapToObj(form::formatted).collect(Collectors.joining(","));
    }
}
