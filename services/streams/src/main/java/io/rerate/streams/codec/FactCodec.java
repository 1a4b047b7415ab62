package io.rerate.streams.codec;

import io.rerate.rating.fact.Appeal;
import io.rerate.rating.fact.Attributes;
import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Driver;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.fact.Payment;
import io.rerate.rating.fact.RecognitionOverride;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.fact.Scope;
import io.rerate.rating.fact.Term;
import io.rerate.rating.fact.Withdrawal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Facts. */
public final class FactCodec {
    public static final List<FactType> TYPES =
            List.of(FactType.DRIVER, FactType.REGISTRATION, FactType.CONVICTION, FactType.CLAIM, FactType.OVERRIDE);
    static final List<Scope> SCOPES = List.of(Scope.NONE, Scope.DRIVER, Scope.BUSINESS, Scope.BUSINESS_IRP);
    private static final List<Appeal> APPEALS = List.of(Appeal.DRIVER, Appeal.BUSINESS);

    private FactCodec() {}

    public static void write(Encoder out, Fact fact) {
        out.choice(fact.type(), TYPES).text(fact.id()).number(fact.revision()).flag(fact.isLive());
        if (fact instanceof Driver driver) {
            out.day(driver.since()).number(driver.rating()).optional(driver.anniversary(), Encoder::day);
        } else if (fact instanceof Registration registration) {
            writeRegistration(out, registration);
        } else if (fact instanceof Conviction conviction) {
            out.text(conviction.driver()).text(conviction.offence()).day(conviction.date());
        } else if (fact instanceof Claim claim) {
            out.day(claim.date()).number(claim.faultPct());
            out.optional(claim.driver(), Encoder::text).optional(claim.registration(), Encoder::text);
            out.list(claim.payments(), (to, payment) -> to.day(payment.on()).money(payment.amount()));
            out.list(claim.appealsWon(), (to, appeal) -> to.choice(appeal, APPEALS));
        } else if (fact instanceof RecognitionOverride override) {
            out.text(override.business()).day(override.from()).day(override.until());
            out.number(override.percent()).choice(override.scope(), SCOPES);
        }
    }

    private static void writeRegistration(Encoder out, Registration registration) {
        Term term = registration.term();
        out.text(registration.vehicle())
                .list(registration.owners(), Encoder::text)
                .text(registration.vehicleClass());
        out.day(term.start()).day(term.expiry()).optional(term.cancelledOn(), Encoder::day);
        out.number(registration.attributes().size());
        registration.attributes().forEach((name, value) -> out.text(name).text(value));
        out.optional(registration.units(), Encoder::decimal)
                .flag(registration.company())
                .flag(registration.rideshare());
    }

    public static Fact read(Decoder in) {
        FactType type = in.choice(TYPES);
        String id = in.text();
        int revision = in.integer();
        if (!in.flag()) {
            return new Withdrawal(type, id, revision);
        }
        return switch (type) {
            case DRIVER -> new Driver(id, revision, in.day(), in.integer(), in.optional(Decoder::day));
            case REGISTRATION ->
                new Registration(
                        id,
                        revision,
                        in.text(),
                        in.list(Decoder::text),
                        in.text(),
                        new Term(in.day(), in.day(), in.optional(Decoder::day)),
                        readAttributes(in),
                        in.optional(Decoder::decimal),
                        in.flag(),
                        in.flag());
            case CONVICTION -> new Conviction(id, revision, in.text(), in.text(), in.day());
            case CLAIM ->
                new Claim(
                        id,
                        revision,
                        in.day(),
                        in.integer(),
                        in.optional(Decoder::text),
                        in.optional(Decoder::text),
                        in.list(from -> new Payment(from.day(), from.money())),
                        Set.copyOf(in.list(from -> from.choice(APPEALS))));
            case OVERRIDE ->
                new RecognitionOverride(id, revision, in.text(), in.day(), in.day(), in.integer(), in.choice(SCOPES));
        };
    }

    public static Registration readRegistration(Decoder in) {
        return (Registration) read(in);
    }

    public static Claim readClaim(Decoder in) {
        return (Claim) read(in);
    }

    private static Attributes readAttributes(Decoder in) {
        Map<String, String> attributes = new HashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            attributes.put(in.text(), in.text());
        }
        return Attributes.of(attributes);
    }

    public static void writeKey(Encoder out, FactKey key) {
        out.choice(key.type(), TYPES).text(key.id());
    }

    public static FactKey readKey(Decoder in) {
        return new FactKey(in.choice(TYPES), in.text());
    }
}
