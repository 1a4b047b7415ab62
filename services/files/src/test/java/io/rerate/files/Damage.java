package io.rerate.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Changes a file in up to three places, with random bytes, pieces of itself, and text that means something to a reader. */
public final class Damage {
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "|",
            ":",
            "{",
            "}",
            "[",
            "]",
            "null",
            "-",
            ".",
            "(",
            "%",
            "$",
            "=",
            "'",
            "0",
            "99999999999999999999",
            "1e999999999",
            "E-40",
            "31/12/9999",
            "0000-01-01",
            "29 Feb ",
            "\\u0000",
            "\\ud800",
            "\uFEFF",
            "\uFFFF",
            "ß",
            "İ",
            "１",
            "sep=\"\n",
            "type",
            "attributes.",
            "<",
            "&",
            "<c/>",
            "<row>",
            " s='-1'",
            "_x0000_",
            "..",
            "*a",
            "&a ",
            "!!",
            "\n  ",
            "#");

    private Damage() {}

    public static byte[] to(byte[] sound, Random random) {
        byte[] bytes = sound;
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(bytes.length + 1);
            int from = random.nextInt(sound.length);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            switch (random.nextInt(4)) {
                case 0 -> out.write(random.nextInt(256));
                case 1 -> out.write(sound, from, Math.min(sound.length - from, random.nextInt(20)));
                default ->
                    out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
            }
            int resume = Math.min(bytes.length, at + random.nextInt(3) * random.nextInt(4));
            out.write(bytes, resume, bytes.length - resume);
            bytes = out.toByteArray();
        }
        return bytes;
    }
}
