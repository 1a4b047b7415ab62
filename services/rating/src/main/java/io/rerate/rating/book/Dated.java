package io.rerate.rating.book;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Entries that each take effect on a day. What is in force is the entry with the latest day on or before. */
public record Dated<T>(NavigableMap<LocalDate, T> entries) {
    public Dated {
        entries = Collections.unmodifiableNavigableMap(new TreeMap<>(entries));
    }

    public static <T> Dated<T> of(Map<LocalDate, ? extends T> entries) {
        return new Dated<>(new TreeMap<LocalDate, T>(entries));
    }

    public @Nullable T on(LocalDate day) {
        LocalDate since = entries.floorKey(day);
        return since == null ? null : entries.get(since);
    }

    /** The day on which the first entry takes effect, if there is one. */
    public @Nullable LocalDate firstDay() {
        return entries.isEmpty() ? null : entries.firstKey();
    }
}
