package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import org.heartwood.analysis.Supply;
import org.heartwood.core.InputException;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/** The end-of-life scenario: which share of which material takes each route, and the formulas of the gases that it releases. */
record EndOfLifeText(Draft draft, Subject subject) {
    /** The downstream processes that count at the end of life. */
    static List<ProcessEntry> routes(Footprint figures) {
        return figures.processes().stream()
                .filter(each -> each.status() == Status.COUNTED)
                .map(ProcessResult::process)
                .filter(process -> process.isDownstream()
                        && process.entry().get(Field.STAGE).equals(Stage.END_OF_LIFE.key()))
                .toList();
    }

    void write() throws InputException {
        List<ProcessEntry> routes = routes(subject.figures());
        if (routes.isEmpty() || subject.hidesAny()) {
            return;
        }
        var supply = new Supply(subject.calculations(), subject.variant());
        draft.say("routes.lead", draft.numbering.nextTable());
        Draft.Rows table = draft.table(TEXT.get("routes.table"), "route", "route-material", ">route-share");
        for (ProcessEntry route : routes) {
            for (Supply.Output base : supply.outputs(route)) {
                table.add(
                        route.name(),
                        base.entry().has(Field.ROUTE_MATERIAL)
                                ? base.entry().get(Field.ROUTE_MATERIAL)
                                : TEXT.get("routes.all-materials"),
                        Digits.share(base.numbers().getOrDefault(Field.SHARE, 100.0) / 100));
            }
        }
        formulas(routes);
    }

    private void formulas(List<ProcessEntry> routes) {
        var scopes = new ParameterScopes(subject.result().inventory());
        for (ProcessEntry route : routes) {
            List<Entry> gases = route.lines().stream()
                    .filter(line -> line.type().isGas() && !scopes.usedBy(line).isEmpty())
                    .toList();
            if (!gases.isEmpty()) {
                draft.say(
                        "routes.formulas",
                        route.name(),
                        Draft.semicolons(gases.stream()
                                .map(gas -> TEXT.get(
                                        "routes.formula",
                                        gas.name(),
                                        gas.get(Field.UNIT),
                                        gas.get(Field.AMOUNT).replaceAll("\\s*\\*\\s*", " × ")))
                                .toList()));
                draft.note(
                        "routes.symbols",
                        gases.stream()
                                .flatMap(gas -> scopes.usedBy(gas).stream())
                                .distinct()
                                .map(parameter -> Message.of(Arithmetic.name(parameter)))
                                .toList());
            }
        }
    }
}
