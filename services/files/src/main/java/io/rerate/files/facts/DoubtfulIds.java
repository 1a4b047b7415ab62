package io.rerate.files.facts;

import io.rerate.files.Excerpt;
import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.RecognitionOverride;
import io.rerate.rating.fact.Registration;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notices ids that are valid, but that an export has probably changed, so that they no longer match their own. */
final class DoubtfulIds {
    private static final Set<String> PLACEHOLDERS =
            Set.of("NULL", "null", "NA", "N/A", "n/a", "NaN", "nan", "None", "\\N", "-");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+\\.0");

    /** The first place where each doubt arose. */
    private final Map<String, String> warnings = new LinkedHashMap<>();

    void note(FactLine line) {
        if (!(line instanceof FactLine.Valid valid)) {
            return;
        }
        Fact fact = valid.fact();
        note(line, fact.id());
        if (fact instanceof Registration registration) {
            registration.owners().forEach(owner -> note(line, owner));
        } else if (fact instanceof Claim claim) {
            note(line, claim.driver());
            note(line, claim.registration());
        } else if (fact instanceof Conviction conviction) {
            note(line, conviction.driver());
        } else if (fact instanceof RecognitionOverride override) {
            note(line, override.business());
        }
    }

    private void note(FactLine line, @Nullable String id) {
        String doubt = id == null ? null : doubtAbout(id);
        if (id != null && doubt != null) {
            warnings.computeIfAbsent(doubt, first -> line.source() + ": the id " + Excerpt.quoted(id) + " " + doubt);
        }
    }

    private static @Nullable String doubtAbout(String id) {
        if (PLACEHOLDERS.contains(id)) {
            return "is taken as an id; for an absent field, leave it blank";
        }
        if (id.endsWith(".0") && WHOLE_WITH_POINT.matcher(id).matches()) {
            return "is not the same id as the number without its .0";
        }
        for (int i = 0; i < id.length(); i++) {
            int kind = id.charAt(i) < 0x80 ? Character.UNASSIGNED : Character.getType(id.charAt(i));
            if (kind == Character.FORMAT || kind == Character.SPACE_SEPARATOR) {
                return "holds an invisible character, so it differs from an id that looks the same";
            }
            if (kind == Character.NON_SPACING_MARK && !Normalizer.isNormalized(id, Normalizer.Form.NFC)) {
                return "has an accent as a separate character, so it differs from an id that looks the same";
            }
        }
        return null;
    }

    Collection<String> warnings() {
        return warnings.values();
    }
}
