package io.rerate.files.facts;

import io.rerate.files.Excerpt;
import io.rerate.files.text.BadValueException;
import io.rerate.files.text.Notation;
import io.rerate.files.text.Value;
import io.rerate.rating.fact.Attributes;
import io.rerate.rating.fact.FactLimits;
import io.rerate.rating.fact.InvalidFactException;
import io.rerate.rating.fact.Payment;
import io.rerate.rating.value.Codes;
import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns what a field holds, be it a JSON value, a cell or a Java value, into what the field means. Each method throws
 * {@link BadValueException}.
 *
 * @param notation for strings; a cell brings its own
 */
record Conversions(Notation notation) {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[|;]");
    /** What a spreadsheet makes of an id of twelve digits or more when it saves CSV. */
    private static final Pattern SHORTENED_ID = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");
    /** No list of a fact may be longer than its payments. */
    private static final int MOST_ITEMS = FactLimits.PAYMENTS;

    private static final Set<String> PAYMENT_FIELDS = Set.of("on", "amount");

    /** An id or a code. A whole number stands for its digits. */
    String text(Object given) {
        if (given instanceof String text) {
            return text;
        }
        if (given instanceof Integer
                || given instanceof Long
                || (given instanceof BigDecimal number && number.scale() == 0)) {
            return given.toString();
        }
        String text = value(given, "text").text();
        if (text.contains("E+") && SHORTENED_ID.matcher(text).matches()) {
            throw new BadValueException(
                    text, "is an id whose digits a spreadsheet has dropped; export the column as text");
        }
        return text;
    }

    LocalDate date(Object given) {
        return given instanceof LocalDate date ? date : value(given, "a date").date();
    }

    boolean flag(Object given) {
        return given instanceof Boolean flag
                ? flag
                : value(given, "true or false").flag();
    }

    int wholeNumber(Object given) {
        return given instanceof Integer whole ? whole : Notation.whole(number(given, Value::amount));
    }

    int wholePercent(Object given) {
        return given instanceof Integer whole ? whole : Notation.whole(number(given, Value::percent));
    }

    BigDecimal decimal(Object given) {
        return number(given, Value::decimal);
    }

    Money money(Object given) {
        BigDecimal amount = number(given, Value::amount);
        if (amount.abs().compareTo(FactLimits.PAYMENT.toDecimal()) > 0) {
            throw new BadValueException(amount + " is beyond the limit of " + FactLimits.PAYMENT);
        }
        if (amount.stripTrailingZeros().scale() > 2) {
            throw new BadValueException(amount + " has a fraction of a cent");
        }
        return Money.of(amount);
    }

    <E extends Enum<E>> E choice(Object given, List<E> choices) {
        String code = Codes.code(text(given));
        for (E choice : choices) {
            if (choice.name().equals(code)) {
                return choice;
            }
        }
        throw new BadValueException(
                text(given), "is not " + choices.stream().map(Enum::name).collect(Collectors.joining(" or ")));
    }

    /** A list, or one text that is split at {@code |} and {@code ;}. */
    <T> List<T> list(Object given, Function<Object, T> each) {
        List<?> items = given instanceof List<?> list ? list : split(value(given, "a list"));
        if (items.size() > MOST_ITEMS) {
            throw new BadValueException("has more than " + MOST_ITEMS + " entries, which is past the limit");
        }
        List<T> converted = new ArrayList<>(items.size());
        for (Object item : items) {
            if (item == null) {
                throw new BadValueException("has a null in its list");
            }
            converted.add(each.apply(item));
        }
        return converted;
    }

    private static List<Value> split(Value whole) {
        return LIST_SEPARATOR
                .splitAsStream(whole.text())
                .map(whole::part)
                .filter(part -> !part.isBlank())
                .limit(MOST_ITEMS + 1L)
                .toList();
    }

    /** {@code {on, amount}}, or {@code DATE:AMOUNT}. */
    Payment payment(Object given) {
        if (given instanceof Map<?, ?> fields) {
            for (Object name : fields.keySet()) {
                if (!PAYMENT_FIELDS.contains(name)) {
                    throw new BadValueException(
                            String.valueOf(name), "is not a field of a payment, which has on and amount");
                }
            }
            Object on = fields.get("on");
            Object amount = fields.get("amount");
            if (on == null || amount == null) {
                throw new BadValueException("a payment is missing its " + (on == null ? "on (the date)" : "amount"));
            }
            return new Payment(date(on), money(amount));
        }
        Value pair = value(given, "a payment with on and amount");
        int colon = pair.text().lastIndexOf(':');
        if (colon < 0) {
            throw new BadValueException(pair.text(), "is not DATE:AMOUNT");
        }
        return new Payment(
                date(pair.part(pair.text().substring(0, colon))),
                money(pair.part(pair.text().substring(colon + 1))));
    }

    Attributes attributes(Object given) {
        // A database or a data frame exports a nested object as JSON in one cell.
        Object object =
                given instanceof Value cell && cell.text().startsWith("{") ? JsonTree.parse(cell.text()) : given;
        if (!(object instanceof Map<?, ?> values)) {
            throw mismatch(given, "an object of names and values");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            try {
                texts.put(String.valueOf(name), value == null ? "" : attribute(value));
            } catch (BadValueException e) {
                throw new InvalidFactException(Excerpt.of(String.valueOf(name)), e.reason());
            }
        });
        return Attributes.of(texts);
    }

    private String attribute(Object given) {
        if (given instanceof BigDecimal number) {
            return Notation.bounded(number).toPlainString();
        }
        // A string is read as a cell is, or "$500" in JSON would never match the same text in a book.
        if (given instanceof String text) {
            return notation.numberOrCode(text.strip());
        }
        if (given instanceof Value cell) {
            return cell.numberOrCode();
        }
        return given instanceof Boolean ? given.toString() : text(given);
    }

    private BigDecimal number(Object given, Function<Value, BigDecimal> reading) {
        if (given instanceof Integer || given instanceof Long) {
            return BigDecimal.valueOf(((Number) given).longValue());
        }
        return given instanceof BigDecimal number ? Notation.bounded(number) : reading.apply(value(given, "a number"));
    }

    private Value value(Object given, String wanted) {
        if (given instanceof String text) {
            return new Value(text.strip(), notation);
        }
        if (given instanceof Value cell) {
            return cell;
        }
        throw mismatch(given, wanted);
    }

    private static BadValueException mismatch(Object given, String wanted) {
        String found;
        if (given instanceof List || given instanceof Map) {
            found = given instanceof List ? "a list" : "an object";
        } else {
            found = Excerpt.of(given instanceof Value cell ? cell.written() : given.toString());
        }
        return new BadValueException("must be " + wanted + ", not " + found);
    }
}
