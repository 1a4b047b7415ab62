package io.rerate.streams.message;

import io.rerate.rating.fact.Registration;
import io.rerate.rating.premium.Recognition;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import io.rerate.streams.codec.EventCodec;
import io.rerate.streams.codec.FactCodec;
import org.jspecify.annotations.Nullable;

/**
 * What only the first owner knows about a registration.
 *
 * @param businessAtStart null unless the term is in a business scope
 * @param businessAtRenewal null unless its renewal is
 */
public record Terms(
        Registration registration,
        boolean renewed,
        @Nullable Recognition businessAtStart,
        @Nullable Recognition businessAtRenewal) {
    public static void write(Encoder out, Terms terms) {
        out.with(terms.registration, FactCodec::write).flag(terms.renewed);
        out.optional(terms.businessAtStart, EventCodec::writeRecognition);
        out.optional(terms.businessAtRenewal, EventCodec::writeRecognition);
    }

    public static Terms read(Decoder in) {
        return new Terms(
                FactCodec.readRegistration(in),
                in.flag(),
                in.optional(EventCodec::readRecognition),
                in.optional(EventCodec::readRecognition));
    }
}
