package io.rerate.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpRequest;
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
import io.rerate.app.web.ProblemException;
import io.rerate.files.facts.FactFields;
import io.rerate.files.facts.FactJson;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.premium.Outcome;
import io.rerate.rating.premium.Premium;
import io.rerate.rating.premium.Rater;
import io.rerate.streams.query.BookWatch;
import io.rerate.streams.query.Paging;
import io.rerate.streams.query.Queries;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the facts came to. */
@Controller("/v1")
@Needs(Role.READER)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AnswersController {
    private static final int MOST_HITS = 20;
    private static final String QUOTE = "quote";

    private final Instances instances;
    private final BookWatch books;
    private final BodyLimit limit;
    private final Clock clock;

    AnswersController(Instances instances, BookWatch books, BodyLimit limit, Clock clock) {
        this.instances = instances;
        this.books = books;
        this.limit = limit;
        this.clock = clock;
    }

    @Get("/registrations/{+id}")
    JsonNode registration(HttpRequest<?> request, Caller caller) {
        String id = PathId.after("/v1/registrations/", request);
        return instances
                .queries(caller)
                .registration(id)
                .map(Answers::registration)
                .orElseThrow(() -> Answers.unknown("registration", id));
    }

    @Get("/registrations")
    JsonNode registrations(HttpRequest<?> request, Caller caller) {
        return Answers.registrations(
                instances.queries(caller).registrations(Params.required(request, "customer"), Params.paging(request)));
    }

    @Get("/drivers/{+id}")
    JsonNode driver(HttpRequest<?> request, Caller caller) {
        String id = PathId.after("/v1/drivers/", request);
        return instances
                .queries(caller)
                .driver(id, Params.day(request, clock), Params.paging(request))
                .map(StandingAnswers::driver)
                .orElseThrow(() -> Answers.unknown("driver", id));
    }

    @Get("/businesses/{+id}")
    JsonNode business(HttpRequest<?> request, Caller caller) {
        String id = PathId.after("/v1/businesses/", request);
        Paging claims = Params.paging(request);
        return instances
                .queries(caller)
                .business(id, Params.day(request, clock), scope -> claims)
                .map(StandingAnswers::business)
                .orElseThrow(() -> Answers.unknown("business", id));
    }

    @Get("/search")
    JsonNode search(HttpRequest<?> request, Caller caller) {
        return Answers.hits(instances.queries(caller).search(Params.required(request, "q"), MOST_HITS));
    }

    @Post("/quotes")
    @Consumes(MediaType.ALL)
    JsonNode quote(HttpRequest<?> request, Caller caller) {
        Registration registration = registrationIn(limit.read(request));
        Queries queries = instances.queries(caller);
        Rater rater = queries.rater();
        Outcome<Premium> outcome = queries.quote(rater, registration);
        Premium premium = outcome.orNull();
        if (premium == null) {
            throw ProblemException.unprocessable("it cannot be rated: " + outcome.whyNot());
        }
        return Answers.quote(registration, premium, rater.book());
    }

    @Get("/book")
    JsonNode book() {
        return Answers.book(books.current());
    }

    /** With no owners, the customer is one that no fact can have named. */
    private static Registration registrationIn(byte[] body) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(FactJson.fields(body));
        fields.values().removeIf(Objects::isNull);
        Map.of("id", QUOTE, "vehicle", QUOTE, "owners", UUID.randomUUID().toString())
                .forEach((name, value) -> {
                    if (fields.keySet().stream().noneMatch(name::equalsIgnoreCase)) {
                        fields.put(name, value);
                    }
                });
        if (FactFields.toFact(FactType.REGISTRATION, fields) instanceof Registration registration) {
            return registration;
        }
        throw ProblemException.unprocessable("a withdrawn registration has no premium");
    }
}
