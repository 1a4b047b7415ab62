package io.rerate.ratemaking.impact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.fact.Term;
import io.rerate.rating.premium.Base;
import io.rerate.rating.premium.Outcome;
import io.rerate.rating.premium.Premium;
import io.rerate.rating.premium.Rater;
import io.rerate.rating.premium.Recognition;
import io.rerate.rating.premium.TableRate;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Prices a year before and after, and again with the margin or the caps taken out of the books. */
final class Pricing {
    /** One book on one day. */
    private record Side(Rater rater, LocalDate day) {
        Outcome<Base> base(Cohort cohort) {
            return rater.base(cohort.first(), day);
        }

        Premium year(Base base, Recognition recognition) {
            return Rater.premium(base, Term.fullYear(day), recognition);
        }

        @Nullable
        Money amount(Cohort cohort) {
            Base base = base(cohort).orNull();
            return base == null ? null : year(base, cohort.held()).amount();
        }

        Side edited(UnaryOperator<RateProgram> edit) {
            RateBook book = rater.book();
            return new Side(
                    new Rater(Drafts.withProgram(
                            book, edit.apply(requireNonNull(book.programs().on(day))))),
                    day);
        }
    }

    private final Side before;
    private final Side after;
    private final Side beforeWithoutMargin;
    private final Side afterWithoutMargin;
    private final Side afterWithoutCaps;

    Pricing(Comparison comparison) {
        this.before = new Side(new Rater(comparison.before()), comparison.dayBefore());
        this.after = new Side(new Rater(comparison.after()), comparison.on());
        this.beforeWithoutMargin = before.edited(Drafts::withoutMargin);
        this.afterWithoutMargin = after.edited(Drafts::withoutMargin);
        this.afterWithoutCaps = after.edited(Drafts::withoutCaps);
    }

    Outcome<Base> baseBefore(Cohort cohort) {
        return before.base(cohort);
    }

    Outcome<Base> baseAfter(Cohort cohort) {
        return after.base(cohort);
    }

    /** One vehicle's premium, or null unless both sides rate it. */
    @Nullable
    Change premiumOf(Cohort cohort) {
        Money was = before.amount(cohort);
        Money is = after.amount(cohort);
        return was == null || is == null ? null : new Change(was, is);
    }

    Mover mover(Cohort cohort) {
        return new Mover(
                cohort.first(),
                cohort.size(),
                before.year(requireNonNull(baseBefore(cohort).orNull()), cohort.held()),
                after.year(requireNonNull(baseAfter(cohort).orNull()), cohort.held()));
    }

    Move move(Cohort cohort, Base was, Base is) {
        Change premium = new Change(
                before.year(was, cohort.held()).amount(),
                after.year(is, cohort.held()).amount());
        boolean sameDiscount = cohort.rescaled().percent() == cohort.held().percent();
        Money rescaled = sameDiscount
                ? premium.after()
                : after.year(is, cohort.rescaled()).amount();
        Change withoutMargin = new Change(
                requireNonNullElse(beforeWithoutMargin.amount(cohort), premium.before()),
                requireNonNullElse(afterWithoutMargin.amount(cohort), premium.after()));
        TableRate.Cap cap = capReached(is.tableRate());
        Money uncapped =
                cap == null ? premium.after() : requireNonNullElse(afterWithoutCaps.amount(cohort), premium.after());
        return new Move(
                cohort,
                premium,
                withoutMargin,
                rescaled,
                cap == null ? null : cap.band().kind(),
                uncapped.minus(premium.after()));
    }

    /** A table may hold rates that were capped before they were published, so moving by the whole limit counts too. */
    private static TableRate.@Nullable Cap capReached(TableRate rate) {
        TableRate.Cap cap = rate.cap();
        boolean atLimit = cap != null
                && cap.limit().signum() > 0
                && rate.rate().subtract(cap.previous()).abs().compareTo(cap.limit()) == 0;
        return atLimit || rate.isHeldByCap() ? cap : null;
    }
}
