package io.rerate.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** What a command printed, and its exit status. */
public record Ran(int status, String out, String err) {
    public static final Path CHECKOUT = Path.of(System.getProperty("project.root"));

    /** Runs a command in this process, so that no jar is needed. Arguments may be paths or numbers. */
    public static Ran rerate(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Rerate.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Ran(status, out.toString(), err.toString());
    }
}
