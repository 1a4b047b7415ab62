package io.rerate.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Free ports on 127.0.0.1, and HTTP calls to them. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    // Below the ports that the system gives to outgoing connections, so that a port is still free at a restart.
    private static final int FIRST_PORT = 15_000;
    private static final int PORTS = 15_000;

    private static final AtomicInteger NEXT = new AtomicInteger(new Random().nextInt(PORTS));
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Loopback() {}

    public static int freePort() {
        for (int tried = 0; tried < PORTS; tried++) {
            int port = FIRST_PORT + NEXT.getAndIncrement() % PORTS;
            if (isFree(port)) {
                return port;
            }
        }
        throw new IllegalStateException("no port is free");
    }

    public static URI url(int port, String path) {
        return URI.create("http://" + HOST + ":" + port + path);
    }

    public static HttpResponse<String> get(int port, String path) {
        return call(HttpRequest.newBuilder(url(port, path)));
    }

    public static HttpResponse<String> post(int port, String path, String contentType, String body) {
        return call(HttpRequest.newBuilder(url(port, path))
                .header("Content-Type", contentType)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Whether something listens there and answers 200. */
    public static boolean answers(int port, String path) {
        try {
            return get(port, path).statusCode() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    private static HttpResponse<String> call(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
