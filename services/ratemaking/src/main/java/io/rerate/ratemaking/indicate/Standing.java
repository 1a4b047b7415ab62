package io.rerate.ratemaking.indicate;

import io.rerate.rating.book.BusinessScale;
import io.rerate.rating.business.Assessment;
import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.fact.Scope;
import io.rerate.rating.value.Codes;
import io.rerate.rating.value.Range;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A step of a recognition scale: a driver rating, or a band of loss ratios.
 *
 * @param rank its place on the scale, the best first
 */
record Standing(Scope scope, long rank, String label) {
    static final Comparator<Standing> ORDER = Comparator.comparing(Standing::scope)
            .thenComparingLong(Standing::rank)
            .thenComparing(Standing::label);

    static Standing ofRating(int rating) {
        return new Standing(Scope.DRIVER, -rating, Integer.toString(rating));
    }

    /** By the bands of today's scale, so that the years can be added up. */
    static Standing ofBusiness(BusinessStanding business, Scope scope, LocalDate start, @Nullable BusinessScale today) {
        if (business.overrideOn(scope, start) != null) {
            return new Standing(scope, Long.MAX_VALUE, "override");
        }
        Assessment assessment = business.assessmentOn(scope, start);
        if (assessment == null || today == null) {
            return new Standing(scope, Long.MAX_VALUE, "not assessed");
        }
        Range band = today.bandOf(assessment.lossRatioPct()).lossRatioPct();
        return new Standing(scope, band.min(), band.toString());
    }

    String variable() {
        return scope == Scope.DRIVER ? "driver_rating" : Codes.name(scope.name()) + "_loss_ratio";
    }
}
