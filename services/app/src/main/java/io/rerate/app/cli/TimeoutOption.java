package io.rerate.app.cli;

import java.time.Duration;
import picocli.CommandLine.Option;

/** How long a command waits for the streams to settle. */
final class TimeoutOption {
    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "How long to wait for the streams to settle: seconds, or like 10m or 2h. Default: 1h.")
    Duration limit = Duration.ofHours(1);
}
