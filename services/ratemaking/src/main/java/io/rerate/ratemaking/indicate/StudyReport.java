package io.rerate.ratemaking.indicate;

import io.rerate.ratemaking.level.Ratios;
import io.rerate.ratemaking.report.Exhibit;
import io.rerate.ratemaking.report.Format;
import io.rerate.ratemaking.report.Html;
import io.rerate.ratemaking.report.Page;
import io.rerate.ratemaking.report.Spreadsheet;
import io.rerate.ratemaking.report.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a study: the table that {@code propose} reads, and the working as a page, a workbook and CSV files. */
public final class StudyReport {
    private static final String ILLUSTRATIVE =
            "Some or all of these premiums come from illustrative rates: invented, and no insurer's.";

    private final Study study;
    private final ClassExhibits byClass;
    private final RelativityExhibits byValue;

    public StudyReport(Study study) {
        this.study = study;
        this.byClass = new ClassExhibits(study);
        this.byValue = new RelativityExhibits(study);
    }

    /** The last step of each method, for a terminal. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        Stream.of(
                        byClass.standards(),
                        byValue.relativities()
                                .only(
                                        "",
                                        "major_class",
                                        "variable",
                                        "value",
                                        "balanced_raw",
                                        "balanced_current",
                                        "credibility",
                                        "new"),
                        byValue.rates()
                                .only(
                                        "",
                                        "class",
                                        "cell",
                                        "average_rate",
                                        "relativity",
                                        "indicated_rate",
                                        "balanced_rate",
                                        "indicated_change_pct"),
                        byClass.changes()
                                .only(
                                        "",
                                        "class",
                                        "component",
                                        "claims",
                                        "credibility",
                                        "experience_premium",
                                        "on_level_premium",
                                        "required_premium",
                                        "indicated_change_pct"))
                .filter(exhibit -> exhibit.size() > 0)
                .forEach(exhibit -> {
                    lines.addAll(TextTable.lines(exhibit));
                    lines.add("");
                });
        lines.addAll(conclusions());
        return lines;
    }

    private List<String> conclusions() {
        List<String> lines = new ArrayList<>();
        if (!study.classes.isEmpty()) {
            lines.add("Indicated overall, for rates from "
                    + study.classes.get(0).premiums().effective() + ": "
                    + Format.PERCENT_CHANGE.show(ClassIndication.overallChangePct(study.classes)));
        }
        if (study.illustrative) {
            lines.add(ILLUSTRATIVE);
        }
        return lines;
    }

    public void write(Path folder) throws IOException {
        List<Exhibit<?>> working = List.of(
                byClass.onLevel(),
                byClass.trends(),
                byClass.standards(),
                byClass.changes(),
                byValue.standings(),
                byValue.relativities(),
                byValue.rates());
        Path tables = Files.createDirectories(folder.resolve("working"));
        // The empty ones too, so that none is left over from another study.
        working.forEach(exhibit -> exhibit.writeCsv(tables));
        indications().writeCsv(folder);
        Spreadsheet.write(
                folder.resolve("working.xlsx"),
                working.stream().filter(exhibit -> exhibit.size() > 0).toList());

        Stream<Html> opening = Stream.concat(
                conclusions().stream().map(Html::paragraph),
                study.warnings().stream().map(warning -> Html.notice("Warning: " + warning + ".")));
        Page page = new Page("Rate indication", opening.toArray(Html[]::new));
        addSection(page, "Experience", byClass.onLevel(), byClass.trends(), byValue.standings());
        addSection(page, "Credibility and change by class", byClass.standards(), byClass.changes());
        addSection(page, "Relativities and rates", byValue.relativities(), byValue.rates());
        Files.writeString(folder.resolve("working.html"), page.html());
    }

    private static void addSection(Page page, String heading, Exhibit<?>... exhibits) {
        List<Html> tables = Stream.of(exhibits)
                .filter(exhibit -> exhibit.size() > 0)
                .map(Html::table)
                .toList();
        if (!tables.isEmpty()) {
            page.section(heading, tables);
        }
    }

    private Exhibit<Study.Change> indications() {
        Exhibit<Study.Change> exhibit = Exhibit.of("indications", "Indicated changes", study.changes)
                .column(
                        "class",
                        "Class",
                        Format.TEXT,
                        change -> change.segment().vehicleClass())
                .column(
                        "component",
                        "Coverage",
                        Format.TEXT,
                        change -> change.segment().component());
        study.changes.stream()
                .flatMap(change -> change.attributes().keySet().stream())
                .distinct()
                .forEach(name -> exhibit.column(
                        name, name, Format.TEXT, change -> change.attributes().get(name)));
        return exhibit.column(
                "indicated_change_pct", "Change", Format.PERCENT_CHANGE, change -> Ratios.rounded(change.pct(), 2));
    }
}
