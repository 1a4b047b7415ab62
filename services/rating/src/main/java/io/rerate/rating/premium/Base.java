package io.rerate.rating.premium;

import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.Source;
import io.rerate.rating.book.VehicleClass;
import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.util.List;

/**
 * The result of steps 1 to 7: a full year's premium before recognition.
 *
 * @param beforeMargin the rate after step 4
 */
public record Base(
        RateProgram program,
        VehicleClass vehicleClass,
        TableRate tableRate,
        BigDecimal beforeMargin,
        Money amount,
        List<Step> worksheet) {

    /** Illustrative if the class is, or the class whose tables it uses. */
    public Source source() {
        return vehicleClass.source() == Source.ILLUSTRATIVE
                ? Source.ILLUSTRATIVE
                : program.tablesClassOf(vehicleClass).source();
    }
}
