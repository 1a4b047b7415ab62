package io.rerate.ratemaking.impact;

import static org.assertj.core.api.Assertions.assertThat;

import io.rerate.ratemaking.Examples;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.rating.value.Money;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** SGI publishes each class's largest increase and decrease. One vehicle in each published cell should find them. */
class PublishedExtremesTest {
    /** SGI's figures are narrower here than its tables, as they would be if no vehicle sat in the extreme cell. */
    private static final Set<String> WIDER =
            Set.of("A_HEAVY_IRP", "CD_POWER", "LV_MOTORCYCLE", "PV_CONVERTED", "PV_HEAVY", "PV_POWER");

    @Test
    void oneVehicleForEachCellGivesTheLargestChangesOf37Classes() throws IOException {
        Portfolio portfolio = new Portfolio();
        int cells = 0;
        for (Map<String, String> cell : Examples.rowsOf(Examples.SGI.resolve("rates.csv"))) {
            portfolio.add(Examples.vehicle("R" + ++cells, "owner", cell.get("class"), attributesOf(cell)));
        }
        RateBook book = Examples.SASKATCHEWAN.book();
        Impact impact = Impact.of(Comparison.of(book, book), portfolio);
        Map<String, Totals> totals = impact.classes().stream()
                .collect(Collectors.toMap(Impact.ClassTotals::code, Impact.ClassTotals::totals));

        List<String> equal = new ArrayList<>();
        List<String> wider = new ArrayList<>();
        for (Map<String, String> published : Examples.rowsOf(Examples.SGI.resolve("classes.csv"))) {
            String code = published.get("class");
            if (totals.containsKey(code) && !published.get("max_increase").isEmpty()) {
                Money increase = Money.of(published.get("max_increase"));
                Money decrease = Money.of(published.get("max_decrease"));
                Totals ours = totals.get(code);
                assertThat(ours.up().largest()).as(code).isGreaterThanOrEqualTo(increase);
                assertThat(ours.down().largest()).as(code).isLessThanOrEqualTo(decrease);
                (ours.up().largest().equals(increase) && ours.down().largest().equals(decrease) ? equal : wider)
                        .add(code);
            }
        }

        assertThat(impact.total().vehicles()).isEqualTo(1634);
        assertThat(equal).hasSize(37);
        assertThat(wider).containsExactlyInAnyOrderElementsOf(WIDER);
    }

    private static String[] attributesOf(Map<String, String> cell) {
        if (cell.get("class").equals("HEARSE")) {
            // Its published cell is a ceiling, which any ordinary car's rate reaches.
            return new String[] {"rate_group=20", "body=WAGON"};
        }
        Stream<String> codes = Stream.of("body", "location").map(name -> name + "=" + cell.get(name));
        Stream<String> bands = Stream.of("model_year", "gvw_kg", "seats", "engine_cc", "value")
                .map(name -> name + "=" + cell.get(cell.get(name + "_max").isEmpty() ? name + "_min" : name + "_max"));
        return Stream.concat(codes, bands).toArray(String[]::new);
    }
}
