package io.rerate.files.book;

import io.rerate.files.text.BadValueException;
import io.rerate.files.text.Value;
import io.rerate.rating.fact.FactLimits;
import io.rerate.rating.value.Codes;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Brings the cells of one table to their canonical text: {@code $1,200.50} to {@code 1200.5}, and so on. */
final class CellCleaner {
    private static final String THROUGH = "..";

    /** A rate table repeats a few bands and codes thousands of times. */
    private final Map<Layout.Kind, Map<Value, String>> seen = new EnumMap<>(Layout.Kind.class);

    Field field(Faults.Place line, String column, Layout.Kind kind, Value cell) {
        if (cell.isBlank()) {
            return new Field(line, column, null);
        }
        try {
            Map<Value, String> ofKind = seen.computeIfAbsent(kind, unused -> new HashMap<>());
            String text = ofKind.get(cell);
            if (text == null) {
                text = clean(kind, cell);
                ofKind.put(cell, text);
            }
            return new Field(line, column, text);
        } catch (BadValueException e) {
            line.fault(column + ": " + e.reason());
            return Field.spoiled(line, column);
        }
    }

    private static String clean(Layout.Kind kind, Value cell) {
        return switch (kind) {
            case TEXT -> cell.text().replace("\r\n", "\n");
            case CODE -> Codes.code(word(cell.text()));
            case NAME -> Codes.name(word(cell.text()));
            case VALUE -> value(cell);
            case CONDITION -> condition(cell);
            case WHOLE -> Integer.toString(cell.wholeNumber());
            case MONEY -> plain(cell.amount());
            case PERCENT -> plain(cell.percent());
            case FACTOR -> plain(cell.factor());
            case FLAG -> cell.flag() ? "yes" : "no";
            case DATE -> cell.date().toString();
        };
    }

    /** No fact can name what a fact may not hold. */
    private static String word(String text) {
        if (text.length() > FactLimits.TEXT_LENGTH || text.chars().anyMatch(Character::isISOControl)) {
            throw new BadValueException(text, "must be one line of at most " + FactLimits.TEXT_LENGTH + " characters");
        }
        return text;
    }

    private static String value(Value cell) {
        return Codes.value(word(cell.numberOrCode()));
    }

    private static String condition(Value cell) {
        String text = cell.text();
        int dots = text.indexOf(THROUGH);
        if (dots < 0) {
            return value(cell);
        }
        if (text.contains("...")) {
            throw new BadValueException(text, "has three dots, and a range has two, as in 1987..1991");
        }
        return end(cell.part(text.substring(0, dots))) + THROUGH + end(cell.part(text.substring(dots + 2)));
    }

    private static String end(Value part) {
        return part.isBlank() ? "" : value(part);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
