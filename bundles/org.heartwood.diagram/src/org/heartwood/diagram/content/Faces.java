package org.heartwood.diagram.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Positions.Group;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Form;
import org.heartwood.diagram.Scene.Port;
import org.heartwood.diagram.Scene.Tag;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.Tooltip;

/** The words and numbers on a process's box, and on a folded group's. */
record Faces(
        ProcessGraph system,
        Decoration decoration,
        Wording wording,
        Folds folds,
        Supplier<Cumulative> cumulative,
        Ports ports,
        Tags tags,
        Positions.View view) {

    private static final int MOST_ROWS = 24;

    /** The figure of a process is that of its lines that have no box of their own, so each emission is in one box. */
    Face of(ProcessEntry process, List<Rest.Share> elsewhere, boolean expanded) {
        List<LineResult> lines = decoration.lines(process);
        List<LineResult> own = Rest.inBox(lines, elsewhere);
        Form form = expanded ? Form.EXPANDED : usualForm();
        List<Port> named = ports.of(process, expanded);
        Supplier<String> outputs = () -> process.outputs().stream()
                .limit(MOST_ROWS)
                .map(output -> "\n" + output.name() + "  " + wording.typed(output))
                .collect(Collectors.joining());
        return face(
                process.name(),
                List.of(process),
                own,
                outputs,
                findings(process, Rest.inSatellites(elsewhere)),
                expanded ? rows(process, lines) : List.of(),
                named,
                tags.of(process, elsewhere, named.size(), form));
    }

    /** A folded group has no satellites, so its figure is that of its frame. */
    Face of(Group group, Stage lane) {
        List<ProcessEntry> members = folds.members(group);
        return face(
                group.name(),
                members,
                lines(members),
                () -> members.stream()
                        .limit(MOST_ROWS)
                        .map(member -> "\n" + member.name())
                        .collect(Collectors.joining()),
                members.stream()
                        .flatMap(member -> findings(member, Set.of()).stream())
                        .toList(),
                List.of(),
                ports.of(members),
                tags.of(group, lane, usualForm()));
    }

    /** What a frame says after its name. */
    String total(Group group) {
        List<ProcessEntry> members = folds.members(group);
        List<LineResult> lines = lines(members);
        if (lines.stream().noneMatch(LineResult::counted) && !isCumulative()) {
            return "";
        }
        double value = isCumulative() ? cumulative.get().of(members) : LineResult.gross(lines);
        String mark = isCumulative() ? markBehind(members) : UnassessedMarks.mark(lines);
        return value == 0
                ? ""
                : (isCumulative() ? Face.CUMULATIVE : "") + decoration.figure(value)
                        + (isCumulative() ? gapBehind(members) : gap(lines)) + mark + " " + decoration.unit();
    }

    private Face face(
            String title,
            List<ProcessEntry> members,
            List<LineResult> own,
            Supplier<String> about,
            List<Finding> found,
            List<Scene.Row> rows,
            List<Port> named,
            List<Tag> written) {
        Optional<Status> status = members.stream()
                .flatMap(member -> decoration.status(member).stream())
                .min(Status.NEAREST_TO_COUNTED);
        boolean counts = status.equals(Optional.of(Status.COUNTED));
        double value = isCumulative() ? cumulative.get().of(members) : LineResult.gross(own);
        String gap = isCumulative() ? gapBehind(members) : gap(own);
        String mark = isCumulative() ? markBehind(members) : UnassessedMarks.mark(own);
        String figure;
        if (!counts) {
            figure = status.map(wording::name).orElseGet(() -> wording.text("not-calculated"));
        } else if (value == 0) {
            figure = !gap.isEmpty() ? "?" : mark.isEmpty() ? Face.NOTHING : wording.unassessed();
        } else {
            figure = (isCumulative() ? Face.CUMULATIVE : "") + decoration.figure(value) + gap + mark;
        }
        return new Face(
                title,
                "",
                figure,
                decoration.unit(),
                counts && value != 0 ? wording.percent(value) : "",
                decoration.share(value),
                members.stream().map(this::footprint).collect(Collectors.joining()),
                status.orElse(Status.UNUSED),
                Wording.badge(found),
                new Tooltip(() -> wording.tooltip(
                        title
                                + about.get()
                                + (counts ? wording.per() + sums(members, own) : "")
                                + credits(own)
                                + lettered(members),
                        found)),
                rows.isEmpty() ? usualForm() : Form.EXPANDED,
                rows,
                List.copyOf(named),
                List.copyOf(written));
    }

    /** A line of a tooltip with the box's own burden and all that it draws. */
    private String sums(List<ProcessEntry> members, List<LineResult> own) {
        return "\n"
                + wording.text(
                        "tooltip.burden",
                        Digits.figure(LineResult.gross(own)) + UnassessedMarks.mark(own),
                        Digits.figure(cumulative.get().of(members)) + markBehind(members),
                        decoration.indicator().unit())
                + omitted(own);
    }

    /** Lines of a tooltip that spell out the utilities of a compact box. */
    private String lettered(List<ProcessEntry> members) {
        return view.isCompact()
                ? tags.utilities(members, false).stream()
                        .map(tag -> "\n" + tag.name() + "  " + tag.amount())
                        .collect(Collectors.joining())
                : "";
    }

    private Form usualForm() {
        return view.isCompact() ? Form.COMPACT : Form.PLAIN;
    }

    private boolean isCumulative() {
        return view.burden() == Positions.Burden.CUMULATIVE;
    }

    private String gapBehind(List<ProcessEntry> members) {
        return cumulative.get().isIncomplete(members) ? " + ?" : "";
    }

    private static String gap(List<LineResult> lines) {
        return Satellite.status(lines) == Status.FAILED ? " + ?" : "";
    }

    private String markBehind(List<ProcessEntry> members) {
        return members.stream().anyMatch(member -> decoration.omissions().lieBehind(member.id()))
                ? " " + UnassessedMarks.MARK
                : "";
    }

    /** A line of a tooltip that names the unassessed lines, if there are any. */
    private String omitted(List<LineResult> lines) {
        List<Message> names = lines.stream()
                .filter(UnassessedMarks::isOmitted)
                .limit(MOST_ROWS)
                .map(line -> line.activity().label())
                .toList();
        return names.isEmpty() ? "" : "\n" + wording.text("tooltip.unassessed", names);
    }

    private List<LineResult> lines(List<ProcessEntry> members) {
        return members.size() == 1
                ? decoration.lines(members.get(0))
                : members.stream()
                        .flatMap(member -> decoration.lines(member).stream())
                        .toList();
    }

    private List<Finding> findings(ProcessEntry process, Set<String> but) {
        List<Finding> found = new ArrayList<>(decoration.findings(process.entry()));
        process.outputs().forEach(output -> found.addAll(decoration.findings(output)));
        for (Entry line : process.lines()) {
            found.addAll(but.contains(line.id()) ? List.of() : decoration.findings(line));
        }
        return found;
    }

    /** Two lines, or "" unless the process makes the study's product. */
    private String footprint(ProcessEntry process) {
        if (decoration.product().isEmpty()
                || process.outputs().stream().noneMatch(output -> output.id().equals(system.product))) {
            return "";
        }
        Result result = decoration.result().orElseThrow();
        Message per = Digits.per(result.figures().per());
        if (!result.isAssessed()) {
            return wording.unassessed() + "\n" + wording.words(per);
        }
        String figure = decoration.headline();
        return result.complete()
                ? wording.text("footprint", figure, per, decoration.unit(), reach(result, per))
                : wording.text("footprint.incomplete", figure, decoration.unit());
    }

    /** How far the footprint reaches, in as few words as the foot has room for. */
    private String reach(Result result, Message per) {
        String reach = SystemBoundary.reach(decoration.boundary());
        String gate = wording.text("footprint.gate");
        boolean toGate = reach.equals("gate")
                && Sizes.fitsFoot(gate + ", " + wording.words(per), usualForm())
                && new SystemBoundary(result).inFactorsAlone().isEmpty();
        return toGate ? gate : wording.text(reach.equals("grave") ? "footprint.all" : "footprint.partial");
    }

    private List<Scene.Row> rows(ProcessEntry process, List<LineResult> lines) {
        List<Scene.Row> rows = new ArrayList<>();
        for (Entry line :
                process.lines().subList(0, Math.min(MOST_ROWS, process.lines().size()))) {
            List<LineResult> parts = lines.stream()
                    .filter(part -> part.line().id().equals(line.id()))
                    .toList();
            boolean counts = parts.stream().anyMatch(LineResult::counted) || decoration.counts(line);
            double sum = LineResult.gross(parts) + decoration.carried(line);
            String mark = decoration.omissions().lieBehind(line.id())
                    ? " " + UnassessedMarks.MARK
                    : UnassessedMarks.mark(parts);
            String value =
                    sum == 0 && !mark.isEmpty() ? wording.unassessed() : counts ? decoration.figure(sum) + mark : "–";
            rows.add(new Scene.Row(
                    line.id(),
                    line.name(),
                    wording.typed(line),
                    value,
                    counts,
                    Wording.badge(decoration.findings(line))));
        }
        if (rows.size() < process.lines().size() || rows.isEmpty()) {
            rows.add(new Scene.Row(
                    process.id(),
                    rows.isEmpty()
                            ? wording.text("no-lines")
                            : wording.text("more", process.lines().size() - rows.size()),
                    "",
                    "",
                    false,
                    null));
        }
        return rows;
    }

    /** A line of a tooltip that splits a node's figure, if it is net of credits. */
    private String credits(List<LineResult> lines) {
        double credits = LineResult.credits(lines);
        return credits == 0
                ? ""
                : "\n"
                        + wording.text(
                                "tooltip.credits",
                                Digits.figure(LineResult.beforeCredits(lines)),
                                Digits.figure(credits),
                                decoration.indicator().unit());
    }
}
