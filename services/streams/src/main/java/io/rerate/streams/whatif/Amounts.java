package io.rerate.streams.whatif;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.driver.Penalty;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.ledger.Charge;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.rating.portfolio.DirectEngine;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.rating.portfolio.Results;
import io.rerate.rating.value.Ids;
import io.rerate.rating.value.Money;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Everything that some facts come to. */
final class Amounts implements Results {
    private record Account(String driver, FactKey incident) {}

    final Map<String, Charge> premiums = new HashMap<>();
    final Map<String, Charge> renewals = new HashMap<>();
    final Map<FactKey, String> unrated = new HashMap<>();
    private final Map<Account, Penalty> penalties = new HashMap<>();

    static Amounts of(RateBook book, Collection<Fact> facts) {
        Amounts amounts = new Amounts();
        new DirectEngine(book, Portfolio.of(facts)).run(amounts);
        return amounts;
    }

    @Override
    public void premium(PremiumEvent event) {
        premiums.put(event.registration(), event.charge());
    }

    @Override
    public void renewal(PremiumEvent event) {
        renewals.put(event.registration(), event.charge());
    }

    @Override
    public void penalty(PenaltyEvent event) {
        penalties.put(new Account(event.driver(), event.penalty().incident()), event.penalty());
    }

    @Override
    public void unrated(FactKey fact, String reason) {
        unrated.put(fact, reason);
    }

    /** By start, then by id. No incident decides whether a term is rated, so both sides have the same terms. */
    static List<Shift> shifts(Map<String, Charge> before, Map<String, Charge> after) {
        return after.entrySet().stream()
                .map(term -> new Shift(
                        term.getKey(),
                        term.getValue().customer(),
                        term.getValue().vehicle(),
                        requireNonNull(before.get(term.getKey())).premium(),
                        term.getValue().premium()))
                .filter(shift -> !shift.delta().equals(Money.ZERO))
                .sorted(Comparator.comparing((Shift shift) -> shift.after().start())
                        .thenComparing(Shift::registration, Ids.ORDER))
                .toList();
    }

    List<PenaltyShift> penaltiesTo(Amounts after) {
        return Stream.concat(penalties.keySet().stream(), after.penalties.keySet().stream())
                .distinct()
                .map(account -> new PenaltyShift(
                        account.driver(),
                        account.incident(),
                        requireNonNull(after.penalties.getOrDefault(account, penalties.get(account)))
                                .date(),
                        penaltyOf(account),
                        after.penaltyOf(account)))
                .filter(shift -> !shift.delta().equals(Money.ZERO))
                .sorted(Comparator.comparing(PenaltyShift::date)
                        .thenComparing(shift -> shift.incident().toString(), Ids.ORDER)
                        .thenComparing(PenaltyShift::driver, Ids.ORDER))
                .toList();
    }

    private Money penaltyOf(Account account) {
        Penalty penalty = penalties.get(account);
        return penalty == null ? Money.ZERO : penalty.amount();
    }
}
