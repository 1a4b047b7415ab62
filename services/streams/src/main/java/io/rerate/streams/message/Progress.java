package io.rerate.streams.message;

import io.rerate.streams.Stage;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;

/**
 * What one task has finished.
 *
 * @param publication the book that it is on, or 0 before the first
 * @param sweptRows how many rows it has brought to that book, of about {@code rows}
 * @param marker the offset of the last marker in its inbox that has taken full effect, or -1
 */
public record Progress(int publication, boolean sweeping, long sweptRows, long rows, long marker) {
    public static String key(Stage stage, int partition) {
        return stage.label() + "/" + partition;
    }

    public byte[] toBytes() {
        return new Encoder()
                .number(publication)
                .flag(sweeping)
                .number(sweptRows)
                .number(rows)
                .number(marker)
                .toBytes();
    }

    public static Progress of(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Progress(in.integer(), in.flag(), in.number(), in.number(), in.number());
    }
}
