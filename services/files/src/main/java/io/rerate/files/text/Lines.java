package io.rerate.files.text;

import io.rerate.files.FileLimits;
import io.rerate.files.UnreadableFileException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text at any kind of line end, and never holds more than {@link FileLimits#LINE_LENGTH} of one line. */
public final class Lines implements AutoCloseable {
    private static final int KEPT_OF_LONG_LINE = 1000;
    /** Control-Z, which DOS and mainframe exports end with. */
    private static final String END_OF_FILE_MARK = "\u001A";

    private final TextFile file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 15];
    private int position;
    private int end;
    private long number;
    private boolean afterReturn;

    Lines(TextFile file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    /** The next line, or null after the last. */
    public @Nullable Line next() {
        if (afterReturn && hasMore() && buffer[position] == '\n') {
            position++;
        }
        if (!hasMore()) {
            return null;
        }
        String text = piece();
        if (position == end) {
            text = restOf(text);
        }
        afterReturn = position < end && buffer[position++] == '\r';
        number++;
        if (text.length() > FileLimits.LINE_LENGTH) {
            return new Line(number, text.substring(0, KEPT_OF_LONG_LINE), Line.TOO_LONG);
        }
        if (text.equals(END_OF_FILE_MARK)) {
            return new Line(number, "", null);
        }
        // Files that were joined end to end have a byte-order mark at each seam.
        return new Line(number, text.startsWith("\uFEFF") ? text.substring(1) : text, file.faultOf(text));
    }

    private String restOf(String start) {
        StringBuilder line = new StringBuilder(start);
        while (position == end && hasMore()) {
            String piece = piece();
            if (line.length() <= FileLimits.LINE_LENGTH) {
                line.append(piece);
            }
        }
        return line.toString();
    }

    /** Takes the characters up to a line end or the end of the buffer. */
    private String piece() {
        int start = position;
        int at = start;
        while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
            at++;
        }
        position = at;
        return new String(buffer, start, at - start);
    }

    private boolean hasMore() {
        if (position == end) {
            try {
                end = Math.max(0, reader.read(buffer));
                position = 0;
            } catch (IOException e) {
                throw new UnreadableFileException(file.name(), e);
            }
        }
        return position < end;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw new UnreadableFileException(file.name(), e);
        }
    }
}
