package io.rerate.files.table;

import io.rerate.files.Excerpt;
import io.rerate.files.FileLimits;
import io.rerate.files.Input;
import io.rerate.files.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an Excel workbook, with each cell as the text that means what the cell shows. */
record SheetGrid(Input input, int index, String name, boolean hidden) implements Grid {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

    /** Reads every sheet through once, so that damage shows before a row is used. */
    static List<SheetGrid> allOf(Input input) {
        List<SheetGrid> sheets = new ArrayList<>();
        withCopy(input, file -> {
            guarded(input, () -> {
                WorkbookLimits.check(input.name(), file);
                try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), WITH_FORMATS)) {
                    for (Sheet sheet : workbook.getSheets().toList()) {
                        if (sheets.size() == FileLimits.SHEETS) {
                            throw new UnreadableFileException(
                                    input.name(), "has more than " + FileLimits.SHEETS + " sheets");
                        }
                        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                            rows.forEach(row -> {});
                        }
                        boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                        sheets.add(new SheetGrid(input, sheet.getIndex(), sheet.getName(), hidden));
                    }
                }
            });
        });
        return sheets;
    }

    @Override
    public void scan(Predicate<GridRow> visitor) {
        withCopy(input, file -> {
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), WITH_FORMATS);
                    Stream<org.dhatim.fastexcel.reader.Row> rows =
                            workbook.getSheet(index).orElseThrow().openStream()) {
                Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator();
                boolean wanted = true;
                while (wanted && each.hasNext()) {
                    GridRow row = convert(each.next(), workbook.isDate1904());
                    wanted = row.isEmpty() || visitor.test(row);
                }
            }
        });
    }

    private static GridRow convert(org.dhatim.fastexcel.reader.Row row, boolean from1904) {
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        String fault = null;
        for (Cell cell : row) {
            Object value = cell == null ? null : cell.getValue();
            if (value instanceof BigDecimal number) {
                numbers.set(cells.size());
                cells.add(NumberFormats.show(number, cell.getDataFormatId(), cell.getDataFormatString(), from1904));
                continue;
            }
            if (cell != null && cell.getType() == CellType.ERROR) {
                fault = "cell " + cell.getAddress() + " holds the error "
                        + Excerpt.of(String.valueOf(cell.getRawValue()));
            } else if (cell != null && cell.getType() == CellType.FORMULA && value == null) {
                fault = "cell " + cell.getAddress()
                        + " holds a formula with no saved result; open the workbook and save it again";
            }
            cells.add(value == null ? "" : GridRow.trim(value.toString()));
        }
        return new GridRow(row.getRowNum(), cells, numbers, String.join(",", cells), fault);
    }

    private interface FileAction {
        void run(Path file) throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }

    /** An archive is read by position, which takes a file or else as much memory as the archive is long. */
    private static void withCopy(Input input, FileAction action) {
        try {
            Path file = Files.createTempFile("rerate-", ".xlsx");
            try (InputStream in = input.open();
                    OutputStream out = Files.newOutputStream(file)) {
                in.transferTo(out);
                action.run(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UnreadableFileException(input.name(), e);
        }
    }

    /** The library reports a damaged workbook through exceptions of every kind. */
    private static void guarded(Input input, Step step) {
        try {
            step.run();
        } catch (UnreadableFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new UnreadableFileException(
                    input.name(), "is a damaged workbook, or not an .xlsx file; open it and save it again");
        }
    }
}
