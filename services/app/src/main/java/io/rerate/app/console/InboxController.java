package io.rerate.app.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.multipart.CompletedFileUpload;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.rerate.app.access.Needs;
import io.rerate.app.access.Role;
import io.rerate.app.api.FactIntake;
import io.rerate.app.api.Params;
import io.rerate.app.api.Receipt;
import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.streams.watch.Inbox;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The facts that need attention, and the way to send corrections. */
@Controller("/console")
@Needs(Role.READER)
@Produces(MediaType.TEXT_HTML)
@ExecuteOn(TaskExecutors.BLOCKING)
final class InboxController {
    private final Watch watch;
    private final FactIntake intake;
    private final Frames frames;

    InboxController(Watch watch, FactIntake intake, Frames frames) {
        this.watch = watch;
        this.intake = intake;
        this.frames = frames;
    }

    @Get("/inbox")
    HttpResponse<String> inbox(HttpRequest<?> request) {
        Form form = new Form(request);
        Inbox inbox = watch.inbox();
        return Html.of(Html.PAGES.inbox(
                frames.of(request),
                inbox.unrated(form.paging("unrated")),
                inbox.rejects(form.paging("rejected")),
                inbox.rejectCount()));
    }

    /** The receipt shows only what was sent, since a writer need not be a reader. */
    @Post(value = "/upload-facts", consumes = MediaType.ALL)
    @Needs(Role.WRITER)
    HttpResponse<String> upload(
            HttpRequest<?> request, CompletedFileUpload file, Optional<String> dateOrder, Optional<String> decimalMark)
            throws IOException {
        ReadOptions options = new ReadOptions(
                choice("dateOrder", dateOrder, ReadOptions.DateOrder.class),
                choice("decimalMark", decimalMark, ReadOptions.DecimalMark.class),
                null);
        Receipt receipt = intake.take(Input.of(file.getFilename(), file.getBytes()), options);
        return Html.of(Html.PAGES.receipt(frames.of(request), file.getFilename(), receipt));
    }

    private static <T extends Enum<T>> @Nullable T choice(String name, Optional<String> chosen, Class<T> choices) {
        return chosen.filter(word -> !word.isEmpty())
                .map(word -> Params.choice(name, word, choices))
                .orElse(null);
    }
}
