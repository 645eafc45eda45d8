package org.heartwood.ui.products;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.edit.Edits;
import org.heartwood.edit.factory.PlantShares;
import org.heartwood.edit.factory.Sharing;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Snapshot;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.views.Remedies;
import org.heartwood.ui.widgets.SpreadsheetKeys;

/** Each meter of the plant by model, under the sums that show the shares to add up. The models' data are edited in place. */
final class PlantTable {
    private static final List<String> HEADINGS = List.of(
            "products.number",
            "products.name",
            "products.output",
            "plant.mass",
            "plant.hours",
            "plant.price",
            "plant.share");
    private static final int FIRST_DATUM = 2;
    private static final int SHARE = 6;
    private static final int NARROWEST = 56;
    private static final List<Sharing> BASES = List.of(Sharing.values());

    /** A row above the models. */
    private enum Total {
        READING,
        CERTIFIED,
        SUM
    }

    /** A row is known by its model's place, so that a cell stays open for typing while the figures change. */
    private record Row(int model) {}

    private final Session session;
    private final Composite parent;
    private final Combo basis;
    private final Link about;
    private final TableViewer viewer;
    private PlantShares plant = new PlantShares("", "", List.of(), List.of());
    private List<Object> rows = List.of();
    private boolean current;
    private boolean toReveal;

    PlantTable(Composite parent, Session session) {
        this.session = session;
        this.parent = parent;
        Composite head = Ui.panel(parent, 3, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        Ui.label(head, text("plant.basis"), 12, false, Colours.INK).setLayoutData(new GridData());
        basis = Ui.named(new Combo(head, SWT.READ_ONLY), "plant-basis", text("plant.basis"));
        basis.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(basis);
        basis.addListener(
                SWT.Selection,
                event -> session.set(
                        plant.id(),
                        Field.ALLOCATION,
                        BASES.get(basis.getSelectionIndex()).key()));
        about = Ui.named(new Link(head, SWT.NONE), "plant-about", "");
        about.setFont(Ui.font(12, false));
        about.addListener(SWT.Selection, event -> Remedies.importFiles());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(about);
        viewer = new TableViewer(parent, SWT.FULL_SELECTION | SWT.BORDER);
        Table table = Ui.named(viewer.getTable(), "plant", text("plant"));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setFont(Ui.font(12, false));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        HEADINGS.forEach(key -> addColumn(Ui.show(Ui.TEXT.get(key))));
        SpreadsheetKeys.install(viewer);
    }

    private void addColumn(String heading) {
        int index = viewer.getTable().getColumnCount();
        var column = new TableViewerColumn(viewer, index < FIRST_DATUM ? SWT.LEFT : SWT.RIGHT);
        column.getColumn().setText(heading);
        Meanings.giveColumn(
                column.getColumn(), Meaning.of(index < HEADINGS.size() ? HEADINGS.get(index) : "plant.meter"));
        column.getColumn().setWidth(NARROWEST);
        column.setLabelProvider(new Labels(index));
        if (index >= FIRST_DATUM && index < SHARE) {
            column.setEditingSupport(new Editing(PlantShares.DATA.get(index - FIRST_DATUM)));
        }
    }

    void show(Optional<PlantShares> shares, boolean isCurrent) {
        PlantShares former = plant;
        plant = shares.orElse(new PlantShares("", "", List.of(), List.of()));
        current = isCurrent;
        if (!headings(former).equals(headings(plant))) {
            viewer.setInput(List.of());
            rows = List.of();
            Arrays.stream(viewer.getTable().getColumns()).skip(HEADINGS.size()).forEach(TableColumn::dispose);
            headings(plant).forEach(this::addColumn);
        }
        List<Object> wanted = new ArrayList<>(shares.isEmpty() ? List.of() : List.of(Total.values()));
        if (plant.meters().stream().allMatch(meter -> meter.deducted() == 0)) {
            wanted.remove(Total.CERTIFIED);
        }
        IntStream.range(0, plant.models().size()).mapToObj(Row::new).forEach(wanted::add);
        if (wanted.equals(rows)) {
            viewer.update(rows.toArray(), null);
        } else {
            rows = wanted;
            viewer.setInput(rows);
        }
        if (current) {
            ColumnWidths.fit(viewer.getTable());
            describe(shares.isPresent());
        }
        if (toReveal) {
            reveal();
        }
    }

    private static List<String> headings(PlantShares shares) {
        return shares.meters().stream().map(meter -> Ui.show(meter.heading())).toList();
    }

    private void describe(boolean exists) {
        String[] choices = BASES.stream()
                .map(each -> plant.lacking(each).isEmpty()
                        ? Ui.show(each.label())
                        : text(
                                "plant.basis-lacks",
                                each.label(),
                                plant.lacking(each).size()))
                .toArray(String[]::new);
        if (!Arrays.equals(choices, basis.getItems())) {
            basis.setItems(choices);
        }
        Optional<Sharing> chosen = Sharing.parse(plant.basis());
        basis.deselectAll();
        chosen.ifPresent(each -> basis.select(BASES.indexOf(each)));
        basis.setEnabled(exists);
        List<String> lacking = chosen.map(plant::lacking).orElse(List.of());
        List<String> outputless = plant.models().stream()
                .filter(model -> model.output().isEmpty())
                .map(PlantShares.Model::name)
                .toList();
        about.setText(
                !exists
                        ? Ui.unmarked(text("plant.none")) + " " + Ui.anchor(text("plant.import"))
                        : Ui.unmarked(
                                !lacking.isEmpty()
                                        ? text(
                                                "plant.lacking",
                                                lacking.size(),
                                                chosen.orElseThrow().label(),
                                                lacking.get(0))
                                        : !outputless.isEmpty()
                                                ? text("plant.outputless", outputless.size(), outputless.get(0))
                                                : text("plant.about")));
        about.setForeground(Ui.colour(lacking.isEmpty() && outputless.isEmpty() ? Colours.MUTED : Colours.ERROR));
        parent.layout(true, true);
    }

    /** Opens the first cell that is wanted, of the selected model if it has one, once the figures are current. */
    void reveal() {
        toReveal = !current;
        if (current) {
            Optional<String> process = session.selected().flatMap(Edits::owner).map(UnitProcess::getId);
            IntStream.range(0, plant.models().size())
                    .boxed()
                    .filter(i -> wanted(plant.models().get(i)).isPresent())
                    .min(Comparator.comparing(i ->
                            !process.equals(Optional.of(plant.models().get(i).process()))))
                    .ifPresent(i -> {
                        viewer.reveal(new Row(i));
                        viewer.editElement(
                                new Row(i),
                                FIRST_DATUM
                                        + PlantShares.DATA.indexOf(
                                                wanted(plant.models().get(i)).orElseThrow()));
                    });
        }
    }

    /** The field that a model's share waits for. */
    private Optional<Field> wanted(PlantShares.Model model) {
        return model.output()
                        .filter(output -> output.has(Field.AMOUNT) || output.has(Field.MONTHLY))
                        .isEmpty()
                ? Optional.of(Field.AMOUNT)
                : Sharing.parse(plant.basis())
                        .filter(each -> !each.isGivenBy(model.output().orElseThrow()))
                        .map(Sharing::needs);
    }

    private final class Labels extends ColumnLabelProvider {
        private final int column;

        Labels(int column) {
            this.column = column;
        }

        @Override
        public String getText(@Nullable Object row) {
            if (row instanceof Total total) {
                return total(total);
            }
            PlantShares.Model model = model(row);
            if (column < SHARE) {
                return column == 0
                        ? model.number()
                        : column == 1 ? model.name() : model.get(PlantShares.DATA.get(column - FIRST_DATUM));
            }
            return column == SHARE ? percent(model.share()) : part(meter().shareOf(model));
        }

        private String total(Total total) {
            if (column <= SHARE) {
                return column == 1
                        ? Ui.show(Ui.TEXT.get("plant." + Keys.of(total)))
                        : column == SHARE && total == Total.SUM ? percent(plant.shared()) : "";
            }
            return switch (total) {
                case READING -> part(meter().reading());
                case CERTIFIED -> meter().deducted() == 0 ? "" : part(-meter().deducted());
                case SUM -> part(plant.shared(meter()));
            };
        }

        private PlantShares.Meter meter() {
            return plant.meters().get(column - SHARE - 1);
        }

        /** A meter's column has one number of decimals, so that it can be added up by eye. */
        private String part(double value) {
            double reading = Math.abs(meter().reading());
            return Double.isFinite(value)
                    ? String.format(Locale.ROOT, reading >= 1e5 ? "%,.0f" : reading >= 1e3 ? "%,.1f" : "%,.3f", value)
                    : "?";
        }

        private static String percent(double share) {
            return Double.isFinite(share) ? String.format(Locale.ROOT, "%.2f%%", 100 * share) : "?";
        }

        @Override
        public @Nullable Font getFont(@Nullable Object row) {
            return Ui.font(12, row instanceof Total);
        }

        @Override
        public @Nullable Color getForeground(@Nullable Object row) {
            return Ui.colour(!current && column >= FIRST_DATUM ? Colours.LINE : Colours.INK);
        }

        @Override
        public @Nullable Color getBackground(@Nullable Object row) {
            if (row instanceof Total) {
                return Ui.colour(Colours.OUTSIDE);
            }
            return wanted(model(row))
                            .filter(field -> FIRST_DATUM + PlantShares.DATA.indexOf(field) == column)
                            .isPresent()
                    ? Ui.colour(Colours.tint(Colours.ERROR, 0.15))
                    : null;
        }
    }

    private PlantShares.Model model(@Nullable Object row) {
        return plant.models().get(((Row) Objects.requireNonNull(row)).model);
    }

    private final class Editing extends EditingSupport {
        private final Field field;
        private final TextCellEditor editor = SpreadsheetKeys.editor(viewer.getTable());

        Editing(Field field) {
            super(viewer);
            this.field = field;
            Ui.onCommit(editor.getControl(), viewer::applyEditorValue);
        }

        @Override
        protected CellEditor getCellEditor(@Nullable Object row) {
            return editor;
        }

        @Override
        protected boolean canEdit(@Nullable Object row) {
            return row instanceof Row;
        }

        @Override
        protected Object getValue(@Nullable Object row) {
            return model(row)
                    .output()
                    .flatMap(output -> session.element(output.id()))
                    .map(output -> PlantShares.datum(Snapshot.entry(output), field))
                    .orElse("");
        }

        @Override
        protected void setValue(@Nullable Object row, @Nullable Object value) {
            String typed = String.valueOf(value).strip();
            if (!typed.equals(getValue(row))) {
                session.edit(text("plant.edit"), edits -> plant.set(edits, model(row), field, typed, Ui.locale()));
            }
        }
    }
}
