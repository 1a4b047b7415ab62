package io.rerate.rating.business;

import io.rerate.rating.fact.Scope;
import io.rerate.rating.value.Money;
import java.time.LocalDate;

/**
 * How a business stands for the terms that start from one day until another, inclusive.
 *
 * @param percent before overrides
 */
public record Assessment(
        Scope scope,
        LocalDate from,
        LocalDate until,
        int assessmentYear,
        Money earnedPremium,
        Money losses,
        long lossRatioPct,
        int activeYears,
        int percent) {}
