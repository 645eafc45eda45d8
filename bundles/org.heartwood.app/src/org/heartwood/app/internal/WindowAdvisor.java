package org.heartwood.app.internal;

import static org.heartwood.app.internal.Workbench.text;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ExternalActionManager;
import org.eclipse.jface.action.IMenuManager;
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
import org.heartwood.ui.Documents;
import org.heartwood.ui.Ui;

/** The window: its size, title and menus. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        // With it, a menu would hide each shortcut that the platform has a binding for.
        ExternalActionManager.getInstance().setCallback(null);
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
        return new ActionBarAdvisor(configurer) {
            @Override
            protected void fillMenuBar(@Nullable IMenuManager bar) {
                MenuBar.fill(Objects.requireNonNull(bar));
            }
        };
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
                shell.setText(Documents.active()
                        .map(editor -> text("title", editor.session().name()))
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
        return Documents.closeAll();
    }
}
