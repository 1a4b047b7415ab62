package io.rerate.streams.customers;

import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.business.Earnings;
import io.rerate.streams.codec.BusinessCodec;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was last worked out for a customer, so that the next change can be applied without reading the fleet.
 *
 * @param publication the book that it was worked out on, or 0 if it never was
 * @param isDriver whether the customer has a standing on the drivers' topic
 * @param ratedVehicles includes every vehicle whose price rests on the customer's rating; null if there are too many
 */
public record Summary(
        int publication,
        long penaltySequence,
        boolean isDriver,
        @Nullable List<String> ratedVehicles,
        List<Earnings.Total> earnings,
        BusinessStanding business) {
    static final int MOST_RATED_VEHICLES = 100;

    static Summary none(String customer) {
        return new Summary(0, 0, false, List.of(), List.of(), BusinessStanding.none(customer));
    }

    static void write(Encoder out, Summary summary) {
        out.number(summary.publication).number(summary.penaltySequence).flag(summary.isDriver);
        out.optional(summary.ratedVehicles, (to, vehicles) -> to.list(vehicles, Encoder::text));
        out.list(summary.earnings, BusinessCodec::writeTotal).with(summary.business, BusinessCodec::writeStanding);
    }

    public static Summary read(Decoder in, String customer) {
        return new Summary(
                in.integer(),
                in.number(),
                in.flag(),
                in.optional(from -> from.list(Decoder::text)),
                in.list(BusinessCodec::readTotal),
                BusinessCodec.readStanding(in, customer));
    }
}
