package io.rerate.files.book;

import io.rerate.rating.value.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The ranges of a list of bands, which between them must hold every whole number from 0 upwards, once. */
final class Bands {
    private record Band(Field field, Range range) {}

    private final List<Band> bands = new ArrayList<>();

    Range add(Field field) {
        Range range = field.range();
        bands.add(new Band(field, range));
        return range;
    }

    void checkCover() {
        if (bands.isEmpty() || bands.stream().anyMatch(band -> band.field.isFaulty())) {
            return;
        }
        bands.sort(Comparator.comparingLong(band -> band.range.min()));
        Band highest = null;
        for (Band band : bands) {
            long covered = highest == null ? -1 : Math.max(-1, highest.range.max());
            if (highest != null && highest.range.overlaps(band.range)) {
                band.field.fault("the band " + band.range + " overlaps the band " + highest.range);
            } else if (band.range.min() > covered + 1) {
                band.field.fault("a gap: no band holds " + new Range(covered + 1, band.range.min() - 1));
            }
            if (highest == null || band.range.max() > highest.range.max()) {
                highest = band;
            }
        }
        if (highest != null && highest.range.max() != Long.MAX_VALUE) {
            highest.field.fault("a gap: no band holds " + Range.from(highest.range.max() + 1));
        }
    }
}
