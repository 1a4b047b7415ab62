package io.rerate.files.facts;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.UnreadableFileException;
import io.rerate.files.table.Table;
import io.rerate.files.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Streams the facts of a file in any form that people keep them. Opening looks the whole file over and throws {@link
 * UnreadableFileException} if it cannot be read, so open every file before acting on any. After that a bad line is only
 * a {@link FactLine.Invalid}, and the rest goes on.
 */
public final class FactReader implements AutoCloseable {
    private final Input input;
    private final List<FactSource> sources = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private FactReader(Input input) {
        this.input = input;
    }

    /** Opens a file, or standard input for the path {@code -}. */
    public static FactReader open(Path file, ReadOptions options) {
        return open(Input.of(file), options);
    }

    /** Closing the reader closes the input. */
    public static FactReader open(Input input, ReadOptions options) {
        FactReader reader = new FactReader(input);
        try {
            if (Table.isWorkbook(input)) {
                reader.findSheets(options);
            } else {
                reader.findText(options);
            }
            return reader;
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
    }

    private void findText(ReadOptions options) {
        TextFile file = TextFile.of(input, options);
        if (file.isWestern() && options.encoding() == null) {
            warnings.add(
                    input.name() + ": is not UTF-8, and is read as Windows-1252; --encoding names another encoding");
        }
        JsonFacts.detect(file, options)
                .or(() -> Table.readText(file, options, FieldNames.ALL)
                        .map(table -> new TableFacts(table, input.fileName())))
                .ifPresent(sources::add);
    }

    private void findSheets(ReadOptions options) {
        List<Table> sheets = Table.readAll(input, options, FieldNames.ALL);
        for (Table sheet : sheets) {
            if (sheet.isHidden()) {
                warnings.add(sheet.name() + ": skipped, as the sheet is hidden");
            } else if (TableFacts.isMeantForFacts(sheet)) {
                sources.add(new TableFacts(sheet, input.fileName()));
            } else {
                warnings.add(sheet.name() + ": skipped, as it has no header with the fields of a fact");
            }
        }
        if (sources.isEmpty() && !sheets.isEmpty()) {
            throw new UnreadableFileException(
                    input.name(), "has no visible sheet whose header has the fields of a fact");
        }
    }

    public String name() {
        return input.name();
    }

    /** Gives every entry in file order. Each call reads the file again. */
    public void forEach(Consumer<FactLine> action) {
        AtomicBoolean empty = new AtomicBoolean(true);
        DoubtfulIds ids = new DoubtfulIds();
        for (FactSource source : sources) {
            source.forEach(line -> {
                empty.setPlain(false);
                ids.note(line);
                action.accept(line);
            });
        }
        warnings.addAll(ids.warnings());
        if (empty.getPlain()) {
            warnings.add(input.name() + ": holds no facts");
        }
    }

    /** What the user should hear of, though nothing was rejected: a skipped sheet, a doubtful id. Ask after reading. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        input.close();
    }
}
