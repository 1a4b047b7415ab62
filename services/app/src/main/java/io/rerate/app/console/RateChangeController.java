package io.rerate.app.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.multipart.CompletedFileUpload;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.rerate.app.Deployment;
import io.rerate.app.access.Caller;
import io.rerate.app.access.Needs;
import io.rerate.app.access.Role;
import io.rerate.app.api.Params;
import io.rerate.app.console.page.Links;
import io.rerate.app.publishing.Consent;
import io.rerate.app.publishing.Draft;
import io.rerate.app.publishing.Drafts;
import io.rerate.app.web.ProblemException;
import io.rerate.files.UnreadableFileException;
import io.rerate.files.book.BookReader;
import io.rerate.files.book.FaultyBookException;
import io.rerate.files.book.LoadedBook;
import io.rerate.streams.RefusedException;
import io.rerate.streams.book.BookShelf;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rate change, step by step: upload, review, confirm. A rollback takes the same steps with an earlier book. */
@Controller("/console")
@Needs(Role.OPERATOR)
@Produces(MediaType.TEXT_HTML)
@ExecuteOn(TaskExecutors.BLOCKING)
final class RateChangeController {
    private final BookShelf shelf;
    private final Frames frames;
    private final Drafts drafts;

    RateChangeController(Deployment deployment, Frames frames) {
        this.shelf = deployment.engine().books();
        this.frames = frames;
        this.drafts = new Drafts(deployment.cluster(), shelf);
    }

    @Post(value = "/upload-book", consumes = MediaType.ALL)
    HttpResponse<String> upload(HttpRequest<?> request, CompletedFileUpload file, Optional<String> on)
            throws IOException {
        try (InputStream zip = file.getInputStream()) {
            return start(
                    BookReader.readZip(zip),
                    on.filter(day -> !day.isEmpty()).map(Params::day).orElse(null));
        } catch (FaultyBookException e) {
            return Html.of(Html.PAGES.faults(frames.of(request), file.getFilename(), e.faults()))
                    .status(HttpStatus.UNPROCESSABLE_ENTITY);
        } catch (UnreadableFileException e) {
            throw ProblemException.unprocessable(String.valueOf(e.getMessage()));
        }
    }

    @Post(value = "/roll-back", consumes = MediaType.ALL)
    HttpResponse<String> rollBack(String book) {
        return start(shelf.loaded(BookController.published(shelf, book).book()), null);
    }

    private HttpResponse<String> start(LoadedBook book, @Nullable LocalDate on) {
        try {
            return Html.seeOther(Links.to("review", "id", drafts.review(book, on)));
        } catch (RefusedException e) {
            throw ProblemException.unprocessable(String.valueOf(e.getMessage()));
        }
    }

    @Get("/review")
    HttpResponse<String> review(HttpRequest<?> request) {
        Form form = new Form(request);
        String id = form.required("id");
        return whenReviewed(
                request,
                id,
                reviewed -> Html.of(Html.PAGES.review(
                        frames.of(request),
                        id,
                        reviewed.review(),
                        form.paging("differences").of(reviewed.review().differences()))));
    }

    @Get("/impact")
    HttpResponse<String> impact(HttpRequest<?> request) {
        return whenReviewed(
                request,
                new Form(request).required("id"),
                reviewed -> Html.report(reviewed.review().report()));
    }

    @Get("/confirm")
    HttpResponse<String> confirm(HttpRequest<?> request) {
        String id = new Form(request).required("id");
        return whenReviewed(request, id, reviewed -> Html.of(Html.PAGES.confirm(frames.of(request), id, reviewed)));
    }

    @Post(value = "/publish", consumes = MediaType.ALL)
    HttpResponse<String> publish(
            Caller caller,
            String id,
            Optional<String> retroactive,
            Optional<String> allowUnrated,
            Optional<String> note) {
        String by = caller.token() == null ? "" : " (" + caller.name() + ")";
        try {
            drafts.publish(
                    id,
                    new Consent(retroactive.isPresent(), allowUnrated.isPresent()),
                    (note.orElse("").strip() + by).strip());
        } catch (RefusedException e) {
            throw ProblemException.unprocessable(String.valueOf(e.getMessage()));
        }
        return Html.seeOther(Links.to("confirm", "id", id));
    }

    @Get("/live/draft")
    HttpResponse<String> progress(HttpRequest<?> request) {
        return drafts.find(new Form(request).required("id")).orElse(null) instanceof Draft.Working working
                ? Html.of(Html.PAGES.liveDraft(working.step()))
                : Html.reload();
    }

    private HttpResponse<String> whenReviewed(
            HttpRequest<?> request, String id, Function<Draft.Reviewed, HttpResponse<String>> page) {
        Draft draft = drafts.find(id)
                .orElseThrow(() -> ProblemException.notFound(
                        "this review is gone, or is on another instance; upload the book again"));
        if (draft instanceof Draft.Reviewed reviewed) {
            return page.apply(reviewed);
        }
        if (draft instanceof Draft.Working working) {
            return Html.of(Html.PAGES.working(frames.of(request), id, working.step()));
        }
        if (draft instanceof Draft.Failed failed) {
            throw ProblemException.unprocessable(failed.reason());
        }
        return Html.seeOther(Links.to(
                "rates", "published", ((Draft.Published) draft).publication().number()));
    }

    @PreDestroy
    void close() {
        drafts.close();
    }
}
