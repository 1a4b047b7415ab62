package io.rerate.files.facts;

import java.util.function.Consumer;

/** A part of a file that holds facts: its JSON, or one of its tables. */
interface FactSource {
    void forEach(Consumer<FactLine> action);
}
