package io.rerate.rating.premium;

import io.rerate.rating.book.Source;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.List;

/** What a term costs, and how that was worked out. */
public record Premium(
        LocalDate start,
        LocalDate expiry,
        Money base,
        int recognitionPct,
        Money amount,
        Source source,
        List<Step> worksheet) {
    public Premium {
        worksheet = List.copyOf(worksheet);
    }
}
