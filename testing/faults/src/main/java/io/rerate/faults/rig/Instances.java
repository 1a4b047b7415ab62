package io.rerate.faults.rig;

import io.rerate.files.book.LoadedBook;
import io.rerate.harness.Loopback;
import io.rerate.harness.Product;
import io.rerate.registry.RestRegistry;
import io.rerate.streams.Cluster;
import io.rerate.streams.Topics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The instances of one deployment on the platform. */
public final class Instances implements AutoCloseable {
    private final Path folder;
    private final Cluster cluster;
    private final List<String> flags;
    private final Path config;
    private final List<Instance> running = new ArrayList<>();
    private int started;

    /** Starts two, and returns once they are healthy. Deployments in folders of different names share no topic. */
    public Instances(Path folder, Platform platform, boolean exactlyOnce) {
        this.folder = Disk.folder(folder).toAbsolutePath();
        Topics topics = Topics.withPrefix(folder.getFileName() + ".");
        this.cluster = new Cluster(
                Map.of("bootstrap.servers", platform.bootstrapServers()),
                RestRegistry.connect(platform.registryUrl(), Map.of()),
                topics);
        this.flags = List.of(
                "--bootstrap-servers=" + cluster.servers(),
                "--registry=" + platform.registryUrl(),
                "--prefix=" + topics.prefix());
        Map<String, String> settings = new HashMap<>(platform.timeouts().ofInstances());
        settings.put("store.memory.mb", "256");
        if (!exactlyOnce) {
            settings.put("processing.guarantee", "at_least_once");
        }
        this.config = Disk.properties(this.folder.resolve("instances.properties"), settings);
        add();
        add();
        running.forEach(Instance::awaitHealth);
    }

    public Cluster cluster() {
        return cluster;
    }

    public List<Instance> all() {
        return List.copyOf(running);
    }

    public Instance add() {
        String name = "instance-" + ++started;
        int port = Loopback.freePort();
        // The property only allows the setting that switches exactly-once off.
        List<String> command = Product.java(
                "-Drerate.unsafe.at-least-once=true",
                "-jar",
                Product.JAR,
                "serve",
                "--data=" + name,
                "--port=" + port,
                "--instance-id=" + name,
                "--threads=1",
                "--standbys=1",
                "--config=" + config);
        command.addAll(flags);
        Instance instance = new Instance(folder, name, port, command);
        running.add(instance);
        return instance;
    }

    /** Sends SIGTERM, and confirms that the instance stopped by itself. */
    public void remove(Instance instance) {
        running.remove(instance);
        instance.process().requireAlive();
        int status = instance.process().stop();
        if (status != 0) {
            throw new AssertionError(instance.name() + " ended with status " + status + " on SIGTERM");
        }
    }

    /** Starts {@code rerate publish} as a client of this name. */
    public Server startPublishing(LoadedBook book, String clientId) {
        String fingerprint = book.files().fingerprint();
        Path copy = folder.resolve("book-" + fingerprint);
        book.files().writeTo(copy);
        Path client = Disk.properties(folder.resolve("publish.properties"), Map.of("client.id", clientId));
        // Its guards hold the whole portfolio in memory.
        List<String> command = Product.java(
                "-Xmx4g", "-Xms2g", "-jar", Product.JAR, "publish", copy, "--retroactive", "--config=" + client);
        command.addAll(flags);
        return new Server(folder, "publish", command);
    }

    @Override
    public void close() {
        running.forEach(instance -> instance.process().close());
    }
}
