package io.rerate.streams.audit;

import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.ledger.Status;
import io.rerate.rating.value.Money;
import io.rerate.schemas.PenaltyChange;
import io.rerate.schemas.PremiumChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds each event to the promise made to billing. It reads the events as they are on the wire, because the domain's
 * events work out their own deltas and so could not show a wrong one.
 */
final class LedgerPromise {
    private final Outputs outputs;
    private final Map<String, Long> penaltySequences = new HashMap<>();

    /** Every event is entered in the outputs, sound or not, as billing would take it. */
    LedgerPromise(Outputs outputs) {
        this.outputs = outputs;
    }

    /** Each of these returns how the event breaks the promise: usually in no way. */
    List<String> premium(String key, PremiumChange change) {
        return charge(outputs.premiums, key, change);
    }

    List<String> renewal(String key, PremiumChange change) {
        return charge(outputs.renewals, key, change);
    }

    List<String> penalty(String key, PenaltyChange change) {
        Optional<FactType> type = FactType.labelled(change.getIncidentType().toString());
        if (type.isEmpty()) {
            return List.of("incident_type " + change.getIncidentType() + " is no type of fact");
        }
        Entry entry = new Entry(
                change.getSequence(),
                Status.valueOf(change.getStatus().name()),
                change.getDriver().toString(),
                Money.of(change.getPenalty()).cents(),
                new Entry.Incident(change.getDate(), change.getRating()));
        Entry last = outputs.penalties.put(
                new Outputs.PenaltyAccount(
                        change.getDriver().toString(),
                        new FactKey(type.get(), change.getIncidentId().toString())),
                entry);
        Long lastSequence = penaltySequences.put(change.getDriver().toString(), change.getSequence());

        List<String> faults = new ArrayList<>(0);
        checkPlace(key, change.getDriver().toString(), lastSequence == null ? 0 : lastSequence, entry, faults);
        checkAccount(last, entry, Money.of(change.getPrevious()), Money.of(change.getDelta()), faults);
        return faults;
    }

    private static List<String> charge(Map<String, Entry> ledger, String key, PremiumChange change) {
        Entry entry = new Entry(
                change.getSequence(),
                Status.valueOf(change.getStatus().name()),
                change.getCustomer().toString(),
                Money.of(change.getPremium()).cents(),
                Entry.Cover.of(
                        change.getVehicle().toString(),
                        change.getVehicleClass().toString(),
                        change.getStart(),
                        change.getExpiry(),
                        Money.of(change.getBase()),
                        change.getRecognitionPct()));
        Entry last = ledger.put(change.getRegistration().toString(), entry);

        List<String> faults = new ArrayList<>(0);
        checkPlace(key, change.getRegistration().toString(), last == null ? 0 : last.sequence(), entry, faults);
        checkAccount(last, entry, Money.of(change.getPrevious()), Money.of(change.getDelta()), faults);
        return faults;
    }

    private static void checkPlace(String key, String id, long lastSequence, Entry entry, List<String> faults) {
        if (!key.equals(id)) {
            faults.add("the event is for " + id + ", which is not its key");
        }
        if (entry.sequence() != lastSequence + 1) {
            faults.add("sequence is " + entry.sequence() + " where " + (lastSequence + 1) + " is due");
        }
    }

    private static void checkAccount(
            @Nullable Entry last, Entry entry, Money previous, Money delta, List<String> faults) {
        Entry open = last != null && last.isPriced() ? last : null;
        Money owed = open == null ? Money.ZERO : open.amount();
        if (!previous.equals(owed)) {
            faults.add("previous is " + previous + ", but the account stood at " + owed);
        }
        if (!previous.plus(delta).equals(entry.amount())) {
            faults.add("previous " + previous + " and delta " + delta + " do not add up to " + entry.amount());
        }
        if (!entry.isPriced()) {
            checkVoid(open, entry, faults);
        } else if (open != null && !open.customer().equals(entry.customer())) {
            faults.add(entry.customer() + " is charged before the account of " + open.customer() + " is voided");
        } else if (open != null && open.cents() == entry.cents() && open.hasTermsOf(entry)) {
            faults.add("the event changes nothing");
        }
    }

    private static void checkVoid(@Nullable Entry open, Entry entry, List<String> faults) {
        if (entry.cents() != 0) {
            faults.add("a VOID event leaves " + entry.amount() + " owing");
        }
        if (open == null) {
            faults.add("a VOID event for an account that is not priced");
        } else if (!open.hasTermsOf(entry)) {
            faults.add("a VOID event does not repeat the last one: " + open.changesTo(entry));
        }
    }
}
