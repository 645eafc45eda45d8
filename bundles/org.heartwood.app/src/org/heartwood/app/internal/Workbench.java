package org.heartwood.app.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.handlers.IHandlerService;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.edit.session.Opening;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.runtime.Installation;
import org.heartwood.runtime.Parts;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.imports.Imports;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Opens the window and runs it until it is closed. */
public final class Workbench extends WorkbenchAdvisor {
    static final Messages TEXT = new Messages(Workbench.class);

    private static final int BAD_INPUT = 2;

    private final List<String> files;
    private final String standard;
    private final StudyWindow window;
    private boolean started;

    private Workbench(StudyWindow window, List<String> files, String standard) {
        this.window = window;
        this.files = new ArrayList<>(files);
        this.standard = standard;
    }

    static String text(String key, Object... arguments) {
        return Ui.show(TEXT.get(key, arguments));
    }

    /** Returns the exit status. */
    public static Integer run(Installation installation, List<String> files, String standard, String language) {
        try {
            prepare(installation, language);
        } catch (IOException e) {
            return fail(InputException.of(installation.folder().path(), e, true).text());
        }
        startServices();
        for (String file : files) {
            if (!Files.isRegularFile(Path.of(file))) {
                return fail(InputException.of(Path.of(file), new NoSuchFileException(file), false)
                        .text());
            }
        }
        Display display;
        try {
            Display.setAppName("Heartwood");
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            return fail(TEXT.get(
                    "no-display",
                    String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
        }
        Wine.accommodate(display);
        var workbench = new Workbench(new StudyWindow(installation, display), files, standard);
        display.addListener(SWT.OpenDocument, event -> display.asyncExec(() -> workbench.openHandedOver(event.text)));
        try {
            return PlatformUI.createAndRunWorkbench(display, workbench);
        } finally {
            display.dispose();
        }
    }

    /** Only the window needs declarative services and events, so a command does not wait for them. */
    private static void startServices() {
        for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
            try {
                Platform.getBundle(name).start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw new IllegalStateException(name, e);
            }
        }
    }

    /** The platform reads its own texts in the default locale, so that is set before any of them is loaded. */
    private static void prepare(Installation installation, String language) throws IOException {
        var workspace = Platform.getInstanceLocation();
        if (!workspace.isSet()) {
            // Equinox takes the URL's path as it stands, so a space must not be escaped, and a # would end it.
            String own =
                    installation.folder().path().resolve("workspace").toUri().getPath();
            workspace.set(
                    own.contains("#")
                            ? new URL(Platform.getConfigurationLocation().getURL(), "workspace/")
                            : new URL("file", "", own),
                    false);
        }
        String chosen = Stream.of(
                        language,
                        installation.settings().language(),
                        Locale.getDefault().getLanguage())
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        Locale.setDefault(chosen.equalsIgnoreCase("zh") ? Locale.SIMPLIFIED_CHINESE : Locale.ENGLISH);
        if (Platform.WS_GTK.equals(Platform.getWS())) {
            System.setProperty(
                    "org.eclipse.swt.internal.gtk.cssFile",
                    FileLocator.toFileURL(
                                    FrameworkUtil.getBundle(Workbench.class).getEntry("css/gtk.css"))
                            .getPath());
        }
    }

    /** A file that was double-clicked while the window was open, or opening. */
    private void openHandedOver(String file) {
        if (started) {
            Ui.shell().setMinimized(false);
            Ui.shell().forceActive();
            Imports.open(window, Path.of(file), "");
        } else {
            files.add(file);
        }
    }

    private void offerRestart(String question) {
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        Ui.shell(),
                        "Heartwood",
                        question,
                        SWT.NONE,
                        text("language.now"),
                        text("language.later"))
                == 0) {
            // The launcher reads this when the window has closed.
            System.setProperty(
                    "heartwood.restart",
                    String.valueOf(PlatformUI.getWorkbench().close()));
        }
    }

    private static int fail(Message message) {
        new PrintStream(System.err, true, StandardCharsets.UTF_8).println(message.in(Locale.getDefault()));
        return BAD_INPUT;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.heartwood.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(Objects.requireNonNull(configurer), window);
    }

    @Override
    public void initialize(@Nullable IWorkbenchConfigurer configurer) {
        Objects.requireNonNull(configurer).setSaveAndRestore(true);
        window.register(PlatformUI.getWorkbench());
    }

    @Override
    public void preStartup() {
        ErrorWatch.start(PlatformUI.getWorkbench(), window.workspace().installation());
        Parts parts = window.workspace().installation().parts();
        if (parts.hasUsers()) {
            PluginWatch.start(PlatformUI.getWorkbench(), parts);
        }
    }

    @Override
    public void postStartup() {
        new Handlers(Ui.page().getWorkbenchWindow().getService(IHandlerService.class), window, this::offerRestart)
                .activate();
        Display.getCurrent().asyncExec(() -> {
            Workspace workspace = window.workspace();
            PluginViews.restore(window);
            nameViews();
            // A layout that release 1.0 stored before a crash may hold editors, which have no study to show.
            Ui.page().closeAllEditors(false);
            workspace.catalog().problems().forEach(Ui::error);
            List<Session> recovered = Opening.recover(workspace);
            if (files.isEmpty()) {
                Opening.resume(workspace).forEach(window::show);
            }
            recovered.forEach(window::show);
            started = true;
            files.forEach(file -> Imports.open(window, Path.of(file), standard));
            if (workspace.sessions().isEmpty()) {
                window.welcome();
            }
        });
    }

    /** A view names itself when it is made, in the language chosen. */
    static void nameViews() {
        Arrays.stream(Ui.page().getViewReferences()).forEach(view -> view.getView(true));
    }

    /** One question for each unsaved study, in place of the platform's list. */
    @Override
    public boolean preShutdown() {
        return window.quit();
    }

    @Override
    public void postShutdown() {
        PluginViews.store();
        window.workspace().finish();
    }
}
