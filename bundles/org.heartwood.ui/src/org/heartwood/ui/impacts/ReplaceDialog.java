package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.display.Shares;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.drawing.Forecast;
import org.heartwood.edit.session.Replacement;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Task;
import org.heartwood.graphics.Colours;
import org.heartwood.quantity.Ratio;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** Offers the databases' products for unassessed lines, and says beforehand what each would do to the result. */
public final class ReplaceDialog extends SearchDialog<Replacement.@NonNull Offer> {
    private final Replacement lines;
    private final Assessment assessment;
    private final Indicator indicator;
    private final List<Forecast> forecasts = new ArrayList<>();
    private final List<Label> sentences = new ArrayList<>();
    private Consumer<Message> caution = text -> {};

    private ReplaceDialog(Session session, Replacement lines, Assessment assessment) {
        super(session, "replace", lines.searchText(Ui.locale()));
        this.lines = lines;
        this.assessment = assessment;
        indicator = session.indicator().chosen();
    }

    /** An emission or a resource is offered the flow list instead. */
    public static void open(Session session, Replacement lines) {
        if (lines.isElementary()) {
            FlowDialog.assign(session, lines.lines());
        } else {
            session.indicator()
                    .assessment()
                    .ifPresent(assessment -> new ReplaceDialog(session, lines, assessment).open());
        }
    }

    @Override
    String about() {
        return text(
                lines.lines().size() == 1 ? "replace.about-one" : "replace.about",
                lines.name(),
                lines.lines().size(),
                UnitNames.of(lines.figures().get(0).activityUnit()));
    }

    @Override
    void columns(Table table) {
        List<String> headings = new ArrayList<>(ImpactMessages.headings("product", "library", "per"));
        headings.add(Result.FOOTPRINT.unit());
        headings.add(indicator.equals(Result.FOOTPRINT) ? "" : indicator.unit());
        Tables.columns(table, headings, 26, 7, 4, -5, -6);
        Meanings.giveColumns(
                table, "replace.product", "replace.library", "replace.per", "replace.footprint", "replace.score");
    }

    @Override
    Task<List<Replacement.@NonNull Offer>> search(String typed) {
        return progress -> lines.offers(session.workspace(), typed, assessment, indicator, progress);
    }

    @Override
    String[] cells(Replacement.Offer offer) {
        Factor factor = offer.factor();
        return new String[] {
            Ui.show(factor.name()),
            factor.library(),
            Ratio.parse(factor.unit())
                    .map(ratio -> Ui.show(UnitNames.of(ratio.per().symbol())))
                    .orElse(""),
            Shares.alone(factor.value()),
            offer.score().isPresent() ? Shares.alone(offer.score().getAsDouble()) : ""
        };
    }

    @Override
    boolean isSafe(Replacement.Offer offer) {
        return offer.doubts().isEmpty();
    }

    @Override
    String doubt(Replacement.Offer offer) {
        return text("replace.doubtful");
    }

    @Override
    void below(Composite area) {
        if (!indicator.equals(Result.FOOTPRINT)) {
            forecasts.add(new Forecast(session, sentence(area, "replace-effect", true, Colours.INK, 1)));
        }
        forecasts.add(Forecast.ofFootprint(session, sentence(area, "replace-footprint", true, Colours.INK, 2)));
        caution = sentence(area, "replace-caution", false, Colours.WARNING, 2);
        Ui.onDispose(area, () -> forecasts.forEach(Forecast::cancel));
    }

    /** A label that keeps its rows, so that the list moves only for a longer text. Returns what sets its text. */
    private Consumer<Message> sentence(Composite area, String id, boolean bold, int colour, int rows) {
        Label label = Ui.named(Ui.label(area, " ", 12, bold, colour), id, "");
        var cell = (GridData) label.getLayoutData();
        int least = rows * label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        cell.heightHint = least;
        sentences.add(label);
        return text -> {
            label.setText(Ui.literal(Ui.show(text)));
            cell.heightHint = Math.max(least, label.computeSize(label.getSize().x, SWT.DEFAULT).y);
            area.layout();
        };
    }

    @Override
    void chosen(Optional<Replacement.@NonNull Offer> offer) {
        forecasts.forEach(Forecast::cancel);
        sentences.forEach(label -> label.setText(""));
        try {
            if (offer.isPresent()) {
                List<Message> cautions = new ArrayList<>(offer.get().doubts());
                cautions.add(offer.get().factor().provenance().caution());
                caution.accept(Message.of(
                        String.join(" ", cautions.stream().map(Ui::show).toList())));
                Inventory after = session.trial(edit(offer.get()));
                forecasts.forEach(forecast -> forecast.request(after));
            }
        } catch (Refusal refusal) {
            caution.accept(refusal.reason());
        }
    }

    @Override
    boolean take(Replacement.Offer offer) {
        return session.edit(text("replace.title"), edit(offer));
    }

    private History.Edit edit(Replacement.Offer offer) {
        return lines.by(offer.factor(), session.variant().id().isEmpty());
    }
}
