package io.rerate.app.cli;

import static io.rerate.app.cli.Ran.rerate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands generate, impact and propose, on files. */
class RatemakingCommandsTest {
    private static final String AMBULANCE = """
            {"type":"registration","id":"R1","vehicle":"V1","owners":["clinic"],"vehicle_class":"AMBULANCE","start":"2021-06-01"}
            """;

    @TempDir
    Path scratch;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(scratch.resolve(name), text);
    }

    private Path out() {
        return scratch.resolve("out");
    }

    private void assertRefused(Ran ran, String cause) {
        assertThat(ran.err()).contains(cause).doesNotContain("Exception");
        assertThat(ran.status()).isEqualTo(2);
        assertThat(out()).doesNotExist();
    }

    @Test
    void generatedFactsAreCanonical() throws IOException {
        Ran generated = rerate("generate", "--vehicles", 500, "--years", 2, "--seed", -3);

        assertThat(generated.out().lines().count()).isGreaterThan(1000);
        assertThat(rerate("check", file("facts.jsonl", generated.out()))).isEqualTo(generated);
    }

    @Test
    void generateStopsWhenItsReaderHasGone() {
        PrintWriter closed = new PrintWriter(Writer.nullWriter());
        closed.close();

        assertThat(Rerate.execute(
                        closed, new PrintWriter(Writer.nullWriter()), "generate", "--vehicles", "1000000000000"))
                .isEqualTo(1);
    }

    @Test
    void generateRefusesWhatItCannotMake() {
        assertRefused(rerate("generate", "--vehicles", -1), "vehicles must be 0 or more");
        assertRefused(rerate("generate", "--vehicles", 1, "--years", 0), "years must be from 1 to 50");
        assertRefused(
                rerate("generate", "--vehicles", 1, "--on", "2001-01-01"), "no rate program in force on 2001-01-01");
    }

    @Test
    void impactComparesABooksLastTwoProgramsAndGoesOnPastABadLine() throws IOException {
        Ran ran = rerate(
                "impact",
                "--book",
                "saskatchewan",
                "--out",
                out(),
                file("facts.jsonl", AMBULANCE + "{\"type\":\"driver\",\"id\":\"ann\"}\n"));

        assertThat(ran.status()).isEqualTo(3);
        assertThat(ran.err()).contains("facts.jsonl:2");
        assertThat(ran.out())
                .contains("from $1,016 to $1,150", "For 1 vehicle at a cap, the book shows nothing held back");
        assertThat(out().resolve("vehicles.csv"))
                .content()
                .contains("R1,clinic,AMBULANCE,0,1016.00,1150.00,134.00,13.19,published");
    }

    @Test
    void impactRefusesBeforeItWrites() throws IOException {
        Path facts = file("facts.jsonl", AMBULANCE);

        assertRefused(
                rerate("impact", "--book", "saskatchewan", "--out", out(), "--on", "2014-08-31", facts),
                "no program in force on 2014-08-30");
        assertRefused(
                rerate("impact", "--book", "saskatchewan", "--out", out(), scratch.resolve("absent.csv")),
                "absent.csv");
        assertRefused(
                rerate("impact", "--book", "saskatchewan", "--out", facts.resolve("below"), facts),
                "is a file, not a folder");
    }

    @Test
    void aDraftIsABookThatQuotesTheCappedRate() throws IOException {
        Path table = file("changes.csv", "Class;Indicated change pct\r\nAmbulance;18,3\r\n");

        Ran ran = rerate("propose", table, "--from", "2022-01-21", "--margin", "0.562%", "--out", out());

        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(ran.out()).containsPattern("AMBULANCE +published +994.00 +1,176.00 +1,144.00 +\\+15.09% +2");
        assertThat(rerate("quote", "--book", out(), "--class", "AMBULANCE", "--start", "2022-01-21", "--json")
                        .out())
                .contains("\"1150.00\"");
        assertThat(rerate("propose", table, "--from", "2023-01-21", "--out", out())
                        .err())
                .contains("is not empty");
    }

    @Test
    void proposeRefusesBeforeItWrites() throws IOException {
        Path table = file("changes.csv", "class,indicated_change_pct\nAMBULANCE,5\n");
        Path faulty = file("faulty.csv", "class,indicated_change_pct\nHOVERCRAFT,5\n");

        assertRefused(rerate("propose", faulty, "--from", "2023-04-01", "--out", out()), "faulty.csv:2");
        assertRefused(
                rerate("propose", table, "--from", "2001-01-01", "--out", out()),
                "no program in force before 2001-01-01");
        assertRefused(
                rerate("propose", table, "--from", "2023-04-01", "--out", out(), "--target", "-1.5"), "--balance");
        assertRefused(
                rerate("propose", table, "--from", "2023-04-01", "--out", out(), "--margin", "lots"), "not a percent");
        assertRefused(
                rerate("propose", table, "--from", "2023-04-01", "--out", out(), "--caps", table), "needs a caps key");
    }
}
