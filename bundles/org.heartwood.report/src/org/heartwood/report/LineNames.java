package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** What an edition of a report calls the study's lines. */
final class LineNames {
    /** A line, or where the recipe is secret a kind of activity, with its kg CO2e. */
    record Part(Message name, double value, Stage stage) {}

    private final Subject subject;

    /** The names that need their process's, as those do that lines of several processes have. */
    private final Set<String> repeated = new HashSet<>();

    LineNames(Subject subject, List<LineResult> lines) {
        this.subject = subject;
        Set<String> gases = new HashSet<>();
        Map<String, String> owners = new HashMap<>();
        for (LineResult line : lines) {
            String name = line.line().name();
            if (!owners.computeIfAbsent(name, first -> line.process().id())
                    .equals(line.process().id())) {
                repeated.add(name);
            }
            if (Namesakes.isElementaryGas(line.line())) {
                gases.add(name);
            }
        }
        if (!Collections.disjoint(gases, repeated)) {
            repeated.addAll(gases);
        }
    }

    private boolean isSecret() {
        return subject.hides(Secret.RECIPE);
    }

    /** A line's name, with its process's where another process has a line of that name. A secret recipe leaves only its kind. */
    Message name(LineResult line) {
        return placed(label(line), line);
    }

    /** A release of biogenic CO2 says so in its own name. */
    private static Message label(LineResult line) {
        return line.line().type().isGas() && line.activity().part() == Activity.Part.BIOGENIC
                ? Message.of(line.line().name())
                : line.activity().label();
    }

    /** A line as a source of emissions. A machine's name does not tell that it is power, nor a gas's where it is released. */
    Message source(LineResult line) {
        EntryType type = line.line().type();
        if (isSecret()) {
            return name(line);
        }
        return type == EntryType.MACHINE
                ? TEXT.get("source.machine", name(line))
                : type.isGas()
                                && line.process().isDownstream()
                                && !Names.key(line.line().name())
                                        .contains(Names.key(line.process().name()))
                        ? Draft.placed(line.activity().label(), line.process().name())
                        : name(line);
    }

    Message placed(Message name, LineResult line) {
        if (isSecret()) {
            return TEXT.get(Lines.kind(line));
        }
        return repeated.contains(line.line().name())
                ? Draft.placed(name, line.process().name())
                : name;
    }

    /** The lines as the edition names them, largest first. */
    List<Part> parts(List<LineResult> lines) {
        Collection<List<LineResult>> groups = isSecret()
                ? lines.stream()
                        .collect(Collectors.groupingBy(Lines::kind, LinkedHashMap::new, Collectors.toList()))
                        .values()
                : lines.stream().map(List::of).toList();
        return groups.stream()
                .map(group -> new Part(
                        source(group.get(0)),
                        LineResult.gross(group),
                        subject.outline().row(group.get(0))))
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.value)))
                .toList();
    }
}
