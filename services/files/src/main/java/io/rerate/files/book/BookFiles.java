package io.rerate.files.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.files.UnwritableFolderException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The text of each file of a book, by its path in the book, such as {@code rates/2022-01-21/rates.csv}. Those of a
 * {@link LoadedBook} are canonical: however a table was saved, it has the same text here.
 */
public record BookFiles(SortedMap<String, String> texts) {
    private static final int FINGERPRINT_BYTES = 8;

    public BookFiles {
        SortedMap<String, String> byPath = new TreeMap<>();
        texts.forEach((path, text) -> byPath.put(checked(path), text));
        texts = Collections.unmodifiableSortedMap(byPath);
    }

    private static String checked(String path) {
        if (path.contains("\\")
                || path.contains(":")
                || Stream.of(path.split("/", -1)).anyMatch(BookFiles::leaves)) {
            throw new IllegalArgumentException(path + " is not a path inside a book");
        }
        return path;
    }

    private static boolean leaves(String name) {
        return name.isEmpty() || name.equals("..");
    }

    /** The first 16 hexadecimal digits of the SHA-256 of every path and text. */
    public String fingerprint() {
        MessageDigest digest = sha256();
        texts.forEach((path, text) -> {
            byte[] bytes = text.getBytes(UTF_8);
            digest.update((path + "\n" + bytes.length + "\n").getBytes(UTF_8));
            digest.update(bytes);
        });
        return HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** A copy with one file added or replaced. */
    public BookFiles with(String path, String text) {
        SortedMap<String, String> changed = new TreeMap<>(texts);
        changed.put(path, text);
        return new BookFiles(changed);
    }

    /** Writes each file under a folder, which is made if need be. */
    public void writeTo(Path folder) {
        try {
            for (Map.Entry<String, String> file : texts.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.toAbsolutePath().getParent());
                Files.writeString(path, file.getValue());
            }
        } catch (IOException e) {
            throw new UnwritableFolderException(folder, e);
        }
    }
}
