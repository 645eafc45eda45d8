package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.TEXT;
import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.analysis.SingleScore;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.edit.Grid;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** The indicators with their stages, or normalised and weighted. Choosing a row shows its indicator everywhere. */
final class ScoreTable {
    /** The weights of the indicator's name, its total, its unit and what is unassessed. */
    private static final List<Integer> FIRST_COLUMNS = List.of(25, -11, 12, 13);

    private final Session session;
    private final Composite holder;
    private Table table;
    private List<String> headings = List.of();
    private List<List<String>> rows = List.of();
    private List<Indicator> indicators = List.of();

    ScoreTable(Composite parent, Session session) {
        this.session = session;
        holder = Ui.panel(parent, 1, 0);
        table = create();
    }

    private Table create() {
        Table made = ImpactMessages.table(holder, "impacts", SWT.SINGLE);
        made.addListener(SWT.Selection, event -> {
            int index = made.getSelectionIndex();
            if (index >= 0 && index < indicators.size()) {
                session.indicator().show(indicators.get(index));
            }
        });
        return made;
    }

    Table control() {
        return table;
    }

    /** As Excel takes it from the clipboard. */
    String asText() {
        return new Grid(Stream.concat(Stream.of(headings), rows.stream()).toList()).text();
    }

    void grey(boolean stale) {
        table.setForeground(Ui.colour(stale ? Colours.MUTED : Colours.INK));
    }

    /** {@code scores} starts with the standard's footprint. */
    void show(Result footprint, List<ImpactScore> scores, Optional<SingleScore> weighted) {
        List<Stage> stages = Scope.inOrder(scores.stream()
                .flatMap(score -> score.stages().keySet().stream())
                .toList());
        List<String> titles = new ArrayList<>(ImpactMessages.headings("indicator", "total", "unit", "unassessed"));
        weighted.ifPresentOrElse(
                single -> titles.addAll(ImpactMessages.headings("normalised", "weighted", "share")),
                () -> stages.forEach(
                        stage -> titles.add(Ui.show(footprint.standard().stageName(stage)))));
        List<List<String>> cells = new ArrayList<>();
        for (ImpactScore score : scores) {
            boolean own = score.indicator().equals(Result.FOOTPRINT);
            List<String> row = new ArrayList<>(List.of(
                    own
                            ? text(
                                    "bracketed",
                                    Ui.text("view.footprint"),
                                    footprint.standard().designation())
                            : Ui.show(score.indicator().name()),
                    total(score),
                    score.indicator().unit(),
                    omitted(score.unassessed())));
            weighted.ifPresentOrElse(
                    single -> single.parts().stream()
                            .filter(part -> part.indicator().equals(score.indicator()))
                            .forEach(part -> row.addAll(
                                    List.of(number(part.normalised()), number(part.weighted()), share(part, single)))),
                    () -> stages.forEach(stage -> row.add(inStage(score, stage))));
            cells.add(row);
        }
        weighted.filter(single -> single.value().isPresent())
                .ifPresent(single -> cells.add(List.of(
                        text("single-score"),
                        number(single.value())
                                + mark(scores.stream()
                                        .anyMatch(score ->
                                                !score.unassessed().lines().isEmpty())),
                        single.weighting().unit(),
                        single.missing().isEmpty()
                                ? ""
                                : text("unassessed.indicators", single.missing().size()))));
        indicators = scores.stream().map(ImpactScore::indicator).toList();
        List<String> meanings = new ArrayList<>(List.of("indicator", "total", "unit", "unassessed"));
        meanings.addAll(
                weighted.isPresent()
                        ? List.of("normalised", "weighted", "share")
                        : Collections.nCopies(stages.size(), "stage"));
        fill(titles, cells);
        Meanings.giveColumns(
                table, meanings.stream().map(key -> Meaning.of("score." + key)).toList());
    }

    private void fill(List<String> titles, List<List<String>> cells) {
        if (!titles.equals(headings)) {
            boolean focused = table.isFocusControl();
            headings = titles;
            rows = List.of();
            table.dispose();
            table = create();
            Tables.columns(
                    table,
                    titles,
                    IntStream.range(0, titles.size())
                            .map(i -> i < FIRST_COLUMNS.size() ? FIRST_COLUMNS.get(i) : -10)
                            .toArray());
            Stream.of(table.getColumns()).forEach(column -> column.setToolTipText(Ui.literal(column.getText())));
            holder.layout();
            if (focused) {
                table.setFocus();
            }
        }
        if (!cells.equals(rows)) {
            rows = cells;
            table.setItemCount(cells.size());
            for (int i = 0; i < cells.size(); i++) {
                TableItem item = table.getItem(i);
                item.setText(Stream.concat(cells.get(i).stream(), Stream.generate(() -> ""))
                        .limit(titles.size())
                        .toArray(String[]::new));
                item.setFont(1, Ui.font(12, true));
            }
        }
        int chosen = indicators.indexOf(session.indicator().chosen());
        if (table.getSelectionIndex() != chosen) {
            table.setSelection(chosen);
        }
    }

    static String total(ImpactScore score) {
        return (score.value().isEmpty() ? text("no-value") : number(score.value()))
                + mark(!score.unassessed().lines().isEmpty());
    }

    private static String inStage(ImpactScore score, Stage stage) {
        return (score.stages().containsKey(stage) ? Shares.alone(score.stages().get(stage)) : "–")
                + mark(score.unassessed().lines().stream()
                        .anyMatch(line -> line.figure().stage() == stage));
    }

    private static String mark(boolean lacking) {
        return lacking ? " " + UnassessedMarks.MARK : "";
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? Shares.alone(value.getAsDouble()) : "–";
    }

    private static String share(SingleScore.Part part, SingleScore single) {
        double whole = single.parts().stream()
                .flatMapToDouble(each -> each.weighted().stream())
                .map(Math::abs)
                .sum();
        return part.weighted().isPresent() ? Numbers.percent(part.weighted().getAsDouble(), whole) : "";
    }

    static String omitted(Unassessed unassessed) {
        List<Message> parts = new ArrayList<>();
        int lines = unassessed.lines().size();
        int flows = unassessed.flows().size();
        if (lines > 0) {
            parts.add(TEXT.get(lines == 1 ? "unassessed.line" : "unassessed.lines", lines));
        }
        if (flows > 0) {
            parts.add(TEXT.get(flows == 1 ? "unassessed.flow" : "unassessed.flows", flows));
        } else if (unassessed.isInSupplyChains()) {
            parts.add(TEXT.get("unassessed.data-sets"));
        }
        return Ui.show(Message.list(parts));
    }
}
