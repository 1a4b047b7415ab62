package io.rerate.app.cli;

import io.rerate.streams.book.BookShelf;
import io.rerate.streams.book.Publication;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "history",
        description = "Lists the books that a deployment has published, oldest first. The last is current.",
        defaultValueProvider = FromSettings.class,
        footer = {"%nExample:", "  rerate book history"})
final class BookHistoryCommand extends Subcommand {
    @Mixin
    ClusterOptions deployment = new ClusterOptions();

    @Override
    public Integer call() {
        try (BookShelf shelf = BookShelf.open(deployment.connect())) {
            List<Publication> history = shelf.history();
            int nameWidth = history.stream()
                    .mapToInt(publication -> publication.name().length())
                    .reduce("name".length(), Math::max);
            String columns = "%6s  %-20s  %-16s  %-" + nameWidth + "s  %s";
            out().println(String.format(Locale.ROOT, columns, "number", "published", "book", "name", "note"));
            for (Publication each : history) {
                out().println(String.format(
                                Locale.ROOT,
                                columns,
                                each.number(),
                                each.publishedAt().truncatedTo(ChronoUnit.SECONDS),
                                each.book(),
                                each.name(),
                                each.note().replaceAll("\\p{Cntrl}+", " "))
                        .stripTrailing());
            }
        }
        return Exit.DONE;
    }
}
