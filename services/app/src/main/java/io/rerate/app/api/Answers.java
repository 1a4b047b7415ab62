package io.rerate.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.rerate.app.web.ProblemException;
import io.rerate.files.Excerpt;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.premium.Premium;
import io.rerate.rating.premium.Step;
import io.rerate.streams.query.BookView;
import io.rerate.streams.query.FactView;
import io.rerate.streams.query.Hit;
import io.rerate.streams.query.Page;
import io.rerate.streams.query.RegistrationView;
import io.rerate.streams.query.TermLine;
import java.util.List;

/** The API's forms of facts, premiums and books, as {@code openapi.yaml} describes them. */
final class Answers {
    private Answers() {}

    static ProblemException unknown(String kind, String id) {
        return ProblemException.notFound("there is no " + kind + " " + Excerpt.quoted(id));
    }

    static JsonNode fact(FactView view) {
        return new Members()
                .put("fact", view.fact())
                .put("source", view.source())
                .put("unrated", view.unrated())
                .json();
    }

    static JsonNode registration(RegistrationView view) {
        return new Members()
                .put("registration", view.registration())
                .put("premium", view.premium())
                .put("renewal", view.renewal())
                .list("changes", view.changes(), event -> event)
                .put("unrated", view.unrated())
                .put("fact", view.fact())
                .json();
    }

    static JsonNode registrations(Page<TermLine> terms) {
        return new Members().page("registrations", terms, Answers::term).json();
    }

    static Members term(TermLine line) {
        Registration registration = line.registration();
        return new Members()
                .put("registration", registration.id())
                .put("customer", registration.customer())
                .put("vehicle", registration.vehicle())
                .put("vehicle_class", registration.vehicleClass())
                .put("start", registration.term().start())
                .put("expiry", registration.term().expiry())
                .optional("premium", line.premium(), Premium::amount)
                .optional("recognition_pct", line.premium(), Premium::recognitionPct)
                .optional("source", line.premium(), Premium::source)
                .optional("renewal", line.renewal(), Premium::amount)
                .put("unrated", line.unrated());
    }

    static JsonNode hits(List<Hit> hits) {
        return new Members()
                .list(
                        "hits",
                        hits,
                        hit -> new Members()
                                .put("kind", Params.wordFor(hit.kind()))
                                .put("id", hit.id()))
                .json();
    }

    static JsonNode quote(Registration registration, Premium premium, RateBook book) {
        return new Members()
                .put("vehicle_class", registration.vehicleClass())
                .put("start", premium.start())
                .put("expiry", premium.expiry())
                .put("base", premium.base())
                .put("recognition_pct", premium.recognitionPct())
                .put("premium", premium.amount())
                .put("currency", book.currency())
                .put("source", premium.source())
                .put("book", book.fingerprint())
                .list("worksheet", premium.worksheet(), Answers::step)
                .json();
    }

    static JsonNode book(BookView view) {
        RateBook book = view.book();
        return new Members()
                .put("name", book.identity().name())
                .put("title", book.identity().title())
                .put("currency", book.currency())
                .put("fingerprint", book.fingerprint())
                .put("publication", view.publication().number())
                .put("published_at", view.publication().publishedAt())
                .list("programs", book.programs().entries().values(), Answers::program)
                .put("repricing", new Members().put("done", !view.repricing()).put("percent", view.percent()))
                .json();
    }

    private static Members program(RateProgram program) {
        return new Members()
                .put("from", program.from())
                .put("title", program.title())
                .list(
                        "classes",
                        program.classes().values(),
                        each -> new Members()
                                .put("class", each.code())
                                .put("name", each.name())
                                .put("source", each.source()));
    }

    private static Members step(Step step) {
        Members inputs = new Members();
        step.inputs().forEach(input -> inputs.put(input.name(), input.value()));
        return new Members()
                .put("step", step.name())
                .put("inputs", inputs)
                .put("result", step.result().toPlainString());
    }
}
