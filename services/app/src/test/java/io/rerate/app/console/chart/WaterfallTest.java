package io.rerate.app.console.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.rerate.rating.book.Source;
import io.rerate.rating.premium.Premium;
import io.rerate.rating.premium.Step;
import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class WaterfallTest {
    private static final LocalDate START = LocalDate.of(2022, 3, 1);

    @Test
    void eachBarSpansItsStepsChange() {
        Waterfall chart = of(
                "800",
                step("rate_group", "35"),
                step("indicated_rate", "500"),
                step("margin", "1000"),
                step("recognition", "800"));

        assertThat(chart.bars())
                .extracting(Waterfall.Bar::x, Waterfall.Bar::width)
                .containsExactly(tuple(0.0, 50.0), tuple(50.0, 50.0), tuple(80.0, 20.0));
        assertThat(chart.total().width()).isEqualTo(80.0);
        assertThat(chart.asides()).extracting(Step::name).containsExactly("rate_group");
    }

    @Test
    void aPremiumOfNothingStaysInItsBox() {
        Waterfall chart = of("0", step("indicated_rate", "0"), step("recognition", "0"));

        assertThat(chart.bars())
                .allSatisfy(bar -> assertThat(bar.x() + bar.width()).isBetween(0.0, 100.0));
    }

    private static Step step(String name, String result) {
        return new Step(name, List.of(), new BigDecimal(result));
    }

    private static Waterfall of(String amount, Step... steps) {
        return Waterfall.of(
                new Premium(START, START, Money.of(amount), 0, Money.of(amount), Source.PUBLISHED, List.of(steps)));
    }
}
