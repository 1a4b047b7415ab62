package io.rerate.app.console;

import io.micronaut.http.HttpRequest;
import io.rerate.app.api.Params;
import io.rerate.app.console.page.Pager;
import io.rerate.streams.query.Paging;
import java.time.LocalDate;
import java.util.Optional;

/** The fields of a page's query. */
record Form(HttpRequest<?> request) {
    /** Trimmed, and empty if it is absent. */
    String text(String name) {
        return Params.text(request, name).orElse("");
    }

    String required(String name) {
        return Params.required(request, name);
    }

    Optional<LocalDate> day() {
        return Params.text(request, "on").map(Params::day);
    }

    /** From 1, or 0 if it is absent. */
    int number(String name) {
        return Params.number(request, name, 1, Integer.MAX_VALUE).orElse(0);
    }

    /** The page of a list that the field of that name asks for. */
    Paging paging(String list) {
        return Pager.paging(number(list));
    }
}
