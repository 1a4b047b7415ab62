package io.rerate.ratemaking.input;

import io.rerate.files.table.Row;
import io.rerate.files.text.BadValueException;
import io.rerate.files.text.Value;
import java.math.BigDecimal;
import java.util.function.Function;

/** One row of a {@link CheckedTable}. A value that is missing or wrong throws {@link BadValueException}, with its column. */
public record Cells(Row row) {
    public boolean has(String column) {
        return !row.get(column).isBlank();
    }

    public <T> T get(String column, Function<Value, T> reader) {
        require(has(column), column, "is missing");
        try {
            return reader.apply(row.get(column));
        } catch (BadValueException e) {
            throw new BadValueException(column + ": " + e.reason());
        }
    }

    /** Empty if it is blank. */
    public String text(String column) {
        return has(column) ? get(column, Value::text) : "";
    }

    public BigDecimal notNegative(String column, Function<Value, BigDecimal> reader) {
        BigDecimal figure = get(column, reader);
        require(figure.signum() >= 0, column, "must not be negative");
        return figure;
    }

    public BigDecimal positive(String column, Function<Value, BigDecimal> reader) {
        BigDecimal figure = get(column, reader);
        require(figure.signum() > 0, column, "must be above 0");
        return figure;
    }

    public BigDecimal amountOrZero(String column) {
        return has(column) ? notNegative(column, Value::amount) : BigDecimal.ZERO;
    }

    /** A change, which must leave something. */
    public BigDecimal changePct(String column) {
        BigDecimal pct = get(column, Value::percent);
        require(pct.movePointLeft(2).add(BigDecimal.ONE).signum() > 0, column, "must be above -100");
        return pct;
    }

    public static void require(boolean holds, String column, String cause) {
        if (!holds) {
            throw new BadValueException(column + ": " + cause);
        }
    }
}
