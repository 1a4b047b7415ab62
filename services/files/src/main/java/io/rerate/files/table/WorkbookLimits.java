package io.rerate.files.table;

import io.rerate.files.FileLimits;
import io.rerate.files.Input;
import io.rerate.files.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Measures a workbook before it is opened, since a small archive can unpack to more than any heap holds. */
final class WorkbookLimits {
    /** The longest that a column's name can be: XFD. */
    private static final int COLUMN_LETTERS = 3;

    private WorkbookLimits() {}

    static boolean isWorkbook(Input input) {
        byte[] head = Arrays.copyOf(input.head(8), 8);
        if (ReadableWorkbook.isOLE2Header(head)) {
            throw new UnreadableFileException(
                    input.name(),
                    "is an old .xls workbook or has a password; save it as .xlsx or CSV, with no password");
        }
        return ReadableWorkbook.isOOXMLZipHeader(head);
    }

    static void check(String name, Path file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().noneMatch(part -> part.getName().equals("[Content_Types].xml"))) {
                throw new UnreadableFileException(name, "is a zip archive but not an Excel workbook (.xlsx)");
            }
            checkSize(name, parts.stream(), FileLimits.WORKBOOK_SIZE, "unpacks to");
            checkSize(
                    name,
                    parts.stream()
                            .filter(part -> isXml(part)
                                    && !part.getName().contains("worksheets/")
                                    && !part.getName().contains("pivot")),
                    FileLimits.WORKBOOK_TEXTS,
                    "has shared texts and styles of");
            for (ZipArchiveEntry part : parts) {
                if (isXml(part)) {
                    try (InputStream content = zip.getInputStream(part)) {
                        checkContent(name, content, part.getSize());
                    }
                }
            }
        }
    }

    private static boolean isXml(ZipArchiveEntry part) {
        return part.getName().endsWith(".xml") || part.getName().endsWith(".rels");
    }

    private static void checkSize(String name, Stream<ZipArchiveEntry> parts, long limit, String verb) {
        if (parts.mapToLong(part -> Math.min(part.getSize(), limit + 1)).sum() > limit) {
            throw new UnreadableFileException(
                    name, verb + " more than the limit of " + (limit >> 20) + " MiB; save it as CSV");
        }
    }

    /** Holds a part to its declared size, and refuses a text or a column that the XML reader would make room for. */
    private static void checkContent(String name, InputStream content, long declaredSize) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int sinceTag = 0;
        int lastFour = 0;
        int letters = -1;
        for (int length = content.read(buffer); length >= 0; length = content.read(buffer)) {
            size += length;
            for (int i = 0; i < length; i++) {
                byte each = buffer[i];
                sinceTag = each == '<' ? 0 : sinceTag + 1;
                lastFour = (lastFour << 8) | (each & 0xff);
                boolean startsAddress = lastFour == ((' ' << 24) | ('r' << 16) | ('=' << 8) | '"');
                letters = startsAddress ? 0 : letters >= 0 && each >= 'A' && each <= 'Z' ? letters + 1 : -1;
                if (letters > COLUMN_LETTERS) {
                    throw new UnreadableFileException(name, "has more than " + FileLimits.COLUMNS + " columns");
                }
            }
            if (sinceTag > FileLimits.LINE_LENGTH) {
                throw new UnreadableFileException(
                        name, "has a cell longer than " + FileLimits.LINE_LENGTH + " characters");
            }
            if (size > declaredSize) {
                throw new UnreadableFileException(name, "is damaged: it unpacks to more than it declares");
            }
        }
    }
}
