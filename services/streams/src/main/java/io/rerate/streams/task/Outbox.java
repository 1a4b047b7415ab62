package io.rerate.streams.task;

import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.Progress;
import org.jspecify.annotations.Nullable;

/** Everything that a task can send. */
public interface Outbox {
    void send(Message.Routed message, Delivery delivery);

    void premium(PremiumEvent event, Delivery delivery);

    void renewal(PremiumEvent event, Delivery delivery);

    void penalty(PenaltyEvent event, Delivery delivery);

    /** A null standing means that no live fact names the driver any more. */
    void driver(String driver, @Nullable DriverStanding standing);

    /** An empty standing clears the business. */
    void business(BusinessStanding standing);

    /** A null reason clears the fact. */
    void unrated(FactKey fact, @Nullable String reason);

    void reject(String source, String reason, byte @Nullable [] original);

    void progress(Progress progress);
}
