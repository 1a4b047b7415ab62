package io.rerate.examples.billing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The accounts in PostgreSQL. An entry and its effect on the balance are committed together, or not at all. */
final class Accounts implements AutoCloseable {
    private static final String INSERT_ENTRY = """
            INSERT INTO entries (topic, key, sequence, customer, kind, item, delta, cause)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (topic, key, sequence) DO NOTHING""";
    private static final String FIND_ENTRY = "SELECT 1 FROM entries WHERE topic = ? AND key = ? AND sequence = ?";
    private static final String FIND_SAME_ENTRY =
            FIND_ENTRY + " AND customer = ? AND kind = ? AND item = ? AND delta = ?";
    private static final String ADD_TO_BALANCE = """
            INSERT INTO accounts (customer, kind, item, balance, currency) VALUES (?, ?, ?, ?, ?)
            ON CONFLICT (customer, kind, item) DO UPDATE SET balance = accounts.balance + excluded.balance
            RETURNING balance""";

    private final Connection database;

    private Accounts(Connection database) {
        this.database = database;
    }

    /** Connects, and creates the tables if they are missing. */
    static Accounts open(String jdbcUrl) throws SQLException, IOException {
        Connection database = DriverManager.getConnection(jdbcUrl);
        try (InputStream tables = requireNonNull(Accounts.class.getResourceAsStream("tables.sql"));
                Statement statement = database.createStatement()) {
            statement.execute(new String(tables.readAllBytes(), UTF_8));
        }
        database.setAutoCommit(false);
        return new Accounts(database);
    }

    /** Applies, in one transaction, the entries that have not been applied before, and returns how many those were. */
    int apply(List<Entry> entries) throws SQLException, BrokenLedgerException {
        try {
            int applied = 0;
            for (Entry entry : entries) {
                if (insert(entry)) {
                    requireNoGap(entry);
                    addToBalance(entry);
                    applied++;
                } else {
                    requireSameAsBefore(entry);
                }
            }
            database.commit();
            return applied;
        } catch (BrokenLedgerException e) {
            database.rollback();
            throw e;
        }
    }

    @Override
    public void close() throws SQLException {
        database.close();
    }

    private boolean insert(Entry entry) throws SQLException {
        Entry.Account account = entry.account();
        try (PreparedStatement insert = prepare(
                INSERT_ENTRY,
                entry.topic(),
                entry.key(),
                entry.sequence(),
                account.customer(),
                account.kind(),
                account.item(),
                entry.delta(),
                entry.cause())) {
            return insert.executeUpdate() == 1;
        }
    }

    private void requireNoGap(Entry entry) throws SQLException, BrokenLedgerException {
        if (entry.sequence() == 1) {
            return;
        }
        try (PreparedStatement find = prepare(FIND_ENTRY, entry.topic(), entry.key(), entry.sequence() - 1);
                ResultSet found = find.executeQuery()) {
            if (!found.next()) {
                throw new BrokenLedgerException(entry, "the event before it was never applied");
            }
        }
    }

    /** Rerate uses a sequence number twice only if it was restored from a backup that is older than these accounts. */
    private void requireSameAsBefore(Entry entry) throws SQLException, BrokenLedgerException {
        Entry.Account account = entry.account();
        try (PreparedStatement find = prepare(
                        FIND_SAME_ENTRY,
                        entry.topic(),
                        entry.key(),
                        entry.sequence(),
                        account.customer(),
                        account.kind(),
                        account.item(),
                        entry.delta());
                ResultSet found = find.executeQuery()) {
            if (!found.next()) {
                throw new BrokenLedgerException(entry, "another event was applied under this number");
            }
        }
    }

    private void addToBalance(Entry entry) throws SQLException, BrokenLedgerException {
        Entry.Account account = entry.account();
        try (PreparedStatement add = prepare(
                        ADD_TO_BALANCE,
                        account.customer(),
                        account.kind(),
                        account.item(),
                        entry.delta(),
                        entry.currency());
                ResultSet row = add.executeQuery()) {
            row.next();
            BigDecimal before = row.getBigDecimal("balance").subtract(entry.delta());
            if (before.compareTo(entry.previous()) != 0) {
                throw new BrokenLedgerException(entry, "the balance was " + before + ", not " + entry.previous());
            }
        }
    }

    private PreparedStatement prepare(String sql, Object... values) throws SQLException {
        PreparedStatement statement = database.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
