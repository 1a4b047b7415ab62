package io.rerate.ratemaking.impact;

import io.rerate.rating.book.CapBand;
import io.rerate.rating.book.Dated;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Books and programs with one thing changed, for asking what that thing does. They are never published. */
public final class Drafts {
    private Drafts() {}

    /** Adds a program, or replaces the one that starts on the same day. */
    public static RateBook withProgram(RateBook book, RateProgram program) {
        Map<LocalDate, RateProgram> programs = new TreeMap<>(book.programs().entries());
        programs.put(program.from(), program);
        return new RateBook(
                book.identity(), book.offences(), book.driverScales(), book.businessScales(), Dated.of(programs));
    }

    static RateProgram withoutMargin(RateProgram program) {
        return edited(program, BigDecimal.ZERO, program.caps());
    }

    public static RateProgram withoutCaps(RateProgram program) {
        return edited(program, program.marginPct(), List.of());
    }

    private static RateProgram edited(RateProgram program, BigDecimal marginPct, List<CapBand> caps) {
        return new RateProgram(
                program.from(),
                program.title(),
                marginPct,
                caps,
                program.rateGroups(),
                program.classes(),
                program.components(),
                program.adjustments(),
                program.coverages(),
                program.optionalFactors());
    }
}
