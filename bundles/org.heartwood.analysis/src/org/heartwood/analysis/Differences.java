package org.heartwood.analysis;

import static org.heartwood.analysis.Breakdowns.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;

/** What differs between two results of one model, and why: after a change of standard, or an update of its factors. */
public final class Differences {
    /** A change of the footprint, in kg CO2e per the later result's declared unit. The changes add up to the whole. */
    public record Difference(String element, Message subject, double change, Message reason) {}

    private Differences() {}

    public static List<Difference> between(Result before, Result after) {
        List<Difference> differences = new ArrayList<>();
        double scale = after.figures().referenceFlow() / before.figures().referenceFlow();
        if (!Double.isFinite(scale)) {
            scale = 1;
        }
        if (Math.abs(scale - 1) > 1e-12) {
            differences.add(new Difference(
                    "",
                    Field.DECLARED_UNIT.label(),
                    before.footprint() * (scale - 1),
                    TEXT.get(
                            "from-to",
                            UnitNames.of(before.figures().per()),
                            UnitNames.of(after.figures().per()))));
        }
        Map<List<Object>, List<LineResult>> earlier = byPart(before);
        Map<List<Object>, List<LineResult>> later = byPart(after);
        Set<List<Object>> parts = new LinkedHashSet<>(later.keySet());
        parts.addAll(earlier.keySet());
        for (List<Object> part : parts) {
            List<LineResult> was = earlier.getOrDefault(part, List.of());
            List<LineResult> now = later.getOrDefault(part, List.of());
            double change = counted(now) - scale * counted(was);
            boolean moved = !was.isEmpty()
                    && !now.isEmpty()
                    && (was.get(0).status() != now.get(0).status()
                            || was.get(0).stage() != now.get(0).stage());
            if (moved || Math.abs(change) > 1e-12 * Math.abs(counted(now))) {
                LineResult line = (now.isEmpty() ? was : now).get(0);
                differences.add(new Difference(line.line().id(), line.activity().label(), change, reason(was, now)));
            }
        }
        double netted = after.footprint()
                - after.figures().gross()
                - scale * (before.footprint() - before.figures().gross());
        if (Math.abs(netted) > 1e-12 * after.figures().carbonStock()) {
            differences.add(new Difference(
                    "",
                    EntryType.STORAGE.label(),
                    netted,
                    TEXT.get(after.footprint() == after.figures().gross() ? "storage.apart" : "storage.netted")));
        }
        differences.sort(Comparator.comparingDouble(difference -> -Math.abs(difference.change)));
        return differences;
    }

    private static Message reason(List<LineResult> was, List<LineResult> now) {
        if (was.isEmpty() || now.isEmpty()) {
            return TEXT.get(was.isEmpty() ? "added" : "dropped");
        }
        LineResult before = was.get(0);
        LineResult after = now.get(0);
        if (before.status() != after.status()) {
            return TEXT.get("from-to", before.status().label(), after.status().label());
        }
        List<Message> from = values(before, after);
        List<Message> to = values(after, before);
        if (!from.isEmpty() && !to.isEmpty()) {
            return TEXT.get("from-to", from, to);
        }
        return before.stage() != after.stage()
                ? TEXT.get("from-to", before.stage().label(), after.stage().label())
                : TEXT.get("drawn");
    }

    /** The library values of a line that the other does not have. */
    private static List<Message> values(LineResult line, LineResult other) {
        return line.steps().stream()
                .filter(step ->
                        step.factor() != null && other.steps().stream().noneMatch(same -> same.value() == step.value()))
                .map(step -> TEXT.get("value", step.label(), step.value(), step.unit()))
                .toList();
    }

    private static Map<List<Object>, List<LineResult>> byPart(Result result) {
        Map<List<Object>, List<LineResult>> parts = new LinkedHashMap<>();
        for (LineResult line : result.figures().lines()) {
            Entry leg = line.activity().leg();
            if (line.activity().part() == Activity.Part.OWN || line.activity().part() == Activity.Part.SUPPLY) {
                parts.computeIfAbsent(
                                List.of(
                                        leg == null ? line.line().id() : leg.id(),
                                        line.activity().part()),
                                key -> new ArrayList<>())
                        .add(line);
            }
        }
        return parts;
    }

    private static double counted(List<LineResult> lines) {
        return lines.stream()
                .filter(LineResult::counted)
                .mapToDouble(line -> line.value().orElseThrow())
                .sum();
    }
}
