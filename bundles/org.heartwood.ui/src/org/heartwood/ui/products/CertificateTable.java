package org.heartwood.ui.products;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;
import org.heartwood.edit.factory.Certificates;
import org.heartwood.edit.factory.Chore;
import org.heartwood.edit.factory.Register;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.views.Remedies;
import org.heartwood.ui.widgets.Tables;

/** The register of green certificates. */
final class CertificateTable {
    private final Session session;
    private final Composite parent;
    private final Table table;
    private final Label balance;
    private final Button add;
    private final List<Button> ofOne;
    private Optional<ProcessEntry> holder = Optional.empty();
    private List<Entry> rows = List.of();

    CertificateTable(Composite parent, Session session) {
        this.session = session;
        this.parent = parent;
        Composite head = Ui.panel(parent, 5, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        add = Ui.button(head, "certificates.add", () -> edit(Optional.empty()));
        ofOne = List.of(
                Ui.button(head, "certificates.edit", () -> edit(selected())),
                Ui.button(
                        head,
                        "certificates.attach",
                        () -> selected().ifPresent(line -> new Remedies(session).attach(line.id()))),
                Ui.button(head, "certificates.delete", this::delete));
        Stream.concat(Stream.of(add), ofOne.stream()).forEach(button -> button.setFont(Ui.font(12, false)));
        balance = Ui.named(Ui.label(head, "", 12, false, Colours.MUTED), "certificate-balance", "");
        ((GridData) balance.getLayoutData()).verticalAlignment = SWT.CENTER;
        table = Ui.named(
                new Table(parent, SWT.FULL_SELECTION | SWT.SINGLE | SWT.BORDER), "certificates", text("certificates"));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Tables.columns(
                table,
                List.of(
                        text("certificates.number"),
                        text("certificates.certified"),
                        text("certificates.claimed"),
                        text("certificates.period"),
                        text("certificates.factor"),
                        text("certificates.document")),
                16,
                -12,
                -12,
                15,
                30,
                15);
        Meanings.giveColumns(
                table,
                "certificate",
                "certified",
                "certificate-claimed",
                "certificate-period",
                "certificate-factor",
                "certificate-document");
        table.addListener(SWT.Selection, event -> {
            enable();
            session.select(selected().map(Entry::id).stream().toList());
        });
        table.addListener(SWT.DefaultSelection, event -> edit(selected()));
    }

    private Optional<Entry> selected() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(rows.get(table.getSelectionIndex()));
    }

    private void enable() {
        add.setEnabled(holder.isPresent());
        ofOne.forEach(button -> button.setEnabled(selected().isPresent()));
    }

    void refresh() {
        holder = Register.holder(session.variant().inventory());
        rows = holder.map(process -> Certificates.of(process.lines())).orElse(List.of());
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Entry line = rows.get(i);
            var certificate = Register.Certificate.of(line);
            boolean lacks = Chore.lacksDocument(line);
            table.getItem(i).setText(new String[] {
                certificate.number(),
                certificate.certified(),
                certificate.counted(),
                certificate.period(),
                factor(line),
                lacks
                        ? text("certificates.no-document")
                        : Ui.show(Message.list(line.evidence().stream()
                                .map(evidence -> Message.of(evidence.name()))
                                .toList()))
            });
            table.getItem(i).setImage(5, lacks ? Ui.image(Severity.WARNING) : null);
        }
        balance.setText(Ui.literal(Ui.show(Register.balance(holder))));
        select();
        parent.layout(true, true);
    }

    /** The entry's name and value in place of its id, once it has been calculated. */
    private String factor(Entry line) {
        return session.result().filter(result -> !session.isStale()).stream()
                .flatMap(result -> result.figures().lines().stream())
                .filter(each ->
                        each.line().id().equals(line.id()) && each.value().isPresent())
                .findFirst()
                .map(each -> Stream.concat(
                                Stream.of(each.describeFactor()),
                                each.factors().stream().map(Factor::name))
                        .map(Ui::show)
                        .collect(Collectors.joining(" · ")))
                .orElse(line.get(Field.FACTOR));
    }

    private void select() {
        table.setSelection(IntStream.range(0, rows.size())
                .filter(i -> session.selection().contains(rows.get(i).id()))
                .limit(1)
                .toArray());
        enable();
    }

    void reveal() {
        select();
        table.setFocus();
    }

    private void edit(Optional<Entry> line) {
        // A plant's certificates are mostly of one kind.
        var blank = new Register.Certificate(
                "", "", "", "", rows.isEmpty() ? "" : rows.get(rows.size() - 1).get(Field.FACTOR));
        holder.ifPresent(process -> new CertificateDialog(
                        session,
                        process.id(),
                        line.map(Entry::id).orElse(""),
                        line.map(Register.Certificate::of).orElse(blank))
                .open());
    }

    private void delete() {
        selected()
                .ifPresent(line -> session.edit(
                        text("certificates.deleted"),
                        edits -> Register.delete(edits, holder.orElseThrow().id(), List.of(line.id()))));
    }
}
