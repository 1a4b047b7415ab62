package io.rerate.app.web;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import java.util.Optional;

/** Refuses a body that says it is too long. One that does not say is stopped as it is read. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class BodyFilter implements Ordered {
    private final BodyLimit limit;
    private final Problems problems;

    BodyFilter(BodyLimit limit, Problems problems) {
        this.limit = limit;
        this.problems = problems;
    }

    @Override
    public int getOrder() {
        return ServerFilterPhase.SECURITY.after();
    }

    @RequestFilter
    Optional<HttpResponse<?>> check(HttpRequest<?> request) {
        return request.getContentLength() > limit.bytes()
                ? Optional.of(problems.respond(request, limit.exceeded()))
                : Optional.empty();
    }
}
