package io.rerate.streams.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.rating.value.Money;
import io.rerate.streams.ClusterException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote, in the same order. */
public final class Decoder {
    private final byte[] bytes;
    private int position = 1;

    public Decoder(byte[] bytes) {
        this.bytes = bytes;
        if (bytes[0] != Encoder.FORMAT) {
            throw new ClusterException("the stored state is in format " + bytes[0] + ", and this release reads format "
                    + Encoder.FORMAT + "; run a newer release");
        }
    }

    public long number() {
        long zigzag = 0;
        int shift = 0;
        byte next;
        do {
            next = bytes[position++];
            zigzag |= (next & 0x7FL) << shift;
            shift += 7;
        } while (next < 0);
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    public int integer() {
        return Math.toIntExact(number());
    }

    public boolean flag() {
        return number() != 0;
    }

    public byte[] bytes() {
        int length = integer();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    public String text() {
        int length = integer();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    public LocalDate day() {
        return LocalDate.ofEpochDay(number());
    }

    public Money money() {
        return new Money(number());
    }

    public BigDecimal decimal() {
        int scale = integer();
        return new BigDecimal(new BigInteger(bytes()), scale);
    }

    public <T> T choice(List<T> choices) {
        return choices.get(integer());
    }

    public <T> @Nullable T optional(Function<Decoder, T> reader) {
        return flag() ? reader.apply(this) : null;
    }

    public <T> List<T> list(Function<Decoder, T> reader) {
        int size = integer();
        List<T> values = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            values.add(reader.apply(this));
        }
        return values;
    }
}
