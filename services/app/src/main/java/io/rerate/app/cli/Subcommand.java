package io.rerate.app.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, which returns an {@link Exit} status or throws something that {@link Failures} explains. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    /** For results. {@code println} flushes, so write bulk output with {@code print}. */
    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** For progress and warnings. */
    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void warn(String warning) {
        err().println("warning: " + warning);
    }
}
