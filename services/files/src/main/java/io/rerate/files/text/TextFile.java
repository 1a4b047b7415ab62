package io.rerate.files.text;

import io.rerate.files.FileLimits;
import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.UnreadableFileException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** An input that has been read through once and found to be text, in a known encoding. */
public final class TextFile {
    /** Stands for bytes that the encoding has no letter for. Unicode keeps this code out of all real text. */
    static final char UNDECODABLE = '\uFFFF';

    private final Input input;
    private final Charset encoding;

    private TextFile(Input input, Charset encoding) {
        this.input = input;
        this.encoding = encoding;
    }

    /** Throws {@link UnreadableFileException} if the input is missing, damaged or not text. */
    public static TextFile of(Input input, ReadOptions options) {
        return new TextFile(input, Encodings.detect(input, options.encoding()));
    }

    public String name() {
        return input.name();
    }

    /** Whether it is not Unicode and is read as Windows-1252, which no file can prove. */
    public boolean isWestern() {
        return encoding.equals(Encodings.WESTERN);
    }

    /** The characters as they are, with any byte-order mark. Check each piece of them with {@link #faultOf}. */
    public Reader reader() throws IOException {
        return new InputStreamReader(
                input.open(),
                encoding.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    /** Why a piece of this file cannot be trusted, or null if it can. */
    public @Nullable String faultOf(String piece) {
        return piece.indexOf(UNDECODABLE) < 0
                ? null
                : "holds bytes that are not " + encoding.name()
                        + "; save the file as UTF-8, or name its encoding with --encoding";
    }

    public Lines lines() {
        try {
            return new Lines(this, reader());
        } catch (IOException e) {
            throw new UnreadableFileException(name(), e);
        }
    }

    /** The whole of a small file, with {@code \n} after each line. */
    public String readAll() {
        StringBuilder text = new StringBuilder();
        try (Lines lines = lines()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.fault() != null) {
                    throw new UnreadableFileException(name(), "line " + line.number() + " " + line.fault());
                }
                if (text.append(line.text()).append('\n').length() > FileLimits.LINE_LENGTH) {
                    throw new UnreadableFileException(
                            name(), "is longer than " + FileLimits.LINE_LENGTH + " characters");
                }
            }
        }
        return text.toString();
    }
}
