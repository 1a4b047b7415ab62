package io.rerate.app.cli;

import io.rerate.app.UsageException;
import io.rerate.files.book.BookReader;
import io.rerate.files.book.FaultyBookException;
import io.rerate.ratemaking.report.Exhibit;
import io.rerate.ratemaking.report.Format;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.book.Source;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Lists every fault of a rate book, by file and line. A book with faults exits with status 2.",
        footer = {"%nExample:", "  rerate book check ratebooks/saskatchewan"})
final class BookCheckCommand extends Subcommand {
    @Parameters(paramLabel = "BOOK", description = "A rate book's folder, or a shipped book's name.")
    String name = "";

    @Mixin
    ReadFlags reading = new ReadFlags();

    @Override
    public Integer call() {
        try {
            describe(BookReader.open(name, reading.options()).book());
            return Exit.DONE;
        } catch (FaultyBookException e) {
            e.faults().forEach(out()::println);
            throw new UsageException(name + " has " + Words.count(e.faults().size(), "fault"), e);
        }
    }

    private void describe(RateBook book) {
        out().println(Words.book(book) + " is sound: " + book.identity().title() + ", in " + book.currency());
        Words.indent(
                out(),
                Exhibit.of(
                                "programs",
                                "Programs",
                                List.copyOf(book.programs().entries().values()))
                        .column("from", "program", Format.TEXT, RateProgram::from)
                        .column(
                                "classes",
                                "classes",
                                Format.COUNT,
                                program -> program.classes().size())
                        .column("illustrative", "illustrative", Format.COUNT, BookCheckCommand::illustrativeClasses)
                        .column("title", "title", Format.TEXT, RateProgram::title));
    }

    private static long illustrativeClasses(RateProgram program) {
        return program.classes().values().stream()
                .filter(each -> each.source() == Source.ILLUSTRATIVE
                        || program.tablesClassOf(each).source() == Source.ILLUSTRATIVE)
                .count();
    }
}
