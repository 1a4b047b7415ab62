package io.rerate.app.cli;

import io.rerate.app.publishing.Candidate;
import io.rerate.app.publishing.Consent;
import io.rerate.app.publishing.PastBooks;
import io.rerate.app.publishing.Stakes;
import io.rerate.files.book.BookReader;
import io.rerate.files.book.LoadedBook;
import io.rerate.streams.Cluster;
import io.rerate.streams.RefusedException;
import io.rerate.streams.book.BookShelf;
import io.rerate.streams.book.Publication;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description = "Makes a book current and reprices. Publishing an earlier book is the rollback.",
        defaultValueProvider = FromSettings.class,
        footer = {"%nExample:", "  rerate publish ratebooks/next --note \"2027 rates\" --wait"})
final class PublishCommand extends Subcommand {
    @Parameters(
            paramLabel = "BOOK",
            description = "A folder, a shipped book's name, or a number or fingerprint from book history.")
    String name = "";

    @Option(names = "--retroactive", description = "Lets the book change amounts that have been billed.")
    boolean retroactive;

    @Option(names = "--allow-unrated", description = "Lets the book leave unrated a fact that is rated now.")
    boolean allowUnrated;

    @Option(names = "--note", paramLabel = "TEXT", description = "Why, for book history.")
    String note = "";

    @Option(names = "--dry-run", description = "Applies the guards and says what is at stake, but publishes nothing.")
    boolean dryRun;

    @Option(names = "--wait", description = "Returns once everything has been repriced.")
    boolean wait;

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Mixin
    ReadFlags reading = new ReadFlags();

    @Mixin
    ClusterOptions deployment = new ClusterOptions();

    @Override
    public Integer call() {
        // A faulty book is refused before the cluster is asked anything.
        LoadedBook given = namesPastBook() ? null : BookReader.open(name, reading.options());
        Cluster cluster = deployment.connect();
        try (BookShelf shelf = BookShelf.open(cluster);
                Progress progress = Progress.on(err())) {
            Candidate candidate = Candidate.of(
                    cluster,
                    shelf,
                    given == null
                            ? shelf.loaded(
                                    PastBooks.named(shelf.history(), name).book())
                            : given);
            if (candidate.isCurrent()) {
                out().println("Book " + describe(candidate.inputs().book())
                        + " is current already. Nothing was published.");
            } else {
                publish(cluster, candidate, progress);
            }
            if (wait && !dryRun) {
                timeout.settle(cluster, progress);
                progress.close();
                out().println("Everything has been repriced.");
            }
        }
        return Exit.DONE;
    }

    private boolean namesPastBook() {
        return name.matches("[0-9a-f]+") && !Files.exists(Path.of(name));
    }

    private void publish(Cluster cluster, Candidate candidate, Progress progress) {
        Stakes stakes = Stakes.of(candidate.changeTo(candidate.inputs().portfolio(cluster, progress::step)));
        progress.close();
        StakesText text = new StakesText(stakes, candidate.book().book().currency());
        Consent consent = new Consent(retroactive, allowUnrated);
        if (!stakes.areCoveredBy(consent)) {
            throw new RefusedException(text.refusal(consent));
        }
        out().println(
                        dryRun
                                ? "The guards allow this book. Nothing was published."
                                : "Published book " + describe(candidate.publish(cluster, note)) + ".");
        text.summary().forEach(out()::println);
    }

    private static String describe(Publication publication) {
        return publication.name() + " (" + publication.book() + ", number " + publication.number() + ")";
    }
}
