package org.heartwood.ui.review;

import static org.heartwood.ui.review.ReviewMessages.button;
import static org.heartwood.ui.review.ReviewMessages.text;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.ReviewRecord.Anchor;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.study.ReviewRecord.Decision;
import org.heartwood.core.study.ReviewRecord.Verdict;
import org.heartwood.core.text.Keys;
import org.heartwood.edit.session.Reviewing;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.report.review.Checklist;
import org.heartwood.report.review.Wording;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** The rows of the checklist. A key chooses the decision, the reason is typed, and Enter records both and goes to the next row. */
final class ChecklistPane implements Pane {
    private static final List<Verdict> BY_DIGIT = List.of(Verdict.MET, Verdict.NOT_MET, Verdict.NOT_APPLICABLE);

    private final Session session;
    private final Reviewing reviewing;
    private final BooleanSupplier named;
    private final Consumer<Comment> showComment;
    private final SashForm root;
    private final Table table;
    private final Prose about;
    private final Map<Verdict, Button> verdicts = new EnumMap<>(Verdict.class);
    private final Text reason;
    private final Button decide;
    private final Button allProducts;
    private final Button allRows;
    private List<Check> rows = List.of();
    private Optional<Anchor> sought = Optional.empty();
    /** The rows and decisions that the form was last filled from. While they stay, so does what is being typed. */
    private List<?> filled = List.of();

    private String lastReason = "";

    ChecklistPane(Composite parent, Session session, BooleanSupplier named, Consumer<Comment> showComment) {
        this.session = session;
        this.named = named;
        this.showComment = showComment;
        reviewing = session.reviewing();
        root = new SashForm(parent, SWT.VERTICAL);
        table = Ui.named(
                new Table(root, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER), "review-rows", text("checklist", ""));
        table.setHeaderVisible(true);
        Tables.columns(
                table,
                Stream.of("clause", "force", "requirement", "decision", "by", "reason", "comments")
                        .map(key -> text("column." + key))
                        .toList(),
                10,
                6,
                38,
                13,
                9,
                14,
                10);
        Meanings.giveColumns(
                table,
                "checklist.clause",
                "checklist.force",
                "checklist.requirement",
                "checklist.decision",
                "checklist.by",
                "review-reason",
                "checklist.comments");
        Composite bottom = Ui.panel(root, 1, 0);
        about = new Prose(bottom, "review-about", text("column.requirement"));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 30).applyTo(about.control());
        Composite form = Ui.panel(bottom, BY_DIGIT.size() + 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        BY_DIGIT.forEach(
                verdict -> verdicts.put(verdict, button(form, SWT.RADIO, "verdict." + Keys.of(verdict), () -> {})));
        reason = Ui.named(new Text(form, SWT.BORDER), "review-reason", text("column.reason"));
        reason.setMessage(text("reason.hint"));
        reason.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(reason);
        decide = button(form, SWT.PUSH, "decide", this::decide);
        Composite foot = Ui.panel(bottom, 3, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
        Ui.label(foot, text("checklist.keys"), 11, false, Colours.MUTED);
        allProducts = button(foot, SWT.CHECK, "all-products", this::focus);
        allRows = button(foot, SWT.CHECK, "all-rows", this::refresh);
        root.setWeights(66, 34);

        table.addListener(SWT.Selection, event -> showSelected());
        table.addListener(SWT.DefaultSelection, event -> begin(verdict().orElse(Verdict.MET)));
        table.addListener(SWT.KeyDown, this::key);
        Ui.contextMenu(table, this::fill);
        reason.addListener(SWT.DefaultSelection, event -> decide());
        reason.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                reason.setText(lastReason);
                reason.setSelection(lastReason.length());
            }
        });
        reason.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                filled = List.of();
                showSelected();
                focus();
            }
        });
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        table.setFocus();
    }

    /** The row is selected once the result of its product is there. */
    void select(Anchor anchor) {
        sought = Optional.of(anchor);
    }

    @Override
    public void refresh() {
        Optional<Checklist> list = reviewing.checklist();
        Optional<Check> meant = list.filter(any -> !session.isStale())
                .flatMap(each -> each.result().checks().stream()
                        .filter(row ->
                                sought.filter(anchor -> each.isOn(anchor, row)).isPresent())
                        .findFirst());
        if (!session.isStale()) {
            sought = Optional.empty();
        }
        if (meant.filter(row -> !isJudged(row)).isPresent()) {
            allRows.setSelection(true);
        }
        List<List<String>> selected = meant.map(List::of).orElseGet(this::selected).stream()
                .map(ChecklistPane::key)
                .toList();
        rows = list.map(each -> allRows.getSelection() ? each.result().checks() : each.judged())
                .orElse(List.of());
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            paint(table.getItem(i), rows.get(i), list.orElseThrow());
        }
        int[] wanted = IntStream.range(0, rows.size())
                .filter(i -> selected.contains(key(rows.get(i))))
                .toArray();
        if (wanted.length == 0) {
            selectUndecided(-1);
        } else if (!Arrays.equals(wanted, table.getSelectionIndices())) {
            table.setSelection(wanted);
        }
        int products =
                ProductRange.isMeant(session.snapshot()) ? session.products().size() : 1;
        allProducts.setText(text("all-products", products));
        allProducts.setVisible(products > 1);
        allProducts.setSelection(allProducts.getSelection() && products > 1);
        allProducts.getParent().layout();
        showSelected();
    }

    private static List<String> key(Check row) {
        return List.of(row.rule(), row.clause());
    }

    private static boolean isJudged(Check row) {
        return row.outcome() == Check.Outcome.NEEDS_JUDGEMENT;
    }

    private static void paint(TableItem item, Check row, Checklist list) {
        Optional<Decision> decision = list.decision(row);
        List<Comment> comments = list.comments(row);
        item.setText(new String[] {
            row.clause(),
            text(row.shall() ? "shall" : "should"),
            Ui.show(row.requirement()),
            decision.map(each -> Ui.show(each.verdict().label()))
                    .orElse(
                            isJudged(row)
                                    ? text("undecided")
                                    : Ui.show(row.outcome().label())),
            decision.map(each -> each.reason().author()).orElse(""),
            decision.map(each -> each.reason().text().replace('\n', ' ')).orElse(""),
            comments.stream().map(comment -> "#" + comment.number()).collect(Collectors.joining(" "))
        });
        boolean broken = row.outcome() == Check.Outcome.FAILED
                || decision.map(Decision::verdict).equals(Optional.of(Verdict.NOT_MET));
        String icon = decision.map(each -> each.verdict() == Verdict.MET ? "decided" : "not-applicable")
                .orElse(isJudged(row) ? "undecided" : "blank");
        item.setImage(3, broken ? Ui.image(row.shall() ? Severity.ERROR : Severity.WARNING) : Ui.image(icon));
    }

    private static int colour(Decision decision) {
        return decision.verdict() == Verdict.NOT_MET ? Colours.ERROR : Colours.ACCENT;
    }

    /** The next undecided row after this index, going round. With none, the selection stays. */
    private void selectUndecided(int after) {
        List<Check> undecided = reviewing.checklist().map(Checklist::undecided).orElse(List.of());
        table.setSelection(IntStream.rangeClosed(1, rows.size())
                .map(step -> (after + step) % rows.size())
                .filter(i -> undecided.contains(rows.get(i)))
                .findFirst()
                .orElse(Math.max(0, after)));
    }

    private List<Check> selected() {
        return Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
    }

    private List<Check> judged() {
        return selected().stream().filter(ChecklistPane::isJudged).toList();
    }

    private Optional<Verdict> verdict() {
        return BY_DIGIT.stream()
                .filter(verdict -> verdicts.get(verdict).getSelection())
                .findFirst();
    }

    private void showSelected() {
        List<Check> selected = selected();
        Optional<Checklist> list = reviewing.checklist();
        Optional<Decision> decision =
                list.filter(any -> selected.size() == 1).flatMap(each -> each.decision(selected.get(0)));
        if (selected.size() == 1) {
            explain(selected.get(0), list.orElseThrow());
        } else if (list.isEmpty()) {
            about.line(session.failure().map(Ui::show).orElse(text("working")), Colours.MUTED, false);
        } else {
            about.line(
                    selected.isEmpty() ? text("checklist.none") : text("checklist.several", judged().size()),
                    Colours.MUTED,
                    false);
        }
        about.show();
        List<?> state = List.of(selected.stream().map(ChecklistPane::key).toList(), decision);
        if (!state.equals(filled)) {
            filled = state;
            verdicts.forEach((verdict, button) ->
                    button.setSelection(decision.map(Decision::verdict).equals(Optional.of(verdict))));
            reason.setText(decision.map(each -> each.reason().text().replace('\n', ' '))
                    .orElse(""));
        }
        Stream.concat(verdicts.values().stream(), Stream.of(reason, decide))
                .forEach(control -> control.setEnabled(!judged().isEmpty()));
    }

    private void explain(Check row, Checklist list) {
        about.line(Ui.show(Wording.clause(row.clause())) + "  ", Colours.INK, true)
                .add(Ui.show(row.requirement()), Colours.INK, false);
        list.statements(row).forEach(statement -> about.line(Ui.show(statement), Colours.INK, false));
        list.decision(row)
                .ifPresent(decision -> about.line(Ui.show(Wording.inFull(decision)), colour(decision), false));
        list.elsewhere(row)
                .forEach(decision -> about.line(
                        text("elsewhere", decision.products().size(), Wording.inFull(decision)), Colours.MUTED, false));
        for (Comment comment : list.comments(row)) {
            about.line(
                    text(
                            "comment.brief",
                            comment.number(),
                            Wording.state(comment),
                            comment.remarks().get(0).text()),
                    Colours.MUTED,
                    false);
        }
        list.result().findings().stream()
                .filter(finding -> finding.rule().equals(row.rule()))
                .forEach(finding -> about.line(
                        (Ui.show(finding.place().path()) + "  " + Ui.show(finding.message())).strip(),
                        Colours.of(finding.severity()),
                        false));
    }

    /** Digits, because they pass a Chinese input method as they are. */
    private void key(Event event) {
        int digit = event.character - '1';
        if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0 && digit >= 0 && digit < BY_DIGIT.size()) {
            event.doit = false;
            begin(BY_DIGIT.get(digit));
        }
    }

    private void begin(Verdict chosen) {
        if (!judged().isEmpty() && named.getAsBoolean()) {
            verdicts.forEach((verdict, button) -> button.setSelection(verdict == chosen));
            reason.setFocus();
            reason.selectAll();
        }
    }

    private void decide() {
        List<Check> chosen = judged();
        String typed = reason.getText();
        Optional<Verdict> verdict = verdict();
        int last = Arrays.stream(table.getSelectionIndices()).max().orElse(-1);
        if (verdict.isEmpty()) {
            session.notice(text("verdict.blank"));
        } else if (named.getAsBoolean() && reviewing.decide(chosen, allProducts.getSelection(), verdict.get(), typed)) {
            lastReason = typed;
            reviewing.checklist().stream()
                    .flatMap(list -> chosen.stream().flatMap(row -> list.comments(row).stream()))
                    .filter(comment -> comment.isOpen() && verdict.get() != Verdict.NOT_MET)
                    .findFirst()
                    .ifPresent(comment -> session.notice(text("comment.still-open", comment.number())));
            selectUndecided(last);
            showSelected();
            focus();
        }
    }

    void withdraw() {
        reviewing.undecide(judged(), allProducts.getSelection());
    }

    void comment() {
        selected().stream().findFirst().flatMap(reviewing::anchor).ifPresent(anchor -> Commenting.add(session, anchor));
    }

    private void fill(IMenuManager menu) {
        List<Check> selected = selected();
        if (selected.isEmpty()) {
            return;
        }
        Checklist list = reviewing.checklist().orElseThrow();
        if (!judged().isEmpty()) {
            BY_DIGIT.forEach(verdict -> menu.add(Ui.action(
                    text("verdict." + Keys.of(verdict)) + "\t" + (BY_DIGIT.indexOf(verdict) + 1),
                    () -> begin(verdict))));
        }
        if (selected.stream().anyMatch(row -> list.decision(row).isPresent())) {
            menu.add(Ui.action(text("undecide") + "\tDel", this::withdraw));
        }
        menu.add(new Separator());
        menu.add(Commenting.action(this::comment));
        list.comments(selected.get(0))
                .forEach(comment ->
                        menu.add(Ui.action(text("comment.show", comment.number()), () -> showComment.accept(comment))));
    }
}
