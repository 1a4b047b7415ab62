package io.rerate.app.web;

import io.rerate.app.UsageException;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens.
 *
 * @param certificate null for plain HTTP
 */
public record Listener(
        InetAddress address, int port, @Nullable Certificate certificate) {
    /** Tries the port, so that a clash shows before anything else is started. Port 0 becomes a free one. */
    public static Listener claim(InetAddress address, int port, @Nullable Certificate certificate) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
            return new Listener(address, socket.getLocalPort(), certificate);
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException(
                    "the service cannot listen on " + address.getHostAddress() + ":" + port + " (" + e.getMessage()
                            + "): free that port, or choose another with --port",
                    e);
        }
    }

    public String scheme() {
        return certificate == null ? "http" : "https";
    }

    /** As {@code HOST:PORT}. */
    public String authority() {
        return authorityOf(address);
    }

    /** What another machine would call: when every address is listened on, the one that this machine's name has. */
    public String reachableAuthority() {
        try {
            return authorityOf(address.isAnyLocalAddress() ? InetAddress.getLocalHost() : address);
        } catch (UnknownHostException e) {
            throw new UsageException("this machine's name has no address: give --advertised-address", e);
        }
    }

    private String authorityOf(InetAddress host) {
        return (host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress()) + ":" + port;
    }
}
