package io.rerate.streams.customers;

import io.rerate.rating.driver.DriverRecord;
import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.fact.RecognitionOverride;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.value.Days;
import io.rerate.streams.codec.FactCodec;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Loss;
import io.rerate.streams.message.ToCustomer;
import io.rerate.streams.message.Versioned;
import io.rerate.streams.task.TaskContext;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes the row that a message sets, and notes what that can change. */
final class RowChanges {
    private final TaskContext task;

    RowChanges(TaskContext task) {
        this.task = task;
    }

    void apply(ToCustomer message, CustomerKeys keys, Changes changes) {
        if (message instanceof ToCustomer.SetFact set) {
            setFact(set, keys.fact(set.key()), changes);
        } else if (message instanceof ToCustomer.SetTerm set) {
            setTerm(set, keys.term(set.vehicle(), set.registration()), changes);
        } else if (message instanceof ToCustomer.SetLoss set) {
            setLoss(set, keys.loss(set.registration(), set.claimId()), changes);
        }
    }

    private void setFact(ToCustomer.SetFact set, Key key, Changes changes) {
        Fact before = task.rows().get(key, FactCodec::read);
        task.rows().set(key, set.fact(), FactCodec::write);
        Triggers triggers = set.key().type() == FactType.OVERRIDE ? changes.business : changes.driver;
        triggers.add(
                set.cause(),
                Days.earlier(firstEffect(before), firstEffect(set.fact())),
                counts(before) || counts(set.fact()));
    }

    private void setTerm(ToCustomer.SetTerm set, Key key, Changes changes) {
        Registration before = registrationOf(task.rows().get(key, Versioned::read));
        Registration after = registrationOf(set.term());
        task.rows().set(key, set.term(), Versioned::write);
        changes.termChanged(new Changes.TermKey(set.vehicle(), set.registration()), before, set.cause());
        if (mayEarn(before) || mayEarn(after)) {
            changes.business.add(set.cause(), Days.earlier(firstEffect(before), firstEffect(after)), true);
        }
    }

    private void setLoss(ToCustomer.SetLoss set, Key key, Changes changes) {
        for (Loss loss : Arrays.asList(task.rows().get(key, Loss::read), set.loss())) {
            if (loss != null && mayEarn(loss.registration())) {
                changes.business.add(
                        set.cause(), firstEffect(loss.claim()), loss.claim().faultPct() > 0);
            }
        }
        task.rows().set(key, set.loss(), Loss::write);
    }

    private static @Nullable Registration registrationOf(@Nullable Versioned term) {
        return term == null ? null : term.registration();
    }

    private boolean mayEarn(@Nullable Registration registration) {
        return registration != null
                && (!task.hasBook()
                        || task.rater()
                                .book()
                                .scopeOf(registration, registration.term().start())
                                .isBusiness());
    }

    private boolean counts(@Nullable Fact fact) {
        if (fact instanceof Conviction || fact instanceof Claim) {
            return !task.hasBook() || DriverRecord.counts(task.rater().book(), fact);
        }
        return fact != null;
    }

    /** The first day on which a fact can matter. A driver fact decides which earlier incidents count, so it has none. */
    private static LocalDate firstEffect(@Nullable Fact fact) {
        if (fact instanceof Conviction conviction) {
            return conviction.date();
        }
        if (fact instanceof Claim claim) {
            return claim.date();
        }
        if (fact instanceof Registration registration) {
            return registration.term().start();
        }
        if (fact instanceof RecognitionOverride override) {
            return override.from();
        }
        return fact == null ? LocalDate.MAX : LocalDate.MIN;
    }
}
