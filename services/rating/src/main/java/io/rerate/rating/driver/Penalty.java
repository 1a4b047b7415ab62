package io.rerate.rating.driver;

import io.rerate.rating.fact.FactKey;
import io.rerate.rating.value.Money;
import java.time.LocalDate;

/**
 * What an incident costs its driver; always above 0.
 *
 * @param rating the driver's rating after the incident
 */
public record Penalty(FactKey incident, LocalDate date, int rating, Money amount, int payableWithinDays) {}
