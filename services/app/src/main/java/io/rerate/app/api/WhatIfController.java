package io.rerate.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.rerate.app.access.Caller;
import io.rerate.app.access.Needs;
import io.rerate.app.access.Role;
import io.rerate.app.web.BodyLimit;
import io.rerate.app.web.ProblemException;
import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.UnreadableFileException;
import io.rerate.files.facts.FactLine;
import io.rerate.files.facts.FactReader;
import io.rerate.rating.fact.Fact;
import io.rerate.streams.query.Page;
import io.rerate.streams.query.Paging;
import io.rerate.streams.whatif.PenaltyShift;
import io.rerate.streams.whatif.Shift;
import io.rerate.streams.whatif.WhatIf;
import java.util.ArrayList;
import java.util.List;

/** What convictions, claims or their withdrawal would change. Nothing is stored. */
@Controller("/v1/what-if")
@ExecuteOn(TaskExecutors.BLOCKING)
final class WhatIfController {
    private static final int MOST_FACTS = 100;

    private final Instances instances;
    private final BodyLimit limit;

    WhatIfController(Instances instances, BodyLimit limit) {
        this.instances = instances;
        this.limit = limit;
    }

    @Post(consumes = MediaType.ALL)
    @Needs(Role.READER)
    JsonNode whatIf(HttpRequest<?> request, Caller caller) {
        Paging paging = Params.paging(request);
        WhatIf answer = WhatIf.of(instances.queries(caller), factsIn(limit.read(request)));
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("premium_delta", answer.premiumDelta().toString())
                .put("renewal_delta", answer.renewalDelta().toString())
                .put("penalty_delta", answer.penaltyDelta().toString())
                .put("currency", answer.currency());
        addShifts(json, "premiums", paging.of(answer.premiums()));
        addShifts(json, "renewals", paging.of(answer.renewals()));
        ArrayNode penalties = json.putArray("penalties");
        for (PenaltyShift shift : answer.penalties()) {
            penalties
                    .addObject()
                    .put("driver", shift.driver())
                    .put("incident_type", shift.incident().type().label())
                    .put("incident_id", shift.incident().id())
                    .put("date", shift.date().toString())
                    .put("previous", shift.before().toString())
                    .put("penalty", shift.after().toString())
                    .put("delta", shift.delta().toString());
        }
        answer.notes().forEach(json.putArray("notes")::add);
        return json;
    }

    private static void addShifts(ObjectNode json, String name, Page<Shift> shifts) {
        ArrayNode list = json.putArray(name);
        for (Shift shift : shifts.items()) {
            list.addObject()
                    .put("registration", shift.registration())
                    .put("customer", shift.customer())
                    .put("vehicle", shift.vehicle())
                    .put("start", shift.after().start().toString())
                    .put("previous_recognition_pct", shift.before().recognitionPct())
                    .put("recognition_pct", shift.after().recognitionPct())
                    .put("previous", shift.before().amount().toString())
                    .put("premium", shift.after().amount().toString())
                    .put("delta", shift.delta().toString())
                    .put("source", shift.after().source().label());
        }
        json.put(name + "_total", shifts.total());
    }

    /** An answer that left out a bad line would be an answer to another question. */
    private static List<Fact> factsIn(byte[] body) {
        List<Fact> facts = new ArrayList<>();
        try (FactReader reader = FactReader.open(Input.of("the body", body), ReadOptions.DEFAULT)) {
            reader.forEach(line -> {
                if (line instanceof FactLine.Invalid invalid) {
                    throw ProblemException.unprocessable("line " + invalid.line() + ": " + invalid.reason());
                }
                if (facts.size() == MOST_FACTS) {
                    throw ProblemException.unprocessable("a what-if takes at most " + MOST_FACTS + " facts");
                }
                facts.add(((FactLine.Valid) line).fact());
            });
        } catch (UnreadableFileException e) {
            throw ProblemException.unprocessable(String.valueOf(e.getMessage()));
        }
        if (facts.isEmpty()) {
            throw ProblemException.unprocessable("the body holds no facts");
        }
        return facts;
    }
}
