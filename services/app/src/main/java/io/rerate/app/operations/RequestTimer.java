package io.rerate.app.operations;

import io.micronaut.context.annotation.Requires;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;

/** Times each request under its route's template, so that no id becomes a label. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Requires(beans = Metrics.class)
final class RequestTimer implements Ordered {
    private static final String BEGAN = RequestTimer.class.getName();

    private final Metrics metrics;

    RequestTimer(Metrics metrics) {
        this.metrics = metrics;
    }

    @Override
    public int getOrder() {
        return ServerFilterPhase.METRICS.order();
    }

    @RequestFilter
    void begin(HttpRequest<?> request) {
        request.setAttribute(BEGAN, System.nanoTime());
    }

    @ResponseFilter
    void end(HttpRequest<?> request, HttpResponse<?> response) {
        String route = BasicHttpAttributes.getUriTemplate(request).orElse("none");
        request.getAttribute(BEGAN, Long.class)
                .ifPresent(began -> metrics.answered(
                        request.getMethod().name(), route, response.code(), System.nanoTime() - began));
    }
}
