package io.rerate.registry;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * Walks one Avro value within limits. Avro's own reader believes the counts that it reads, and loads classes that the
 * writer's schema names, so a few bytes from any producer could exhaust the heap or the stack of every instance.
 */
final class BoundedDecoder {
    static final int MAX_DEPTH = 64;
    static final int MAX_VALUES = 500_000;

    // Nulls and empty records take no bytes, so their number is held in proportion to the bytes that are there.
    private static final int FREE_VALUES = 10_000;
    private static final int VALUES_PER_BYTE = 8;

    private final BinaryInput in;
    private final boolean keep;
    private long valuesLeft;

    private BoundedDecoder(byte[] bytes, int offset, boolean keep) {
        this.in = new BinaryInput(bytes, offset);
        this.keep = keep;
        this.valuesLeft = Math.min(MAX_VALUES, FREE_VALUES + (long) VALUES_PER_BYTE * in.remaining());
    }

    static GenericRecord decode(Schema record, byte[] bytes, int offset) {
        return new BoundedDecoder(bytes, offset, true).whole(record);
    }

    /** Proves that the value is within the limits, without decoding its strings. */
    static void check(Schema record, byte[] bytes, int offset) {
        new BoundedDecoder(bytes, offset, false).whole(record);
    }

    private GenericRecord whole(Schema schema) {
        GenericRecord record = record(schema, 1);
        if (in.remaining() > 0) {
            throw in.broken(in.remaining() + " bytes follow its end");
        }
        return record;
    }

    private @Nullable Object value(Schema schema, int depth) {
        if (depth > MAX_DEPTH) {
            throw in.broken("it is nested more than " + MAX_DEPTH + " deep");
        }
        if (--valuesLeft < 0) {
            throw in.broken("it holds too many items");
        }
        return switch (schema.getType()) {
            case NULL -> null;
            case BOOLEAN -> in.readBoolean();
            case INT -> in.readInt();
            case LONG -> in.readLong();
            case FLOAT -> in.readLittleEndian(Float.BYTES).getFloat();
            case DOUBLE -> in.readLittleEndian(Double.BYTES).getDouble();
            case STRING -> string();
            case BYTES -> ByteBuffer.wrap(in.readBytes(in.readLong()));
            case FIXED -> new GenericData.Fixed(schema, in.readBytes(schema.getFixedSize()));
            case ENUM -> new GenericData.EnumSymbol(schema, choose(schema.getEnumSymbols()));
            case UNION -> value(choose(schema.getTypes()), depth);
            case RECORD -> record(schema, depth + 1);
            case ARRAY -> array(schema.getElementType(), depth + 1);
            case MAP -> map(schema.getValueType(), depth + 1);
        };
    }

    private <T> T choose(List<T> choices) {
        return choices.get(in.readChoice(choices.size()));
    }

    private String string() {
        if (keep) {
            return in.readString();
        }
        in.skip(in.readLong());
        return "";
    }

    private GenericRecord record(Schema schema, int depth) {
        GenericRecord record = new GenericData.Record(schema);
        for (Schema.Field field : schema.getFields()) {
            record.put(field.pos(), value(field.schema(), depth));
        }
        return record;
    }

    private List<@Nullable Object> array(Schema items, int depth) {
        List<@Nullable Object> array = new ArrayList<>();
        eachItem(() -> array.add(value(items, depth)));
        return array;
    }

    private Map<String, @Nullable Object> map(Schema values, int depth) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        eachItem(() -> map.put(string(), value(values, depth)));
        return map;
    }

    /** Items come in blocks, each with a count. A negative count is followed by the block's size in bytes. */
    private void eachItem(Runnable readItem) {
        for (long count = in.readLong(); count != 0; count = in.readLong()) {
            if (count > valuesLeft || count < -valuesLeft) {
                throw in.broken("it holds too many items");
            }
            long expectedRest = count < 0 ? -in.readLong() + in.remaining() : 0;
            for (long left = Math.abs(count); left > 0; left--) {
                readItem.run();
            }
            if (count < 0 && in.remaining() != expectedRest) {
                throw in.broken("a block is not of the size that it states");
            }
        }
    }
}
