package org.heartwood.ui.review;

import static org.heartwood.ui.review.ReviewMessages.button;
import static org.heartwood.ui.review.ReviewMessages.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.ReviewRecord.Anchor;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.study.ReviewRecord.Remark;
import org.heartwood.edit.review.Comments;
import org.heartwood.edit.session.Reviewing;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.report.review.Wording;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** The comments, and the selected one with its replies and a box to answer in. */
final class CommentsPane implements Pane {
    private final Session session;
    private final Reviewing reviewing;
    private final BooleanSupplier named;
    private final Consumer<Anchor> showRow;
    private final SashForm root;
    private final Table table;
    private final Button settledToo;
    private final Prose thread;
    private final Text answer;
    private final Button reply;
    private final Button settle;
    private final Button go;
    private final Button more;
    /** Replies that have been typed and not sent, by the comments' numbers. */
    private final Map<Integer, String> unsent = new HashMap<>();

    private List<Comment> listed = List.of();
    /** The number of the selected comment, or 0. */
    private int current;

    CommentsPane(Composite parent, Session session, BooleanSupplier named, Consumer<Anchor> showRow) {
        this.session = session;
        this.named = named;
        this.showRow = showRow;
        reviewing = session.reviewing();
        root = new SashForm(parent, SWT.HORIZONTAL);
        root.setSashWidth(8);
        Composite left = Ui.panel(root, 2, 0);
        table = Ui.named(
                new Table(left, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), "review-threads", text("comments", ""));
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(100, 60).applyTo(table);
        Tables.columns(
                table,
                Stream.of("number", "subject", "comment", "replies")
                        .map(key -> text("column." + key))
                        .toList(),
                12,
                28,
                46,
                -14);
        Meanings.giveColumns(table, "comments.number", "comments.subject", "comments.comment", "comments.replies");
        settledToo = button(left, SWT.CHECK, "settled-too", this::refresh);
        settledToo.setSelection(true);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .applyTo(button(left, SWT.PUSH, "comment.study", this::add));
        Composite right = Ui.panel(root, 4, 0);
        thread = new Prose(right, "review-thread", text("column.comment"));
        GridDataFactory.fillDefaults().grab(true, true).span(4, 1).hint(100, 60).applyTo(thread.control());
        GridDataFactory.fillDefaults().span(4, 1).applyTo(Ui.label(right, text("answer"), 11, false, Colours.MUTED));
        answer = Commenting.box(right, "review-answer", this::reply);
        GridDataFactory.fillDefaults().span(4, 1).hint(100, 52).applyTo(answer);
        reply = button(right, SWT.PUSH, "reply", this::reply);
        settle = button(right, SWT.PUSH, "settle", this::settle);
        go = button(right, SWT.PUSH, "go", this::go);
        more = button(right, SWT.PUSH, "more", this::offerMore);
        root.setWeights(54, 46);

        table.addListener(SWT.Selection, event -> {
            current = selected().map(Comment::number).orElse(0);
            showSelected();
        });
        table.addListener(SWT.MouseDoubleClick, event -> go());
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
                event.doit = false;
                if ((event.stateMask & SWT.MOD1) != 0) {
                    settle();
                } else {
                    answer.setFocus();
                }
            }
        });
        answer.addListener(SWT.Modify, event -> unsent.put(current, answer.getText()));
        answer.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                focus();
            }
        });
        Ui.contextMenu(table, this::fill);
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        table.setFocus();
    }

    void select(Comment comment) {
        current = comment.number();
        settledToo.setSelection(settledToo.getSelection() || !comment.isOpen());
    }

    @Override
    public void refresh() {
        int former = Math.max(0, table.getSelectionIndex());
        listed = reviewing.record().comments().stream()
                .filter(comment -> settledToo.getSelection() || comment.isOpen())
                .toList();
        table.setItemCount(listed.size());
        for (int i = 0; i < listed.size(); i++) {
            Comment comment = listed.get(i);
            TableItem item = table.getItem(i);
            item.setText(new String[] {
                String.valueOf(comment.number()),
                // Without its process, whose name would fill the column.
                Ui.show(reviewing.subject(comment.anchor())).replaceFirst(".*? / ", ""),
                comment.remarks().get(0).text().replace('\n', ' '),
                comment.remarks().size() == 1
                        ? ""
                        : String.valueOf(comment.remarks().size() - 1)
            });
            item.setImage(0, Ui.image(comment.isOpen() ? "undecided" : "decided"));
        }
        int index = listed.stream().map(Comment::number).toList().indexOf(current);
        table.setSelection(index < 0 ? Math.min(former, listed.size() - 1) : index);
        current = selected().map(Comment::number).orElse(0);
        showSelected();
    }

    private Optional<Comment> selected() {
        return Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(listed::get);
    }

    private void showSelected() {
        Optional<Comment> selected = selected();
        selected.ifPresentOrElse(this::write, () -> thread.line(text("comments.none"), Colours.MUTED, false));
        thread.show();
        if (!answer.getText().equals(unsent.getOrDefault(current, ""))) {
            answer.setText(unsent.getOrDefault(current, ""));
        }
        settle.setText(text(selected.filter(comment -> !comment.isOpen()).isPresent() ? "reopen" : "settle"));
        Stream.of(answer, reply, settle).forEach(control -> control.setEnabled(selected.isPresent()));
        go.setEnabled(selected.filter(comment -> !comment.anchor().isRemoved()).isPresent());
        more.setEnabled(retractable().isPresent());
        settle.getParent().layout();
    }

    private void write(Comment comment) {
        thread.line(Ui.show(reviewing.subject(comment.anchor())), Colours.ACCENT, true);
        reviewing
                .checklist()
                .ifPresent(list -> list.result().checks().stream()
                        .filter(row -> !comment.anchor().rule().isEmpty() && list.isOn(comment.anchor(), row))
                        .forEach(row -> thread.line(Ui.show(row.requirement()), Colours.MUTED, false)));
        for (Remark remark : comment.remarks()) {
            thread.gap();
            thread.line(remark.author(), Colours.INK, true).add("  " + remark.date(), Colours.MUTED, false);
            thread.line(remark.text(), Colours.INK, false);
        }
        if (!comment.isOpen()) {
            thread.gap();
            thread.line("√ " + Ui.show(Wording.state(comment)), Colours.ACCENT, false);
        }
    }

    /** On the study as a whole. */
    void add() {
        if (Commenting.add(session, reviewing.anchor(session.study()))) {
            List<Comment> all = reviewing.record().comments();
            select(all.get(all.size() - 1));
            refresh();
        }
    }

    private void reply() {
        send(reviewing::reply);
    }

    private void settle() {
        if (selected().filter(Comment::isOpen).isPresent()) {
            send(reviewing::settle);
        } else {
            selected().ifPresent(reviewing::reopen);
        }
    }

    private void send(BiPredicate<Comment, String> sending) {
        Optional<Comment> comment = selected();
        if (comment.isPresent() && named.getAsBoolean() && sending.test(comment.get(), answer.getText())) {
            unsent.remove(comment.get().number());
            showSelected();
            thread.control().setTopIndex(thread.control().getLineCount());
            focus();
        }
    }

    private void go() {
        selected().map(Comment::anchor).filter(reviewing::reveal).ifPresent(anchor -> {
            if (anchor.isClause()) {
                showRow.accept(anchor);
            } else {
                Commenting.showElement(session, anchor.element());
            }
        });
    }

    private Optional<Comment> retractable() {
        return selected().filter(comment -> Comments.mayRetract(comment, reviewing.name()));
    }

    void retract() {
        selected().ifPresent(reviewing::retract);
    }

    private void offerMore() {
        Ui.popUp(more, 0, this::fillOwn);
    }

    private void fill(IMenuManager menu) {
        selected().ifPresent(comment -> {
            menu.add(Ui.action(text("reply") + "\tEnter", answer::setFocus));
            menu.add(Ui.action(settle.getText() + "\tCtrl+Enter", this::settle));
            if (go.getEnabled()) {
                menu.add(Ui.action(text("go"), this::go));
            }
            menu.add(new Separator());
            fillOwn(menu);
        });
    }

    private void fillOwn(IMenuManager menu) {
        retractable().ifPresent(comment -> {
            String part = comment.remarks().size() == 1 ? "comment" : "reply";
            menu.add(Ui.action(text("reword." + part), () -> Commenting.reword(session, comment)));
            menu.add(Ui.action(text("retract." + part) + "\tDel", this::retract));
        });
    }
}
