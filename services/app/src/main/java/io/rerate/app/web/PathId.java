package io.rerate.app.web;

import io.micronaut.http.HttpRequest;

/** The id at the end of a route like {@code /drivers/{+id}}. Micronaut's own binding would turn a plus sign into a space. */
public final class PathId {
    private PathId() {}

    /** Trimmed, as ids are. */
    public static String after(String prefix, HttpRequest<?> request) {
        return request.getUri().getPath().substring(prefix.length()).strip();
    }
}
