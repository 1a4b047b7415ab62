package io.rerate.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What a run survived, and how long each recovery took. */
final class Report {
    private final Map<Fault, List<Strike>> strikes = new EnumMap<>(Fault.class);
    private final List<String> totals = new ArrayList<>();

    void add(Fault fault, Strike strike) {
        strikes.computeIfAbsent(fault, unused -> new ArrayList<>()).add(strike);
    }

    void checked(String where, long facts, long events) {
        totals.add(String.format(
                Locale.ROOT, "On %s: %,d facts and %,d events, none lost, repeated or wrong.", where, facts, events));
    }

    int faults() {
        return strikes.values().stream().mapToInt(List::size).sum();
    }

    Set<Fault> kinds() {
        return strikes.keySet();
    }

    String toMarkdown() {
        List<String> lines = new ArrayList<>(List.of(
                "| Fault | Times | Healthy after, median / worst | Settled after, median / worst |",
                "|---|--:|--:|--:|"));
        strikes.forEach((fault, fired) -> lines.add(String.join(
                " | ",
                "| " + fault.title,
                Integer.toString(fired.size()),
                spread(fired.stream().map(Strike::healthy).filter(Objects::nonNull)),
                spread(fired.stream().map(Strike::settled)) + " |")));
        lines.add("");
        lines.add(faults() + " faults.");
        lines.addAll(totals);
        return String.join("\n", lines);
    }

    static String seconds(Duration duration) {
        return String.format(Locale.ROOT, "%.1f", duration.toMillis() / 1000.0);
    }

    private static String spread(Stream<Duration> durations) {
        List<Duration> sorted = durations.sorted().toList();
        if (sorted.isEmpty()) {
            return "";
        }
        Duration median = sorted.get((sorted.size() - 1) / 2)
                .plus(sorted.get(sorted.size() / 2))
                .dividedBy(2);
        return seconds(median) + " / " + seconds(sorted.get(sorted.size() - 1)) + " s";
    }
}
