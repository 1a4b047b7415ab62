package io.rerate.files;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Named bytes that can be read more than once, since a reader looks a file over before it trusts a line of it. Gzip is
 * unpacked on the way. A long stream is kept in a temporary file until {@link #close}; nothing else needs closing.
 */
public final class Input implements AutoCloseable {
    private static final int MOST_IN_MEMORY = 4 << 20;
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final Opener opener;
    private final @Nullable Path temporary;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private Input(String name, Opener opener, @Nullable Path temporary) {
        this.name = name;
        this.opener = opener;
        this.temporary = temporary;
    }

    /** A file or a named pipe, or standard input for the path {@code -}. */
    public static Input of(Path path) {
        String name = path.toString();
        if (name.equals("-")) {
            return of("stdin", System.in);
        }
        if (Files.isDirectory(path)) {
            throw new UnreadableFileException(name, "is a folder, not a file");
        }
        if (Files.isRegularFile(path)) {
            return new Input(name, () -> Files.newInputStream(path), null);
        }
        // Unlike a channel's stream, this one never asks a pipe for its position.
        try (InputStream pipe = new java.io.FileInputStream(path.toFile())) {
            return of(name, pipe);
        } catch (IOException e) {
            throw Files.exists(path)
                    ? new UnreadableFileException(name, e)
                    : new UnreadableFileException(name, "no such file");
        }
    }

    public static Input of(String name, byte[] bytes) {
        return new Input(name, () -> new ByteArrayInputStream(bytes), null);
    }

    /** Reads a stream to its end, and leaves it open. */
    public static Input of(String name, InputStream stream) {
        try {
            byte[] head = stream.readNBytes(MOST_IN_MEMORY);
            return head.length < MOST_IN_MEMORY ? of(name, head) : spool(name, head, stream);
        } catch (IOException e) {
            throw new UnreadableFileException(name, e);
        }
    }

    private static Input spool(String name, byte[] head, InputStream rest) throws IOException {
        Path file = Files.createTempFile("rerate-", ".input");
        // A command that is interrupted closes nothing.
        file.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(head);
            rest.transferTo(out);
        } catch (IOException | RuntimeException e) {
            Files.delete(file);
            throw e;
        }
        return new Input(name, () -> Files.newInputStream(file), file);
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** The content from its start. */
    public InputStream open() throws IOException {
        InputStream stream = new BufferedInputStream(opener.open());
        try {
            stream.mark(2);
            boolean gzip = stream.read() == 0x1f && stream.read() == 0x8b;
            stream.reset();
            return gzip ? new GZIPInputStream(stream, BUFFER) : stream;
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }

    /** The first bytes of the content: fewer than asked for only if there are no more. */
    public byte[] head(int length) {
        try (InputStream stream = open()) {
            return stream.readNBytes(length);
        } catch (IOException e) {
            throw new UnreadableFileException(name, e);
        }
    }

    @Override
    public void close() {
        if (temporary != null) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
