package io.rerate.streams.facts;

import static java.util.Objects.requireNonNullElse;

import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import io.rerate.streams.codec.FactCodec;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Origin;
import io.rerate.streams.message.ToFacts;
import io.rerate.streams.task.RowReader;
import io.rerate.streams.task.Rows;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one type and id.
 *
 * @param standing null for a registration that claims have named, but that has not come yet
 * @param links how many claims name this registration, so that the usual case needs no scan
 * @param unrated whether this conviction or claim is on the unrated topic
 */
public record FactRow(ToFacts.@Nullable Arrived standing, long version, int links, boolean unrated) {
    private static final Key SPACE = Key.space(1);
    private static final FactRow NONE = new FactRow(null, 0, 0, false);

    public static Key prefix(FactType type) {
        return SPACE.tag(FactCodec.TYPES.indexOf(type));
    }

    static Key key(FactKey fact) {
        return prefix(fact.type()).id(fact.id());
    }

    public static FactRow load(RowReader rows, FactKey fact) {
        return requireNonNullElse(rows.get(key(fact), FactRow::read), NONE);
    }

    public static FactRow read(Decoder in) {
        return new FactRow(
                in.optional(from -> new ToFacts.Arrived(FactCodec.read(from), Origin.read(from))),
                in.number(),
                in.integer(),
                in.flag());
    }

    void save(Rows rows, FactKey fact) {
        Encoder out = new Encoder()
                .optional(standing, (to, arrived) -> arrived.origin().write(to.with(arrived.fact(), FactCodec::write)));
        rows.put(key(fact), out.number(version).number(links).flag(unrated).toBytes());
    }

    public @Nullable Fact fact() {
        return standing == null ? null : standing.fact();
    }

    FactRow withUnrated(boolean listed) {
        return new FactRow(standing, version, links, listed);
    }
}
