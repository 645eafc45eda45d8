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
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.keys.IBindingService;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Documents;
import org.heartwood.ui.Session;
import org.heartwood.ui.Settings;
import org.heartwood.ui.StudyEditor;
import org.heartwood.ui.Ui;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Opens the window and runs it until it is closed. */
public final class Workbench extends WorkbenchAdvisor {
    static final Messages TEXT = new Messages(Workbench.class);

    private static final int BAD_INPUT = 2;

    private final List<String> files;
    private final String standard;

    private Workbench(List<String> files, String standard) {
        this.files = files;
        this.standard = standard;
    }

    static String text(String key, Object... arguments) {
        return Ui.show(TEXT.get(key, arguments));
    }

    /** Returns the exit status. */
    public static Integer run(List<String> files, String standard, String language) {
        try {
            prepare(language);
        } catch (IOException e) {
            return fail(InputException.of(Installation.running().folder().path(), e, true)
                    .text());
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
        try {
            return PlatformUI.createAndRunWorkbench(display, new Workbench(files, standard));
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
    private static void prepare(String language) throws IOException {
        var workspace = Platform.getInstanceLocation();
        if (!workspace.isSet()) {
            // Equinox takes the URL's path as it stands, so a space must not be escaped, and a # would end it.
            String own = Installation.running()
                    .folder()
                    .path()
                    .resolve("workspace")
                    .toUri()
                    .getPath();
            workspace.set(
                    own.contains("#")
                            ? new URL(Platform.getConfigurationLocation().getURL(), "workspace/")
                            : new URL("file", "", own),
                    false);
        }
        String chosen = Stream.of(
                        language, Settings.language(), Locale.getDefault().getLanguage())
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
        // The layout is never restored. It is saved all the same: told not to, Eclipse saves it in the current folder.
        System.setProperty("clearPersistedState", "true");
    }

    static void offerRestart(String question) {
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        Ui.shell(),
                        "Heartwood",
                        question,
                        SWT.NONE,
                        text("language.now"),
                        text("language.later"))
                == 0) {
            restart();
        }
    }

    /** Starts a new Heartwood on the same studies and closes this one. There is no native launcher to do that. */
    private static void restart() {
        List<Session> open = Documents.all().stream().map(StudyEditor::session).toList();
        if (!Documents.closeAll()) {
            return;
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-jar", System.getProperty("java.class.path")));
        open.forEach(session -> session.file().ifPresent(file -> command.add(file.toString())));
        try {
            new ProcessBuilder(command).inheritIO().start();
            PlatformUI.getWorkbench().close();
        } catch (IOException e) {
            Ui.error(TEXT.get("language.failed", String.valueOf(e.getMessage())));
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
        return new WindowAdvisor(Objects.requireNonNull(configurer));
    }

    @Override
    public void postStartup() {
        // The menus have their own shortcuts; the platform's would bring the IDE's dialogs back.
        PlatformUI.getWorkbench().getService(IBindingService.class).setKeyFilterEnabled(false);
        Shortcuts.install(Display.getCurrent());
        Display.getCurrent().asyncExec(() -> {
            // A view names itself when it is made, in the language chosen.
            Arrays.stream(Documents.page().getViewReferences()).forEach(view -> view.getView(true));
            Installation.running().catalog().problems().forEach(Ui::error);
            Documents.recover();
            files.forEach(file -> Documents.open(Path.of(file), standard));
            if (Documents.all().isEmpty()) {
                Documents.welcome();
            }
        });
    }

    /** One question for each unsaved study, in place of the platform's list. */
    @Override
    public boolean preShutdown() {
        return PlatformUI.getWorkbench().getWorkbenchWindowCount() == 0 || Documents.closeAll();
    }
}
