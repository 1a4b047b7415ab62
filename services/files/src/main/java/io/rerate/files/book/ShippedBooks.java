package io.rerate.files.book;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The books that the build copies from {@code ratebooks/} to lie beside these classes, in a jar or a folder. */
final class ShippedBooks {
    private static final String ROOT = "ratebooks/";
    private static final Pattern BOOK = Pattern.compile(ROOT + "([^/]+)/book\\.yaml");

    private ShippedBooks() {}

    static List<String> names() {
        Path home = home();
        try {
            if (Files.isDirectory(home)) {
                try (Stream<Path> books = Files.list(home.resolve(ROOT))) {
                    return books.filter(Files::isDirectory)
                            .map(book -> book.getFileName().toString())
                            .sorted()
                            .toList();
                }
            }
            try (ZipFile jar = new ZipFile(home.toFile())) {
                return jar.stream()
                        .map(ZipEntry::getName)
                        .filter(path -> path.startsWith(ROOT))
                        .map(BOOK::matcher)
                        .filter(Matcher::matches)
                        .map(book -> book.group(1))
                        .sorted()
                        .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean has(String name) {
        return name.matches("[a-z0-9-]+") && ShippedBooks.class.getResource("/" + ROOT + name + "/book.yaml") != null;
    }

    static SortedMap<String, byte[]> files(String name) {
        Path home = home();
        String folder = ROOT + name + "/";
        if (Files.isDirectory(home)) {
            return BookSource.ofFolder(home.resolve(folder));
        }
        BookSource source = new BookSource(name);
        try (ZipFile jar = new ZipFile(home.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
                    source.add(entry.getName().substring(folder.length()), jar.getInputStream(entry));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return source.files();
    }

    private static Path home() {
        try {
            return Path.of(ShippedBooks.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find the jar that holds the shipped books", e);
        }
    }
}
