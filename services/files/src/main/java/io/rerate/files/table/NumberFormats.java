package io.rerate.files.table;

import io.rerate.files.FileLimits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A workbook stores dates, percents and padded ids all as numbers; only a cell's format tells them apart. */
final class NumberFormats {
    /** Excel keeps 15 digits. Any beyond them are the noise of binary arithmetic. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final int LAST_SERIAL = 2_958_465;
    private static final int SECONDS_IN_DAY = 86_400;

    private NumberFormats() {}

    static String show(BigDecimal stored, @Nullable Integer formatId, @Nullable String format, boolean from1904) {
        if (Math.abs((long) stored.scale()) > FileLimits.DIGITS) {
            return stored.toString();
        }
        int id = formatId == null ? 0 : formatId;
        String code =
                format == null ? "" : LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        BigDecimal number = (stored.scale() > 0 ? stored.round(EXCEL_DIGITS) : stored).stripTrailingZeros();
        if (isDate(id, code) && number.signum() > 0 && number.compareTo(BigDecimal.valueOf(LAST_SERIAL)) <= 0) {
            return date(number, from1904);
        }
        if (id == 9 || id == 10 || code.contains("%")) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        String digits = number.toPlainString();
        boolean padded =
                number.signum() >= 0 && number.scale() <= 0 && code.chars().allMatch(each -> each == '0');
        return padded ? "0".repeat(Math.max(0, code.length() - digits.length())) + digits : digits;
    }

    /** The ids are those of the built-in date formats, which a workbook need not spell out. */
    private static boolean isDate(int id, String code) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || code.contains("y")
                || code.contains("d");
    }

    private static String date(BigDecimal serial, boolean from1904) {
        // Excel counts a 29 February 1900 that never was, as day 60.
        LocalDate dayZero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial.intValue() < 60 ? 31 : 30);
        long seconds = serial.multiply(BigDecimal.valueOf(SECONDS_IN_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
