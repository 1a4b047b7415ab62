package io.rerate.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.app.cli.Rerate;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Locale;

/** Runs one command and exits with its status. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Kafka formats the names of its files in the default locale, and cannot read Arabic digits back.
        Locale.setDefault(Locale.ROOT);
        System.exit(Rerate.execute(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }
}
