package io.rerate.rating.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import io.rerate.rating.book.AnnualScale;
import io.rerate.rating.book.Dated;
import io.rerate.rating.book.DriverScale;
import io.rerate.rating.book.Offence;
import io.rerate.rating.book.PointsScale;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.Source;
import io.rerate.rating.driver.RatingEntry.Reason;
import io.rerate.rating.fact.Appeal;
import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Driver;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.Payment;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnualScaleTest {
    private static final LocalDate FIRST_SCALE = day("2010-01-01");
    private static final RateBook BOOK = book(Map.of(FIRST_SCALE, scale("45")));

    @Test
    void aClearYearGainsALevelOnTheAnniversaryUpToTheTop() {
        assertThat(standing(ann("2020-06-01", 13)).timeline())
                .extracting(RatingEntry::date, RatingEntry::rating, RatingEntry::reason)
                .containsExactly(
                        tuple(day("2020-06-01"), 13, Reason.OPENING),
                        tuple(day("2021-06-01"), 14, Reason.ANNIVERSARY),
                        tuple(day("2022-06-01"), 15, Reason.ANNIVERSARY));
    }

    @ParameterizedTest
    @CsvSource({
        // 15 April is 47 days before 1 June, and so the period's last day.
        "2021-04-15, 8, 9",
        "2021-04-16, 11, 9",
        "2021-06-01, 11, 9",
    })
    void aConvictionWaitsForTheAnniversaryWhosePeriodHoldsIt(LocalDate date, int in2021, int in2022) {
        DriverStanding ann = standing(ann("2020-06-01", 10), speeding(date));

        assertThat(ann.ratingAtEndOf(day("2021-05-31"))).isEqualTo(10);
        assertThat(ann.ratingOnMorningOf(day("2021-06-01"))).isEqualTo(in2021);
        assertThat(ann.ratingOnMorningOf(day("2022-06-01"))).isEqualTo(in2022);
    }

    @Test
    void aPeriodsIncidentsAddUpAsFarAsTheBottomOfTheScaleAndDrawNoPenalty() {
        List<Fact> badYear = List.of(speeding(day("2020-07-01")), crash("2020-08-01", Set.of(), "900"));
        for (int opening : List.of(3, -17)) {
            List<Fact> facts = new ArrayList<>(badYear);
            facts.add(ann("2020-06-01", opening));
            DriverRecord record = DriverRecord.of(BOOK, "ann", DriverFacts.of(facts));

            assertThat(record.standing().ratingAtEndOf(day("2021-06-01"))).isEqualTo(Math.max(-20, opening - 2 - 5));
            assertThat(record.penalties()).isEmpty();
        }
    }

    @Test
    void aDriverNearTheBottomClimbsFaster() {
        assertThat(standing(ann("2020-06-01", -20)).ratingAtEndOf(day("2021-06-01")))
                .isEqualTo(-20 + 7);
    }

    @Test
    void theDriversOwnAnniversaryTakesThePlaceOfSince() {
        DriverStanding ann = standing(new Driver("ann", 1, day("2020-06-01"), 4, day("1988-11-20")));

        assertThat(ann.ratingAtEndOf(day("2020-11-19"))).isEqualTo(4);
        assertThat(ann.ratingOnMorningOf(day("2020-11-20"))).isEqualTo(5);
    }

    @Test
    void aPeriodThatEndedBeforeSinceGainsNothing() {
        DriverStanding ann = standing(new Driver("ann", 1, day("2020-06-01"), 4, day("2020-06-20")));

        assertThat(ann.ratingAtEndOf(day("2021-06-19"))).isEqualTo(4);
        assertThat(ann.ratingAtEndOf(day("2021-06-20"))).isEqualTo(5);
    }

    @Test
    void anAnniversaryOf29FebruaryFallsOn1MarchInOtherYears() {
        assertThat(standing(ann("2020-02-29", 11)).timeline())
                .extracting(entry -> entry.date().toString())
                .containsExactly("2020-02-29", "2021-03-01", "2022-03-01", "2023-03-01", "2024-02-29");
    }

    @Test
    void anOpeningRatingHoldsFromSinceAndMovesOnlyOnceAScaleIsInForce() {
        DriverStanding ann = standing(ann("2001-06-01", 7));

        assertThat(ann.ratingOnMorningOf(day("2001-06-01"))).isEqualTo(7);
        assertThat(ann.ratingAtEndOf(day("2010-05-31"))).isEqualTo(7);
        assertThat(ann.ratingAtEndOf(day("2010-06-01"))).isEqualTo(8);
    }

    @Test
    void anOpeningRatingBeyondTheScaleStartsAtItsEnd() {
        assertThat(standing(ann("2020-06-01", 40)).ratingAtEndOf(day("2020-06-01")))
                .isEqualTo(15);
    }

    @Test
    void withoutADriverFactTheFirstIncidentSetsTheAnniversary() {
        DriverStanding ann = standing(speeding(day("2020-03-10")));

        assertThat(ann.ratingAtEndOf(day("2021-03-09"))).isZero();
        assertThat(ann.ratingAtEndOf(day("2021-03-10"))).isEqualTo(-2);
        assertThat(standing().timeline()).isEmpty();
    }

    @Test
    void aClaimCountsUnlessItIsRepaidOrWonOnAppeal() {
        assertThat(yearAfter(crash("2020-08-01", Set.of()))).isEqualTo(10 - 5);
        assertThat(yearAfter(crash("2020-08-01", Set.of(), "900", "-899"))).isEqualTo(10 - 5);
        assertThat(yearAfter(crash("2020-08-01", Set.of(), "900", "-900"))).isEqualTo(10 + 1);
        assertThat(yearAfter(crash("2020-08-01", Set.of(Appeal.DRIVER), "900"))).isEqualTo(10 + 1);
    }

    @Test
    void theStandingShowsTheDriverPremiumAndFollowsANewSchedule() {
        RateBook dearer = book(Map.of(FIRST_SCALE, scale("45"), day("2021-01-01"), scale("65")));
        DriverFacts facts = DriverFacts.of(List.of(ann("2020-06-01", 0), speeding(day("2021-02-01"))));

        assertThat(DriverRecord.of(dearer, "ann", facts).standing().timeline())
                .extracting(RatingEntry::reason, RatingEntry::driverPremium)
                .startsWith(
                        tuple(Reason.OPENING, Money.of("45")),
                        tuple(Reason.SCALE, Money.of("65")),
                        tuple(Reason.CONVICTION, Money.of("65")),
                        tuple(Reason.ANNIVERSARY, Money.of("500")));
    }

    @Test
    void anIncidentNeverRaisesARatingNorChangesOneBeforeItsDate() {
        Random random = new Random(47);
        for (int trial = 0; trial < 200; trial++) {
            LocalDate since = FIRST_SCALE.plusDays(random.nextInt(800) - 400);
            List<Fact> facts = new ArrayList<>();
            facts.add(new Driver("ann", 1, since, random.nextInt(36) - 20, since.plusDays(random.nextInt(366))));
            random.ints(0, 2000).distinct().limit(5).forEach(days -> facts.add(speeding(since.plusDays(days))));
            DriverStanding with = standing(facts.toArray(Fact[]::new));
            Conviction last = (Conviction) facts.remove(facts.size() - 1);
            DriverStanding without = standing(facts.toArray(Fact[]::new));

            for (LocalDate day = since; day.isBefore(since.plusYears(8)); day = day.plusDays(61)) {
                int otherwise = without.ratingOnMorningOf(day);
                assertThat(with.ratingOnMorningOf(day))
                        .isBetween(day.isAfter(last.date()) ? -20 : otherwise, otherwise);
            }
        }
    }

    @Test
    void aBookCannotMixKindsOfScale() {
        PointsScale points = new PointsScale(
                "Points",
                new TreeMap<>(),
                new PointsScale.ClearYears(365, 20, 3),
                new PointsScale.Penalties(false, Money.ZERO, Money.ZERO, 90),
                new PointsScale.Criminal(-20, 10),
                false,
                List.of());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> book(Map.of(FIRST_SCALE, scale("45"), day("2021-01-01"), points)))
                .withMessageContaining("one kind");
    }

    private static int yearAfter(Claim claim) {
        return standing(ann("2020-06-01", 10), claim).ratingAtEndOf(day("2021-06-01"));
    }

    private static DriverStanding standing(Fact... facts) {
        return DriverRecord.of(BOOK, "ann", DriverFacts.of(List.of(facts))).standing();
    }

    private static Driver ann(String since, int rating) {
        return new Driver("ann", 1, day(since), rating, null);
    }

    private static Conviction speeding(LocalDate date) {
        return new Conviction("ticket of " + date, 1, "ann", "SPEEDING", date);
    }

    private static Claim crash(String date, Set<Appeal> appealsWon, String... amounts) {
        List<Payment> payments = new ArrayList<>();
        for (String amount : amounts) {
            payments.add(new Payment(day(date), Money.of(amount)));
        }
        return new Claim("crash", 1, day(date), 100, "ann", null, payments, appealsWon);
    }

    private static AnnualScale scale(String driverPremiumFromZero) {
        return new AnnualScale(
                "Yearly",
                new TreeMap<>(Map.of(1, 5, 15, 33)),
                new AnnualScale.Levels(
                        -20, 15, new TreeMap<>(Map.of(-20, 7, -19, 6, -18, 5, -17, 4, -16, 3, -15, 2, -14, 1))),
                47,
                List.of(new PointsScale.Collision(50, Money.ZERO, 5)),
                true,
                new TreeMap<>(Map.of(-20, Money.of("500"), 0, Money.of(driverPremiumFromZero))),
                Source.ILLUSTRATIVE);
    }

    private static RateBook book(Map<LocalDate, ? extends DriverScale> scales) {
        Offence speeding = new Offence("SPEEDING", Offence.Kind.TRAFFIC, 2, Money.ZERO, "");
        return new RateBook(
                new RateBook.Identity("yearly", "Yearly", "CAD", "0"),
                Map.of(speeding.code(), Dated.of(Map.of(LocalDate.MIN, speeding))),
                Dated.of(scales),
                Dated.of(Map.of()),
                Dated.of(Map.of()));
    }

    private static LocalDate day(String text) {
        return LocalDate.parse(text);
    }
}
