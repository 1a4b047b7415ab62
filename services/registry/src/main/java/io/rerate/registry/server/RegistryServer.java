package io.rerate.registry.server;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The built-in schema registry. It has no authentication, so on loopback it also turns away other sites' pages. */
public final class RegistryServer implements AutoCloseable {
    public static final String DEFAULT_TOPIC = "_rerate-schemas";

    private static final int THREADS = 8;

    private final HttpServer http;
    private final ExecutorService threads;
    private final SchemaStore store;

    private RegistryServer(HttpServer http, SchemaStore store) {
        this.http = http;
        this.store = store;
        this.threads = Executors.newFixedThreadPool(THREADS, task -> new Thread(task, "registry"));
        boolean localOnly = http.getAddress().getAddress().isLoopbackAddress();
        http.createContext("/", new Exchanges(new Routes(store), localOnly));
        http.setExecutor(threads);
        http.start();
    }

    /**
     * Creates the topic if it is missing, reads it, and listens.
     *
     * @throws IOException if the address cannot be listened on
     */
    public static RegistryServer start(Map<String, String> kafkaProperties, String topic, InetSocketAddress address)
            throws IOException {
        // The JDK's server is set up only through system properties. Without no-delay each answer waits 40 ms.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "30");
        SchemaStore store = new SchemaStore(new SchemaTopic(kafkaProperties, topic));
        try {
            store.catchUp();
            return new RegistryServer(HttpServer.create(address, 0), store);
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    public URI url() {
        String host = http.getAddress().getAddress().getHostAddress();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + http.getAddress().getPort());
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
        store.close();
    }
}
