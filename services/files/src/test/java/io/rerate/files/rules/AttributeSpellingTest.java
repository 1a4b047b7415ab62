package io.rerate.files.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rerate.files.book.BookReader;
import io.rerate.files.book.Saskatchewan;
import io.rerate.files.facts.FactJson;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.premium.Base;
import io.rerate.rating.premium.Outcome;
import io.rerate.rating.premium.Rater;
import io.rerate.rating.value.Money;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a book's cell says, a fact that says the same must match it. */
class AttributeSpellingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "$500",
                "1,000",
                "12 500",
                "+5",
                "(5)",
                "007",
                "-3",
                "2.0",
                "10%",
                "1-2",
                "100/300",
                "4x4",
                "Prince Albert",
                "Île"
            })
    void aJsonStringMatchesTheSameTextInABook(String text) {
        RateBook book = BookReader.read(Saskatchewan.files()
                        .with(
                                "rates/2022-01-21/adjustments.csv",
                                "class,adjustment,deductible,percent\nAMBULANCE,deductible,\"" + text + "\",-50\n"))
                .book();
        Registration registration =
                (Registration) FactJson.parse("""
                {"id": "a", "vehicle": "a", "owners": ["ann"], "vehicle_class": "AMBULANCE", "start": "2022-03-01",
                 "attributes": {"deductible": "TEXT"}}""".replace("TEXT", text).getBytes(UTF_8), FactType.REGISTRATION);

        Outcome<Base> base =
                new Rater(book).base(registration, registration.term().start());

        assertThat(base.whyNot()).isNull();
        assertThat(base.orNull().amount()).isEqualTo(Money.of("575")); // half of 1,150
        assertThat(FactJson.parse(FactJson.write(registration).getBytes(UTF_8), null))
                .isEqualTo(registration);
    }
}
