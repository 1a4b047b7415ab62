package io.rerate.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/** Tries ports before anything is started on them. Each is held until the close, so that no two are the same. */
final class Ports implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private final List<ServerSocket> held = new ArrayList<>();

    /** Returns the port, or for 0 a free one. */
    int claim(int port, String purpose) {
        try {
            ServerSocket socket = new ServerSocket();
            held.add(socket);
            socket.bind(address(port));
            return socket.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw unusable(port, purpose, e);
        }
    }

    static InetSocketAddress address(int port) throws IOException {
        return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    }

    static CannotStartException unusable(int port, String purpose, Exception cause) {
        return new CannotStartException(
                purpose + " cannot listen on " + HOST + ":" + port + " (" + cause.getMessage()
                        + "): free that port, or choose another",
                cause);
    }

    @Override
    public void close() throws IOException {
        for (ServerSocket socket : held) {
            socket.close();
        }
    }
}
