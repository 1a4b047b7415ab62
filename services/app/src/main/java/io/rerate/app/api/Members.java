package io.rerate.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.rerate.files.facts.FactJson;
import io.rerate.files.output.EventJson;
import io.rerate.rating.book.Source;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.streams.query.Page;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object in the contract's forms: money and dates as text, facts and events as they are in files. */
public final class Members {
    private final ObjectNode node = JsonNodeFactory.instance.objectNode();

    public Members put(String name, @Nullable Object value) {
        node.set(name, nodeOf(value));
        return this;
    }

    public <T> Members optional(String name, @Nullable T value, Function<T, ?> form) {
        return put(name, value == null ? null : form.apply(value));
    }

    public <T> Members list(String name, Collection<T> values, Function<T, Object> form) {
        ArrayNode array = node.putArray(name);
        values.forEach(value -> array.add(nodeOf(form.apply(value))));
        return this;
    }

    /** The items, and beside them the length of the whole list. */
    public <T> Members page(String name, Page<T> page, Function<T, Object> form) {
        return list(name, page.items(), form).put(name + "_total", page.total());
    }

    public JsonNode json() {
        return node;
    }

    private static JsonNode nodeOf(@Nullable Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value == null) {
            return nodes.nullNode();
        }
        if (value instanceof Members members) {
            return members.node;
        }
        if (value instanceof Integer || value instanceof Long) {
            return nodes.numberNode(((Number) value).longValue());
        }
        if (value instanceof Boolean flag) {
            return nodes.booleanNode(flag);
        }
        if (value instanceof Fact fact) {
            return nodes.rawValueNode(new RawValue(FactJson.write(fact)));
        }
        if (value instanceof PremiumEvent event) {
            return nodes.rawValueNode(new RawValue(EventJson.of(event)));
        }
        return nodes.textNode(value instanceof Source source ? source.label() : value.toString());
    }
}
