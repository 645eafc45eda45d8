package org.heartwood.diagram.content;

import static org.heartwood.diagram.content.Content.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.graphics.Box;

/** The names and totals of the lanes. Those of a footprint are the rows of the standard's tables. */
final class Headings {
    /** The standard's symbols after the name of a stage, such as "(C1–C3)". The whole name is too long for a remark. */
    private static final Pattern TERMS = Pattern.compile("[(（]([^()（）]+)[)）]$");

    private final Decoration decoration;
    private final Locale locale;

    /** The result's lines by their own stage, and by the row of the standard's tables that has them. */
    private final Map<Stage, List<LineResult>> byStage = new EnumMap<>(Stage.class);

    private final Map<Stage, List<LineResult>> byRow = new EnumMap<>(Stage.class);

    Headings(Decoration decoration, Locale locale) {
        this.decoration = decoration;
        this.locale = locale;
    }

    Lane strip(boolean anyExcluded) {
        return plain(null, text("excluded"), text(anyExcluded ? "excluded.note" : "excluded.hint"), false);
    }

    /**
     * From left to right.
     *
     * @param held by a lane, the lines of other stages that are in the figures of its boxes
     */
    List<Lane> stages(Map<Stage, List<LineResult>> held, Positions.View view) {
        if (decoration.result().isEmpty()) {
            return Lane.STAGES.stream()
                    .map(stage -> plain(stage, stage.label().in(locale), "–", true))
                    .toList();
        }
        Result result = decoration.result().orElseThrow();
        var boundary = new SystemBoundary(result);
        Set<Stage> inside = decoration.boundary();
        Outline outline = result.standard().outline();
        for (LineResult line : result.figures().lines()) {
            byStage.computeIfAbsent(line.stage(), first -> new ArrayList<>()).add(line);
            byRow.computeIfAbsent(outline.row(line), first -> new ArrayList<>()).add(line);
        }
        return Lane.STAGES.stream()
                .map(stage -> inside.contains(stage) ? counted(stage, result, outline) : uncounted(stage, boundary))
                .map(lane -> explained(lane, held, view))
                .toList();
    }

    /** Says where a stage's lines are written, if that is in the boxes of another. Compact boxes do not name their power either. */
    private Lane explained(Lane lane, Map<Stage, List<LineResult>> held, Positions.View view) {
        List<String> remarks = new ArrayList<>(List.of(lane.remark()));
        if (view.isCompact() && lane.stage() == Stage.PRODUCTION) {
            double power = LineResult.gross(byStage.getOrDefault(Stage.PRODUCTION, List.of()).stream()
                    .filter(line -> line.line().type() == EntryType.ELECTRICITY)
                    .toList());
            remarks.add(power > 0 ? text("lane.power", decoration.total(power)) : "");
        }
        if (view.isCompact() && lane.stage() == Stage.MATERIALS && isHeld(Stage.MATERIALS, held)) {
            remarks.add(text("lane.held"));
        }
        List<LineResult> guests = held.getOrDefault(lane.stage(), List.of());
        double sum = LineResult.gross(guests);
        if (sum != 0) {
            boolean bought = guests.stream().allMatch(line -> Lane.column(line.stage()) <= Lane.column(Stage.INBOUND));
            remarks.add(text(bought ? "lane.holds-materials" : "lane.holds", decoration.total(sum)));
        }
        return new Lane(
                lane.stage(), lane.name(), lane.total(), joined(remarks), lane.inside(), lane.joined(), Box.NONE);
    }

    /** Whether a stage has lines that count, and all are in the boxes of other lanes. */
    private boolean isHeld(Stage stage, Map<Stage, List<LineResult>> held) {
        long away = away(stage, held).size();
        return away > 0
                && away
                        == byStage.get(stage).stream()
                                .filter(LineResult::counted)
                                .count();
    }

    /** A stage's lines that are in the boxes of other lanes. */
    private static List<LineResult> away(@Nullable Stage stage, Map<Stage, List<LineResult>> held) {
        return held.entrySet().stream()
                .filter(lane -> lane.getKey() != stage)
                .flatMap(lane -> lane.getValue().stream())
                .filter(line -> line.stage() == stage)
                .toList();
    }

    private String joined(List<String> remarks) {
        return remarks.stream()
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(Message.isChinese(locale) ? "；" : "; "));
    }

    private static Lane plain(@Nullable Stage stage, String name, String total, boolean inside) {
        return new Lane(stage, name, total, "", inside, false, Box.NONE);
    }

    private Lane uncounted(Stage stage, SystemBoundary boundary) {
        Result result = boundary.result();
        String name = result.standard().stageName(stage).in(locale);
        if (stage != Stage.USE || !boundary.hasStockInUse()) {
            return plain(stage, name, text("outside"), false);
        }
        double netted =
                result.isFootprint() ? result.footprint() - result.figures().gross() : 0;
        return plain(
                stage,
                name,
                netted == 0 ? text("lane.stock") : text("lane.benefit", decoration.total(netted), decoration.unit()),
                true);
    }

    private Lane counted(Stage stage, Result result, Outline outline) {
        String own = result.standard().stageName(stage).in(locale);
        List<LineResult> here = byStage.getOrDefault(stage, List.of());
        if (!result.isFootprint()) {
            return new Lane(stage, own, total(here), credits(here), true, false, Box.NONE);
        }
        Stage row = outline.row(stage);
        int column = Lane.column(stage);
        if (column > 0 && outline.row(Lane.STAGES.get(column - 1)) == row) {
            return new Lane(stage, own, "", "", true, true, Box.NONE);
        }
        String name = name(row, result, outline);
        List<LineResult> all = byRow.getOrDefault(row, List.of());
        List<LineResult> part =
                here.stream().filter(line -> outline.row(line) == row).toList();
        Matcher terms = TERMS.matcher(own);
        String share = !own.equals(name) && terms.find()
                ? text("lane.part.named", sum(part), terms.group(1))
                : text("lane.part", sum(part));
        if (Lane.STAGES.subList(0, column).stream().anyMatch(earlier -> outline.row(earlier) == row)) {
            return plain(stage, text("lane.continued", name), share, true);
        }
        List<String> remarks = new ArrayList<>(List.of(credits(all)));
        if (all.stream().anyMatch(line -> line.counted() && line.stage() != stage)) {
            remarks.add(stage == Stage.MATERIALS && outline.haulageInMaterials() ? text("lane.hauled") : share);
        }
        here.stream()
                .filter(line -> line.counted() && outline.row(line) != row)
                .collect(Collectors.groupingBy(line -> outline.row(line), TreeMap::new, Collectors.toList()))
                .forEach((other, lines) -> remarks.add(text("lane.foreign", sum(lines), name(other, result, outline))));
        return new Lane(stage, name, total(all), joined(remarks), true, false, Box.NONE);
    }

    private String name(Stage row, Result result, Outline outline) {
        return outline.groups().stream()
                .filter(group -> group.row() == row)
                .map(Outline.Group::name)
                .findFirst()
                .orElseGet(() -> result.standard().stageName(row))
                .in(locale);
    }

    private String sum(List<LineResult> lines) {
        return decoration.total(LineResult.beforeCredits(lines));
    }

    /** The emissions before credits, with their share. */
    private String total(List<LineResult> lines) {
        boolean lacking = Satellite.status(lines) == Status.FAILED;
        String mark = UnassessedMarks.mark(lines);
        if (lines.stream().noneMatch(LineResult::counted)) {
            return lacking ? "?" : mark.isEmpty() ? "–" : text("unassessed") + mark;
        }
        String figure = sum(lines) + (lacking ? " + ?" : "") + mark;
        if (decoration.lacksMostFigures()) {
            return figure + " " + decoration.unit();
        }
        return text(
                "lane.total",
                figure,
                Digits.percent(decoration.shares(), LineResult.beforeCredits(lines), locale),
                decoration.unit());
    }

    /** The boxes' figures are net of credits. */
    private String credits(List<LineResult> lines) {
        double credits = LineResult.credits(lines);
        return credits == 0
                ? ""
                : text("lane.net", decoration.total(-credits), decoration.total(LineResult.gross(lines)));
    }

    private String text(String key, Object... arguments) {
        return TEXT.get(key, arguments).in(locale);
    }
}
