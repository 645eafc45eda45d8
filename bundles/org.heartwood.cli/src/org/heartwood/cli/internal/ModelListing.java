package org.heartwood.cli.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.result.Notice;
import org.heartwood.edit.models.ModelReport;
import org.heartwood.edit.models.ResultComparison;

/** The report on an imported model, for people and for scripts. */
record ModelListing(Console console, ModelReport report) {
    private static final int PLACES_NAMED = 3;

    void print() {
        for (ModelReport.Part part : report.parts(PLACES_NAMED)) {
            console.print(part.heading().in(console.locale()));
            part.lines().forEach(line -> console.print("  " + line.in(console.locale())));
            console.print("");
        }
    }

    Map<String, @Nullable Object> json() {
        return Json.object(
                "format", report.format().in(console.locale()),
                "system", report.system().isEmpty() ? null : report.system(),
                "imported", report.counts(),
                "otherProcesses", report.others(),
                "library",
                        report.library().isEmpty()
                                ? null
                                : report.library().get().about().id(),
                "gross", report.result().figures().gross(),
                "open", report.open().stream().map(ModelListing::json).toList(),
                "changed", json(report.changed()),
                "notHeld", json(report.notHeld()),
                "damaged", json(report.damage()),
                "results", report.comparisons().stream().map(ModelListing::json).toList());
    }

    private List<Map<String, @Nullable Object>> json(List<Notice> notices) {
        return notices.stream()
                .map(notice -> Json.object(
                        "rule", notice.rule(),
                        "place", notice.place().text().in(console.locale()),
                        "message", notice.message().in(console.locale())))
                .toList();
    }

    private static Map<String, @Nullable Object> json(ModelReport.Open open) {
        OpenLine line = open.reference();
        return Json.object(
                "name", line.name(),
                "product", line.product(),
                "location", line.location(),
                "unit", line.unit(),
                "database", line.database(),
                "lines", open.lines());
    }

    private static Map<String, @Nullable Object> json(ResultComparison each) {
        return Json.object(
                "name", each.stated().name(),
                "flow", each.stated().flow().isEmpty() ? null : each.stated().flow(),
                "per", each.per(),
                "unit", each.stated().unit(),
                "stated", each.stated().value(),
                "calculated", each.ours(),
                "agrees", each.agrees());
    }
}
