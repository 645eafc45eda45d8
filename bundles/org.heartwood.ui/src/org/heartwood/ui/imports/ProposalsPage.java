package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.SheetImport;
import org.heartwood.edit.session.Reading;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.NoticeList;
import org.heartwood.ui.widgets.Scroller;

/** The lines that have no factor, each with the nearest entries. Only those that are ticked are used. */
final class ProposalsPage extends WizardPage {
    private final Map<String, Factor> confirmed = new HashMap<>();
    private Optional<Scroller> scroller = Optional.empty();
    private Optional<NoticeList> notices = Optional.empty();

    ProposalsPage() {
        super("factors");
        setTitle(text("import.factors"));
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        var body = new SashForm(parent, SWT.VERTICAL);
        scroller = Optional.of(new Scroller(body, 2, 10));
        notices = Optional.of(new NoticeList(body, "import-notices"));
        body.setWeights(3, 2);
        setControl(body);
    }

    void show(Inventory sheet, List<SheetImport.Proposal> proposals, Reading reading) {
        Scroller list = scroller.orElseThrow();
        list.clear();
        confirmed.clear();
        long rows = sheet.processes().stream()
                .mapToInt(process -> process.outputs().size() + process.lines().size())
                .sum();
        setDescription(text(proposals.isEmpty() ? "import.no-proposals" : "import.factors-about", rows));
        proposals.forEach(proposal -> row(list.body(), proposal));
        notices.ifPresent(shown -> {
            shown.show(List.of(
                    new Reading(text("notices.count", reading.notices().size()), reading.file(), reading.notices())));
            shown.control().setVisible(!reading.notices().isEmpty());
            list.control().setVisible(!proposals.isEmpty() || reading.notices().isEmpty());
            shown.control().getParent().layout();
        });
        list.reflow();
    }

    private void row(Composite body, SheetImport.Proposal proposal) {
        Entry line = proposal.line();
        Button tick = Ui.named(new Button(body, SWT.CHECK), "confirm-" + line.row(), line.name());
        String label = line.name() + "  (" + line.get(Field.AMOUNT) + " " + line.get(Field.UNIT) + ")";
        tick.setText(Ui.literal(Ui.fitted(label, 250, tick.getFont())));
        tick.setToolTipText(Ui.literal(label));
        GridDataFactory.swtDefaults().hint(280, SWT.DEFAULT).applyTo(tick);
        tick.setEnabled(!proposal.factors().isEmpty());
        if (proposal.factors().isEmpty()) {
            Ui.label(body, text("import.nothing-near"), 12, false, Colours.MUTED);
            return;
        }
        Combo offers = Ui.named(new Combo(body, SWT.READ_ONLY), "proposal-" + line.row(), line.name());
        offers.setItems(proposal.factors().stream()
                .map(factor -> text(
                        "import.offer", factor.name(), factor.value(), UnitNames.of(factor.unit()), factor.library()))
                .toArray(String[]::new));
        offers.select(0);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(offers);
        Runnable take = () -> confirmed.compute(
                line.id(),
                (id, earlier) -> tick.getSelection() ? proposal.factors().get(offers.getSelectionIndex()) : null);
        tick.addListener(SWT.Selection, event -> take.run());
        offers.addListener(SWT.MouseWheel, event -> event.doit = false);
        offers.addListener(SWT.Selection, event -> {
            tick.setSelection(true);
            take.run();
        });
    }

    /** By the ids of their lines. */
    Map<String, Factor> confirmed() {
        return Map.copyOf(confirmed);
    }
}
