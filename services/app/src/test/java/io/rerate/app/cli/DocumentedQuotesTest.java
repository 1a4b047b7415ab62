package io.rerate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentedQuotesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"README.md", "docs/commands.md", "ratebooks/manitoba/README.md", "ratebooks/ontario/README.md"})
    void everyQuoteOnThePageGivesAPremium(String page) throws IOException {
        List<String> quotes = Files.readString(Ran.CHECKOUT.resolve(page))
                .replace("\\\n", "")
                .lines()
                .filter(line -> line.matches("(\\$ )?\\./rerate quote .*"))
                .map(line -> line.substring(line.indexOf("quote")))
                .toList();

        assertThat(quotes).isNotEmpty().allSatisfy(quote -> {
            Ran ran = Ran.rerate((Object[]) quote.split(" +", -1));
            assertThat(ran.out()).as(ran.err()).contains("Premium: ");
        });
    }
}
