package io.rerate.app.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;

/** Draws a problem for a browser. It is asked only about requests that accept HTML and are not the API's. */
public interface ErrorPages {
    /** Sets the body, its type and any headers of a response that already has the problem's status. */
    void draw(HttpRequest<?> request, Problem problem, MutableHttpResponse<?> response);
}
