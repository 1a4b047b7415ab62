package io.rerate.files.table;

import java.util.function.Predicate;

/** Rows of cells that can be read any number of times: a sheet, or text under one separator. */
interface Grid {
    /** Gives each row that is not empty to the visitor, until it returns false. */
    void scan(Predicate<GridRow> visitor);
}
