package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heartwood.conversion.ModelFile;
import org.heartwood.conversion.Selection;
import org.heartwood.core.result.Notice;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.graphics.Colours;
import org.heartwood.library.Libraries;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** A model's product system or processes, of which the user ticks those that the study is to hold. */
final class ForegroundPage extends WizardPage {
    /** A larger model starts with its product's process alone, since most of it is a database. */
    private static final int MOST_TICKED = 50;

    private final ForeignModel model;
    private final List<String> installed;
    private final Set<String> ticked = new LinkedHashSet<>();
    private Optional<ForeignSystem> system = Optional.empty();
    private List<ForeignProcess> candidates = List.of();
    private List<ForeignProcess> listed = List.of();
    private List<ForeignProcess> products = List.of();
    private Optional<ForeignProcess> product = Optional.empty();
    private String library;
    private boolean perUnit;
    private boolean damageAccepted;
    private Runnable refill = () -> {};
    private Runnable follow = () -> {};

    /** @param installed the ids of the user's libraries */
    ForegroundPage(ModelFile file, String library, List<String> installed) {
        super("foreground");
        model = file.model();
        this.library = library;
        this.installed = installed;
        setTitle(text("model.file", file.name(), file.format()));
        setDescription(text("model.about"));
    }

    Selection selection() {
        return new Selection(
                perUnit ? system.map(ForeignSystem::perUnit) : system,
                system.map(chosen -> Selection.Product.of(model, chosen)).or(() -> product.map(Selection.Product::of)),
                new LinkedHashSet<>(ticked));
    }

    String library() {
        return library;
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 8).applyTo(body);
        Combo systems = SettingFields.field(body, "model-system", 3, in -> new Combo(in, SWT.READ_ONLY));
        model.systems().forEach(each -> systems.add(text("model.system", each.name())));
        systems.add(text("model.processes"));
        systems.select(0);
        systems.addListener(SWT.Selection, event -> choose(systems.getSelectionIndex()));
        Text search = SettingFields.field(body, "model-search", 1, in -> new Text(in, SWT.SEARCH | SWT.BORDER));
        search.addListener(SWT.Modify, event -> refill.run());
        Ui.button(body, "model.chain", () -> tickOnly(Selection.supplyChain(model, system, ticked)));
        Ui.button(body, "model.clear", () -> tickOnly(Set.of()));
        Table table = table(body);
        refill = () -> {
            String wanted = Names.key(search.getText());
            listed = candidates.stream()
                    .filter(process ->
                            Names.key(process.name() + process.category()).contains(wanted))
                    .toList();
            table.setItemCount(listed.size());
            table.clearAll();
        };
        Label count = Ui.named(new Label(body, SWT.NONE), "model-count", "");
        GridDataFactory.fillDefaults().span(4, 1).applyTo(count);
        Combo made = SettingFields.field(body, "model-product", 3, in -> new Combo(in, SWT.READ_ONLY));
        made.addListener(
                SWT.Selection,
                event -> product = products.stream()
                        .skip(Math.max(0, made.getSelectionIndex()))
                        .findFirst());
        Combo per = SettingFields.field(body, "model-per", 3, in -> new Combo(in, SWT.READ_ONLY));
        per.addListener(SWT.Selection, event -> perUnit = per.getSelectionIndex() > 0);
        Text name = SettingFields.field(body, "model-library", 3, in -> new Text(in, SWT.BORDER));
        name.setText(library);
        name.addListener(SWT.Modify, event -> {
            library = name.getText();
            follow.run();
        });
        if (!model.damage().isEmpty()) {
            damage(body);
        }
        follow = () -> {
            offerProducts(made);
            offerAmounts(per);
            boolean background = Selection.supplyChain(model, system, ticked).size() > ticked.size();
            count.setText(text(background ? "model.count" : "model.count-all", ticked.size(), candidates.size()));
            name.setEnabled(background);
            setErrorMessage(candidates.isEmpty() ? text("model.empty") : null);
            setMessage(
                    background && installed.contains(Libraries.id(library)) ? text("library.replaces") : null, WARNING);
            setPageComplete(!ticked.isEmpty()
                    && (!background || !library.isBlank())
                    && (model.damage().isEmpty() || damageAccepted));
        };
        setControl(body);
        choose(0);
    }

    private Table table(Composite body) {
        Table table = Ui.named(
                new Table(body, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION | SWT.VIRTUAL),
                "model-processes",
                text("model.foreground"));
        table.setHeaderVisible(true);
        Tables.columns(
                table, List.of(text("model.foreground"), text("model.location"), text("model.category")), 7, 1, 5);
        Meanings.giveColumns(table, "model.foreground", "model.location", "model.category");
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(100, 220)
                .applyTo(table);
        table.addListener(SWT.SetData, event -> {
            ForeignProcess process = listed.get(event.index);
            var item = (TableItem) event.item;
            item.setText(new String[] {
                process.name(), process.location(), process.category().replaceFirst(".*/", "")
            });
            item.setChecked(ticked.contains(process.id()));
        });
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                String id = listed.get(table.indexOf(item)).id();
                if (item.getChecked()) {
                    ticked.add(id);
                } else if (system.filter(chosen -> chosen.process().equals(id)).isPresent()) {
                    item.setChecked(true);
                } else {
                    ticked.remove(id);
                }
                follow.run();
            }
        });
        return table;
    }

    private void damage(Composite body) {
        Notice first = model.damage().get(0);
        Label place = Ui.label(
                body,
                text("model.damage", model.damage().size(), first.place().text(), first.message()),
                12,
                false,
                Colours.ERROR);
        GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).applyTo(Ui.named(place, "model-damage", ""));
        Button partial = Ui.named(new Button(body, SWT.CHECK), "model-partial", text("model.partial"));
        partial.setText(text("model.partial"));
        GridDataFactory.fillDefaults().span(4, 1).applyTo(partial);
        partial.addListener(SWT.Selection, event -> {
            damageAccepted = partial.getSelection();
            follow.run();
        });
    }

    /** The place after the last system stands for chosen processes. */
    private void choose(int index) {
        system = model.systems().stream().skip(index).findFirst();
        candidates = Selection.candidates(model, system);
        if (system.isEmpty()) {
            candidates = candidates.stream()
                    .sorted(Comparator.comparing(ForeignProcess::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        }
        product =
                system.isEmpty() && candidates.size() <= MOST_TICKED ? Selection.firstProduct(model) : Optional.empty();
        tickOnly(
                candidates.size() > MOST_TICKED
                        ? List.of()
                        : candidates.stream().map(ForeignProcess::id).toList());
    }

    private void tickOnly(Collection<String> processes) {
        ticked.clear();
        system.ifPresent(chosen -> ticked.add(chosen.process()));
        ticked.addAll(processes);
        refill.run();
        follow.run();
    }

    /** A system's amount is often a year's output, which few want to declare. */
    private void offerAmounts(Combo per) {
        per.setItems(system.filter(chosen -> Math.abs(chosen.amount()) != 1)
                .map(chosen -> new String[] {
                    text("model.per-system", Math.abs(chosen.amount()), UnitNames.of(chosen.unit())),
                    text("model.per-one", UnitNames.of(chosen.unit()))
                })
                .orElse(new String[] {text("model.per-unit")}));
        per.setEnabled(per.getItemCount() > 1);
        per.select(perUnit && per.getItemCount() > 1 ? 1 : 0);
    }

    /** A system names its own product. Otherwise it is that of any ticked process, at first the one that was ticked first. */
    private void offerProducts(Combo made) {
        products = candidates.stream()
                .filter(process -> system.isPresent()
                        ? system.get().process().equals(process.id())
                        : ticked.contains(process.id()))
                .toList();
        String chosen = product.map(ForeignProcess::id)
                .filter(ticked::contains)
                .or(() -> ticked.stream().findFirst())
                .orElse("");
        int index = products.stream().map(ForeignProcess::id).toList().indexOf(chosen);
        product = index < 0 ? Optional.empty() : Optional.of(products.get(index));
        made.setItems(products.stream().map(ForeignProcess::name).toArray(String[]::new));
        made.select(index);
        made.setEnabled(products.size() > 1);
    }
}
