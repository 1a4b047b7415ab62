package io.rerate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kie.api.io.Resource;
import org.kie.dmn.api.core.DMNContext;
import org.kie.dmn.api.core.DMNModel;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.core.internal.utils.DMNRuntimeBuilder;
import org.kie.internal.io.ResourceFactory;

/** The published cells as one Drools DMN decision table. It is given the finished premiums, and only looks them up. */
final class DecisionTable {
    private static final List<String> COLUMNS = Stream.concat(
                    PublishedCell.CODES.stream(), PublishedCell.BANDS.stream())
            .toList();

    private final DMNRuntime runtime;
    private final DMNModel model;

    DecisionTable(List<PublishedCell> cells) {
        Resource resource = ResourceFactory.newByteArrayResource(xml(cells).getBytes(UTF_8));
        runtime = DMNRuntimeBuilder.fromDefaults()
                .buildConfiguration()
                .fromResources(List.of(resource))
                .getOrElseThrow(IllegalStateException::new);
        model = runtime.getModels().get(0);
    }

    long premium(Map<String, Object> vehicle) {
        DMNContext context = runtime.newContext();
        for (String column : COLUMNS) {
            Object value = vehicle.get(column);
            context.set("in_" + column, value instanceof Long number ? BigDecimal.valueOf(number) : value);
        }
        return ((Number) runtime.evaluateAll(model, context).getContext().get("premium")).longValue();
    }

    private static String xml(List<PublishedCell> cells) {
        return """
                <definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" id="rates" name="rates" namespace="rates">
                %s<decision id="premium" name="premium"><variable name="premium"/>
                %s<decisionTable hitPolicy="FIRST">%s<output/>%s</decisionTable></decision></definitions>""".formatted(
                        forEachColumn("<inputData id='in_@' name='in_@'><variable name='in_@'/></inputData>"),
                        forEachColumn("<informationRequirement><requiredInput href='#in_@'/></informationRequirement>"),
                        forEachColumn("<input><inputExpression><text>in_@</text></inputExpression></input>"),
                        cells.stream().map(DecisionTable::rule).collect(Collectors.joining("\n")));
    }

    private static String forEachColumn(String template) {
        return COLUMNS.stream().map(column -> template.replace("@", column)).collect(Collectors.joining());
    }

    private static String rule(PublishedCell cell) {
        StringBuilder rule = new StringBuilder("<rule>");
        for (String column : COLUMNS) {
            String code = cell.codes().get(column);
            PublishedCell.Band band = cell.bands().get(column);
            String test = band == null ? "-" : "[" + band.least() + ".." + band.most() + "]";
            rule.append("<inputEntry><text>")
                    .append(code == null ? test : '"' + code + '"')
                    .append("</text></inputEntry>");
        }
        return rule + "<outputEntry><text>" + cell.premium() + "</text></outputEntry></rule>";
    }
}
