package io.rerate.files.table;

import io.rerate.files.FileLimits;
import io.rerate.rating.value.Codes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The row that names a grid's columns.
 *
 * @param names in canonical spelling, and empty for a column with no heading
 * @param known how many of them the caller knows, counted up to {@link #CONVINCING}
 */
record Header(Grid grid, GridRow row, List<String> names, int known) {
    /** A title may hold one known word by chance, but hardly two in cells of their own. */
    static final int CONVINCING = 2;

    private static final Comparator<Header> LIKELIER = Comparator.comparingInt(Header::known)
            .thenComparingLong(header -> header.isConvincing() ? -header.row.line() : 0)
            .thenComparingLong(header ->
                    header.names.stream().filter(name -> !name.isEmpty()).count());

    /** The first convincing row of any of the grids, or else the widest. Empty if they have no rows. */
    static Optional<Header> find(List<? extends Grid> grids, Predicate<String> isKnown) {
        return grids.stream().flatMap(grid -> find(grid, isKnown).stream()).reduce(Header::likelier);
    }

    private static Optional<Header> find(Grid grid, Predicate<String> isKnown) {
        AtomicReference<@Nullable Header> best = new AtomicReference<>();
        AtomicInteger seen = new AtomicInteger();
        grid.scan(row -> {
            List<String> names = row.cells().stream().map(Header::nameOf).toList();
            Header header = new Header(grid, row, names, (int)
                    names.stream().distinct().filter(isKnown).limit(CONVINCING).count());
            Header earlier = best.get();
            best.set(earlier == null ? header : earlier.likelier(header));
            return !header.isConvincing() && seen.incrementAndGet() < FileLimits.TITLE_ROWS;
        });
        return Optional.ofNullable(best.get());
    }

    private Header likelier(Header later) {
        return LIKELIER.compare(later, this) > 0 ? later : this;
    }

    boolean isConvincing() {
        return known >= CONVINCING;
    }

    /** {@code Model Year} becomes {@code model_year}, and {@code Fault (%)} becomes {@code fault_pct}. */
    private static String nameOf(String heading) {
        return Codes.name(heading.replaceFirst("(\\(%\\)|%)$", " pct").replaceAll("[\\h\\v]+", " "));
    }
}
