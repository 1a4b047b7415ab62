package io.rerate.streams.engine;

import io.rerate.streams.codec.Key;
import io.rerate.streams.task.Rows;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;

/** A task's rows, in RocksDB and its changelog. */
final class StoreRows extends StoreReader implements Rows {
    private final KeyValueStore<Bytes, byte[]> store;

    StoreRows(KeyValueStore<Bytes, byte[]> store) {
        super(store);
        this.store = store;
    }

    @Override
    public void put(Key key, byte[] value) {
        store.put(Bytes.wrap(key.bytes()), value);
    }

    /** The store's own delete would read the row first. */
    @Override
    public void delete(Key key) {
        store.put(Bytes.wrap(key.bytes()), null);
    }

    @Override
    public long approximateCount() {
        return store.approximateNumEntries();
    }
}
