package io.rerate.ratemaking.indicate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.ratemaking.Examples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes studies from texts, and reads back the working that they write. */
final class Studies {
    static final Assumptions DEFAULTS =
            new Assumptions(null, Assumptions.Loadings.NONE, Assumptions.Trends.FITTED, Assumptions.Weighting.DEFAULT);

    private Studies() {}

    static Study of(Assumptions assumptions, String... tables) {
        List<Input> inputs = IntStream.range(0, tables.length)
                .mapToObj(i -> Input.of("table" + (i + 1) + ".csv", tables[i].getBytes(UTF_8)))
                .toList();
        return new Study(inputs, ReadOptions.DEFAULT, assumptions, null, null);
    }

    static List<Map<String, String>> working(Study study, Path folder, String name) throws IOException {
        new StudyReport(study).write(folder);
        return Examples.rowsOf(folder.resolve("working/" + name + ".csv"));
    }
}
