package io.rerate.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** HTTP calls to a registry, with credentials, a deadline for each, and retries of the failures that may pass. */
final class RegistryCalls {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Set<Integer> PASSING_FAILURES = Set.of(408, 429, 500, 502, 503, 504);
    private static final int MAX_DOUBLINGS = 5;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String base;
    private final HttpClient http;
    private final Optional<String> authorization;
    private final Duration readTimeout;
    private final int retries;
    private final Duration retryWait;

    record Answer(int status, JsonNode body) {
        int errorCode() {
            return body.path("error_code").asInt();
        }
    }

    RegistryCalls(URI url, RegistrySettings settings) {
        if (url.getHost() == null || !("http".equals(url.getScheme()) || "https".equals(url.getScheme()))) {
            throw new IllegalArgumentException("the registry's address must be like http://HOST:PORT or https://HOST");
        }
        // The address appears in messages, so it is rebuilt without a user and password.
        this.base = url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort())
                + url.getRawPath().replaceFirst("/+$", "");
        this.authorization = settings.authorization(url);
        this.readTimeout = settings.readTimeout();
        this.retries = settings.retries();
        this.retryWait = settings.retryWait();
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(settings.connectTimeout());
        settings.tls().ifPresent(builder::sslContext);
        this.http = builder.build();
    }

    Answer get(String path) {
        return send(request(path).GET().build());
    }

    Answer post(String path, JsonNode body) {
        return send(request(path)
                .header("Content-Type", MEDIA_TYPE)
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                .build());
    }

    RegistryUnavailableException unexpected(Answer answer) {
        if (answer.status() == 401 || answer.status() == 403) {
            // The answer's own words are left out, since some servers repeat the credentials.
            return unavailable("refused the credentials (HTTP " + answer.status() + ")");
        }
        String message = answer.body().path("message").asText("not a schema registry's answer");
        return unavailable("answered HTTP " + answer.status() + ": " + message);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + path)).header("Accept", MEDIA_TYPE + ", application/json");
        authorization.ifPresent(value -> request.header("Authorization", value));
        return request;
    }

    private Answer send(HttpRequest request) {
        try {
            for (int attempt = 0; ; attempt++) {
                try {
                    return sendOnce(request);
                } catch (RegistryUnavailableException e) {
                    if (attempt >= retries) {
                        throw e;
                    }
                    Thread.sleep(retryWait.toMillis() << Math.min(attempt, MAX_DOUBLINGS));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("had not answered when the call was interrupted");
        }
    }

    private Answer sendOnce(HttpRequest request) throws InterruptedException {
        // A request's own timeout ends with the headers; this one covers a body that stalls too.
        CompletableFuture<HttpResponse<byte[]>> call = http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            HttpResponse<byte[]> response = call.get(readTimeout.toMillis(), TimeUnit.MILLISECONDS);
            Answer answer = new Answer(response.statusCode(), parse(response.body()));
            if (PASSING_FAILURES.contains(answer.status())) {
                throw unexpected(answer);
            }
            return answer;
        } catch (TimeoutException e) {
            throw unavailable("did not answer within " + readTimeout.toMillis() + " ms");
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw unavailable(
                    "cannot be reached: " + (cause instanceof ConnectException ? "no connection" : cause.getMessage()));
        } finally {
            call.cancel(true);
        }
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }

    private RegistryUnavailableException unavailable(String what) {
        return new RegistryUnavailableException("the schema registry at " + base + " " + what);
    }
}
