package io.rerate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rerate.app.UsageException;
import io.rerate.app.access.TokenSettings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Clock;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A server with no tokens set up. */
class WebServerTest {
    private static final int LIMIT = 1 << 20;

    private static WebServer server;
    private static Client client;

    @BeforeAll
    static void start() {
        Listener listener = Listener.claim(InetAddress.getLoopbackAddress(), 0, null);
        server = WebServer.start(
                listener,
                new BodyLimit(1),
                new TokenSettings(null, null, null, null, "roles"),
                Clock.systemUTC(),
                new EchoController.Wanted());
        client = new Client(listener.port());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ann%2F1|ann/1",
                "ann/1|ann/1",
                "a+b|a+b",
                "a%20b%2B|a b+",
                "v1.2.json|v1.2.json",
                "Zo%C3%AB|Zoë",
                "100%25|100%",
                "%2541|%41",
                "a%3Fb%23c|a?b#c",
                "a;b=c&d(e)!|a;b=c&d(e)!",
                "a%2F|a/",
                "%7Bx%7D|{x}"
            })
    void anyIdReachesItsRoute(String inPath, String id) {
        assertThat(client.get("/v1/echo/ids/" + inPath + "?on=today")
                        .ok()
                        .path("id")
                        .asText())
                .isEqualTo(id);
    }

    @Test
    void theServersOwnErrorsAreProblemsToo() {
        assertThat(client.get("/v1/nothing").problem(404)).contains("/openapi.json");
        assertThat(client.with("Accept", "text/html").get("/v1/nothing").problem(404))
                .isNotEmpty();
        Client.Answer wrongMethod = client.get("/v1/echo");
        assertThat(wrongMethod.problem(405)).contains("POST");
        assertThat(wrongMethod.header("Allow")).contains("POST");
    }

    @Test
    void aMalformedAddressIsTheCallersFault() throws IOException {
        assertThat(client.raw("GET /v1/echo/ids/%zz HTTP/1.1", "Host: localhost"))
                .contains("400");
    }

    @Test
    void aBugTellsTheCallerNothing() {
        assertThat(client.get("/v1/echo/broken").problem(500)).doesNotContain("inner detail");
    }

    @Test
    void aRouteThatNamesNoRoleIsRefused() {
        assertThat(client.get("/v1/echo/unmarked").problem(403)).contains("no role");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/csv; charset=utf-8", "application/x-www-form-urlencoded"})
    void aBodyIsReadAsItWasSent(String type) {
        assertThat(client.post("/v1/echo", type, "%".repeat(LIMIT))
                        .ok()
                        .path("bytes")
                        .asInt())
                .isEqualTo(LIMIT);
        assertThat(client.post("/v1/echo", type, "").ok().path("bytes").asInt()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {LIMIT + 1, LIMIT * 30})
    void aBodyOverTheLimitIsRefused(int size) {
        byte[] body = new byte[size];
        assertThat(client.call("POST", "/v1/echo", BodyPublishers.ofByteArray(body))
                        .problem(413))
                .contains("1 MB");
        assertThat(client.call("POST", "/v1/echo", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                        .problem(413))
                .contains("1 MB");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:80,200",
        "127.0.0.1:80,200",
        "[::1]:80,200",
        "LOCALHOST,200",
        "other.example,403",
        "localhost.other.example,403",
        "127.0.0.1.other.example,403"
    })
    void onlyALoopbackHostIsAnswered(String host, String status) throws IOException {
        assertThat(client.raw("GET /openapi.json HTTP/1.1", "Host: " + host)).contains(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://other.example", "null", "http://localhost:1", "http://localhost"})
    void aForeignOriginIsTurnedAway(String origin) {
        assertThat(client.with("Origin", origin).get("/v1/echo/ids/ann").problem(403))
                .contains("Origin");
        assertThat(client.with("Origin", origin)
                        .post("/v1/echo", "text/plain", "x")
                        .problem(403))
                .contains("Origin");
    }

    @Test
    void itsOwnPagesMayWrite() {
        assertThat(client.with("Origin", "http://localhost:" + client.port())
                        .post("/v1/echo", "text/plain", "x")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void thePageToTryTheApiNeedsNothingFromElsewhere() {
        Client.Answer page = client.with("Accept", "text/html").get("/docs");
        assertThat(page.header("Content-Security-Policy")).contains("default-src 'self'");
        assertThat(Pattern.compile("\"(/docs/[^\"]+)\"")
                        .matcher(page.body())
                        .results()
                        .map(found -> found.group(1)))
                .hasSize(3)
                .allSatisfy(part -> assertThat(client.with("Accept", "text/css,*/*;q=0.1")
                                .get(part)
                                .status())
                        .isEqualTo(200));
        assertThat(client.get("/docs/other.js").problem(404)).isNotEmpty();
    }

    @Test
    void aPortInUseIsNamed() {
        assertThatThrownBy(() -> Listener.claim(InetAddress.getLoopbackAddress(), client.port(), null))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("127.0.0.1:" + client.port());
    }
}
