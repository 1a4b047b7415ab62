package io.rerate.files.output;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the tables of an {@link OutputFolder} came to. */
public record OutputTotals(List<Table> tables) {
    /** The total is that of its premiums or penalties, and null if it has neither. */
    public record Table(String file, long rows, @Nullable BigDecimal total) {}
}
