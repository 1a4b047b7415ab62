package io.rerate.app.web;

import io.rerate.app.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The server's key and certificate chain, in a PKCS12 file. */
public final class Certificate {
    static final String TYPE = "PKCS12";

    private final Path file;
    private final String password;
    private final SSLContext trust;

    private Certificate(Path file, String password, SSLContext trust) {
        this.file = file;
        this.password = password;
        this.trust = trust;
    }

    public static Certificate read(Path file, String password) {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance(TYPE);
            store.load(in, password.toCharArray());
            return new Certificate(file, password, trusting(store, file));
        } catch (NoSuchFileException e) {
            throw new UsageException(file + ": no such file", e);
        } catch (IOException | GeneralSecurityException e) {
            throw new UsageException(file + ": not a PKCS12 key store, or tls-key-store-password is wrong", e);
        }
    }

    /** For calls to the other instances: it trusts each certificate in the file, so a shared one or a shared issuer will do. */
    public SSLContext trust() {
        return trust;
    }

    Path file() {
        return file;
    }

    String password() {
        return password;
    }

    private static SSLContext trusting(KeyStore store, Path file) throws GeneralSecurityException, IOException {
        KeyStore trusted = KeyStore.getInstance(TYPE);
        trusted.load(null, null);
        boolean hasKey = false;
        for (String alias : Collections.list(store.aliases())) {
            hasKey |= store.isKeyEntry(alias);
            var chain = store.getCertificateChain(alias);
            for (var certificate :
                    chain == null ? Collections.singletonList(store.getCertificate(alias)) : List.of(chain)) {
                trusted.setCertificateEntry(Integer.toString(trusted.size()), certificate);
            }
        }
        if (!hasKey) {
            throw new UsageException(file + ": holds no private key");
        }
        TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        managers.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers.getTrustManagers(), null);
        return context;
    }
}
