package io.rerate.ratemaking.propose;

import io.rerate.rating.book.Cell;
import io.rerate.rating.value.Codes;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of indications. A change comes before a rate, if it has both.
 *
 * @param component empty for every component
 * @param attributes the values that narrow it to some of the class's cells
 */
record Indication(
        long line,
        String vehicleClass,
        String component,
        Map<String, String> attributes,
        @Nullable BigDecimal changePct,
        @Nullable BigDecimal rate,
        @Nullable BigDecimal modifierPct) {

    boolean movesRates() {
        return changePct != null || rate != null;
    }

    /** Of two indications for one cell, the narrower stands. */
    int narrowness() {
        return attributes.size() + (component.isEmpty() ? 0 : 1);
    }

    boolean names(RateCell cell) {
        return vehicleClass.equals(cell.vehicleClass())
                && (component.isEmpty() || component.equals(cell.component()))
                && attributes.entrySet().stream()
                        .allMatch(attribute -> holds(cell.row().cells().get(attribute.getKey()), attribute.getValue()));
    }

    /** A band is named as the book writes it, or by any number in it. */
    private static boolean holds(@Nullable Cell cell, String value) {
        Long number = Codes.wholeNumber(value);
        if (number != null && cell instanceof Cell.Numbers band) {
            return band.range().holds(number);
        }
        return cell != null && cell.toString().equals(value);
    }
}
