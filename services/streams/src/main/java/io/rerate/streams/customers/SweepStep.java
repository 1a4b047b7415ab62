package io.rerate.streams.customers;

import io.rerate.streams.codec.Key;
import io.rerate.streams.task.Handler;
import io.rerate.streams.task.RowReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads whole customers in one pass, until it has about as many rows as one step of a sweep may take. */
final class SweepStep implements RowReader.Visitor {
    private final int budget;
    private final List<CustomerFile> files = new ArrayList<>();
    private @Nullable CustomerFile current;
    private @Nullable Key next;
    private int rows;

    SweepStep(int budget) {
        this.budget = budget;
    }

    @Override
    public boolean visit(Key key, byte[] value) {
        if (current == null || !key.startsWith(current.keys().prefix())) {
            CustomerKeys keys = CustomerKeys.of(key.idAfter(CustomerKeys.SPACE));
            if (rows >= budget) {
                next = keys.prefix();
                return false;
            }
            current = new CustomerFile(keys);
            files.add(current);
        }
        rows++;
        return current.add(key, value);
    }

    List<CustomerFile> files() {
        return files;
    }

    Handler.Swept end() {
        return new Handler.Swept(next, rows);
    }
}
