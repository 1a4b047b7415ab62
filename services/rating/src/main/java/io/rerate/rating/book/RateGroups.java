package io.rerate.rating.book;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;

/**
 * The rate groups of listed vehicles.
 *
 * @param byModel for each model, as {@code Codes.value} spells it, the group of each listed model year
 * @param holdYears how much older than its oldest listed year a vehicle can be before its group starts to fall
 */
public record RateGroups(Map<String, NavigableMap<Integer, Integer>> byModel, int holdYears) {
    public static final RateGroups NONE = new RateGroups(Map.of(), 0);

    public RateGroups {
        byModel = Map.copyOf(byModel);
    }

    public OptionalInt groupOf(String model, long modelYear) {
        NavigableMap<Integer, Integer> listed = byModel.get(model);
        if (listed == null || listed.isEmpty()) {
            return OptionalInt.empty();
        }
        int year = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, modelYear));
        Map.Entry<Integer, Integer> newest = listed.floorEntry(year);
        if (newest != null) {
            return OptionalInt.of(newest.getValue());
        }
        Map.Entry<Integer, Integer> oldest = listed.firstEntry();
        long yearsBeyondHold = Math.max(0, (long) oldest.getKey() - year - holdYears);
        return OptionalInt.of((int) Math.max(0, oldest.getValue() - yearsBeyondHold));
    }
}
