package io.rerate.harness;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Outside programs that a test needs. Without one the test is skipped, but fails in CI, which installs them all. */
public final class Programs {
    private Programs() {}

    /** The path of a program on the PATH, or else in one of the given folders. */
    public static String find(String name, Path... elsewhere) {
        Stream<Path> onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(Path::of);
        Optional<Path> found = Stream.concat(onPath, Stream.of(elsewhere))
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name);
        return found.orElseThrow().toString();
    }

    public static void require(boolean installed, String what) {
        String message = what + " is not installed; .ci/run shows how to install it";
        if (!installed && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        Assumptions.assumeTrue(installed, message);
    }
}
