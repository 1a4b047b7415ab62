package io.rerate.streams.query;

import io.rerate.rating.fact.FactType;
import io.rerate.rating.value.Ids;
import io.rerate.streams.Stage;
import io.rerate.streams.codec.Key;
import io.rerate.streams.customers.CustomerKeys;
import io.rerate.streams.customers.Summary;
import io.rerate.streams.facts.FactRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds ids by their start. Ids are spread by their hash, so every task is asked for its first few. */
final class Search {
    private static final Map<FactType, Hit.Kind> FACTS = Map.of(
            FactType.REGISTRATION, Hit.Kind.REGISTRATION,
            FactType.CONVICTION, Hit.Kind.CONVICTION,
            FactType.CLAIM, Hit.Kind.CLAIM,
            FactType.OVERRIDE, Hit.Kind.OVERRIDE);

    private final Shards shards;
    private final String start;
    private final int limit;

    Search(Shards shards, String start, int limit) {
        this.shards = shards;
        this.start = start;
        this.limit = limit;
    }

    /** In order of id, which puts an exact match first. */
    List<Hit> run() {
        List<Hit> hits = new ArrayList<>();
        for (int partition = 0; partition < shards.partitions(); partition++) {
            for (Map.Entry<FactType, Hit.Kind> kind : FACTS.entrySet()) {
                hits.addAll(facts(partition, kind.getKey(), kind.getValue()));
            }
            hits.addAll(customers(partition));
        }
        return hits.stream()
                .sorted(Comparator.comparing(Hit::id, Ids.ORDER).thenComparing(Hit::kind))
                .limit(limit)
                .toList();
    }

    private List<Hit> facts(int partition, FactType type, Hit.Kind kind) {
        Key prefix = FactRow.prefix(type).idStart(start);
        return shards.read(Scan.of(Stage.FACTS, partition, prefix, prefix.end(), limit)).rows().stream()
                .map(row -> row.read(FactRow::read).fact())
                .filter(Objects::nonNull)
                .map(fact -> new Hit(kind, fact.id()))
                .toList();
    }

    /** A customer's first row is its summary, and the scan then leaps over the rest, which may be a fleet. */
    private List<Hit> customers(int partition) {
        List<Hit> hits = new ArrayList<>();
        Key from = CustomerKeys.SPACE.idStart(start);
        Key to = from.end();
        while (hits.size() < limit) {
            List<Scan.Row> rows = shards.read(Scan.of(Stage.CUSTOMERS, partition, from, to, 1))
                    .rows();
            if (rows.isEmpty()) {
                break;
            }
            Scan.Row first = rows.get(0);
            CustomerKeys keys = CustomerKeys.of(first.key().idAfter(CustomerKeys.SPACE));
            if (first.key().equals(keys.summary())) {
                hits.addAll(customer(partition, keys, first.read(in -> Summary.read(in, keys.customer()))));
            }
            from = keys.prefix().end();
        }
        return hits;
    }

    private List<Hit> customer(int partition, CustomerKeys keys, Summary summary) {
        List<Hit> hits = new ArrayList<>();
        if (!summary.earnings().isEmpty() || !summary.business().isEmpty()) {
            hits.add(new Hit(Hit.Kind.BUSINESS, keys.customer()));
        }
        if (summary.isDriver() || (hits.isEmpty() && ownsAnything(partition, keys))) {
            hits.add(new Hit(Hit.Kind.DRIVER, keys.customer()));
        }
        return hits;
    }

    private boolean ownsAnything(int partition, CustomerKeys keys) {
        return shards.read(Scan.of(
                                Stage.CUSTOMERS,
                                partition,
                                keys.terms(),
                                keys.terms().end(),
                                1))
                        .seen()
                > 0;
    }
}
