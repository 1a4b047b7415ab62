package io.rerate.files.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rerate.rating.value.Ids;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpillingMapTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(longs = {500, 20_000, Long.MAX_VALUE})
    void itEndsAsASortedMapDoesHoweverOftenItSpills(long budget) throws IOException {
        SpillingMap spilling = new SpillingMap(scratch, budget);
        Map<String, String> expected = new TreeMap<>(Ids.ORDER);
        List<String> letters = List.of("a", "B", "é", "\uFF21", "\uD83D\uDE97", "");
        Random random = new Random(budget);
        for (int i = 0; i < 1500; i++) {
            String key =
                    random.ints(3, 0, letters.size()).mapToObj(letters::get).collect(Collectors.joining());
            if (random.nextInt(4) == 0) {
                spilling.remove(key.getBytes(UTF_8));
                expected.remove(key);
            } else {
                spilling.put(key.getBytes(UTF_8), (key + i).getBytes(UTF_8));
                expected.put(key, key + i);
            }
        }

        List<String> values = new ArrayList<>();
        spilling.drainTo(value -> values.add(new String(value, UTF_8)));

        assertThat(values).containsExactlyElementsOf(expected.values());
        assertThat(scratch.toFile().list().length > 1).isEqualTo(budget != Long.MAX_VALUE);
    }
}
