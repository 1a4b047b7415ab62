package io.rerate.ratemaking.indicate;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.ratemaking.level.RateChange;
import io.rerate.ratemaking.level.RateHistory;
import io.rerate.ratemaking.level.Ratios;
import io.rerate.ratemaking.report.Words;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.value.Codes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whatever the given tables and facts allow: changes by class, standards of credibility, relativities and rates by cell. */
public final class Study {
    /** A line of the table that {@code propose} reads. */
    record Change(Segment segment, Map<String, String> attributes, BigDecimal pct) {
        private static final BigDecimal LARGEST_PCT = BigDecimal.valueOf(10_000);

        /** Beyond what a proposal takes. */
        boolean isOutOfReach() {
            return Ratios.factorOf(Ratios.rounded(pct, 2)).signum() <= 0 || pct.compareTo(LARGEST_PCT) > 0;
        }
    }

    final Assumptions assumptions;
    final List<CredibilityGroup> groups;
    final List<ClassIndication> classes;
    final List<Relativity> relativities;
    final List<IndicatedRate> rates;
    final SortedMap<Standing, Tally> byStanding;
    final List<Change> changes = new ArrayList<>();
    final boolean illustrative;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Throws {@link UnreadableFileException} for a faulty table, and {@link IllegalArgumentException} if the figures
     * allow no answer.
     *
     * @param recorded experience from facts, in place of a table of it
     * @param book the book that the changes are for, if it is known; classes that it lacks are left out of them
     */
    public Study(
            List<Input> inputs,
            ReadOptions options,
            Assumptions assumptions,
            @Nullable RecordedExperience recorded,
            @Nullable RateBook book) {
        Tables tables = new Tables(inputs, options);
        warnings.addAll(tables.warnings());
        List<ExperienceYear> experience = new ArrayList<>(tables.experience());
        List<Relativity.Observed> observed = new ArrayList<>(tables.relativities());
        if (recorded != null) {
            if (!experience.isEmpty()) {
                throw new IllegalArgumentException("experience comes from a table or from facts, not from both");
            }
            experience.addAll(recorded.years());
            observed.addAll(recorded.relativities());
            warnings.addAll(recorded.warnings());
        }
        RateHistory history = tables.history();
        this.assumptions = assumptions;
        this.illustrative = recorded != null && recorded.isIllustrative();
        this.byStanding = recorded == null ? Collections.emptySortedMap() : recorded.byStanding();
        this.groups = tables.groups();
        this.classes = experience.isEmpty() ? List.of() : ClassIndication.of(experience, history, groups, assumptions);
        this.relativities = Relativity.of(observed, assumptions.weighting());
        this.rates = IndicatedRate.of(tables.cells(relativities), assumptions.weighting());
        if (groups.isEmpty() && classes.isEmpty() && relativities.isEmpty() && rates.isEmpty()) {
            throw new IllegalArgumentException(
                    "past rate changes alone indicate nothing; give a table of experience too");
        }
        classes.forEach(one -> changes.add(new Change(one.segment(), Map.of(), one.changePct())));
        rates.forEach(rate -> changes.add(new Change(
                new Segment(rate.cell().vehicleClass(), ""), rate.cell().attributes(), rate.changePct())));
        warnOfUnmatchedNames(history);
        warnOfWildResults();
        if (book != null) {
            keepClassesOf(book);
        }
    }

    /** A misspelt name would otherwise change a result unseen. */
    private void warnOfUnmatchedNames(RateHistory history) {
        Set<String> named =
                groups.stream().map(group -> Codes.code(group.name())).collect(Collectors.toSet());
        if (!groups.isEmpty()) {
            warn(
                    "no credibility group is named after these classes, so " + CredibilityGroup.BASIC_STANDARD
                            + " claims make them fully credible",
                    classes.stream().map(one -> one.segment().vehicleClass()).filter(code -> !named.contains(code)));
        }
        Set<RateChange> used = new HashSet<>();
        classes.stream()
                .filter(one ->
                        one.years().stream().anyMatch(year -> year.experience().onLevelPremium() == null))
                .forEach(one -> used.addAll(
                        history.of(one.segment().vehicleClass(), one.segment().component())
                                .changes()));
        warn(
                "these past rate changes bring no premium to today's level",
                history.changes().stream()
                        .filter(change -> !used.contains(change))
                        .map(change -> (change.date() + " " + new Segment(change.vehicleClass(), change.component()))
                                .strip()));
    }

    private void warnOfWildResults() {
        warn(
                "the fitted trend of these classes is steeper than " + Trend.STEEP_PCT
                        + "% a year, so consider selecting one",
                classes.stream()
                        .filter(one -> one.premiums().trend().isSteep()
                                || one.losses().trend().isSteep())
                        .map(one -> one.segment().toString()));
        warn(
                "no rate can change as much as these would, so they are in the working only",
                changes.stream()
                        .filter(Change::isOutOfReach)
                        .map(change -> (change.segment() + " " + Words.pairs(change.attributes())).strip()));
        changes.removeIf(Change::isOutOfReach);
    }

    private void keepClassesOf(RateBook book) {
        LocalDate effective = assumptions.effective();
        RateProgram program = book.programs().on(effective == null ? LocalDate.MAX : effective.minusDays(1));
        if (program == null) {
            throw new IllegalArgumentException("the book has no program in force before " + effective);
        }
        Predicate<Change> unknown =
                change -> !program.classes().containsKey(change.segment().vehicleClass());
        warn(
                "the program of " + program.from() + " lacks these classes, so they are in the working only",
                changes.stream().filter(unknown).map(change -> change.segment().vehicleClass()));
        changes.removeIf(unknown);
    }

    private void warn(String about, Stream<String> names) {
        String list = names.distinct().collect(Collectors.joining(", "));
        if (!list.isEmpty()) {
            warnings.add(about + ": " + list);
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
