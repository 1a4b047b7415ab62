package io.rerate.files.book;

import io.rerate.files.Input;
import io.rerate.files.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Gathers the bytes of a book's files, as they were saved, within limits that no real book comes near. */
final class BookSource {
    private static final int MOST_FILES = 10_000;
    private static final int MOST_MEGABYTES = 64;
    private static final int DEEPEST_FOLDER = 4;
    private static final Pattern CLUTTER = Pattern.compile(
            "(?i)(^|/)(\\.[^/]*|~\\$[^/]*|__MACOSX|Thumbs\\.db|desktop\\.ini)(/|$)|(~|\\.bak|\\.orig|\\.md|\\.pdf|\\.docx?)$");

    private final String name;
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private int filesLeft = MOST_FILES;
    private int bytesLeft = MOST_MEGABYTES << 20;

    BookSource(String name) {
        this.name = name;
    }

    static SortedMap<String, byte[]> ofFolder(Path folder) {
        BookSource source = new BookSource(folder.toString());
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST_FOLDER, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    return isClutter(pathIn(folder, inner)) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                    source.addFile(pathIn(folder, file), file, attributes);
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UnreadableFileException(folder.toString(), e);
        }
        return source.files;
    }

    private static String pathIn(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }

    /** Other files may lie beside a book, at any size. Only their names matter. */
    private void addFile(String path, Path file, BasicFileAttributes attributes) throws IOException {
        if (attributes.isRegularFile() && !isClutter(path)) {
            try (InputStream in =
                    BookFolder.mayRead(path) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
                add(path, in);
            }
        }
    }

    /** The book may be at the top of the zip or in a folder of it. */
    static SortedMap<String, byte[]> ofZip(InputStream in, String name) {
        BookSource source = new BookSource(name);
        try {
            // Windows writes names in this code page; a name that is flagged as UTF-8 is still read so.
            ZipInputStream zip = new ZipInputStream(in, Charset.forName("IBM437"));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                source.add(entry.getName().replace('\\', '/').replaceFirst("^\\./", ""), zip);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new UnreadableFileException(name, "is a damaged zip file: " + e.getMessage());
        }
        if (source.filesLeft == MOST_FILES) {
            throw new UnreadableFileException(name, "is not a zip file of a rate book");
        }
        return source.underBookYaml();
    }

    void add(String path, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(bytesLeft + 1);
        bytesLeft -= bytes.length;
        // Unpacked here, so that the limit holds for what is inside.
        while (bytesLeft >= 0 && bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            bytes = Input.of(name + "/" + path, bytes).head(bytesLeft + 1);
            bytesLeft -= bytes.length;
        }
        if (bytesLeft < 0 || --filesLeft < 0) {
            throw new UnreadableFileException(
                    name, "a rate book may have at most " + MOST_FILES + " files and " + MOST_MEGABYTES + " MiB");
        }
        if (!path.endsWith("/") && !isClutter(path) && files.put(path, bytes) != null) {
            throw new UnreadableFileException(name, "holds " + path + " twice");
        }
    }

    SortedMap<String, byte[]> files() {
        return files;
    }

    private SortedMap<String, byte[]> underBookYaml() {
        List<String> roots = files.keySet().stream()
                .filter(path -> path.matches("(?is)(.*/)?book\\.ya?ml"))
                .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
                .distinct()
                .toList();
        if (roots.size() > 1) {
            throw new UnreadableFileException(name, "holds more than one rate book");
        }
        String root = roots.isEmpty() ? "" : roots.get(0);
        SortedMap<String, byte[]> book = new TreeMap<>();
        files.forEach((path, bytes) -> {
            if (path.startsWith(root)) {
                book.put(path.substring(root.length()), bytes);
            }
        });
        return book;
    }

    /** Notes, and what editors and operating systems leave behind. */
    private static boolean isClutter(String path) {
        return CLUTTER.matcher(path).find();
    }
}
