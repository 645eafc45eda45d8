package org.heartwood.app.internal;

import static org.heartwood.app.internal.Workbench.text;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudyWindow;

/** The window: its size, title and menus. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private final StudyWindow studies;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer, StudyWindow studies) {
        super(configurer);
        this.studies = studies;
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(screen.width, 1760), Math.min(screen.height, 1040)));
        window.setShowCoolBar(false);
        window.setShowStatusLine(false);
        window.setShowPerspectiveBar(false);
        window.setTitle("Heartwood");
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer configurer) {
        return new MainMenu(Objects.requireNonNull(configurer), studies);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        shell.setImage(Ui.image("logo"));
        Rectangle screen = shell.getMonitor().getClientArea();
        if (shell.getSize().x >= screen.width || shell.getSize().y >= screen.height) {
            shell.setMaximized(true);
        }
        Runnable retitle = () -> shell.getDisplay().asyncExec(() -> {
            if (!shell.isDisposed() && !PlatformUI.getWorkbench().isClosing()) {
                shell.setText(studies.session()
                        .map(session -> text("title", session.name()))
                        .orElse("Heartwood"));
            }
        });
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partOpened(@Nullable IWorkbenchPartReference part) {
                Objects.requireNonNull(part).addPropertyListener((source, property) -> retitle.run());
            }

            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                retitle.run();
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                retitle.run();
            }
        });
    }

    @Override
    public boolean preWindowShellClose() {
        return studies.quit();
    }
}
