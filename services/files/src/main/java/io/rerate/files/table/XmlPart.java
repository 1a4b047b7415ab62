package io.rerate.files.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.rerate.files.FileLimits;
import io.rerate.files.UnreadableFileException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML part of a workbook, read tag by tag. No tag or text of it is ever held beyond the limit of a line. */
final class XmlPart implements AutoCloseable {
    private static final int DEEPEST = 100;
    /** A character takes at most six bytes, as the entity for a quote does. */
    private static final long MOST_BYTES_AT_ONCE = 6L * FileLimits.LINE_LENGTH;

    private final String file;
    private final Metered bytes;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(String file, InputStream content) throws XMLStreamException {
        this.file = file;
        this.bytes = new Metered(content);
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        this.xml = factory.createXMLStreamReader(bytes);
    }

    /** Moves to the next opening tag, and returns its name; or null at the end of the element at that depth. */
    @Nullable
    String nextWithin(int outerDepth) throws XMLStreamException {
        while (depth >= outerDepth && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            }
        }
        return null;
    }

    /** Moves to the next opening tag of a name, anywhere in the rest of the part. */
    boolean find(String name) throws XMLStreamException {
        return findWithin(0, name);
    }

    boolean findWithin(int outerDepth, String name) throws XMLStreamException {
        for (String tag = nextWithin(outerDepth); tag != null; tag = nextWithin(outerDepth)) {
            if (tag.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The depth of the element that was just opened. */
    int depth() {
        return depth;
    }

    /** An attribute of the element that was just opened, in any namespace; empty if it has none. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** Reads to the end of the element that was just opened, and returns the text in it. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    /** Like {@link #text}, for a text that may come in runs of several fonts and with a guide to its pronunciation. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        for (String tag = nextWithin(own); tag != null; tag = nextWithin(own)) {
            if (tag.equals("t")) {
                append(text, text());
            } else if (tag.equals("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    private void append(StringBuilder text, String more) {
        if (text.length() + more.length() > FileLimits.LINE_LENGTH) {
            throw tooLong();
        }
        text.append(more);
    }

    private int step() throws XMLStreamException {
        bytes.sinceStep = 0;
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("nested too deeply");
        }
        return event;
    }

    private UnreadableFileException tooLong() {
        return new UnreadableFileException(file, "has a cell longer than " + FileLimits.LINE_LENGTH + " characters");
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private final class Metered extends FilterInputStream {

        private long sinceStep;

        Metered(InputStream content) {
            super(content);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);

            sinceStep += Math.max(0, count);

            if (sinceStep > MOST_BYTES_AT_ONCE) {
                throw tooLong();
            }
            return count;
        }
    }
}
