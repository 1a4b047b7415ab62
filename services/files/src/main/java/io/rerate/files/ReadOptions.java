package io.rerate.files;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What settles a file that does not settle itself. Null leaves the matter to the file.
 *
 * @param dateOrder how to read {@code 03/04/2022}; the flag {@code --date-order}
 * @param decimalMark how to read {@code 1,250}; the flag {@code --decimal-mark}
 * @param encoding for text that is not Unicode; the flag {@code --encoding}
 */
public record ReadOptions(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable Charset encoding) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, null, null);

    /** Which of the first two numbers of a date is the day. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** What stands before the fraction of a number. */
    public enum DecimalMark {
        POINT,
        COMMA
    }
}
