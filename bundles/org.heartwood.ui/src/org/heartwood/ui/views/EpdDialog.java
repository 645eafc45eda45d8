package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.library.DeclaredResults;
import org.heartwood.core.library.ModuleChoice;
import org.heartwood.core.text.UnitNames;
import org.heartwood.library.Epd;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** Asks which modules of an EPD a line counts. The product stage is ticked at first. */
final class EpdDialog extends TitleAreaDialog {
    private final Epd epd;
    private final Consumer<Factor> use;
    private final List<DeclaredResults.Column> columns;
    private Optional<Factor> chosen = Optional.empty();
    private Runnable refresh = () -> {};

    EpdDialog(Epd epd, Consumer<Factor> use) {
        super(Ui.shell());
        this.epd = epd;
        this.use = use;
        columns = epd.declaration().results().columns();
        setHelpAvailable(false);
        setTitleImage(Ui.image("banner"));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createContents(@Nullable Composite parent) {
        Control contents = super.createContents(parent);
        refresh.run();
        return contents;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        Factor production = epd.factor(ModuleChoice.PRODUCTION);
        getShell().setText(text("epd.title"));
        setTitle(Ui.literal(Ui.show(production.name())));
        setMessage(epd.declaration()
                .validUntil()
                .map(LocalDate::toString)
                .map(last -> text("epd.about", production.provenance().source(), last))
                .orElse(text("epd.undated", production.provenance().source())));
        var body = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(12, 10).applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        Table table = Ui.named(
                new Table(body, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION), "epd-modules", text("epd.title"));
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 300).applyTo(table);
        String unit = Ui.show(UnitNames.of(production.unit()));
        Tables.columns(table, List.of(text("epd.module"), text("epd.scenario"), unit), 6, 5, -3);
        Meanings.giveColumns(table, "epd.module", "epd.scenario", "epd.value");
        fill(table);
        Label total = Ui.named(new Label(body, SWT.WRAP), "epd-total", "");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(600, convertHeightInCharsToPixels(4))
                .applyTo(total);
        refresh = () -> {
            ModuleChoice choice = ticked(table);
            Optional<Factor> factor = choice.modules().isEmpty() ? Optional.empty() : Optional.of(epd.factor(choice));
            chosen = factor.filter(Factor::isUsable);
            String sum = chosen.map(usable -> text("epd.total", choice.text(), Grouped.brief(usable.value()), unit))
                    .orElse(factor.isEmpty() ? text("epd.nothing") : "");
            String caution =
                    factor.map(each -> Ui.show(each.provenance().caution())).orElse("");
            total.setText(Ui.literal((sum + "\n" + caution).strip()));
            Objects.requireNonNull(getButton(IDialogConstants.OK_ID)).setEnabled(chosen.isPresent());
        };
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                untickOverlapping(table, item);
                refresh.run();
            }
        });
        return area;
    }

    private void fill(Table table) {
        for (DeclaredResults.Column column : columns) {
            Factor factor = epd.factor(column.choice());
            List<String> modules = column.choice().modules();
            boolean named = modules.size() == 1 || modules.equals(ModuleChoice.PRODUCTION.modules());
            var item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {
                column.module() + (named ? "  " + text("epd.module." + column.module()) : ""),
                scenario(column.scenario()),
                Double.isFinite(factor.value()) ? Grouped.brief(factor.value()) : "–"
            });
            if (ModuleChoice.PRODUCTION.modules().containsAll(modules)
                    && (column.scenario().isEmpty()
                            || described(column.scenario()).usual())) {
                item.setChecked(true);
                untickOverlapping(table, item);
            }
        }
    }

    private DeclaredResults.Scenario described(String name) {
        return epd.declaration().results().scenarios().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(new DeclaredResults.Scenario(name, "", "", false));
    }

    private String scenario(String name) {
        DeclaredResults.Scenario scenario = described(name);
        String called = scenario.usual() ? text("epd.default", name) : name;
        return (called + "  " + scenario.description()).strip();
    }

    /** A module counts once: under one scenario, and either by itself or within a sum such as A1-A3. */
    private void untickOverlapping(Table table, TableItem item) {
        List<String> modules = columns.get(table.indexOf(item)).choice().modules();
        for (TableItem other : table.getItems()) {
            if (other != item
                    && item.getChecked()
                    && columns.get(table.indexOf(other)).choice().modules().stream()
                            .anyMatch(modules::contains)) {
                other.setChecked(false);
            }
        }
    }

    private ModuleChoice ticked(Table table) {
        List<String> modules = new ArrayList<>();
        List<String> scenarios = new ArrayList<>();
        IntStream.range(0, columns.size())
                .filter(i -> table.getItem(i).getChecked())
                .mapToObj(i -> columns.get(i).choice())
                .forEach(choice -> {
                    modules.addAll(choice.modules());
                    scenarios.addAll(choice.scenarios());
                });
        return new ModuleChoice(modules, scenarios.stream().distinct().toList());
    }

    @Override
    protected void okPressed() {
        super.okPressed();
        chosen.ifPresent(use);
    }
}
