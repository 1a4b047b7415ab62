package io.rerate.app.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.ServerHttpRequest;
import java.io.IOException;
import java.io.InputStream;

/** The most that a request may carry. */
public record BodyLimit(int megabytes) {
    public int bytes() {
        return megabytes << 20;
    }

    /** The body as it was sent, whatever type it claims to have. This blocks. */
    public byte[] read(HttpRequest<?> request) {
        try (InputStream body = ((ServerHttpRequest<?>) request).byteBody().toInputStream()) {
            byte[] read = body.readNBytes(bytes() + 1);
            if (read.length > bytes()) {
                throw new ProblemException(exceeded());
            }
            return read;
        } catch (IOException e) {
            throw ProblemException.badRequest("the body was cut short, or is not encoded as its headers say");
        }
    }

    public Problem exceeded() {
        return new Problem(
                HttpStatus.REQUEST_ENTITY_TOO_LARGE,
                "the body is over " + megabytes + " MB: send it in parts, use 'rerate load', or raise --max-body-mb");
    }
}
