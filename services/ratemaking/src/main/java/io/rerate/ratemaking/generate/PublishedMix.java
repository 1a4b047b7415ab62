package io.rerate.ratemaking.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How SGI's vehicles spread over classes, driver ratings and loss ratios. The build copies the tables from data/sgi. */
final class PublishedMix {
    /** A driver rating, with its vehicle-years and their claims. */
    record RatingLevel(int rating, long exposures, long claims) {
        double claimsPerYear() {
            return (double) claims / exposures;
        }
    }

    /** Loss ratios in whole percent, with their vehicle-years. */
    record LossRatios(int least, int most, long exposures) {}

    /** Near SGI's median class. */
    private static final long UNKNOWN_CLASS_VEHICLES = 600;

    private static final int HIGHEST_LOSS_RATIO = 250;

    static final Weighted<RatingLevel> RATINGS = new Weighted<>(
            table("sdr-distribution.csv").stream()
                    .map(row -> new RatingLevel(whole(row, "rating"), whole(row, "exposures"), whole(row, "claims")))
                    .toList(),
            RatingLevel::exposures);

    static final Weighted<LossRatios> LOSS_RATIOS = new Weighted<>(
            table("br-distribution.csv").stream().map(PublishedMix::lossRatios).toList(), LossRatios::exposures);

    private static final Map<String, Long> VEHICLES_BY_CLASS = table("classes.csv").stream()
            .collect(Collectors.toMap(row -> row.getField("class"), row -> Math.max(1L, whole(row, "exposures"))));

    private PublishedMix() {}

    static long vehiclesOf(String vehicleClass) {
        return VEHICLES_BY_CLASS.getOrDefault(vehicleClass, UNKNOWN_CLASS_VEHICLES);
    }

    private static LossRatios lossRatios(NamedCsvRecord row) {
        int most = row.getField("loss_ratio_max").isEmpty() ? HIGHEST_LOSS_RATIO : whole(row, "loss_ratio_max");
        return new LossRatios(whole(row, "loss_ratio_min"), most, whole(row, "exposures"));
    }

    private static int whole(NamedCsvRecord row, String column) {
        String cell = row.getField(column);
        return cell.isEmpty() ? 0 : new BigDecimal(cell).intValue();
    }

    private static List<NamedCsvRecord> table(String name) {
        InputStream bytes = requireNonNull(PublishedMix.class.getResourceAsStream(name), name);
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(bytes, UTF_8))) {
            return rows.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
