package io.rerate.files.table;

import io.rerate.files.FileLimits;
import io.rerate.rating.value.Codes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The row that names a grid's columns.
 *
 * @param names in canonical spelling, and empty for a column with no heading
 * @param known how many of them the caller knows, counted up to {@link #CERTAIN}
 */
record Header(Grid grid, GridRow row, List<String> names, int known) {
    /** A title may hold one known word by chance, but hardly two in cells of their own. */
    private static final int CONVINCING = 2;
    /** The details of an export may hold two, as in {@code From,2022-01-01,Until,2022-12-31}. */
    private static final int CERTAIN = 3;

    private static final Pattern PERCENT_SIGN = Pattern.compile("(\\(%\\)|%)$");
    private static final Pattern DOLLAR_SIGN = Pattern.compile("\\(\\$\\)$");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    private static final Comparator<Header> LIKELIER = Comparator.comparing(Header::isCertain)
            .thenComparingInt(header -> Math.min(header.known, CONVINCING))
            .thenComparingLong(header -> header.isConvincing() ? -header.row.line() : 0)
            .thenComparingLong(Header::width);

    /** The first certain row of any of the grids, else the first convincing one, else the widest. Empty with no rows. */
    static Optional<Header> find(List<? extends Grid> grids, Predicate<String> isKnown) {
        return grids.stream().flatMap(grid -> find(grid, isKnown).stream()).reduce(Header::likelier);
    }

    private static Optional<Header> find(Grid grid, Predicate<String> isKnown) {
        AtomicReference<@Nullable Header> best = new AtomicReference<>();
        AtomicInteger seen = new AtomicInteger();
        grid.scan(row -> {
            Header header = of(grid, row, isKnown);
            Header earlier = best.get();
            best.set(earlier == null ? header : earlier.likelier(header));
            return !header.isCertain() && seen.incrementAndGet() < FileLimits.TITLE_ROWS;
        });
        return Optional.ofNullable(best.get());
    }

    static Header of(Grid grid, GridRow row, Predicate<String> isKnown) {
        List<String> names = row.cells().stream().map(Header::nameOf).toList();
        long known = names.stream().distinct().filter(isKnown).limit(CERTAIN).count();
        return new Header(grid, row, names, (int) known);
    }

    private Header likelier(Header later) {
        return LIKELIER.compare(later, this) > 0 ? later : this;
    }

    boolean isConvincing() {
        return known >= CONVINCING;
    }

    boolean isCertain() {
        return known >= CERTAIN || (isConvincing() && known == width());
    }

    private long width() {
        return names.stream().filter(name -> !name.isEmpty()).count();
    }

    /** {@code Model Year} becomes {@code model_year}, {@code Fault (%)} {@code fault_pct}, {@code Paid ($)} {@code paid}. */
    private static String nameOf(String heading) {
        String bare = DOLLAR_SIGN.matcher(heading).replaceFirst("");
        String name = Codes.name(
                SPACES.matcher(PERCENT_SIGN.matcher(bare).replaceFirst(" pct")).replaceAll(" "));
        return name.equals("percent_pct") ? "percent" : name;
    }
}
