package io.rerate.streams.message;

import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;

/**
 * One owner's ratings for a registration's term and for its renewal.
 *
 * @param owner the owner's place among the registration's owners
 * @param publication the book that they were worked out on
 */
public record OwnerRating(int owner, int publication, int atStart, int atRenewal) {
    public static void write(Encoder out, OwnerRating rating) {
        out.number(rating.owner)
                .number(rating.publication)
                .number(rating.atStart)
                .number(rating.atRenewal);
    }

    public static OwnerRating read(Decoder in) {
        return new OwnerRating(in.integer(), in.integer(), in.integer(), in.integer());
    }
}
