package io.rerate.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.rerate.app.access.Caller;
import io.rerate.app.access.Needs;
import io.rerate.app.access.Role;
import io.rerate.app.web.BodyLimit;
import io.rerate.app.web.PathId;
import io.rerate.app.web.Problem;
import io.rerate.app.web.ProblemException;
import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import java.nio.charset.Charset;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Facts in, and each one's standing revision. */
@Controller("/v1/facts")
@ExecuteOn(TaskExecutors.BLOCKING)
final class FactsController {
    private final FactIntake intake;
    private final Instances instances;
    private final BodyLimit limit;
    private final Clock clock;

    FactsController(FactIntake intake, Instances instances, BodyLimit limit, Clock clock) {
        this.intake = intake;
        this.instances = instances;
        this.limit = limit;
        this.clock = clock;
    }

    /** The content decides the format, as it does for a file, so a wrong Content-Type does no harm. */
    @Post
    @Consumes(MediaType.ALL)
    @Needs(Role.WRITER)
    HttpResponse<Receipt> send(HttpRequest<?> request) {
        byte[] body = limit.read(request);
        // A table takes its type from its name, and the name is the source of whatever is rejected later.
        String name = Params.choice(request, "type", FactType.class)
                        .map(type -> type.label() + "s-")
                        .orElse("") + "http-" + clock.instant().truncatedTo(ChronoUnit.SECONDS);
        ReadOptions options = new ReadOptions(
                Params.choice(request, "date_order", ReadOptions.DateOrder.class)
                        .orElse(null),
                Params.choice(request, "decimal_mark", ReadOptions.DecimalMark.class)
                        .orElse(null),
                charsetOf(request));
        Receipt receipt = intake.take(Input.of(name, body), options);
        if (receipt.accepted() == 0) {
            String detail = receipt.rejected().isEmpty()
                    ? "the body holds no facts"
                    : "no fact is valid; line " + receipt.rejected().get(0).line() + ": "
                            + receipt.rejected().get(0).reason();
            throw new ProblemException(new Problem(
                    HttpStatus.UNPROCESSABLE_ENTITY, detail, Map.of("accepted", 0, "rejected", receipt.rejected())));
        }
        return HttpResponse.<Receipt>accepted().body(receipt);
    }

    @Get("/{type}/{+id}")
    @Needs(Role.READER)
    JsonNode fact(HttpRequest<?> request, Caller caller, String type) {
        FactKey key = new FactKey(
                Params.choice("the type", type, FactType.class), PathId.after("/v1/facts/" + type + "/", request));
        return instances
                .queries(caller)
                .fact(key)
                .map(Answers::fact)
                .orElseThrow(() -> Answers.unknown(key.type().label(), key.id()));
    }

    /** Null for Unicode, which is recognised by itself. */
    private static @Nullable Charset charsetOf(HttpRequest<?> request) {
        String name = request.getContentType()
                .flatMap(type -> type.getParameters().get("charset"))
                .orElse("utf-8")
                .replace("\"", "");
        try {
            return name.toLowerCase(Locale.ROOT).startsWith("utf") ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE, "the Content-Type names an unknown charset; send UTF-8");
        }
    }
}
