package io.rerate.app.web;

import io.micronaut.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Why a request failed, as RFC 9457 has it.
 *
 * @param detail names the cause, for the caller
 * @param more further members of the JSON object
 */
public record Problem(HttpStatus status, String detail, Map<String, Object> more) {
    public Problem(HttpStatus status, String detail) {
        this(status, detail, Map.of());
    }

    Map<String, Object> members(String path) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("type", "about:blank");
        members.put("title", status.getReason());
        members.put("status", status.getCode());
        members.put("detail", detail);
        members.put("instance", path);
        members.putAll(more);
        return members;
    }
}
