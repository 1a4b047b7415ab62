package io.rerate.app.console.chart;

import io.rerate.streams.query.ScopeView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A business's loss ratio in each year that earned premium, as columns. */
public record ColumnChart(Axis values, List<Column> columns) {
    private static final double FILLED = 0.5;
    private static final int MOST_YEARS = 8;

    /** The axis always reaches this far, so that a small ratio looks small. */
    private static final long BREAK_EVEN_PCT = 100;

    public record Column(int year, boolean inWindow, long value, double x, double width, double y, double height) {
        public double middle() {
            return x + width / 2;
        }
    }

    /** The window's years and the others, in order. */
    public static List<ScopeView.YearLine> yearsOf(ScopeView scope) {
        return Stream.concat(scope.years().stream(), scope.otherYears().stream())
                .sorted(Comparator.comparingInt(ScopeView.YearLine::year))
                .toList();
    }

    public static ColumnChart ofLossRatios(ScopeView scope) {
        NavigableMap<Integer, Long> ratios = new TreeMap<>();
        for (ScopeView.YearLine year : yearsOf(scope)) {
            Long ratio = year.lossRatioPct();
            if (ratio != null) {
                ratios.put(year.year(), ratio);
            }
        }
        while (ratios.size() > MOST_YEARS) {
            ratios.pollFirstEntry();
        }
        Axis values = Axis.around(0, ratios.values().stream().reduce(BREAK_EVEN_PCT, Math::max));
        List<Column> columns = new ArrayList<>();
        ratios.forEach((year, ratio) -> columns.add(new Column(
                year,
                scope.years().stream().anyMatch(line -> line.year() == year),
                ratio,
                Axis.percent(columns.size() + (1 - FILLED) / 2, ratios.size()),
                Axis.percent(FILLED, ratios.size()),
                values.y(ratio),
                Axis.percent(ratio, values.high()))));
        return new ColumnChart(values, columns);
    }
}
