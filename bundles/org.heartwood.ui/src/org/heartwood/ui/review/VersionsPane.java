package org.heartwood.ui.review;

import static org.heartwood.ui.review.ReviewMessages.button;
import static org.heartwood.ui.review.ReviewMessages.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.Catalog;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.ReviewRecord.Role;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.edit.review.Versions;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Reviewing;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** What differs between the study and a version that was signed or is in a file. */
final class VersionsPane implements Pane {
    /** A version to compare with. */
    private sealed interface Source {}

    private record Signed(Role role) implements Source {}

    private record InFile(Path file) implements Source {}

    private final Session session;
    private final Reviewing reviewing;
    private final Composite root;
    private final Combo choice;
    private final Label summary;
    private final Table table;
    private final Prose about;
    private final LatestTask<Versions> task;
    private final Set<Source> files = new LinkedHashSet<>();
    private List<Source> sources = List.of();
    private Optional<Source> chosen = Optional.empty();
    private Optional<Versions> versions = Optional.empty();
    /** What the comparison that is shown or under way depends on. */
    private List<?> asked = List.of();

    VersionsPane(Composite parent, Session session) {
        this.session = session;
        reviewing = session.reviewing();
        root = Ui.panel(parent, 3, 0);
        GridDataFactory.swtDefaults().applyTo(Ui.label(root, text("versions.with"), 12, false, Colours.INK));
        choice = Ui.named(new Combo(root, SWT.READ_ONLY), "review-version", text("versions.with"));
        choice.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choice);
        button(root, SWT.PUSH, "versions.file", this::chooseFile);
        summary = Ui.named(Ui.label(root, "", 12, false, Colours.INK), "review-summary", "");
        ((GridData) summary.getLayoutData()).horizontalSpan = 3;
        var sash = new SashForm(root, SWT.VERTICAL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 60).applyTo(sash);
        table = Ui.named(
                new Table(sash, SWT.SINGLE | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER),
                "review-differences",
                text("versions"));
        table.setHeaderVisible(true);
        Tables.columns(
                table,
                Stream.of("change", "where", "field", "was", "now", "effect")
                        .map(key -> text("column." + key))
                        .toList(),
                10,
                26,
                16,
                17,
                19,
                -12);
        Meanings.giveColumns(
                table, "change", "change.where", "change.field", "change.was", "change.now", "change.effect");
        about = new Prose(sash, "review-difference", text("column.change"));
        sash.setWeights(78, 22);
        task = new LatestTask<>(
                session.workspace().scheduler(),
                Message.of(text("versions.task")),
                this::show,
                reason -> clear(Ui.show(reason)));
        Ui.onDispose(root, task::cancel);
        choice.addListener(SWT.Selection, event -> {
            chosen = Optional.of(sources.get(choice.getSelectionIndex()));
            refresh();
        });
        table.addListener(SWT.SetData, event -> paint((TableItem) event.item, event.index));
        table.addListener(SWT.Selection, event -> explain());
        table.addListener(
                SWT.DefaultSelection,
                event -> selected()
                        .flatMap(row -> session.element(row.element()))
                        .ifPresent(element -> {
                            reviewing.reveal(reviewing.anchor(element));
                            Commenting.showElement(session, element.getId());
                        }));
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        table.setFocus();
    }

    void since(Role role) {
        chosen = Optional.of(new Signed(role));
    }

    private void chooseFile() {
        List<String> extensions = Stream.concat(
                        Stream.of(Catalog.STUDY_EXTENSION, "zip"),
                        session.workspace().catalog().importers().keySet().stream())
                .toList();
        Dialogs.chooseSource(text("versions.file-title"), extensions).ifPresent(file -> {
            chosen = Optional.of(new InFile(file));
            files.add(chosen.orElseThrow());
            asked = List.of();
            refresh();
        });
    }

    @Override
    public void refresh() {
        ReviewRecord review = reviewing.record();
        sources = Stream.concat(
                        review.signatures().stream().<Source>map(signature -> new Signed(signature.role())),
                        files.stream())
                .toList();
        String[] names = sources.stream().map(source -> name(source, review)).toArray(String[]::new);
        if (!Arrays.equals(names, choice.getItems())) {
            choice.setItems(names);
        }
        chosen = chosen.filter(sources::contains).or(() -> sources.stream().reduce((lower, higher) -> higher));
        choice.setEnabled(chosen.isPresent());
        chosen.ifPresent(source -> choice.select(sources.indexOf(source)));
        List<?> state = List.of(chosen, session.calculations(), review.signatures(), review.decisions());
        if (!state.equals(asked)) {
            asked = state;
            task.cancel();
            clear(text(chosen.isPresent() ? "working" : "versions.none"));
            chosen.ifPresent(source -> task.request(
                    source instanceof Signed signed
                            ? reviewing.since(signed.role)
                            : reviewing.since(((InFile) source).file)));
        }
    }

    private static String name(Source source, ReviewRecord review) {
        if (source instanceof Signed signed) {
            var signature = review.signature(signed.role).orElseThrow();
            return text("versions." + Keys.of(signed.role), signature.name(), signature.date());
        }
        return ((InFile) source).file.toString();
    }

    private void clear(String reason) {
        versions = Optional.empty();
        table.removeAll();
        summary.setText(Ui.literal(reason));
        explain();
        root.layout();
    }

    private void show(Versions found) {
        versions = Optional.of(found);
        table.removeAll();
        table.setItemCount(found.rows().size());
        summary.setText(Ui.literal(Stream.of(
                        Stream.of(found.summary()),
                        found.footprints().map(Versions.Footprints::inWords).stream(),
                        found.notes().stream())
                .flatMap(part -> part)
                .map(Ui::show)
                .collect(Collectors.joining(" "))));
        table.setSelection(0);
        explain();
        root.layout();
    }

    private void paint(TableItem item, int index) {
        Versions shown = versions.orElseThrow();
        Versions.Row row = shown.rows().get(index);
        item.setText(Stream.of(
                        row.kindLabel(), row.place(), row.label(), row.was(), row.now(), Message.of(shown.effect(row)))
                .map(cell -> Ui.show(cell).replace('\n', ' '))
                .toArray(String[]::new));
    }

    private Optional<Versions.Row> selected() {
        return versions.filter(any -> table.getSelectionIndex() >= 0)
                .map(shown -> shown.rows().get(table.getSelectionIndex()));
    }

    private void explain() {
        selected().ifPresent(row -> {
            about.line(Ui.show(row.place()) + "  ", Colours.INK, true).add(Ui.show(row.label()), Colours.MUTED, false);
            if (row.kind().isEmpty()) {
                about.line(text("versions.follows", row.now()), Colours.INK, false);
            } else {
                value("was", row.was(), Colours.ERROR);
                value("now", row.now(), Colours.ACCENT);
            }
        });
        List<String> moved = versions.stream()
                .flatMap(shown -> shown.movedProducts().stream())
                .map(effect -> effect.product() + " "
                        + (effect.before().isEmpty()
                                ? text("versions.new")
                                : Grouped.signed(
                                        effect.after() - effect.before().getAsDouble(), effect.after())))
                .toList();
        about.line(moved.isEmpty() ? "" : text("versions.products", moved), Colours.MUTED, false)
                .show();
    }

    private void value(String column, Message value, int colour) {
        if (!Ui.show(value).isEmpty()) {
            about.line(text("column." + column) + "  ", Colours.MUTED, false).add(Ui.show(value), colour, false);
        }
    }
}
