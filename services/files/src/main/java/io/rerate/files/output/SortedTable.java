package io.rerate.files.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.files.table.TableWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A CSV table whose rows come in any order, and replace any earlier row that has the same key. */
final class SortedTable {
    private static final long BUDGET_BYTES = 32L << 20;

    /** Ends each cell of a packed row. UTF-8 never uses this byte. */
    private static final byte CELL_END = (byte) 0xFF;

    private final Path file;
    private final String[] columns;
    private final SpillingMap rows;
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final int amountColumn;
    private long written;
    private BigDecimal sum = BigDecimal.ZERO;

    SortedTable(Path file, Path scratch, String... columns) {
        this.file = file;
        this.columns = columns.clone();
        this.rows = new SpillingMap(scratch, BUDGET_BYTES);
        this.amountColumn =
                Math.max(List.of(columns).indexOf("premium"), List.of(columns).indexOf("penalty"));
    }

    /** Orders by each part in turn, by Unicode code point, which is the order of their UTF-8 bytes. */
    static String key(String... parts) {
        return String.join("\0", parts);
    }

    void put(String key, Object... cells) throws IOException {
        packed.reset();
        for (Object cell : cells) {
            packed.writeBytes(cell.toString().getBytes(UTF_8));
            packed.write(CELL_END);
        }
        rows.put(key.getBytes(UTF_8), packed.toByteArray());
    }

    void remove(String key) throws IOException {
        rows.remove(key.getBytes(UTF_8));
    }

    OutputTotals.Table write() throws IOException {
        try (TableWriter table = TableWriter.create(file, columns)) {
            rows.drainTo(row -> table.row(counted(unpack(row))));
        }
        return new OutputTotals.Table(file.getFileName().toString(), written, amountColumn < 0 ? null : sum);
    }

    private List<String> counted(List<String> row) {
        written++;
        if (amountColumn >= 0) {
            sum = sum.add(new BigDecimal(row.get(amountColumn)));
        }
        return row;
    }

    private List<String> unpack(byte[] row) {
        List<String> cells = new ArrayList<>(columns.length);
        int start = 0;
        for (int i = 0; i < row.length; i++) {
            if (row[i] == CELL_END) {
                cells.add(new String(row, start, i - start, UTF_8));
                start = i + 1;
            }
        }
        return cells;
    }
}
