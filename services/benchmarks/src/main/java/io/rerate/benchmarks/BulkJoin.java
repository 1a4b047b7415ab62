package io.rerate.benchmarks;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The published cells in DuckDB on one thread, joined to many vehicles at once. It too only looks premiums up. */
final class BulkJoin implements AutoCloseable {
    static final int VEHICLES = 200_000;

    private final Connection connection = DriverManager.getConnection("jdbc:duckdb:");
    private final String join;

    BulkJoin(List<PublishedCell> cells) throws SQLException {
        List<String> columns = new ArrayList<>(List.of("cell", "premium"));
        List<String> matches = new ArrayList<>();
        for (String code : PublishedCell.CODES) {
            columns.add(code + "_code");
            matches.add("v.@_code = c.@_code".replace("@", code));
        }
        for (String band : PublishedCell.BANDS) {
            columns.addAll(List.of(band + "_least", band + "_most", band + "_sample"));
            matches.add("v.@_sample BETWEEN c.@_least AND c.@_most".replace("@", band));
        }
        String rows = IntStream.range(0, cells.size())
                .mapToObj(cell -> row(cell, cells.get(cell)))
                .collect(Collectors.joining(", "));
        try (Statement sql = connection.createStatement()) {
            sql.execute("SET threads = 1");
            sql.execute("CREATE TABLE cells AS FROM (VALUES " + rows + ") t(" + String.join(", ", columns) + ")");
            sql.execute("CREATE TABLE vehicles AS SELECT cells.* EXCLUDE (premium) FROM range(" + VEHICLES
                    + ") JOIN cells ON cell = range % " + cells.size());
        }
        join = "SELECT sum(c.premium) FROM vehicles v JOIN cells c ON " + String.join(" AND ", matches);
    }

    private static String row(int number, PublishedCell cell) {
        StringJoiner row = new StringJoiner(", ", "(", ")").add(number + ", " + cell.premium());
        PublishedCell.CODES.forEach(code -> row.add("'" + cell.codes().getOrDefault(code, "") + "'"));
        for (String name : PublishedCell.BANDS) {
            PublishedCell.Band band =
                    cell.bands().getOrDefault(name, new PublishedCell.Band(0, PublishedCell.Band.OPEN));
            row.add(band.least() + ", " + band.most() + ", " + band.sample());
        }
        return row.toString();
    }

    long totalPremium() throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet total = sql.executeQuery(join)) {
            total.next();
            return total.getLong(1);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
