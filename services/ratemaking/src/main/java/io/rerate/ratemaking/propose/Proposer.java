package io.rerate.ratemaking.propose;

import static java.util.Objects.requireNonNull;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.book.LoadedBook;
import io.rerate.ratemaking.impact.Comparison;
import io.rerate.ratemaking.impact.Drafts;
import io.rerate.ratemaking.report.Format;
import io.rerate.ratemaking.report.Words;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.rating.premium.Rater;
import io.rerate.rating.value.Codes;
import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drafts the program that follows the one in force on the day before a brief's date. */
public final class Proposer {
    /** A class modifier comes after the caps, so nothing else would stop it from moving rates this far. */
    private static final BigDecimal LARGE_MODIFIER_MOVE_PCT = BigDecimal.valueOf(15);

    private final RateBook book;
    private final Brief brief;
    private final RateProgram current;
    private final Indications indications;
    private final Drafter drafter;

    /** Reads the table of indications, and throws {@link ProposalException} with every fault in it. */
    public Proposer(LoadedBook book, Brief brief, Input table, ReadOptions options) {
        RateProgram inForce = book.book().programs().on(brief.from().minusDays(1));
        if (inForce == null) {
            throw new ProposalException("the book has no program in force before " + brief.from() + " to start from");
        }
        this.book = book.book();
        this.brief = brief;
        this.current = inForce;
        this.indications = new Indications(new IndicationTable(table, options, inForce), inForce);
        this.drafter = new Drafter(book, inForce, indications, brief);
    }

    public Proposal propose() {
        return proposal(null);
    }

    /** With the further change to one class that brings the portfolio's overall change to a target. */
    public Proposal balanced(String vehicleClass, BigDecimal targetPct, Supplier<Portfolio> portfolio) {
        String code = Codes.code(vehicleClass);
        if (!current.classes().containsKey(code)) {
            throw new ProposalException(
                    "the program of " + current.from() + " has no class " + code + " to balance with");
        }
        Comparison unbalanced = new Comparison(book, drafter.trial(Drafter.Loading.NONE), brief.from());
        return proposal(Balance.solve(drafter, unbalanced, portfolio.get(), code, targetPct));
    }

    private Proposal proposal(@Nullable Balance balance) {
        Drafter.Loading loading = balance == null ? Drafter.Loading.NONE : balance.loading();
        LoadedBook indicated = drafter.indicated(loading);
        RateProgram program = requireNonNull(indicated.book().programs().on(brief.from()));
        Rater draft = new Rater(indicated.book());
        Rater uncapped = new Rater(Drafts.withProgram(indicated.book(), Drafts.withoutCaps(program)));

        List<ProposedRate> rates = new ArrayList<>();
        for (VehicleClass vehicleClass : program.classes().values()) {
            List<ProposedRate> ofClass = ProposedRate.of(vehicleClass, program, draft, uncapped);
            if (indications.names(vehicleClass.code())
                    || ofClass.stream()
                            .anyMatch(rate -> !rate.indicated().amount().equals(Money.ZERO))) {
                rates.addAll(ofClass);
            }
        }
        LoadedBook written = brief.keepIndicated() ? indicated : drafter.capped(loading, indicated.book());
        List<String> warnings = Stream.of(
                        indications.warnings(), ofDates(), ofModifiers(program), ofCaps(program, rates, loading))
                .flatMap(List::stream)
                .toList();
        return new Proposal(written, rates, balance, warnings);
    }

    private List<String> ofDates() {
        List<String> warnings = new ArrayList<>();
        if (book.programs().entries().containsKey(brief.from())) {
            warnings.add("the draft takes the place of the book's own program of " + brief.from());
        }
        LocalDate later = book.programs().entries().higherKey(brief.from());
        if (later != null) {
            warnings.add("the draft is in force only until the book's program of " + later);
        }
        return warnings;
    }

    private List<String> ofModifiers(RateProgram program) {
        List<String> warnings = new ArrayList<>();
        for (VehicleClass after : program.classes().values()) {
            BigDecimal before =
                    requireNonNull(current.classes().get(after.code())).modifierPct();
            BigDecimal points = after.modifierPct().subtract(before);
            BigDecimal factor = Drafter.factor(before);
            if (factor.signum() > 0 && points.abs().compareTo(LARGE_MODIFIER_MOVE_PCT.multiply(factor)) > 0) {
                warnings.add(
                        "the modifier of %s goes from %s to %s, which moves its rates by %s: more than %s%%, and no cap applies to it"
                                .formatted(
                                        after.code(),
                                        Format.PERCENT_CHANGE.show(before),
                                        Format.PERCENT_CHANGE.show(after.modifierPct()),
                                        Format.PERCENT_CHANGE.show(points.divide(factor, 2, RoundingMode.HALF_UP)),
                                        LARGE_MODIFIER_MOVE_PCT));
            }
        }
        return warnings;
    }

    private List<String> ofCaps(RateProgram program, List<ProposedRate> rates, Drafter.Loading loading) {
        List<String> warnings = new ArrayList<>();
        for (String code :
                rates.stream().map(ProposedRate::vehicleClass).distinct().toList()) {
            VehicleClass vehicleClass = requireNonNull(current.classes().get(code));
            if (!program.caps().isEmpty()
                    && !current.tablesClassOf(vehicleClass).capped()) {
                warnings.add("the book marks the tables of " + code + " as not capped, so they take the whole change");
            }
            long held = drafter.stillCatchingUp(vehicleClass, loading);
            if (held > 0) {
                warnings.add("the caps have so far held " + Words.count(held, "rate") + " of " + code
                        + " short of its tables, so the changes shown include their catching up");
            }
            if (rates.stream().anyMatch(rate -> rate.vehicleClass().equals(code) && rate.programs() == null)) {
                warnings.add("under these caps, some rates of " + code + " never become adequate");
            }
        }
        return warnings;
    }
}
