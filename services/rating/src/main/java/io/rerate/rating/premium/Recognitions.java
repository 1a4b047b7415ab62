package io.rerate.rating.premium;

import io.rerate.rating.fact.Scope;
import java.time.LocalDate;

/** Where step 8 gets its percent: from whoever knows how the owners stand. */
@FunctionalInterface
public interface Recognitions {
    /** Asked only for a scope other than NONE. */
    Recognition of(Scope scope, LocalDate start);
}
