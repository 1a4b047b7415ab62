package io.rerate.app.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.time.Instant;
import java.util.List;

/** Tokens as an identity provider would make them. */
public final class TestTokens {
    public static final String SECRET = "a secret that only these tests use, 0123456789";

    private TestTokens() {}

    public static String of(String... roles) {
        return signed(claims(roles));
    }

    public static String expired(String... roles) {
        return signed(claims(roles).claim("exp", Instant.now().getEpochSecond() - 1));
    }

    static JWTClaimsSet.Builder claims(String... roles) {
        return new JWTClaimsSet.Builder()
                .subject("tester")
                .claim("roles", List.of(roles))
                .claim("exp", Instant.now().getEpochSecond() + 3600);
    }

    static String signed(JWTClaimsSet.Builder claims) {
        return signed(claims, SECRET);
    }

    static String signed(JWTClaimsSet.Builder claims, String secret) {
        try {
            return signed(claims, new JWSHeader(JWSAlgorithm.HS256), new MACSigner(secret));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    static String signed(JWTClaimsSet.Builder claims, JWSHeader header, JWSSigner signer) throws JOSEException {
        SignedJWT token = new SignedJWT(header, claims.build());
        token.sign(signer);
        return token.serialize();
    }
}
