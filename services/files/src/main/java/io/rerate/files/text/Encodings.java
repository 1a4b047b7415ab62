package io.rerate.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.files.Input;
import io.rerate.files.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its bytes. */
final class Encodings {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int HEAD = 512;

    private Encodings() {}

    /** Reads the whole input, so that damage anywhere in it shows before a line is used. */
    static Charset detect(Input input, @Nullable Charset asked) {
        byte[] head = input.head(HEAD);
        Charset marked = marked(head);
        if (marked == null && looksBinary(head)) {
            throw new UnreadableFileException(input.name(), "is not text or an Excel workbook (.xlsx)");
        }
        Census census = new Census();
        try (InputStream stream = input.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int length = stream.read(buffer); length >= 0; length = stream.read(buffer)) {
                census.count(buffer, length);
            }
            census.count(new byte[] {'\n'}, 1);
        } catch (IOException e) {
            throw new UnreadableFileException(input.name(), e);
        }
        if (marked != null) {
            return marked;
        }
        if (census.broken == 0) {
            return UTF_8;
        }
        if (asked != null) {
            return asked;
        }
        // When in doubt it stays UTF-8, and each line that is not is refused by itself.
        return census.looksWestern() ? WESTERN : UTF_8;
    }

    /** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 betray. */
    private static @Nullable Charset marked(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.startsWith("efbbbf")) {
            return UTF_8;
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || isWide(head, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("feff") || isWide(head, 0) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isWide(byte[] head, int zeroAt) {
        int wide = 0;
        for (int i = 0; i + 1 < head.length; i += 2) {
            if (head[i + zeroAt] == 0 && head[i + 1 - zeroAt] != 0) {
                wide++;
            }
        }
        return wide > head.length / 4;
    }

    private static boolean looksBinary(byte[] head) {
        int controls = 0;
        for (byte each : head) {
            if (each >= 0 && each < ' ' && !Character.isWhitespace(each)) {
                controls++;
            }
        }
        return controls > 2 + head.length / 20 || new String(head, StandardCharsets.ISO_8859_1).startsWith("%PDF-");
    }

    /** Counts the byte sequences above ASCII that are UTF-8, and those that are not. */
    private static final class Census {
        /** Western words have an accent here and there; other scripts fill whole words with high bytes. */
        private static final int LONGEST_WESTERN_RUN = 3;

        /** Bytes that are accents in the DOS and Mac code pages, and in Windows-1252 marks or capitals that no small letter precedes. */
        private static final String FOREIGN_ACCENTS = "\u0082\u0083\u0087\u0088\u0089\u008A\u008B\u008C\u008E\u009F";

        private long sound;
        private long broken;
        private int awaited;
        private int run;
        private boolean foreign;
        private byte previous;

        void count(byte[] bytes, int length) {
            if (run == 0 && isAscii(bytes, length)) {
                return;
            }
            for (int i = 0; i < length; i++) {
                if (bytes[i] < 0 || run > 0) {
                    step(bytes[i] & 0xff);
                }
                previous = bytes[i];
            }
        }

        private static boolean isAscii(byte[] bytes, int length) {
            int bits = 0;
            for (int i = 0; i < length; i++) {
                bits |= bytes[i];
            }
            return bits >= 0;
        }

        private void step(int value) {
            run = value < 0x80 ? 0 : run + 1;
            foreign |= run > LONGEST_WESTERN_RUN
                    || (previous >= 'a' && previous <= 'z' && FOREIGN_ACCENTS.indexOf(value) >= 0);
            if (awaited > 0 && (value & 0xc0) == 0x80) {
                awaited--;
                sound += awaited == 0 ? 1 : 0;
                return;
            }
            broken += awaited > 0 ? 1 : 0;
            awaited = 0;
            if (value >= 0xc2 && value <= 0xf4) {
                awaited = value < 0xe0 ? 1 : value < 0xf0 ? 2 : 3;
            } else if (value >= 0x80) {
                broken++;
            }
        }

        boolean looksWestern() {
            return sound == 0 && !foreign;
        }
    }
}
