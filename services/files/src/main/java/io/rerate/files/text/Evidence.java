package io.rerate.files.text;

import io.rerate.files.ReadOptions.DateOrder;
import io.rerate.files.ReadOptions.DecimalMark;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the values that have only one reading show about how a file was written: {@code 31/01/2022}, {@code 12,5}. */
public final class Evidence {
    private static final Pattern LIST_PARTS = Pattern.compile("[|;:]");

    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

    /** Learns from a value, or from each part of a list such as {@code 31/01/2022:12,5|28/02/2022:40}. */
    public void observe(String value) {
        observePart(value);
        // The fraction of a second in a time of day says nothing of how amounts are written.
        if (value.indexOf(':') >= 0 && WrittenDate.parse(value) == null) {
            LIST_PARTS.splitAsStream(value).map(String::strip).forEach(this::observePart);
        }
    }

    private void observePart(String value) {
        if (value.isEmpty()
                || (Character.isLetter(value.charAt(0)) && value.indexOf('$') < 0)
                || Notation.isIsoDate(value)) {
            return;
        }
        Numeral numeral = Numeral.parse(value);
        if (numeral != null) {
            Optional.ofNullable(numeral.provenMark()).ifPresent(marks::add);
        } else {
            Optional.ofNullable(WrittenDate.parse(value))
                    .map(WrittenDate::provenOrder)
                    .ifPresent(orders::add);
        }
    }

    /** This evidence, with that of the others on each matter where it has none. */
    public Evidence orElse(Collection<Evidence> others) {
        Evidence joined = new Evidence();
        (orders.isEmpty() ? others : List.of(this)).forEach(each -> joined.orders.addAll(each.orders));
        (marks.isEmpty() ? others : List.of(this)).forEach(each -> joined.marks.addAll(each.marks));
        return joined;
    }

    Set<DateOrder> orders() {
        return orders;
    }

    Set<DecimalMark> marks() {
        return marks;
    }
}
