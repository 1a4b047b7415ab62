package io.rerate.rating.book;

import io.rerate.rating.value.Range;

/** What a cell that is not blank asks of an attribute. A single number is a range of one. */
public sealed interface Cell {
    /** Whether some value would match both cells. */
    boolean overlaps(Cell other);

    record Code(String code) implements Cell {
        @Override
        public boolean overlaps(Cell other) {
            return equals(other);
        }

        @Override
        public String toString() {
            return code;
        }
    }

    record Numbers(Range range) implements Cell {
        @Override
        public boolean overlaps(Cell other) {
            return other instanceof Numbers numbers && range.overlaps(numbers.range);
        }

        @Override
        public String toString() {
            return range.toString();
        }
    }
}
