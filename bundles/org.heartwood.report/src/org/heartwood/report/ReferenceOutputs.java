package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/** Says what output a recorded amount is for, in a table whose other figures are per declared unit. */
final class ReferenceOutputs {
    /** Those whose data are not for the declared unit, by the ids of their lines. */
    private final Map<String, ProcessResult> processes = new HashMap<>();

    ReferenceOutputs(Footprint figures) {
        Set<String> unscaled = figures.lines().stream()
                .filter(line -> line.counted() && line.perDeclaredUnit() == 1)
                .map(line -> line.process().id())
                .collect(Collectors.toSet());
        figures.processes().stream()
                .filter(each -> !unscaled.contains(each.process().id()))
                .forEach(each -> each.process().lines().forEach(line -> processes.put(line.id(), each)));
    }

    /** A line's amount, with its process's output under it. Any other entry's amount stands alone. */
    Message under(Message amount, Entry entry) {
        ProcessResult process = processes.get(entry.id());
        if (process == null) {
            return amount;
        }
        List<Entry> outputs = process.process().outputs();
        if (outputs.size() != 1) {
            return Arithmetic.above(amount, List.of(TEXT.get("amounts.outputs", outputs.size())));
        }
        double made = process.amounts().getOrDefault(outputs.get(0).id(), Double.NaN);
        return Double.isNaN(made)
                ? amount
                : Arithmetic.above(amount, List.of(of(process.process().stage(), made, outputs.get(0))));
    }

    static Message of(Stage stage, double amount, Entry output) {
        return TEXT.get(
                stage == Stage.END_OF_LIFE ? "records.treated" : "records.base",
                Units.quantity(Digits.input(amount), output.get(Field.UNIT)));
    }
}
