package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heartwood.core.factor.Factor;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.edit.session.Workspace;
import org.heartwood.graphics.Colours;
import org.heartwood.library.Database;
import org.heartwood.library.Linking;
import org.heartwood.library.StoredLibrary;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Scroller;

/** Lets the user choose a provider for each input that several data sets could supply. */
public final class Providers extends Dialog {
    private static final int MOST_FLOWS = 150;

    private final List<List<Database.Choice>> flows;
    private final String consumer;
    private Linking linking;

    private Providers(Linking linking, List<List<Database.Choice>> flows, String consumer) {
        super(Ui.front());
        this.linking = linking;
        this.flows = flows;
        this.consumer = consumer;
    }

    /** For the data set that a factor comes from. */
    public static void choose(Workspace workspace, Factor factor) {
        var libraries = new LibraryImport(workspace);
        libraries.origin(factor).ifPresent(origin -> choose(libraries, origin.library(), origin.dataSet()));
    }

    /** For one data set or, with "", for all that are not linked otherwise. Returns the library if it has been linked anew. */
    static Optional<StoredLibrary> choose(LibraryImport libraries, StoredLibrary library, String consumer) {
        return libraries
                .choices(library)
                .map(choices ->
                        new Providers(library.linking(), byFlow(choices, library.linking(), consumer), consumer))
                .filter(dialog -> dialog.open() == OK && !dialog.linking.equals(library.linking()))
                .flatMap(dialog -> libraries.relink(library, dialog.linking));
    }

    /** The flow with the most inputs comes first. */
    private static List<List<Database.Choice>> byFlow(List<Database.Choice> choices, Linking linking, String consumer) {
        return choices.stream()
                .filter(choice -> consumer.isEmpty()
                        ? choice.chosen().isEmpty()
                                || linking.choice("", choice.flow().id()).isPresent()
                        : choice.consumer().id().equals(consumer))
                .collect(Collectors.groupingBy(choice -> choice.flow().id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(inputs -> -inputs.size()))
                .limit(MOST_FLOWS)
                .toList();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("library.providers"));
        var list = new Scroller((Composite) super.createDialogArea(parent), 2, 10);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 360).applyTo(list.control());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(Ui.label(
                        list.body(),
                        text(flows.isEmpty() ? "providers.none" : "providers.about"),
                        12,
                        false,
                        Colours.MUTED));
        for (List<Database.Choice> inputs : flows) {
            Database.Choice first = inputs.get(0);
            String flow = first.flow().id();
            GridDataFactory.swtDefaults()
                    .hint(260, SWT.DEFAULT)
                    .applyTo(Ui.label(
                            list.body(),
                            text("providers.flow", first.flow().name(), inputs.size()),
                            12,
                            false,
                            Colours.INK));
            List<String> ids = Stream.concat(
                            Stream.of(""),
                            first.makers().stream().map(maker -> maker.dataSet().id()))
                    .toList();
            Combo makers = Ui.named(
                    new Combo(list.body(), SWT.READ_ONLY),
                    "provider-" + flows.indexOf(inputs),
                    Ui.show(first.flow().name()));
            makers.setItems(Stream.concat(
                            Stream.of(text("providers.automatic")),
                            first.makers().stream()
                                    .map(maker -> text(
                                            "providers.maker",
                                            maker.dataSet().name(),
                                            maker.dataSet().region())))
                    .toArray(String[]::new));
            makers.select(Math.max(0, ids.indexOf(linking.choice(consumer, flow).orElse(""))));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(makers);
            makers.addListener(SWT.MouseWheel, event -> event.doit = false);
            makers.addListener(
                    SWT.Selection,
                    event -> linking = linking.choose(consumer, flow, ids.get(makers.getSelectionIndex())));
        }
        list.reflow();
        return list.control().getParent();
    }
}
