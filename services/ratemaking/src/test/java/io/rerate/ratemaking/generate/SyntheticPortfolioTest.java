package io.rerate.ratemaking.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rerate.files.ReadOptions;
import io.rerate.files.book.BookReader;
import io.rerate.rating.book.Dated;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.portfolio.DirectEngine;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.rating.portfolio.Results;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SyntheticPortfolioTest {
    private static final RateBook BOOK =
            BookReader.open("saskatchewan", ReadOptions.DEFAULT).book();
    private static final LocalDate LATEST_PROGRAM = LocalDate.parse("2022-01-21");
    /** A twentieth of the province. */
    private static final int VEHICLES = 1_182_697 / 20;

    private static final List<Fact> FACTS =
            new SyntheticPortfolio(BOOK, VEHICLES, 1, 1).stream().toList();
    private static final Portfolio PORTFOLIO = Portfolio.of(FACTS);

    @Test
    void theSeedDecidesEveryFact() {
        SyntheticPortfolio portfolio = new SyntheticPortfolio(BOOK, 300, 2, 7);

        assertThat(portfolio.stream().toList())
                .isEqualTo(portfolio.stream().toList())
                .isNotEqualTo(new SyntheticPortfolio(BOOK, 300, 2, 8).stream().toList());
    }

    @Test
    void itHasTheProvincesShareOfDriversBusinessesAndCars() {
        long businesses = PORTFOLIO
                .registrations()
                .filter(Registration::company)
                .map(Registration::customer)
                .distinct()
                .count();
        long cars = PORTFOLIO
                .registrations()
                .filter(term -> term.vehicleClass().equals("LV_PPV"))
                .count();

        assertThat(PORTFOLIO.registrations().count()).isEqualTo(VEHICLES);
        assertThat(PORTFOLIO.live(FactType.DRIVER).count()).isCloseTo(800_000L / 20, withinPercentage(3));
        assertThat(businesses).isCloseTo(50_000L / 20, withinPercentage(30));
        assertThat(cars).isCloseTo(764_303L / 20, withinPercentage(2));
    }

    @Test
    void itHasCoOwnersLargeFleetsAndCorrections() {
        Map<String, Long> fleets =
                PORTFOLIO.registrations().collect(Collectors.groupingBy(Registration::customer, Collectors.counting()));
        long corrections = FACTS.stream().filter(fact -> fact.revision() == 2).count();

        assertThat(PORTFOLIO.registrations()).anyMatch(term -> term.owners().size() == 2);
        assertThat(Collections.max(fleets.values())).isGreaterThan(100);
        assertThat(corrections).isCloseTo(FACTS.size() * 2L / 100, withinPercentage(15));
    }

    @Test
    void aFewIncidentsAreReportedAfterTheirDriversRegistrations() {
        Set<String> registered = new HashSet<>();
        long late = 0;
        for (Fact fact : FACTS) {
            if (fact instanceof Registration registration) {
                registered.addAll(registration.owners());
            } else if (fact instanceof Conviction conviction && registered.contains(conviction.driver())) {
                late++;
            }
        }

        assertThat(late).isCloseTo(PORTFOLIO.live(FactType.CONVICTION).count() * 5 / 100, withinPercentage(30));
    }

    static List<String> shippedBooks() {
        return BookReader.shipped();
    }

    @ParameterizedTest
    @MethodSource("shippedBooks")
    void everyFactIsRatedAndEveryVehicleIsCoveredWhenTheLatestProgramStarts(String name) {
        assertRatedAndCovered(BookReader.open(name, ReadOptions.DEFAULT).book());
    }

    @Test
    void aBookWithOneProgramGetsRenewalsInPlaceOfEarlierTerms() {
        Dated<RateProgram> latest = Dated.of(BOOK.programs().entries().tailMap(LATEST_PROGRAM));

        assertRatedAndCovered(new RateBook(BOOK.identity(), Map.of(), Dated.of(Map.of()), Dated.of(Map.of()), latest));
    }

    private static void assertRatedAndCovered(RateBook book) {
        Portfolio portfolio = Portfolio.of(new SyntheticPortfolio(book, 1000, 3, 5));
        LocalDate day = book.programs().entries().lastKey();
        List<String> unrated = new ArrayList<>();
        new DirectEngine(book, portfolio).run(new Results() {
            @Override
            public void unrated(FactKey fact, String reason) {
                unrated.add(fact + ": " + reason);
            }
        });

        assertThat(unrated).isEmpty();
        assertThat(portfolio.registrations().count()).isEqualTo(1000 * 3);
        assertThat(portfolio
                        .registrations()
                        .filter(term -> term.term().covers(day))
                        .count())
                .isEqualTo(1000);
    }
}
