package io.rerate.streams.customers;

import io.rerate.rating.driver.DriverFacts;
import io.rerate.rating.driver.Penalty;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.RecognitionOverride;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.EventCodec;
import io.rerate.streams.codec.FactCodec;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Loss;
import io.rerate.streams.message.Versioned;
import io.rerate.streams.task.RowReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** As many of a customer's rows as a reader needed, decoded. */
public final class CustomerFile {
    private final CustomerKeys keys;
    private final List<Fact> facts = new ArrayList<>();
    private final List<Penalty> penalties = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();
    private final List<Versioned> terms = new ArrayList<>();
    private Summary summary;
    private int rowCount;

    CustomerFile(CustomerKeys keys) {
        this.keys = keys;
        this.summary = Summary.none(keys.customer());
    }

    /** Everything but the terms. */
    public static CustomerFile withoutTerms(RowReader rows, String customer) {
        CustomerKeys keys = CustomerKeys.of(customer);
        CustomerFile file = new CustomerFile(keys);
        rows.scan(keys.prefix(), keys.terms(), (key, value) -> file.add(key, value));
        return file;
    }

    /** Reads in one pass, up to a section that may depend on the summary, which comes first. */
    static CustomerFile read(RowReader rows, CustomerKeys keys, ToIntFunction<Summary> lastSection) {
        CustomerFile file = new CustomerFile(keys);
        rows.scan(
                keys.prefix(),
                keys.prefix().end(),
                (key, value) ->
                        key.tagAfter(keys.prefix()) <= lastSection.applyAsInt(file.summary) && file.add(key, value));
        return file;
    }

    /** Always true, as a visitor that goes on. */
    boolean add(Key key, byte[] value) {
        Decoder in = new Decoder(value);
        switch (key.tagAfter(keys.prefix())) {
            case CustomerKeys.SUMMARY -> summary = Summary.read(in, keys.customer());
            case CustomerKeys.FACTS -> facts.add(FactCodec.read(in));
            case CustomerKeys.PENALTIES -> penalties.add(EventCodec.readPenalty(in));
            case CustomerKeys.LOSSES -> losses.add(Loss.read(in));
            default -> terms.add(Versioned.read(in));
        }
        rowCount++;
        return true;
    }

    CustomerKeys keys() {
        return keys;
    }

    public int rowCount() {
        return rowCount;
    }

    public Summary summary() {
        return summary;
    }

    public DriverFacts driverFacts() {
        return DriverFacts.of(facts);
    }

    public List<RecognitionOverride> overrides() {
        List<RecognitionOverride> overrides = new ArrayList<>();
        for (Fact fact : facts) {
            if (fact instanceof RecognitionOverride override) {
                overrides.add(override);
            }
        }
        return overrides;
    }

    /** As last billed. */
    public List<Penalty> penalties() {
        return penalties;
    }

    public List<Loss> losses() {
        return losses;
    }

    List<Versioned> terms() {
        return terms;
    }
}
