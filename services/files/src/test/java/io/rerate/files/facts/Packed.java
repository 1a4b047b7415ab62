package io.rerate.files.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes gzip files, and workbooks from their XML, as other programs than ours write them. */
final class Packed {
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String TEXTS = "xl/sharedStrings.xml";
    static final String STYLES = "xl/styles.xml";
    static final String INDEX = "xl/workbook.xml";

    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Packed() {}

    static Content text(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }

    /** Content that is never in memory as a whole. */
    static Content repeating(String before, String piece, int times, String after) {
        int atOnce = Math.max(1, Math.min(times, 100_000 / piece.length()));
        byte[] block = piece.repeat(atOnce).getBytes(UTF_8);
        return out -> {
            text(before).writeTo(out);
            for (int i = 0; i < times / atOnce; i++) {
                out.write(block);
            }
            text(piece.repeat(times % atOnce) + after).writeTo(out);
        };
    }

    static byte[] bytes(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(Content content) {
        return bytes(out -> {
            try (OutputStream gzip = new GZIPOutputStream(out)) {
                content.writeTo(gzip);
            }
        });
    }

    static byte[] zip(Map<String, Content> parts) {
        return bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(1);
                for (Map.Entry<String, Content> part : new TreeMap<>(parts).entrySet()) {
                    ZipEntry entry = new ZipEntry(part.getKey());
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    part.getValue().writeTo(zip);
                }
            }
        });
    }

    /** A workbook with one sheet, named Data. The parts given replace or join the least that it needs. */
    static byte[] workbook(Map<String, Content> given) {
        Map<String, Content> parts = new HashMap<>();
        parts.put("_rels/.rels", links(link("main", "officeDocument", INDEX)));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                links(link("data", "worksheet", "/" + SHEET)
                        + link("texts", "sharedStrings", "sharedStrings.xml")
                        + link("styles", "styles", "styles.xml")));
        parts.put(INDEX, index("", 1));
        parts.putAll(given);
        return zip(parts);
    }

    static Content index(String settings, int sheets) {
        return text("<workbook xmlns:r='" + RELATIONS + "'>" + settings + "<sheets>"
                + "<sheet name='Data' r:id='data'/>".repeat(sheets) + "</sheets></workbook>");
    }

    static String sheet(String rows, String after) {
        return "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
    }

    /** A row with no addresses. A cell that is not XML already is a text. */
    static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    private static Content links(String links) {
        return text("<Relationships>" + links + "</Relationships>");
    }

    private static String link(String id, String kind, String target) {
        return "<Relationship Id='" + id + "' Type='" + RELATIONS + "/" + kind + "' Target='" + target + "'/>";
    }
}
