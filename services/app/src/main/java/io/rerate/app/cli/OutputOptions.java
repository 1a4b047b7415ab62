package io.rerate.app.cli;

import io.rerate.files.output.OutputFolder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the output files go, and the day of the two that have one. */
final class OutputOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the output files. Default: out.")
    Path folder = Path.of("out");

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day of drivers.csv and businesses.csv. Default: today.")
    @Nullable
    LocalDate asOf;

    OutputFolder create() {
        return OutputFolder.create(folder, asOf == null ? LocalDate.now(ZoneId.systemDefault()) : asOf);
    }
}
