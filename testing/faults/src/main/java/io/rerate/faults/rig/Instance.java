package io.rerate.faults.rig;

import io.rerate.harness.Loopback;
import java.nio.file.Path;
import java.util.List;

/** One {@code rerate serve}. Its name is also its name as a static member of the group. */
public final class Instance extends Server {
    private final Path data;
    private final int port;

    Instance(Path folder, String name, int port, List<String> command) {
        super(folder, name, command);
        this.data = folder.resolve(name);
        this.port = port;
    }

    public int port() {
        return port;
    }

    public void awaitHealth() {
        process().await(name() + " to be healthy", () -> Loopback.answers(port, "/health"));
    }

    /** Returns how many bytes its data directory held. */
    public long deleteState() {
        return Disk.delete(data);
    }
}
