package io.rerate.rating.premium;

import java.math.BigDecimal;
import java.util.List;

/** One line of a worksheet. */
public record Step(String name, List<Input> inputs, BigDecimal result) {
    public record Input(String name, String value) {}

    public Step {
        inputs = List.copyOf(inputs);
    }

    static Input input(String name, Object value) {
        return new Input(name, value instanceof BigDecimal number ? number.toPlainString() : value.toString());
    }
}
