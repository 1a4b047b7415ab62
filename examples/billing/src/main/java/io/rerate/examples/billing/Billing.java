package io.rerate.examples.billing;

import io.rerate.schemas.PenaltyChange;
import io.rerate.schemas.PremiumChange;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;

/** Bills premiums and penalties until it is stopped. It may be killed at any moment, and simply started again. */
public final class Billing {
    private static final String USAGE =
            "usage: java -jar billing.jar BROKERS REGISTRY_URL JDBC_URL [KAFKA_PROPERTIES_FILE]";

    // Renewal offers have a topic of their own, and are never billed.
    private static final String PREMIUMS = "rerate.premium-changes";
    private static final String PENALTIES = "rerate.penalty-changes";

    private Billing() {}

    public static void main(String[] args) throws InterruptedException {
        if (args.length < 3 || args.length > 4) {
            System.err.println(USAGE);
            System.exit(2);
        }
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        try (Accounts accounts = Accounts.open(args[2]);
                Consumer<String, byte[]> consumer = consumer(args[0], args.length == 4 ? Path.of(args[3]) : null)) {
            bill(consumer, new EventDecoder(URI.create(args[1])), accounts);
        } catch (IOException | SQLException | BrokenLedgerException e) {
            // An event that cannot be applied is never skipped. The next start meets it again.
            System.err.println("billing stopped: " + e);
            System.exit(1);
        }
    }

    private static void bill(Consumer<String, byte[]> consumer, EventDecoder decoder, Accounts accounts)
            throws IOException, InterruptedException, SQLException, BrokenLedgerException {
        consumer.subscribe(List.of(PREMIUMS, PENALTIES));
        while (true) {
            List<Entry> entries = new ArrayList<>();
            for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                entries.add(
                        record.topic().equals(PREMIUMS)
                                ? Entry.of(PREMIUMS, decoder.decode(record.value(), PremiumChange.class))
                                : Entry.of(PENALTIES, decoder.decode(record.value(), PenaltyChange.class)));
            }
            if (!entries.isEmpty()) {
                int applied = accounts.apply(entries);
                // The database commits first. If this commit is lost, the events come again and are recognised.
                consumer.commitAsync();
                System.out.println("applied " + applied + ", already had " + (entries.size() - applied));
            }
        }
    }

    private static Consumer<String, byte[]> consumer(String brokers, @Nullable Path file) throws IOException {
        Properties properties = new Properties();
        properties.put("group.id", "billing");
        if (file != null) {
            properties.load(new StringReader(Files.readString(file)));
        }
        properties.put("bootstrap.servers", brokers);
        // Java's default would also deliver the events of aborted transactions, which must not be billed.
        properties.put("isolation.level", "read_committed");
        properties.put("auto.offset.reset", "earliest");
        properties.put("enable.auto.commit", "false");
        return new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer());
    }
}
