package io.rerate.rating.portfolio;

import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;

/**
 * Takes what an engine worked out. Each key's events come in order, though keys may interleave. Each standing and
 * each unrated fact comes once, in its final state. Calls come from one thread.
 */
public interface Results {
    default void premium(PremiumEvent event) {}

    default void renewal(PremiumEvent event) {}

    default void penalty(PenaltyEvent event) {}

    default void driver(DriverStanding standing) {}

    default void business(BusinessStanding standing) {}

    default void unrated(FactKey fact, String reason) {}

    default void rejected(String source, String reason) {}
}
