package io.rerate.registry.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The part of Confluent's REST API that clients call. Each route returns what is then written as JSON. */
final class Routes {
    private final List<Route> routes = new ArrayList<>();

    Routes(SchemaStore store) {
        Subjects subjects = new Subjects(store);
        Levels levels = new Levels(store);
        add("GET", "", request -> Map.of());
        add("GET", "mode", request -> Map.of("mode", "READWRITE"));
        add("GET", "mode/*", request -> Map.of("mode", "READWRITE"));
        add("GET", "contexts", request -> List.of("."));
        add("GET", "associations/resources/*/*", request -> List.of());
        add("GET", "schemas", request -> subjects.everyVersion());
        add("GET", "schemas/types", request -> List.of("AVRO"));
        add("GET", "schemas/ids/*", subjects::byId);
        add("GET", "schemas/ids/*/schema", subjects::bareSchemaById);
        add("GET", "schemas/ids/*/subjects", subjects::subjectsOfId);
        add("GET", "schemas/ids/*/versions", subjects::versionsOfId);
        add("GET", "schemas/guids/*", subjects::byGuid);
        add("GET", "subjects", subjects::names);
        add("POST", "subjects/*", subjects::lookUp);
        add("GET", "subjects/*/versions", subjects::versionNumbers);
        add("POST", "subjects/*/versions", subjects::register);
        add("GET", "subjects/*/versions/*", subjects::version);
        add("GET", "subjects/*/versions/*/schema", subjects::bareSchema);
        add("POST", "compatibility/subjects/*/versions", levels::test);
        add("POST", "compatibility/subjects/*/versions/*", levels::test);
        for (String pattern : List.of("config", "config/*")) {
            add("GET", pattern, levels::get);
            add("PUT", pattern, levels::set);
            add("DELETE", pattern, levels::clear);
        }
    }

    Object answer(Request request) {
        List<Route> onPath =
                routes.stream().filter(route -> route.matches(request.path())).toList();
        if (onPath.isEmpty()) {
            throw new Refusal(404, "HTTP 404 Not Found");
        }
        return onPath.stream()
                .filter(route -> route.method().equals(request.method()))
                .findFirst()
                .orElseThrow(() -> new Refusal(405, "HTTP 405 Method Not Allowed"))
                .handler()
                .apply(request);
    }

    private void add(String method, String pattern, Function<Request, Object> handler) {
        routes.add(new Route(method, pattern.isEmpty() ? List.of() : List.of(pattern.split("/", -1)), handler));
    }

    private record Route(String method, List<String> pattern, Function<Request, Object> handler) {
        boolean matches(List<String> path) {
            return path.size() == pattern.size()
                    && IntStream.range(0, path.size())
                            .allMatch(i ->
                                    pattern.get(i).equals("*") || pattern.get(i).equals(path.get(i)));
        }
    }
}
