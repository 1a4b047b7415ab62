package io.rerate.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.rerate.rating.business.OverridePeriod;
import io.rerate.rating.driver.Penalty;
import io.rerate.rating.driver.RatingEntry;
import io.rerate.streams.query.BusinessView;
import io.rerate.streams.query.DriverView;
import io.rerate.streams.query.ScopeView;

/** The API's forms of drivers and businesses, as {@code openapi.yaml} describes them. */
final class StandingAnswers {
    private StandingAnswers() {}

    static JsonNode driver(DriverView view) {
        return new Members()
                .put("driver", view.driver())
                .put("on", view.on())
                .put("rating", view.rating())
                .put("discount_pct", view.discountPct())
                .put("driver_premium", view.driverPremium())
                .list("timeline", view.timeline(), StandingAnswers::entry)
                .list(
                        "incidents",
                        view.incidents(),
                        line -> new Members().put("fact", line.fact()).put("counts", line.counts()))
                .list("penalties", view.penalties(), StandingAnswers::penalty)
                .page("registrations", view.registrations(), Answers::term)
                .json();
    }

    static JsonNode business(BusinessView view) {
        return new Members()
                .put("business", view.business())
                .put("on", view.on())
                .list("assessments", view.assessments(), StandingAnswers::scope)
                .list("overrides", view.overrides(), StandingAnswers::override)
                .json();
    }

    private static Members entry(RatingEntry entry) {
        return new Members()
                .put("date", entry.date())
                .put("rating", entry.rating())
                .put("discount_pct", entry.discountPct())
                .put("reason", entry.reason())
                .put("incident", entry.incident())
                .put("driver_premium", entry.driverPremium());
    }

    private static Members penalty(Penalty penalty) {
        return new Members()
                .put("incident_type", penalty.incident().type().label())
                .put("incident_id", penalty.incident().id())
                .put("date", penalty.date())
                .put("rating", penalty.rating())
                .put("penalty", penalty.amount())
                .put("payable_within_days", penalty.payableWithinDays());
    }

    private static Members scope(ScopeView view) {
        return new Members()
                .put("scope", view.scope())
                .put("assessment_year", view.assessmentYear())
                .put("earned_premium", view.earnedPremium())
                .put("losses", view.losses())
                .put("loss_ratio_pct", view.lossRatioPct())
                .put("active_years", view.activeYears())
                .put("recognition_pct", view.recognitionPct())
                .optional("override", view.override(), OverridePeriod::id)
                .list("years", view.years(), StandingAnswers::year)
                .list("other_years", view.otherYears(), StandingAnswers::year)
                .page("claims", view.claims(), StandingAnswers::claim)
                .optional("better_band", view.betterBand(), StandingAnswers::band)
                .optional("worse_band", view.worseBand(), StandingAnswers::band);
    }

    private static Members year(ScopeView.YearLine line) {
        return new Members()
                .put("year", line.year())
                .put("earned_premium", line.earnedPremium())
                .put("losses", line.losses())
                .put("loss_ratio_pct", line.lossRatioPct());
    }

    private static Members claim(ScopeView.ClaimLine line) {
        return new Members()
                .put("id", line.id())
                .put("registration", line.registration())
                .put("date", line.date())
                .put("fault_pct", line.faultPct())
                .put("paid", line.paid())
                .put("cap", line.cap())
                .put("loss", line.loss())
                .put("excluded", line.excluded());
    }

    private static Members band(ScopeView.NextBand band) {
        return new Members()
                .put("loss_ratio_pct", band.lossRatioPct())
                .put("recognition_pct", band.recognitionPct())
                .put("losses_change", band.lossesChange());
    }

    private static Members override(OverridePeriod override) {
        return new Members()
                .put("id", override.id())
                .put("scope", override.scope())
                .put("from", override.from())
                .put("until", override.until())
                .put("percent", override.percent());
    }
}
