package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.TEXT;
import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.heartwood.analysis.HotSpots;
import org.heartwood.analysis.SingleScore;
import org.heartwood.core.Progress;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.display.FindingTexts;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Repinning;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.ShownIndicator;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;
import org.heartwood.ui.widgets.Scroller;

/** The study under its impact method: all indicators by stage, and the shown one's hot spots and what it leaves out. */
public final class ImpactsPage implements SessionPage {
    /** All that takes a job to work out. The scores start with the standard's footprint. */
    private record Figures(
            Assessment assessment,
            Result shown,
            List<ImpactScore> scores,
            List<SingleScore> weighted,
            HotSpots spots,
            List<Finding> findings) {
        static Figures of(Assessment assessment, Result shown, Progress progress) {
            List<ImpactScore> scores = new ArrayList<>(List.of(assessment.score(Result.FOOTPRINT)));
            List<Indicator> indicators = assessment.method().indicators();
            for (Indicator indicator : indicators) {
                progress.advance(scores.size() - 1, indicators.size());
                scores.add(assessment.score(indicator));
            }
            return new Figures(
                    assessment,
                    shown,
                    scores,
                    assessment.method().weightings().stream()
                            .map(set -> SingleScore.of(assessment, set))
                            .toList(),
                    HotSpots.of(assessment, shown.indicator()),
                    assessment.findings());
        }

        ImpactScore score() {
            return scores.stream()
                    .filter(score -> score.indicator().equals(shown.indicator()))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private final Session session;
    private final Composite root;
    private final MethodBar methods;
    private final Combo columns;
    private final Label about;
    private final SashForm body;
    private final ScoreTable scores;
    private final Label caveat;
    private final HotSpotPane hotSpots;
    private final UnassessedPane unassessed;
    private final CTabItem unassessedTab;
    private final CTabItem notesTab;
    private final Scroller notes;
    private final Label findings;
    private final Link update;
    private final LatestTask<Figures> working;
    private Optional<Figures> figures = Optional.empty();

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new ImpactsPage(parent, site);
        }
    }

    private ImpactsPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        root = Ui.panel(parent, 1, 6);
        methods = new MethodBar(root, session);
        columns = Ui.named(new Combo(methods.bar, SWT.READ_ONLY), "impact-columns", text("columns"));
        columns.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .hint(230, SWT.DEFAULT)
                .applyTo(columns);
        columns.addListener(SWT.Selection, event -> figures.ifPresent(this::show));
        about = Ui.named(Ui.label(root, "", 12, false, Colours.MUTED), "impacts-about", "");
        body = new SashForm(root, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        scores = new ScoreTable(body, session);
        Composite lower = Ui.panel(body, 1, 0);
        caveat = Ui.named(Ui.label(lower, "", 12, false, Colours.INK), "impacts-caveat", "");
        caveat.setBackground(Ui.colour(Colours.NOTE));
        var tabs = Ui.named(new CTabFolder(lower, SWT.FLAT), "impact-tabs", text("impacts"));
        tabs.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(tabs);
        hotSpots = new HotSpotPane(tabs, session);
        tab(tabs, hotSpots.control()).setText(text("tab.spots"));
        unassessed = new UnassessedPane(tabs, session);
        unassessedTab = tab(tabs, unassessed.control());
        notes = new Scroller(tabs, 1, 8);
        notesTab = tab(tabs, notes.control());
        findings = Ui.named(Ui.label(notes.body(), "", 12, false, Colours.INK), "impacts-notes", "");
        update = Ui.link(notes.body(), "impacts-update", Ui.text("study.pins"), () -> Repinning.update(session));
        update.setLayoutData(new GridData());
        tabs.setSelection(0);
        working = new LatestTask<>(
                session.workspace().scheduler(),
                TEXT.get("assessing"),
                this::show,
                reason -> showNothing(Ui.show(reason)));
        root.addListener(SWT.Hide, event -> working.cancel());
        Ui.onDispose(root, working::cancel);
        site.handle(IWorkbenchCommandConstants.EDIT_COPY, this::isCurrent, () -> Ui.copy(scores.asText()));
        showNothing("");
    }

    private static CTabItem tab(CTabFolder tabs, Control control) {
        var tab = new CTabItem(tabs, SWT.NONE);
        tab.setControl(control);
        return tab;
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        // With no table the page itself takes the keyboard, so that the window's keys still work.
        if (!scores.control().setFocus()) {
            root.forceFocus();
        }
    }

    private boolean isCurrent() {
        return !session.isStale()
                && figures.flatMap(own -> session.indicator().result().filter(result -> result == own.shown))
                        .isPresent();
    }

    @Override
    public void refresh(Session.Change change) {
        if (change != Session.Change.EDITED && change != Session.Change.CALCULATED) {
            return;
        }
        methods.refresh();
        ShownIndicator shown = session.indicator();
        if (session.isStale()) {
            working.cancel();
        } else if (shown.assessment().isEmpty()) {
            working.cancel();
            showNothing(shown.problem().or(session::failure).map(Ui::show).orElse(text("no-method")));
        } else if (!isCurrent() && !working.isRunning()) {
            Assessment assessment = shown.assessment().orElseThrow();
            Result result = shown.result().orElseThrow();
            working.request(progress -> Figures.of(assessment, result, progress));
        }
        grey();
    }

    private void grey() {
        scores.grey(!isCurrent());
        unassessed.enable(isCurrent());
    }

    private void showNothing(String reason) {
        figures = Optional.empty();
        ImpactMessages.say(about, reason);
        List.of(body, columns).forEach(control -> ImpactMessages.show(control, false));
        root.layout(true, true);
    }

    private void show(Figures found) {
        figures = Optional.of(found);
        Result footprint = found.assessment.footprint();
        ImpactMessages.say(
                about,
                text(
                        footprint.complete() ? "about" : "about.incomplete",
                        Grouped.quantity(footprint.figures().per()),
                        ProductName.of(footprint).full()));
        List<String> views = Stream.concat(
                        Stream.of(text("columns.stages")),
                        found.weighted.stream()
                                .map(single -> single.weighting().name().isBlank()
                                        ? text("columns.weighted")
                                        : text(
                                                "labelled",
                                                TEXT.get("columns.weighted"),
                                                single.weighting().name())))
                .toList();
        if (!views.equals(List.of(columns.getItems()))) {
            columns.setItems(views.toArray(String[]::new));
            columns.select(0);
        }
        ImpactMessages.show(columns, views.size() > 1);
        ImpactMessages.show(body, true);
        int view = columns.getSelectionIndex();
        scores.show(footprint, found.scores, view < 1 ? Optional.empty() : Optional.of(found.weighted.get(view - 1)));
        ImpactScore score = found.score();
        ImpactMessages.say(caveat, caveat(score));
        hotSpots.show(found.spots, found.shown);
        unassessed.show(score.unassessed(), footprint);
        String omitted = ScoreTable.omitted(score.unassessed());
        unassessedTab.setText(text(
                "tab.unassessed",
                omitted.isEmpty() ? text("unassessed.none-in", score.indicator().name()) : omitted));
        showNotes(found);
        grey();
        root.layout(true, true);
    }

    private static String caveat(ImpactScore score) {
        List<String> sentences = new ArrayList<>();
        if (!score.unassessed().isEmpty()) {
            sentences.add(Ui.show(score.unassessed().describe()));
        }
        score.remarks().forEach(remark -> sentences.add(Ui.show(remark)));
        String mark = score.unassessed().lines().isEmpty() ? " " : " " + UnassessedMarks.MARK + " ";
        return sentences.isEmpty()
                ? ""
                : mark + text("labelled", score.indicator().name(), String.join(" ", sentences));
    }

    private void showNotes(Figures found) {
        List<String> lines = new ArrayList<>(found.findings.stream()
                .map(finding -> FindingTexts.of(finding, Ui.locale()))
                .toList());
        notesTab.setText(lines.isEmpty() ? text("tab.about") : text("tab.notes", lines.size()));
        notesTab.setImage(
                found.findings.stream().anyMatch(each -> each.severity() == Severity.WARNING)
                        ? Ui.image(Severity.WARNING)
                        : null);
        if (!found.weighted.isEmpty()) {
            lines.add(text("weighting"));
        }
        lines.add(text(
                "labelled",
                found.assessment.method().name(),
                found.assessment.method().credit()));
        ImpactMessages.say(findings, String.join("\n\n", lines));
        ImpactMessages.show(
                update, found.findings.stream().anyMatch(each -> each.cause() == Finding.Cause.OUTDATED_SCORES));
        notes.reflow();
    }
}
