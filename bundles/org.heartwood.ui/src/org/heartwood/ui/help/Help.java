package org.heartwood.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudyEditor;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.meanings.Meanings;

/** What F1 does: opens the manual at the page for the place that has the keyboard. */
public final class Help {
    private static final String START = "workbench.md";
    private static final String OF_PLUGINS = "plugins.md";
    private static final String MANUAL = "org.heartwood.manual";

    private Help() {}

    public static void open(StudyWindow window) {
        Display display = Display.getCurrent();
        Shell asking = Objects.requireNonNullElse(display.getActiveShell(), Ui.shell());
        if (asking.getData() instanceof ManualWindow) {
            return;
        }
        // A pop-up, such as the diagram's card, closes when it loses the keyboard.
        Shell owner = Ui.front();
        String target = target(owner);
        List<Meanings.Explained> meanings =
                Optional.ofNullable(display.getFocusControl()).map(Meanings::at).orElse(List.of());
        manual(window, display).ifPresent(manual -> {
            Optional<Manual.Address> address = manual.find(target).or(() -> manual.find(START));
            if (address.isEmpty()) {
                Ui.error(ManualWindow.TEXT.get("missing", Manual.installed()));
            } else if (!owner.isDisposed()) {
                Stream.of(owner.getShells())
                        .filter(shell -> shell.getData() instanceof ManualWindow)
                        .map(shell -> (ManualWindow) shell.getData())
                        .findFirst()
                        .orElseGet(() -> new ManualWindow(owner, manual, address.get()))
                        .openAt(address.get(), meanings);
            }
        });
    }

    /** It is read at the first F1, and kept. */
    private static Optional<Manual> manual(StudyWindow window, Display display) {
        if (display.getData(MANUAL) instanceof Manual kept) {
            return Optional.of(kept);
        }
        Optional<Manual> read = window.workspace()
                .await(ManualWindow.TEXT.get("reading"), progress -> Manual.read(Manual.installed(), Ui.locale()));
        read.ifPresent(manual -> display.setData(MANUAL, manual));
        return read;
    }

    /** A dialog with no page of its own, such as a question, has that of the place beneath it. */
    private static String target(Shell front) {
        Map<String, String> places = places();
        for (Composite shell = front; shell != null; shell = shell.getParent()) {
            Object dialog = shell.getData() instanceof IWizardContainer wizard && wizard.getCurrentPage() != null
                    ? wizard.getCurrentPage().getWizard()
                    : shell.getData();
            if (dialog != null
                    && places.containsKey(dialog.getClass().getNestHost().getSimpleName())) {
                return places.get(dialog.getClass().getNestHost().getSimpleName());
            }
        }
        IWorkbenchPart part = Ui.page().getActivePart();
        return part == null
                ? START
                : places.getOrDefault(
                        part instanceof StudyEditor editor
                                ? editor.shown()
                                : part.getSite().getId(),
                        OF_PLUGINS);
    }

    /** The target in the manual of each editor page, view, wizard and dialog. */
    public static Map<String, String> places() {
        var places = new Properties();
        try (InputStream in = Help.class.getResourceAsStream("places.properties")) {
            places.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return places.stringPropertyNames().stream().collect(Collectors.toMap(place -> place, places::getProperty));
    }
}
