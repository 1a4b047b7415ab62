package io.rerate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingABookTest {
    @Test
    void thePageLeadsToABookThatPricesAsItSays(@TempDir Path folder) throws IOException {
        assertThat(PageFollower.follow("docs/writing-a-book.md", folder)).isEqualTo(5);
    }
}
