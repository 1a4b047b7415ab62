package io.rerate.app.cli;

import io.rerate.files.facts.FactJson;
import io.rerate.files.facts.FactLine;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Reads facts and prints them as canonical JSON Lines, in file order. Bad lines go to standard error.",
        footer = {"%nExample:", "  rerate check claims-2022.csv > claims.jsonl"})
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = FactFiles.HELP)
    List<Path> paths = List.of();

    @Mixin
    BookOption book = new BookOption();

    @Mixin
    ReadFlags reading = new ReadFlags();

    @Override
    public Integer call() {
        // A bar would be drawn over the facts.
        Progress progress = Progress.hidden(err());
        Rejects rejects = Rejects.showingAll(progress);
        try (FactFiles facts = FactFiles.open(paths, reading.options(), progress)) {
            facts.warnOfAttributesUnusedBy(book.open(reading.options()).book());
            facts.files().forEach(file -> file.read(line -> show(line, rejects)));
        }
        return rejects.exitStatus();
    }

    private void show(FactLine line, Rejects rejects) {
        if (line instanceof FactLine.Valid valid) {
            out().print(FactJson.write(valid.fact()));
            out().print('\n');
        } else if (line instanceof FactLine.Invalid invalid) {
            rejects.rejected(invalid.source(), invalid.reason());
        }
    }
}
