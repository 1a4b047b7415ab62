package io.rerate.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The checkout, and the command lines that run its packaged jar. */
public final class Product {
    public static final Path ROOT =
            Path.of(System.getProperty("project.root", ".")).toAbsolutePath();
    public static final Path JAR = ROOT.resolve("services/app/target/rerate.jar");

    private Product() {}

    public static List<String> rerate(Object... arguments) {
        List<String> command = java("-jar", JAR);
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        return command;
    }

    /** A JVM that is small and starts quickly, since several share the machine and none lives long. */
    public static List<String> java(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms256m",
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-XX:-UsePerfData"));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        return command;
    }
}
