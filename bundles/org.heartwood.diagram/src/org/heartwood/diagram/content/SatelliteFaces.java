package org.heartwood.diagram.content;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Tooltip;

/** The words and numbers on the small nodes: a line, its haulage, and the rest of either. */
record SatelliteFaces(Decoration decoration, Wording wording, Locale locale) {
    private static final int MOST_NAMES = 20;

    /** Haulage that is {@code alone}, with no box of its goods beside it, names them. */
    Face of(Satellite satellite, boolean alone) {
        Entry line = satellite.line();
        String figures = satellite.figures().stream()
                .map(part -> wording.text(
                        "tooltip.line",
                        part.activity().label(),
                        part.value().isPresent() ? Grouped.brief(part.value().getAsDouble()) : "?",
                        part.status().label(),
                        part.unit()))
                .collect(Collectors.joining("\n"));
        String about = wording.explained(line, figures);
        if (satellite.haulage()) {
            return face(
                    distance(satellite) + " km",
                    alone ? wording.text("haulage.of", line.name()) : "",
                    about,
                    List.of(satellite));
        }
        return face(
                line.name(),
                line.type() == EntryType.STORAGE ? wording.text("stored") : wording.amount(line, satellite.figures()),
                about,
                List.of(satellite));
    }

    /**
     * Of satellites in one lane that are all haulage, or none, the largest first. That one gives the title, with any other that the
     * headline names.
     */
    Face rest(String count, List<Satellite> satellites) {
        String about = satellites.stream()
                .limit(MOST_NAMES)
                .map(each -> each.line().name() + "  "
                        + (each.haulage() ? distance(each) + " km" : wording.amount(each.line(), each.figures())) + "  "
                        + wording.value(List.of(each.figures())))
                .collect(Collectors.joining(
                        "\n",
                        count + "\n",
                        satellites.size() > MOST_NAMES
                                ? "\n" + wording.text("more", satellites.size() - MOST_NAMES)
                                : ""));
        if (satellites.get(0).haulage()) {
            return face(wording.text("rest.haulage"), "", about, satellites);
        }
        boolean stored = satellites.stream().allMatch(each -> each.line().type() == EntryType.STORAGE);
        if (stored) {
            return face(count, wording.text("stored"), about, satellites);
        }
        List<String> names = satellites.stream()
                .filter(each -> each == satellites.get(0) || decoration.ranks(each))
                .map(each -> each.line().name())
                .toList();
        int others = satellites.size() - names.size();
        return face(
                String.join(Message.isChinese(locale) ? "、" : ", ", names),
                others == 0 ? count : wording.text("rest.further", others),
                about,
                satellites);
    }

    private Face face(String title, String subtitle, String about, List<Satellite> satellites) {
        List<LineResult> parts =
                satellites.stream().flatMap(each -> each.figures().stream()).toList();
        List<Finding> found = satellites.stream()
                .flatMap(each -> decoration.findings(each.line()).stream()
                        .filter(finding -> isAboutHaulage(each.line(), finding) == each.haulage()))
                .toList();
        Status status = Satellite.status(parts);
        double value = LineResult.gross(parts);
        return new Face(
                title,
                subtitle,
                wording.value(satellites.stream().map(Satellite::figures).toList()),
                decoration.unit(),
                status == Status.COUNTED ? wording.percent(value) : "",
                decoration.share(value),
                "",
                status,
                Wording.badge(found),
                new Tooltip(() -> wording.tooltip(about, found)),
                Scene.Form.PLAIN,
                List.of(),
                List.of(),
                List.of());
    }

    /** As calculated, or else as typed. */
    private static String distance(Satellite haulage) {
        double[] legs = haulage.figures().stream()
                .filter(part -> part.activity().part() == Activity.Part.OWN)
                .flatMap(part -> part.steps().stream())
                .filter(step -> step.field() == Field.DISTANCE)
                .mapToDouble(Step::value)
                .toArray();
        if (legs.length > 0) {
            return Grouped.brief(Arrays.stream(legs).sum());
        }
        return haulage.line().legs().stream()
                .map(leg -> leg.has(Field.DISTANCE) ? leg.get(Field.DISTANCE) : "?")
                .collect(Collectors.joining(" + "));
    }

    private static boolean isAboutHaulage(Entry line, Finding finding) {
        Field field = finding.place().field();
        return field != null && !line.type().fields().contains(field);
    }
}
