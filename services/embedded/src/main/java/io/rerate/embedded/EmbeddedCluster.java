package io.rerate.embedded;

import io.rerate.registry.server.RegistryServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;

/** A Kafka broker and a schema registry on 127.0.0.1, which go on from whatever their data directory holds. */
public final class EmbeddedCluster implements AutoCloseable {
    private static final String REGISTRY = "the schema registry";

    private final DataDirectory directory;
    private final Broker broker;
    private final String bootstrapServers;
    private final RegistryServer registry;
    private boolean closed;

    private EmbeddedCluster(DataDirectory directory, Addresses ports) {
        this.directory = directory;
        this.bootstrapServers = Ports.HOST + ":" + ports.kafka();
        this.broker = Broker.start(directory.brokerLogs(), ports.kafka(), ports.controller());
        try {
            this.registry = startRegistry(bootstrapServers, ports.registry());
        } catch (RuntimeException e) {
            broker.close();
            throw e;
        }
    }

    /**
     * Returns once both answer. Port 0 means a free port.
     *
     * @throws CannotStartException if a port is taken, or the directory is in use, foreign or of a newer format
     */
    public static EmbeddedCluster start(Path dataDir, int kafkaPort, int registryPort) {
        DataDirectory directory = DataDirectory.open(dataDir, DataDirectory.Kind.EMBEDDED);
        try {
            return new EmbeddedCluster(directory, Addresses.claim(kafkaPort, registryPort));
        } catch (RuntimeException e) {
            directory.close();
            throw e;
        }
    }

    public String bootstrapServers() {
        return bootstrapServers;
    }

    public URI registryUrl() {
        return registry.url();
    }

    public DataDirectory directory() {
        return directory;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (directory;
                broker) {
            registry.close();
        }
    }

    private static RegistryServer startRegistry(String bootstrapServers, int port) {
        try {
            return RegistryServer.start(
                    Map.of("bootstrap.servers", bootstrapServers), RegistryServer.DEFAULT_TOPIC, Ports.address(port));
        } catch (IOException e) {
            throw Ports.unusable(port, REGISTRY, e);
        }
    }

    private record Addresses(int kafka, int controller, int registry) {
        static Addresses claim(int kafkaPort, int registryPort) {
            try (Ports ports = new Ports()) {
                // The registry can bind a free port itself, which leaves no moment for another process to take it.
                int registry = registryPort == 0 ? 0 : ports.claim(registryPort, REGISTRY);
                int kafka = ports.claim(kafkaPort, "the embedded broker");
                return new Addresses(kafka, ports.claim(0, "the embedded broker's controller"), registry);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
