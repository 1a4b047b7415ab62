package io.rerate.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The packaged jar running as a process, for tests named {@code *IT}. Closing it kills what is still running. */
public final class Launched implements AutoCloseable {
    public static final Path JAR = Ran.CHECKOUT.resolve("services/app/target/rerate.jar");

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path out;
    private final Path err;

    private Launched(ProcessBuilder command) throws IOException {
        out = Files.createTempFile("rerate", ".out");
        err = Files.createTempFile("rerate", ".err");
        process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** Starts a command. Arguments may be paths or numbers. */
    public static Launched rerate(Object... args) {
        return start(command(JAR, List.of(), args));
    }

    /** A command whose folder, environment or input can be changed before it is started. */
    public static ProcessBuilder command(Path jar, List<String> javaOptions, Object... args) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        words.addAll(javaOptions);
        words.addAll(List.of("-jar", jar.toString()));
        Arrays.stream(args).map(String::valueOf).forEach(words::add);
        return new ProcessBuilder(words);
    }

    public static Launched start(ProcessBuilder command) {
        try {
            return new Launched(command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until either stream holds a text, and fails if the process ends first. */
    public Launched awaitOutput(String text) {
        await().atMost(PATIENCE).until(() -> !process.isAlive() || printed().contains(text));
        assertThat(printed()).contains(text);
        return this;
    }

    /** Waits for the command to end by itself. */
    public Ran finish() {
        try (Launched ending = this) {
            await().pollInterval(Duration.ofMillis(20))
                    .atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(process.isAlive())
                            .as("still running after: %s", ending.printed())
                            .isFalse());
            return new Ran(process.exitValue(), read(out), read(err));
        }
    }

    /** Sends SIGTERM, and waits for the end. */
    public Ran stop() {
        process.destroy();
        return finish();
    }

    /** Both streams so far. */
    public String printed() {
        return read(out) + read(err);
    }

    public Process process() {
        return process;
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        out.toFile().deleteOnExit();
        err.toFile().deleteOnExit();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
