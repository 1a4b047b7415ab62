package io.rerate.app.console.page;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A what-if as its form holds it, so that the form can be shown again as it was filled in. */
public record Question(
        Kind kind,
        String driver,
        String offence,
        String date,
        String registration,
        String faultPct,
        String paid,
        String type,
        String id) {
    /** It sorts after the usual ids, as a report that came last would be expected to. */
    public static final String SUPPOSED_ID = "what-if";

    public enum Kind {
        CONVICTION,
        CLAIM,
        WITHDRAWAL;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A link may fill in a driver and leave the rest to be chosen. */
    public boolean isAsked() {
        return !(kind == Kind.WITHDRAWAL ? id : date).isEmpty();
    }

    /** The same question, for the links to further pages of its answer. */
    public String address() {
        return Links.to(
                "what-if",
                "suppose",
                kind.label(),
                "driver",
                driver,
                "offence",
                offence,
                "date",
                date,
                "registration",
                registration,
                "fault_pct",
                faultPct,
                "paid",
                paid,
                "type",
                type,
                "id",
                id);
    }

    /** The fields of the fact that it supposes, without the blank ones. */
    public Map<String, String> fields() {
        Map<String, String> fields = new HashMap<>(
                switch (kind) {
                    case CONVICTION ->
                        Map.of(
                                "type",
                                "conviction",
                                "id",
                                SUPPOSED_ID,
                                "driver",
                                driver,
                                "offence",
                                offence,
                                "date",
                                date);
                    case CLAIM ->
                        Map.of(
                                "type",
                                "claim",
                                "id",
                                SUPPOSED_ID,
                                "driver",
                                driver,
                                "registration",
                                registration,
                                "date",
                                date,
                                "fault_pct",
                                faultPct,
                                "paid",
                                paid);
                    case WITHDRAWAL -> Map.of("type", type, "id", id, "withdrawn", "true");
                });
        fields.values().removeIf(String::isEmpty);
        return fields;
    }
}
