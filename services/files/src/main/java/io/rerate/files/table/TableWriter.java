package io.rerate.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes comma-separated UTF-8 that a spreadsheet can open safely: text that it would run as a formula gets an
 * apostrophe before it, and a negative number is left alone. A failure to write is an {@link UncheckedIOException}.
 */
public final class TableWriter implements AutoCloseable {
    private final CsvWriter csv;

    /** Closing the table closes the writer. */
    public TableWriter(Writer out) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** Creates or replaces a file, and writes its header. */
    public static TableWriter create(Path file, String... columns) {
        try {
            TableWriter table = new TableWriter(
                    new java.io.BufferedWriter(new java.io.OutputStreamWriter(Files.newOutputStream(file), UTF_8)));
            table.row(List.of(columns));
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes each cell as its {@code toString}, a decimal without an exponent, and null as a blank. */
    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<? extends @Nullable Object> cells) {
        List<String> texts = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            texts.add(textOf(cell));
        }
        csv.writeRecord(texts);
    }

    private static String textOf(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return cell instanceof Integer ? cell.toString() : FormulaGuard.put(Objects.toString(cell, ""));
    }

    /** Passes the rows so far to the writer. */
    public void flush() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One row as text, without a line end. */
    public static String line(List<? extends @Nullable Object> cells) {
        StringWriter text = new StringWriter();
        try (TableWriter table = new TableWriter(text)) {
            table.row(cells);
        }
        return text.getBuffer().substring(0, text.getBuffer().length() - 1);
    }

    @Override
    public void close() {
        try {
            csv.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
