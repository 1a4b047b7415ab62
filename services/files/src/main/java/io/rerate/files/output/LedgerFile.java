package io.rerate.files.output;

import com.fasterxml.jackson.core.JsonGenerator;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Events as JSON Lines, in the order in which they come. */
final class LedgerFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 18;

    private final JsonGenerator json;

    LedgerFile(Path file) throws IOException {
        json = EventJson.JSON.createGenerator(new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES));
        json.setRootValueSeparator(null);
    }

    void add(PremiumEvent event) throws IOException {
        EventJson.write(json, event);
        json.writeRaw('\n');
    }

    void add(PenaltyEvent event) throws IOException {
        EventJson.write(json, event);
        json.writeRaw('\n');
    }

    /** Closes a file that is about to be deleted. */
    void abandon() {
        try {
            close();
        } catch (IOException expected) {
            // A full disk refuses the last buffer too, and that must not keep the file from being cleared away.
        }
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
