package io.rerate.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.ImmutableSecret;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import io.micronaut.http.HttpStatus;
import io.rerate.app.web.ProblemException;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks JWT bearer tokens. No message here quotes one. */
@Singleton
public final class Tokens {
    /** An issuer's clock may be this far ahead. Expiry gets no such grace. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private static final String MALFORMED = "is not a signed JWT";

    private final TokenSettings settings;
    private final Clock clock;
    private final DefaultJWTProcessor<SecurityContext> signatures = new DefaultJWTProcessor<>();

    Tokens(TokenSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
        signatures.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        signatures.setJWTClaimsSetVerifier(null);
        // Each kind of key takes only its own algorithms, so that a public key can never be used as a secret.
        if (settings.secret() != null) {
            signatures.setJWSKeySelector(new JWSVerificationKeySelector<>(
                    JWSAlgorithm.Family.HMAC_SHA,
                    new ImmutableSecret<>(settings.secret().getBytes(UTF_8))));
        } else if (settings.jwksUrl() != null) {
            Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
            algorithms.addAll(JWSAlgorithm.Family.EC);
            signatures.setJWSKeySelector(
                    new JWSVerificationKeySelector<>(algorithms, new PublishedKeys(settings.jwksUrl())));
        }
    }

    /** If not, the service listens on loopback alone, and every caller is an operator. */
    public boolean areRequired() {
        return settings.takesTokens();
    }

    /**
     * Says whose token this is. It may block, to fetch the provider's keys.
     *
     * @throws ProblemException 401 if the token is not good, or 503 if the keys cannot be had
     */
    public Caller verify(String token) {
        JWTClaimsSet claims = signedClaims(token);
        Instant now = clock.instant();
        if (claims.getExpirationTime() == null) {
            throw refused("has no expiry (exp)");
        }
        if (!now.isBefore(claims.getExpirationTime().toInstant())) {
            throw refused("has expired");
        }
        if (claims.getNotBeforeTime() != null
                && now.plus(CLOCK_SKEW).isBefore(claims.getNotBeforeTime().toInstant())) {
            throw refused("is not valid yet");
        }
        if (settings.issuer() != null && !settings.issuer().equals(claims.getIssuer())) {
            throw refused("is from another issuer");
        }
        if (settings.audience() != null && !claims.getAudience().contains(settings.audience())) {
            throw refused("is for another audience");
        }
        return new Caller(
                Objects.requireNonNullElse(claims.getSubject(), "unnamed"), rolesOf(claims.getClaims()), token);
    }

    private JWTClaimsSet signedClaims(String token) {
        SignedJWT parsed = parse(token);
        try {
            return signatures.process(parsed, null);
        } catch (KeySourceException e) {
            throw ProblemException.unavailable(
                    "the token cannot be checked, since the identity provider's keys cannot be fetched");
        } catch (BadJOSEException | JOSEException e) {
            throw refused("is not signed with a key that this service trusts");
        }
    }

    private static SignedJWT parse(String token) {
        try {
            if (token.matches("[\\w.-]+")) {
                return SignedJWT.parse(token);
            }
        } catch (ParseException | RuntimeException e) {
            // The parser fails in unchecked ways too, as on a header that is JSON's null.
            throw refused(MALFORMED);
        }
        throw refused(MALFORMED);
    }

    /** The claim is a list, or words. Its name may be a path, as in {@code realm_access.roles}. */
    private Set<Role> rolesOf(Map<String, Object> claims) {
        Object found = claims.get(settings.rolesClaim());
        if (found == null) {
            found = claims;
            for (String name : settings.rolesClaim().split("\\.", -1)) {
                found = found instanceof Map<?, ?> members ? members.get(name) : null;
            }
        }
        Collection<?> names = found instanceof Collection<?> list
                ? list
                : List.of(String.valueOf(found).split("[ ,]+"));
        return Arrays.stream(Role.values())
                .filter(role -> names.contains(role.label()))
                .collect(Collectors.toSet());
    }

    private static ProblemException refused(String why) {
        return new ProblemException(HttpStatus.UNAUTHORIZED, "the token " + why);
    }
}
