package io.rerate.app.access;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.util.Optional;

/** How a browser carries a token: out of reach of scripts, and never on a request that another site starts. */
public final class TokenCookie {
    private static final String NAME = "rerate_token";

    private TokenCookie() {}

    /** Signs a browser in until it closes or the token expires. The token must have passed {@link Tokens#verify}. */
    public static Cookie of(HttpRequest<?> request, String token) {
        // Behind a proxy that ends TLS, only the browser's Origin tells that it uses HTTPS.
        boolean https = request.isSecure()
                || String.valueOf(request.getHeaders().get(HttpHeaders.ORIGIN)).startsWith("https:");
        return Cookie.of(NAME, token).path("/").httpOnly(true).secure(https).sameSite(SameSite.Strict);
    }

    /** Signs a browser out. */
    public static Cookie cleared(HttpRequest<?> request) {
        return of(request, "").maxAge(0);
    }

    static Optional<String> tokenIn(HttpRequest<?> request) {
        return request.getCookies().findCookie(NAME).map(Cookie::getValue).filter(token -> !token.isEmpty());
    }
}
