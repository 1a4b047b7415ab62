package io.rerate.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.app.UsageException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How tokens are checked. With neither a secret nor a JWKS URL, the service takes none. */
public record TokenSettings(
        @Nullable String secret,
        @Nullable URI jwksUrl,
        @Nullable String issuer,
        @Nullable String audience,
        String rolesClaim) {
    private static final int LEAST_SECRET_BYTES = 32;

    public TokenSettings {
        if (secret != null && jwksUrl != null) {
            throw new UsageException("set jwt-secret or jwt-jwks-url, not both");
        }
        if (secret != null && secret.getBytes(UTF_8).length < LEAST_SECRET_BYTES) {
            throw new UsageException("jwt-secret must be at least " + LEAST_SECRET_BYTES + " bytes long");
        }
        if (jwksUrl != null
                && (jwksUrl.getHost() == null
                        || jwksUrl.getUserInfo() != null
                        || !List.of("http", "https").contains(String.valueOf(jwksUrl.getScheme())))) {
            throw new UsageException("jwt-jwks-url must be like https://HOST/PATH");
        }
        if (secret == null && jwksUrl == null && (issuer != null || audience != null)) {
            throw new UsageException("jwt-issuer and jwt-audience need jwt-secret or jwt-jwks-url");
        }
    }

    public boolean takesTokens() {
        return secret != null || jwksUrl != null;
    }

    /** Leaves the secret out, so that it cannot reach a log. */
    @Override
    public String toString() {
        return takesTokens() ? "tokens" : "no tokens";
    }
}
