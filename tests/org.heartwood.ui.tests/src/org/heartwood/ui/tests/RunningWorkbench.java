package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Ui;
import org.heartwood.ui.views.DetailsView;
import org.heartwood.ui.views.FootprintView;
import org.heartwood.ui.views.Views;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts the real workbench once, on a thread of its own, and fails a test that leaves an error in the log. */
public final class RunningWorkbench implements BeforeEachCallback, AfterEachCallback {
    private static final List<String> ERRORS = new CopyOnWriteArrayList<>();

    @Override
    public void beforeEach(ExtensionContext context) {
        Assumptions.assumeTrue(
                Platform.OS_LINUX.equals(Platform.getOS()),
                "real mouse and key events come from xdotool, which needs X11");
        context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(RunningWorkbench.class, key -> start());
        Screen.run(() -> {
            window().welcome();
            List.of(FootprintView.ID, DetailsView.ID).forEach(view -> Views.show(view, false));
        });
        Screen.activate();
    }

    private static ExtensionContext.Store.CloseableResource start() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                ERRORS.add(status
                        + Stream.ofNullable(status.getException())
                                .flatMap(cause ->
                                        Arrays.stream(cause.getStackTrace()).limit(12))
                                .map(frame -> "\n" + frame)
                                .collect(Collectors.joining()));
            }
        });
        var thread = new Thread(
                () -> org.heartwood.app.internal.Workbench.run(
                        Installation.running(), List.of(), "", System.getProperty("language", "en")),
                "workbench");
        thread.setDaemon(true);
        thread.start();
        Screen.until(
                "the workbench",
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting()
                        && Screen.has("new"));
        return () -> {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> PlatformUI.getWorkbench().close());
            thread.join(10_000);
        };
    }

    /** The errors logged so far, which then do not fail the test. */
    static List<String> takeErrors() {
        List<String> logged = List.copyOf(ERRORS);
        ERRORS.clear();
        return logged;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        if (context.getExecutionException().isPresent()) {
            Screen.capture("failed-" + context.getRequiredTestMethod().getName());
            Screen.keys("Escape", "Escape");
        }
        Screen.run(() -> {
            // A dialog left open would fail every later test.
            Stream.of(Display.getCurrent().getShells())
                    .filter(shell -> shell.getData() instanceof Dialog)
                    .toList()
                    .forEach(Shell::close);
            Ui.page().closeAllEditors(false);
        });
        assertEquals(List.of(), takeErrors());
    }
}
