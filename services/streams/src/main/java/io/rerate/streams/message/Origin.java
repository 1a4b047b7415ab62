package io.rerate.streams.message;

import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import java.nio.ByteBuffer;
import org.apache.kafka.common.utils.Utils;

/**
 * Where a fact came from, kept in case a conflict has to reject it.
 *
 * @param source a file and line if the producer named one, else the topic, partition and offset
 */
public record Origin(int partition, long offset, String source, ByteBuffer original) {
    /** The order in which a replay would agree that two facts came. */
    public boolean isBefore(Origin other) {
        return partition != other.partition ? partition < other.partition : offset < other.offset;
    }

    public void write(Encoder out) {
        out.number(partition).number(offset).text(source).bytes(originalBytes());
    }

    public static Origin read(Decoder in) {
        return new Origin(in.integer(), in.number(), in.text(), ByteBuffer.wrap(in.bytes()));
    }

    public byte[] originalBytes() {
        return Utils.toArray(original);
    }
}
