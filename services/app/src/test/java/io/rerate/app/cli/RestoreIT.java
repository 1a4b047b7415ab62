package io.rerate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The embedded backup and restore of {@code docs/guarantees.md}. */
class RestoreIT {
    @TempDir
    Path folder;

    @Test
    void aCopyOfAStoppedDataDirectoryCatchesUpWhenTheLaterFactsAreSentAgain() throws IOException {
        Path portfolio = Outputs.STORY.resolve("1-portfolio.jsonl");
        Path conviction = Outputs.STORY.resolve("2-late-conviction.csv");
        run("data", portfolio);
        copy(folder.resolve("data"), folder.resolve("backup"));
        run("data", conviction);

        Ran restored = run("backup", Outputs.STORY);

        assertThat(restored.out())
                .containsPattern("1-portfolio.jsonl: \\d+ facts, 0 changes")
                .contains("2-late-conviction.csv: 1 fact, 2 changes");
        Path expected = folder.resolve("expected");
        Ran.rerate("run", "--direct", Outputs.STORY, "--out", expected, Outputs.AS_OF);
        Outputs.assertAgree(folder.resolve("backup-out"), expected);
    }

    private Ran run(String data, Path facts) {
        Ran ran = Ran.rerate(
                "run", facts, "--data", folder.resolve(data), "--out", folder.resolve(data + "-out"), Outputs.AS_OF);
        assertThat(ran.status()).as(ran.err()).isZero();
        return ran;
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)));
            }
        }
    }
}
