package io.rerate.streams.message;

import io.rerate.rating.fact.Registration;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import io.rerate.streams.codec.FactCodec;

/**
 * A standing registration.
 *
 * @param version counts the changes to what stands; unlike the revision, it also rises when a conflict replaces it
 */
public record Versioned(long version, Registration registration) {
    public static void write(Encoder out, Versioned versioned) {
        out.number(versioned.version).with(versioned.registration, FactCodec::write);
    }

    public static Versioned read(Decoder in) {
        return new Versioned(in.number(), FactCodec.readRegistration(in));
    }
}
