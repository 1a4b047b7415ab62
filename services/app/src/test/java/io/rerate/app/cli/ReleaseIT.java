package io.rerate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive as a newcomer meets it: unpacked far from the checkout, under a name with a space. */
class ReleaseIT {
    /** Turkish changes the case of i, and these islands are fourteen hours ahead of UTC. */
    private static final String FAR_AWAY = "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati";

    @Test
    void theExampleTellsItsStoryInAnyLocaleAndTimeZone(@TempDir Path folder) throws IOException {
        Path home = Files.createDirectory(folder.resolve("my downloads"));
        String archive = succeed(home, Ran.CHECKOUT.resolve("tools/make-release"), folder, Launched.JAR)
                .out()
                .strip();
        succeed(home, "tar", "--strip-components=1", "-xzf", archive);

        Ran ran = succeed(home, home.resolve("rerate"), "run", "examples/story", Outputs.AS_OF);

        assertThat(ran.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "2-late-conviction.csv: 1 fact, 2 changes",
                        "premium motorhome-2022 621.00 667.00 +46.00 conviction red-light 14% discount",
                        "3-appeal-won.jsonl",
                        "penalty appellant 200.00 0.00 -200.00 claim rear-ender rev. 2 refunded",
                        "4-fleet-claim.csv",
                        "premium medic-a-2022 978.00 1,081.00 +103.00 claim icy-ditch 6% discount",
                        "5-capped-renewal.jsonl",
                        "rate 2,698.00 capped at 2,449.00, illustrative",
                        "Written to out");
        assertThat(ran.err().lines())
                .as("only progress, and none of Kafka's log")
                .allMatch(line -> line.matches("[a-z][^:]+: [\\d,]+( of [\\d,]+)?"));
        Ran.rerate("run", "--direct", Outputs.STORY, Outputs.AS_OF, "--out", folder.resolve("expected"));
        Outputs.assertAgree(home.resolve("out"), folder.resolve("expected"));
    }

    private static Ran succeed(Path directory, Object... words) {
        ProcessBuilder command =
                new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList()).directory(directory.toFile());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("RERATE_JAVA_OPTS", FAR_AWAY);
        Ran ran = Launched.start(command).finish();
        assertThat(ran.status()).as(ran.err()).isZero();
        return ran;
    }
}
