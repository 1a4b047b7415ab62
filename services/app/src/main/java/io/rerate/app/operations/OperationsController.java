package io.rerate.app.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.rerate.app.Deployment;
import io.rerate.app.access.Open;

/** For probes and scrapers, which carry no token. Nothing here names a customer, or waits for Kafka. */
@Controller
@Open
@ExecuteOn(TaskExecutors.BLOCKING)
final class OperationsController {
    private final Deployment deployment;
    private final Metrics metrics;

    OperationsController(Deployment deployment, Metrics metrics) {
        this.deployment = deployment;
        this.metrics = metrics;
    }

    record Status(String status, String detail) {}

    @Get(uris = {"/health", "/health/readiness"})
    @Produces(MediaType.ALL)
    HttpResponse<Status> readiness() {
        Health health = Health.of(deployment.engine());
        return answer(health.ready(), health);
    }

    @Get("/health/liveness")
    @Produces(MediaType.ALL)
    HttpResponse<Status> liveness() {
        Health health = Health.of(deployment.engine());
        return answer(health.live(), health);
    }

    @Get("/prometheus")
    @Produces(MediaType.ALL)
    HttpResponse<byte[]> metrics() {
        return HttpResponse.ok(metrics.scrape().getBytes(UTF_8))
                .contentType("text/plain; version=0.0.4; charset=utf-8");
    }

    private static HttpResponse<Status> answer(boolean up, Health health) {
        MutableHttpResponse<Status> response = up
                ? HttpResponse.ok()
                : HttpResponse.<Status>status(HttpStatus.SERVICE_UNAVAILABLE)
                        .header(io.micronaut.http.HttpHeaders.RETRY_AFTER, "1");
        return response.contentType(MediaType.APPLICATION_JSON_TYPE)
                .body(new Status(up ? "UP" : "DOWN", health.detail()));
    }
}
