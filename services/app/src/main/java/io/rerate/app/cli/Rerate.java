package io.rerate.app.cli;

import io.rerate.app.Logging;
import io.rerate.app.Main;
import io.rerate.files.ReadOptions.DateOrder;
import io.rerate.files.ReadOptions.DecimalMark;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root command. */
@Command(
        name = "rerate",
        description = "Recalculates auto insurance premiums as registrations, convictions and claims arrive.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Rerate.Version.class,
        footer = {
            "%nExample:",
            "  rerate run examples/story",
            "%nExit status: 0 done; 1 a failure, or a check that found differences; 2 wrong usage, an unreadable file"
                    + " or a refused book, with nothing changed; 3 done, but some facts were rejected."
        },
        subcommands = {
            RunCommand.class,
            QuoteCommand.class,
            CheckCommand.class,
            BookCommand.class,
            ServeCommand.class,
            LoadCommand.class,
            ExportCommand.class,
            GenerateCommand.class,
            ImpactCommand.class,
            IndicateCommand.class,
            ProposeCommand.class,
            FilingCommand.class,
            PublishCommand.class,
            ReplayCommand.class,
            VerifyCommand.class,
            RegistryCommand.class,
        })
public final class Rerate {
    private static final int HELP_WIDTH = 100;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    private Rerate() {}

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Shows Kafka's log, and stack traces.")
    void verbose(boolean wanted) {
        if (wanted) {
            Logging.verbose();
        }
    }

    /** Runs a command line in this process, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Failures failures = new Failures(err);
        int status;
        try {
            status = commandLine()
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((e, given) -> failures.wrongUsage(e))
                    .setExecutionExceptionHandler((e, command, parsed) -> failures.explain(e))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            status = failures.explain(e);
        }
        if (out.checkError() && status != Exit.FAILED) {
            err.println("rerate: standard output was closed or is full, so the results are not complete");
            status = Exit.FAILED;
        }
        err.flush();
        return status;
    }

    static CommandLine commandLine() {
        return new CommandLine(new Rerate())
                .registerConverter(LocalDate.class, Converters::date)
                .registerConverter(int.class, Converters::wholeNumber)
                .registerConverter(Integer.class, Converters::wholeNumber)
                .registerConverter(Duration.class, Converters::duration)
                .registerConverter(Charset.class, Converters::encoding)
                .registerConverter(DateOrder.class, text -> Converters.choice(DateOrder.class, text))
                .registerConverter(DecimalMark.class, text -> Converters.choice(DecimalMark.class, text))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(32);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"rerate " + Objects.toString(version, "(not packaged)")};
        }
    }
}
