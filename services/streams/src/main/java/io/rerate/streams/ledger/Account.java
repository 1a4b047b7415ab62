package io.rerate.streams.ledger;

import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import io.rerate.streams.codec.EventCodec;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.OwnerRating;
import io.rerate.streams.message.Terms;
import io.rerate.streams.message.ToLedger;
import io.rerate.streams.task.RowReader;
import io.rerate.streams.task.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One registration's row: the inputs gathered for its standing version, and the last entry of each ledger. */
public final class Account {
    private static final Key ACCOUNTS = Key.space(1);
    private static final Key HISTORY = Key.space(2);

    long version;
    long pricedVersion;

    @Nullable
    Terms terms;

    List<OwnerRating> ratings = new ArrayList<>(1);

    @Nullable
    PremiumEvent premium;

    @Nullable
    PremiumEvent renewal;

    @Nullable
    String unrated;

    public static Key key(String registration) {
        return ACCOUNTS.id(registration);
    }

    public static @Nullable Account load(RowReader rows, String registration) {
        return rows.get(key(registration), Account::read);
    }

    public static Account read(Decoder in) {
        Account account = new Account();
        account.version = in.number();
        account.pricedVersion = in.number();
        account.terms = in.optional(Terms::read);
        account.ratings = in.list(OwnerRating::read);
        account.premium = in.optional(EventCodec::readEvent);
        account.renewal = in.optional(EventCodec::readEvent);
        account.unrated = in.optional(Decoder::text);
        return account;
    }

    void save(Rows rows, String registration) {
        Encoder out = new Encoder().number(version).number(pricedVersion);
        out.optional(terms, Terms::write).list(ratings, OwnerRating::write);
        out.optional(premium, EventCodec::writeEvent).optional(renewal, EventCodec::writeEvent);
        rows.put(key(registration), out.optional(unrated, Encoder::text).toBytes());
    }

    /** An entry gets a row of its own only when the next one replaces it, so most registrations need one row. */
    static void archive(Rows rows, PremiumEvent replaced) {
        rows.set(HISTORY.id(replaced.registration()).sequence(replaced.sequence()), replaced, EventCodec::writeEvent);
    }

    /** Every billed entry up to this account's last, in order. */
    public List<PremiumEvent> billed(RowReader rows) {
        if (premium == null || premium.sequence() == 1) {
            return premium == null ? List.of() : List.of(premium);
        }
        Key history = HISTORY.id(premium.registration());
        List<PremiumEvent> entries =
                rows.list(history, history.sequence(premium.sequence() - 1), Integer.MAX_VALUE, EventCodec::readEvent);
        entries.add(premium);
        return entries;
    }

    void take(ToLedger.Report report) {
        ratings.removeIf(rating -> rating.owner() == report.rating().owner());
        ratings.add(report.rating());
        ratings.sort(Comparator.comparingInt(OwnerRating::owner));
        if (report.terms() != null) {
            terms = report.terms();
        }
    }

    /** The terms, once every owner has reported on this version and all on one book. */
    @Nullable
    Terms completeTerms() {
        if (terms == null || ratings.size() != terms.registration().owners().size()) {
            return null;
        }
        for (OwnerRating rating : ratings) {
            if (rating.publication() != ratings.get(0).publication()) {
                return null;
            }
        }
        return terms;
    }

    public @Nullable PremiumEvent premium() {
        return premium;
    }

    public @Nullable PremiumEvent renewal() {
        return renewal;
    }

    public @Nullable String unrated() {
        return unrated;
    }
}
