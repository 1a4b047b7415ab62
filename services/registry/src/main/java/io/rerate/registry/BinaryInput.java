package io.rerate.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;

/** Avro's primitive encodings over an array. Every length is held to the bytes present before anything is allocated. */
final class BinaryInput {
    private static final char REPLACEMENT = 0xFFFD;

    private final byte[] bytes;
    private int position;

    BinaryInput(byte[] bytes, int offset) {
        this.bytes = bytes;
        this.position = offset;
    }

    int remaining() {
        return bytes.length - position;
    }

    boolean readBoolean() {
        byte value = bytes[skip(1)];
        if (value != 0 && value != 1) {
            throw broken("a flag is neither true nor false");
        }
        return value == 1;
    }

    long readLong() {
        long zigZag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = bytes[skip(1)];
            if (shift == Long.SIZE - 1 && next > 1) {
                break;
            }
            zigZag |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return (zigZag >>> 1) ^ -(zigZag & 1);
            }
        }
        throw broken("a number has more than 64 bits");
    }

    int readInt() {
        long value = readLong();
        if (value != (int) value) {
            throw broken("an int has more than 32 bits");
        }
        return (int) value;
    }

    /** Reads the position of a union's branch or an enum's symbol. */
    int readChoice(int choices) {
        long index = readLong();
        if (index < 0 || index >= choices) {
            throw broken("it picks choice " + index + " of " + choices);
        }
        return (int) index;
    }

    ByteBuffer readLittleEndian(int length) {
        return ByteBuffer.wrap(bytes, skip(length), length).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] readBytes(long length) {
        int start = skip(length);
        return Arrays.copyOfRange(bytes, start, position);
    }

    String readString() {
        int start = skip(readLong());
        String text = new String(bytes, start, position - start, UTF_8);
        if (text.indexOf(REPLACEMENT) >= 0) {
            // Two different broken ids must not both decode to the same replacement characters.
            try {
                return UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(bytes, start, position - start))
                        .toString();
            } catch (CharacterCodingException e) {
                throw broken("a string is not UTF-8");
            }
        }
        return text;
    }

    /** Moves past some bytes, and returns where they began. */
    int skip(long length) {
        if (length < 0 || length > remaining()) {
            throw broken("it calls for " + length + " bytes where " + remaining() + " are left");
        }
        int start = position;
        position += (int) length;
        return start;
    }

    BrokenValueException broken(String cause) {
        return new BrokenValueException("the Avro value is broken at byte " + position + ": " + cause);
    }
}
