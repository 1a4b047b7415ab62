package io.rerate.app.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.rerate.rating.fact.InvalidFactException;
import io.rerate.registry.RegistryUnavailableException;
import io.rerate.streams.ClusterException;
import jakarta.inject.Singleton;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides the status of whatever a route throws. */
@Singleton
final class ExpectedFailures implements ExceptionHandler<RuntimeException, HttpResponse<?>> {
    private static final Logger LOG = LoggerFactory.getLogger(ExpectedFailures.class);

    private final Problems problems;

    ExpectedFailures(Problems problems) {
        this.problems = problems;
    }

    @Override
    @SuppressWarnings("rawtypes") // Micronaut's interface declares it so.
    public HttpResponse<?> handle(HttpRequest request, RuntimeException failure) {
        return problems.respond(request, problemOf(request, failure));
    }

    private static Problem problemOf(HttpRequest<?> request, RuntimeException failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof ProblemException known) {
            return known.problem();
        }
        if (failure instanceof InvalidFactException) {
            return new Problem(HttpStatus.UNPROCESSABLE_ENTITY, message);
        }
        if (failure instanceof ClusterException || failure instanceof RegistryUnavailableException) {
            return new Problem(HttpStatus.SERVICE_UNAVAILABLE, message);
        }
        LOG.error("{} {} failed", request.getMethodName(), request.getPath(), failure);
        return failure instanceof KafkaException
                ? new Problem(HttpStatus.SERVICE_UNAVAILABLE, "Kafka is not answering; the service's log says more")
                : new Problem(HttpStatus.INTERNAL_SERVER_ERROR, "the service failed to answer; its log says why");
    }
}
