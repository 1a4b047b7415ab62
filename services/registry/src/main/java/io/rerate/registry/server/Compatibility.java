package io.rerate.registry.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** How a subject's new schema must relate to its earlier ones. */
enum Compatibility {
    NONE(false, false, false),
    BACKWARD(true, false, false),
    BACKWARD_TRANSITIVE(true, false, true),
    FORWARD(false, true, false),
    FORWARD_TRANSITIVE(false, true, true),
    FULL(true, true, false),
    FULL_TRANSITIVE(true, true, true);

    private final boolean newReadsOld;
    private final boolean oldReadsNew;
    private final boolean everyVersion;

    Compatibility(boolean newReadsOld, boolean oldReadsNew, boolean everyVersion) {
        this.newReadsOld = newReadsOld;
        this.oldReadsNew = oldReadsNew;
        this.everyVersion = everyVersion;
    }

    static Compatibility named(String name) {
        return Arrays.stream(values())
                .filter(level -> level.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.INVALID_LEVEL, "The compatibility level must be one of " + Arrays.toString(values())));
    }

    /** Says what keeps a candidate from following these versions, which are given oldest first. */
    List<String> faults(Schema candidate, List<Catalog.Version> earlier) {
        List<String> faults = new ArrayList<>();
        int first = everyVersion ? 0 : Math.max(0, earlier.size() - 1);
        for (Catalog.Version old : earlier.subList(first, earlier.size())) {
            Schema schema = old.entry().schema();
            if (newReadsOld) {
                faults.addAll(faults(candidate, schema, "the new schema cannot read version " + old.number()));
            }
            if (oldReadsNew) {
                faults.addAll(faults(schema, candidate, "version " + old.number() + " cannot read the new schema"));
            }
        }
        return faults;
    }

    private static List<String> faults(Schema reader, Schema writer, String what) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(fault -> what + ": " + fault.getType() + " at " + fault.getLocation() + ": " + fault.getMessage())
                .toList();
    }
}
