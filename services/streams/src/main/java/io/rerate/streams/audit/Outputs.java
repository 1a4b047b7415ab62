package io.rerate.streams.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.rating.portfolio.Results;
import io.rerate.rating.value.Ids;
import io.rerate.streams.audit.Difference.Kind;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Where the outputs of an engine end up: the last entry of each account, and a digest of each standing. */
final class Outputs implements Results {
    record PenaltyAccount(String driver, FactKey incident) {}

    final Map<String, Entry> premiums = new HashMap<>();
    final Map<String, Entry> renewals = new HashMap<>();
    final Map<PenaltyAccount, Entry> penalties = new HashMap<>();
    private final Map<String, Integer> drivers = new HashMap<>();
    private final Map<String, Integer> businesses = new HashMap<>();
    private final Map<FactKey, String> unrated = new HashMap<>();

    @Override
    public void premium(PremiumEvent event) {
        premiums.put(event.registration(), Entry.of(event));
    }

    @Override
    public void renewal(PremiumEvent event) {
        renewals.put(event.registration(), Entry.of(event));
    }

    @Override
    public void penalty(PenaltyEvent event) {
        penalties.put(new PenaltyAccount(event.driver(), event.penalty().incident()), Entry.of(event));
    }

    @Override
    public void driver(DriverStanding standing) {
        drivers.put(standing.driver(), digest(standing));
    }

    @Override
    public void business(BusinessStanding standing) {
        businesses.put(standing.business(), digest(standing));
    }

    @Override
    public void unrated(FactKey fact, String reason) {
        unrated.put(fact, reason);
    }

    /** A record's own hash lets a rise in one field hide a fall in the next; its text does not. */
    private static int digest(Record standing) {
        CRC32C sum = new CRC32C();
        sum.update(standing.toString().getBytes(UTF_8));
        return (int) sum.getValue();
    }

    long pricedAccounts() {
        return Stream.of(premiums.values(), renewals.values(), penalties.values())
                .flatMap(Collection::stream)
                .filter(Entry::isPriced)
                .count();
    }

    /** Takes these as the live outputs. The differences come by kind, then by id. */
    void differencesFrom(Outputs other, Consumer<Difference> found) {
        Comparator<PenaltyAccount> byIncident = Comparator.comparing(
                        (PenaltyAccount account) -> account.incident().toString(), Ids.ORDER)
                .thenComparing(PenaltyAccount::driver, Ids.ORDER);
        differing(premiums, other.premiums, Outputs::billAlike)
                .sorted(Ids.ORDER)
                .forEachOrdered(
                        id -> found.accept(ofAmount(Kind.PREMIUM, id, premiums.get(id), other.premiums.get(id))));
        differing(renewals, other.renewals, Outputs::billAlike)
                .sorted(Ids.ORDER)
                .forEachOrdered(
                        id -> found.accept(ofAmount(Kind.RENEWAL, id, renewals.get(id), other.renewals.get(id))));
        differing(penalties, other.penalties, Outputs::billAlike)
                .sorted(byIncident)
                .forEachOrdered(key -> found.accept(ofAmount(
                        Kind.PENALTY, key.incident().toString(), penalties.get(key), other.penalties.get(key))));
        standings(Kind.DRIVER, drivers, other.drivers, found);
        standings(Kind.BUSINESS, businesses, other.businesses, found);
        differing(unrated, other.unrated, Objects::equals)
                .sorted(Comparator.comparing(FactKey::toString, Ids.ORDER))
                .forEachOrdered(key -> found.accept(new Difference(
                        Kind.UNRATED,
                        key.toString(),
                        "",
                        null,
                        null,
                        unrated.getOrDefault(key, "rated") + " -> " + other.unrated.getOrDefault(key, "rated"))));
    }

    private static void standings(
            Kind kind, Map<String, Integer> live, Map<String, Integer> other, Consumer<Difference> found) {
        differing(live, other, Objects::equals).sorted(Ids.ORDER).forEachOrdered(id -> {
            String detail = !live.containsKey(id)
                    ? "no standing -> a standing"
                    : other.containsKey(id) ? "the standing differs" : "a standing -> no standing";
            found.accept(new Difference(kind, id, "", null, null, detail));
        });
    }

    private interface Likeness<V> {
        boolean holds(@Nullable V live, @Nullable V other);
    }

    private static <K, V> Stream<K> differing(Map<K, V> live, Map<K, V> other, Likeness<V> alike) {
        return Stream.concat(live.keySet().stream(), other.keySet().stream().filter(key -> !live.containsKey(key)))
                .filter(key -> !alike.holds(live.get(key), other.get(key)));
    }

    /** A voided account is as good as one that was never opened. */
    private static @Nullable Entry ifPriced(@Nullable Entry entry) {
        return entry != null && entry.isPriced() ? entry : null;
    }

    private static boolean billAlike(@Nullable Entry lastLive, @Nullable Entry lastOther) {
        Entry live = ifPriced(lastLive);
        Entry other = ifPriced(lastOther);
        if (live == null || other == null) {
            return live == null && other == null;
        }
        return live.cents() == other.cents() && live.hasTermsOf(other);
    }

    private static Difference ofAmount(Kind kind, String id, @Nullable Entry lastLive, @Nullable Entry lastOther) {
        Entry live = ifPriced(lastLive);
        Entry other = ifPriced(lastOther);
        return new Difference(
                kind,
                id,
                requireNonNull(other == null ? live : other).customer(),
                live == null ? null : live.amount(),
                other == null ? null : other.amount(),
                (live == null || other == null) ? "" : live.changesTo(other));
    }
}
