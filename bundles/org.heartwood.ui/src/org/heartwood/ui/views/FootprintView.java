package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.ShownIndicator;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.widgets.Bars;
import org.heartwood.ui.widgets.Charts;
import org.heartwood.ui.widgets.Scroller;

/** The footprint, or the indicator that is shown in its place, which follows every edit. */
public final class FootprintView extends SessionView {
    public static final String ID = "org.heartwood.footprint";

    private static final int HOT_SPOTS = 5;
    private static final int LONGEST_BESIDE = 7;

    @Override
    Consumer<Session.Change> create(Composite parent, Session session) {
        var scroller = new Scroller(parent, 1, 10);
        Composite body = scroller.body();
        ((GridLayout) body.getLayout()).verticalSpacing = 2;
        Composite head = Ui.panel(body, 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        Label figure = Ui.named(Ui.label(head, "…", 30, true, Colours.ACCENT), "footprint", text("view.footprint"));
        figure.setLayoutData(new GridData());
        Label unit = Ui.label(head, "", 12, false, Colours.MUTED);
        ((GridData) unit.getLayoutData()).verticalAlignment = SWT.CENTER;
        Link findings = Ui.named(new Link(body, SWT.NONE), "status", text("view.findings"));
        findings.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(findings);
        findings.addListener(SWT.Selection, event -> Views.show(FindingsView.ID, true));
        Link omitted = unassessedLink(body);
        Label base = Ui.named(Ui.label(body, "", 11, false, Colours.MUTED), "footprint-base", "");
        var stages = new Bars(body, "footprint-stages", text("results.stages"));
        Label heading = Ui.label(body, text("results.hot-spots"), 12, true, Colours.ACCENT);
        var hotSpots = new Bars(body, "footprint-hot-spots", text("results.hot-spots"));
        // Laying out takes longer than all the rest, and most edits change only digits.
        List<Object> laidOut = new ArrayList<>();
        return change -> {
            Optional<Result> result = session.figure();
            boolean stale = session.isFigureStale();
            boolean complete = result.filter(Result::complete).isPresent();
            if (change == Session.Change.EDITED || change == Session.Change.FIGURE) {
                figure.setForeground(Ui.colour(stale ? Colours.LINE : complete ? Colours.ACCENT : Colours.WARNING));
            }
            if (change == Session.Change.FIGURE) {
                figure.setFont(
                        Ui.font(result.filter(shown -> !shown.isAssessed()).isPresent() ? 18 : 30, true));
                figure.setText(result.map(UnassessedMarks::total).map(Ui::show).orElse(stale ? "…" : "–"));
                // Beside a long figure the caption would be a narrow column, and push the stages out of sight.
                ((GridLayout) head.getLayout()).numColumns = figure.getText().length() > LONGEST_BESIDE ? 1 : 2;
                String per = Ui.literal(
                        result.map(shown -> per(session, shown)).orElse(stale ? "" : text("footprint.none")));
                if (!per.equals(unit.getText())) {
                    unit.setText(per);
                }
                stages.show(result.map(shown -> Charts.stages(
                                shown,
                                (title, lines) -> session.select(lines.stream()
                                        .map(line -> line.line().id())
                                        .toList())))
                        .orElse(List.of()));
                hotSpots.show(result.map(shown -> Charts.hotSpots(
                                shown,
                                HOT_SPOTS,
                                line -> session.select(List.of(line.line().id()))))
                        .orElse(List.of()));
                showBase(base, result);
                heading.setVisible(!hotSpots.bars().isEmpty());
            } else if (change == Session.Change.CALCULATED) {
                showStatus(findings, session, complete);
                showUnassessed(omitted, session.indicator());
            } else {
                return;
            }
            List<Object> shape = List.of(
                    figure.computeSize(SWT.DEFAULT, SWT.DEFAULT),
                    unit.getText(),
                    findings.getText(),
                    findings.getVisible(),
                    omitted.getText(),
                    base.getText(),
                    stages.bars().size(),
                    hotSpots.bars().size());
            if (!shape.equals(laidOut)) {
                laidOut.clear();
                laidOut.addAll(shape);
                scroller.reflow();
            }
        };
    }

    private static void showBase(Label label, Optional<Result> result) {
        String said =
                result.filter(shown -> !shown.isFootprint()).map(Charts::base).orElse("");
        if (!said.equals(label.getText())) {
            label.setText(said);
        }
        ((GridData) label.getLayoutData()).exclude = said.isEmpty();
        label.setVisible(!said.isEmpty());
    }

    private static void showStatus(Link findings, Session session, boolean complete) {
        String status = session.result().map(FootprintView::status).orElse("");
        if (!status.equals(findings.getText())) {
            findings.setText(status);
        }
        findings.setLinkForeground(Ui.colour(complete ? Colours.WARNING : Colours.ERROR));
        ((GridData) findings.getLayoutData()).exclude = status.isEmpty();
        findings.setVisible(!status.isEmpty());
    }

    private static Link unassessedLink(Composite body) {
        Link omitted = Ui.link(
                body,
                "footprint-unassessed",
                "",
                () -> StudyWindow.of(PlatformUI.getWorkbench())
                        .editor()
                        .ifPresent(editor -> editor.show(PageKind.IMPACTS)));
        omitted.setFont(Ui.font(12, false));
        omitted.setLinkForeground(Ui.colour(Colours.WARNING));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .exclude(true)
                .applyTo(omitted);
        return omitted;
    }

    private static void showUnassessed(Link link, ShownIndicator shown) {
        String said = shown.problem().isPresent()
                ? Ui.anchor(text("footprint.no-method"))
                : shown.unassessed().isEmpty()
                        ? ""
                        : Ui.show(chief(shown.unassessed()).describe()) + " " + Ui.anchor(text("footprint.see"));
        if (!said.equals(link.getText())) {
            link.setText(said);
        }
        ((GridData) link.getLayoutData()).exclude = said.isEmpty();
        link.setVisible(!said.isEmpty());
    }

    /** The view is small, so flows are told of only once every line is assessed. */
    private static Unassessed chief(Unassessed all) {
        return all.lines().isEmpty() ? all : all.withoutFlows();
    }

    private static String per(Session session, Result result) {
        String product = ProductName.of(result).full();
        return text(
                "footprint.unit",
                Grouped.quantity(result.figures().per()),
                session.variant().id().isEmpty()
                        ? product
                        : text("output.of", product, session.variant().name()),
                result.isFootprint()
                        ? result.standard().designation()
                        : result.indicator().name(),
                result.indicator().unit());
    }

    private static String status(Result result) {
        long faults = result.findings().stream().filter(Finding::fault).count();
        return result.findings().isEmpty()
                ? ""
                : "<a>"
                        + (faults > 0
                                ? text("footprint.incomplete", faults)
                                : text("footprint.findings", result.findings().size()))
                        + "</a>";
    }
}
