package io.rerate.rating.business;

import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.fact.Scope;
import io.rerate.rating.fact.Term;
import io.rerate.rating.premium.Base;
import io.rerate.rating.premium.Rater;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A business's earned premium by scope and calendar year. Terms can be taken out again, so a fleet need not be read to keep it. */
public final class Earnings {
    public record Total(Scope scope, int year, Money earned) {}

    private final Map<Scope, NavigableMap<Integer, Money>> totals = new EnumMap<>(Scope.class);

    public static Earnings of(List<Total> totals) {
        Earnings earnings = new Earnings();
        totals.forEach(total -> earnings.add(total.scope(), total.year(), total.earned()));
        return earnings;
    }

    /** The business scope that a registration and its claims count in, or NONE if it is unrated or in neither. */
    public static Scope scopeOf(Rater rater, Registration registration) {
        LocalDate start = registration.term().start();
        Scope scope = rater.book().scopeOf(registration, start);
        return scope.isBusiness() && rater.base(registration, start).orNull() != null ? scope : Scope.NONE;
    }

    public void add(Rater rater, Registration registration) {
        count(rater, registration, 1);
    }

    public void remove(Rater rater, Registration registration) {
        count(rater, registration, -1);
    }

    private void count(Rater rater, Registration registration, int sign) {
        Term term = registration.term();
        Scope scope = rater.book().scopeOf(registration, term.start());
        Base base = scope.isBusiness() ? rater.base(registration, term.start()).orNull() : null;
        if (base == null || term.daysCovered() == 0) {
            return;
        }
        if (base.vehicleClass().basis() == VehicleClass.Basis.ONCE) {
            add(scope, term.start().getYear(), base.amount().times(sign));
            return;
        }
        for (int year = term.start().getYear(); year <= term.expiry().getYear(); year++) {
            add(
                    scope,
                    year,
                    base.amount()
                            .proRata(term.daysCoveredIn(year), term.daysInYear())
                            .times(sign));
        }
    }

    private void add(Scope scope, int year, Money amount) {
        NavigableMap<Integer, Money> years = totals.computeIfAbsent(scope, unused -> new TreeMap<>());
        if (years.merge(year, amount, Money::plus).equals(Money.ZERO)) {
            years.remove(year);
        }
    }

    /** Whether no term has ever been counted, as for most customers. */
    boolean isEmpty() {
        return totals.isEmpty();
    }

    public Money in(Scope scope, int year) {
        return yearsOf(scope).getOrDefault(year, Money.ZERO);
    }

    /** Only the years that earned something. */
    NavigableMap<Integer, Money> yearsOf(Scope scope) {
        return totals.getOrDefault(scope, Collections.emptyNavigableMap());
    }

    public List<Total> totals() {
        List<Total> all = new ArrayList<>();
        totals.forEach((scope, years) -> years.forEach((year, earned) -> all.add(new Total(scope, year, earned))));
        return all;
    }
}
