package io.rerate.registry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** Avro reads a decimal's digits at the reader's scale, whatever the writer's was, so 1.234 would become 12.34. */
final class DecimalScales {
    private final Map<String, Integer> byField = new HashMap<>();
    private final Set<String> visited = new HashSet<>();

    private DecimalScales(Schema schema) {
        collect(schema, "");
    }

    static void requireSame(Schema writer, Schema reader) {
        Map<String, Integer> expected = new DecimalScales(reader).byField;
        new DecimalScales(writer).byField.forEach((field, scale) -> {
            if (!scale.equals(expected.getOrDefault(field, scale))) {
                throw new BrokenValueException(field + " has " + scale + " decimal places, not " + expected.get(field));
            }
        });
    }

    private void collect(Schema schema, String field) {
        switch (schema.getType()) {
            case RECORD -> {
                if (visited.add(schema.getFullName())) {
                    schema.getFields().forEach(each -> collect(each.schema(), schema.getName() + "." + each.name()));
                }
            }
            case UNION -> schema.getTypes().forEach(branch -> collect(branch, field));
            case ARRAY -> collect(schema.getElementType(), field);
            case MAP -> collect(schema.getValueType(), field);
            default -> {
                if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
                    byField.put(field, decimal.getScale());
                }
            }
        }
    }
}
