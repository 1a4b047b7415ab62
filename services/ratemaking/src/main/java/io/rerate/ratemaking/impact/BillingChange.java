package io.rerate.ratemaking.impact;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.rating.portfolio.DirectEngine;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.rating.portfolio.Results;
import io.rerate.rating.value.Money;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What publishing a book would do to the amounts already billed.
 *
 * @param corrections each billed amount that would change, those that would go to 0 too
 * @param newlyBilled the amounts of facts that only the new book can rate, which correct nothing
 * @param offersChanged how many renewal offers would change, appear or go
 * @param unrated the facts that only the old book can rate, with the new book's reasons
 */
public record BillingChange(
        List<Correction> corrections, List<Correction> newlyBilled, long offersChanged, Map<FactKey, String> unrated) {
    public static final BillingChange NONE = new BillingChange(List.of(), List.of(), 0, Map.of());

    /** A registration's premium, or an incident's penalty. */
    public record Correction(FactKey fact, String customer, Change change) {}

    public static BillingChange between(RateBook before, RateBook after, Portfolio portfolio) {
        if (before.equals(after)) {
            return NONE;
        }
        List<Owed> both = Stream.of(before, after)
                .parallel()
                .map(book -> Owed.under(book, portfolio))
                .toList();
        Owed was = both.get(0);
        Owed is = both.get(1);
        List<Correction> corrections = new ArrayList<>();
        List<Correction> newlyBilled = new ArrayList<>();
        differences(was.bills, is.bills)
                .forEach(bill -> (was.unrated.containsKey(bill.fact()) ? newlyBilled : corrections).add(bill));
        is.unrated.keySet().removeAll(was.unrated.keySet());
        return new BillingChange(
                corrections, newlyBilled, differences(was.offers, is.offers).count(), is.unrated);
    }

    /** What the corrections would charge. */
    public Money charges() {
        return sum(corrections.stream().filter(bill -> bill.change().amount().isPositive()));
    }

    /** What the corrections would refund, as a positive amount. */
    public Money refunds() {
        return charges().minus(sum(corrections.stream()));
    }

    public Money newlyBilledAmount() {
        return sum(newlyBilled.stream());
    }

    /** What is billed now for the facts that would be left unrated. */
    public Money billedForUnrated() {
        return Money.ZERO.minus(sum(corrections.stream().filter(bill -> unrated.containsKey(bill.fact()))));
    }

    private static Money sum(Stream<Correction> bills) {
        return bills.map(bill -> bill.change().amount()).reduce(Money.ZERO, Money::plus);
    }

    private static Stream<Correction> differences(Map<FactKey, Bill> before, Map<FactKey, Bill> after) {
        return Stream.concat(
                        before.entrySet().stream(),
                        after.entrySet().stream().filter(bill -> !before.containsKey(bill.getKey())))
                .map(bill -> new Correction(
                        bill.getKey(),
                        bill.getValue().customer(),
                        new Change(amountOf(before.get(bill.getKey())), amountOf(after.get(bill.getKey())))))
                .filter(bill -> !bill.change().amount().equals(Money.ZERO));
    }

    private static Money amountOf(@Nullable Bill bill) {
        return bill == null ? Money.ZERO : new Money(bill.cents());
    }

    private record Bill(String customer, long cents) {}

    /** Every amount under one book, without the worksheets that would fill the memory. */
    private static final class Owed implements Results {
        final Map<FactKey, Bill> bills = new LinkedHashMap<>();
        final Map<FactKey, Bill> offers = new HashMap<>();
        final Map<FactKey, String> unrated = new LinkedHashMap<>();

        static Owed under(RateBook book, Portfolio portfolio) {
            Owed owed = new Owed();
            new DirectEngine(book, portfolio).run(owed);
            return owed;
        }

        @Override
        public void premium(PremiumEvent event) {
            keep(bills, event);
        }

        @Override
        public void renewal(PremiumEvent event) {
            keep(offers, event);
        }

        @Override
        public void penalty(PenaltyEvent event) {
            bills.put(
                    event.penalty().incident(),
                    new Bill(event.driver(), event.amount().cents()));
        }

        @Override
        public void unrated(FactKey fact, String reason) {
            unrated.put(fact, reason);
        }

        private static void keep(Map<FactKey, Bill> amounts, PremiumEvent event) {
            amounts.put(
                    new FactKey(FactType.REGISTRATION, event.registration()),
                    new Bill(event.charge().customer(), event.amount().cents()));
        }
    }
}
