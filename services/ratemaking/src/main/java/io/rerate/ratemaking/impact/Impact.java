package io.rerate.ratemaking.impact;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.book.Source;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.rating.premium.Base;
import io.rerate.rating.premium.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What a comparison's new program does to the vehicles in force, and what its new book does to the bills already sent. */
public final class Impact {
    private static final int MOVERS_EACH_WAY = 10;

    /** A class's vehicles. Its rates are illustrative if they are on either side. */
    public record ClassTotals(String code, String name, Source source, Totals totals) {}

    /** A registration in force that only the old program rates. */
    public record Lost(Registration registration, String reason) {}

    /** A registration in force that both programs rate, and a year of its premium. */
    public record Vehicle(Registration registration, Level level, Change premium) {}

    private final Comparison comparison;
    private final Pricing pricing;
    private final BillingChange billing;
    private final List<Move> moves = new ArrayList<>();
    private final Map<String, Totals> byClass = new HashMap<>();
    private final Set<String> illustrative = new HashSet<>();
    private final SortedMap<Level, Totals> byLevel = new TreeMap<>(Level.ORDER);
    private final ComponentTotals components = new ComponentTotals();
    private final Histogram percents = Histogram.ofPercents();
    private final Histogram amounts = Histogram.ofAmounts();
    private final List<Lost> lost = new ArrayList<>();
    private long unratedBefore;

    private Impact(Comparison comparison, BillingChange billing) {
        this.comparison = comparison;
        this.pricing = new Pricing(comparison);
        this.billing = billing;
    }

    public static Impact of(Comparison comparison, Portfolio portfolio) {
        return of(comparison, portfolio, BillingChange.between(comparison.before(), comparison.after(), portfolio));
    }

    /** For a caller that has already worked out the change to the bills. */
    public static Impact of(Comparison comparison, Portfolio portfolio, BillingChange billing) {
        Impact impact = new Impact(comparison, billing);
        new InForce(comparison, portfolio).cohorts().forEach(impact::add);
        return impact;
    }

    private void add(Cohort cohort) {
        Base before = pricing.baseBefore(cohort).orNull();
        Outcome<Base> after = pricing.baseAfter(cohort);
        if (before == null) {
            unratedBefore += cohort.size();
        } else if (after instanceof Outcome.Rated<Base> rated) {
            add(pricing.move(cohort, before, rated.value()), before, rated.value());
        } else {
            cohort.registrations()
                    .forEach(registration -> lost.add(new Lost(registration, requireNonNull(after.whyNot()))));
        }
    }

    private void add(Move move, Base before, Base after) {
        Totals totals = move.totals();
        String code = after.vehicleClass().code();
        moves.add(move);
        byClass.merge(code, totals, Totals::plus);
        byLevel.merge(move.cohort().level(), totals, Totals::plus);
        components.add(totals.premium(), before, after);
        percents.add(move.premium(), totals.vehicles());
        amounts.add(move.premium(), totals.vehicles());
        if (before.source() == Source.ILLUSTRATIVE || after.source() == Source.ILLUSTRATIVE) {
            illustrative.add(code);
        }
    }

    public Comparison comparison() {
        return comparison;
    }

    /** All the vehicles that both programs rate. */
    public Totals total() {
        return byClass.values().stream().reduce(Totals.NONE, Totals::plus);
    }

    /** The classes that have vehicles, in the new program's order. */
    public List<ClassTotals> classes() {
        return comparison.programAfter().classes().values().stream()
                .filter(vehicleClass -> byClass.containsKey(vehicleClass.code()))
                .map(vehicleClass -> new ClassTotals(
                        vehicleClass.code(),
                        vehicleClass.name(),
                        sourceOf(vehicleClass.code()),
                        requireNonNull(byClass.get(vehicleClass.code()))))
                .toList();
    }

    Source sourceOf(String vehicleClass) {
        return illustrative.contains(vehicleClass) ? Source.ILLUSTRATIVE : Source.PUBLISHED;
    }

    /** Illustrative if any class is. */
    public Source source() {
        return illustrative.isEmpty() ? Source.PUBLISHED : Source.ILLUSTRATIVE;
    }

    public SortedMap<Level, Totals> levels() {
        return Collections.unmodifiableSortedMap(byLevel);
    }

    public Totals totalOf(Predicate<Level> levels) {
        return byLevel.entrySet().stream()
                .filter(level -> levels.test(level.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Totals.NONE, Totals::plus);
    }

    /** By name; classes with a single rate are together under the empty name. */
    public Map<String, Change> components() {
        return components.byName();
    }

    public Histogram byPercent() {
        return percents;
    }

    public Histogram byAmount() {
        return amounts;
    }

    /** The largest increases, then the largest decreases. */
    public List<Mover> movers() {
        return Stream.concat(furthest(1), furthest(-1))
                .map(move -> pricing.mover(move.cohort()))
                .toList();
    }

    private Stream<Move> furthest(int direction) {
        ToLongFunction<Move> distance =
                move -> direction * move.premium().amount().cents();
        return moves.stream()
                .filter(move -> distance.applyAsLong(move) > 0)
                .sorted(Comparator.comparingLong(distance).reversed())
                .limit(MOVERS_EACH_WAY);
    }

    public List<Lost> lost() {
        return Collections.unmodifiableList(lost);
    }

    /** How many registrations in force are left out because the old program cannot rate them. */
    public long unratedBefore() {
        return unratedBefore;
    }

    public BillingChange billing() {
        return billing;
    }

    /** In no particular order. */
    public Stream<Vehicle> vehicles() {
        return moves.stream()
                .flatMap(move -> move.cohort().registrations().stream()
                        .map(registration ->
                                new Vehicle(registration, move.cohort().level(), move.premium())));
    }
}
