package io.rerate.rating.fact;

/** What names a fact through all its revisions. */
public record FactKey(FactType type, String id) {
    @Override
    public String toString() {
        return type.label() + "/" + id;
    }
}
