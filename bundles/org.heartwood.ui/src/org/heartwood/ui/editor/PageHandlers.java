package org.heartwood.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.IHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.OpenStudy;
import org.heartwood.ui.api.PageSite;

/** Keeps the handlers of the page in front active. While the cursor is in a text field, the window's own act on its text. */
final class PageHandlers {
    private final IHandlerService service;
    private final Map<String, Map<String, IHandler>> byPage = new HashMap<>();
    private List<IHandlerActivation> active = List.of();
    private String shown = "";
    private boolean typing;

    PageHandlers(IHandlerService service, Control editor) {
        this.service = service;
        Display display = editor.getDisplay();
        Listener focus = event -> {
            boolean inText = event.widget instanceof Text || event.widget instanceof StyledText;
            if (inText != typing) {
                typing = inText;
                activate();
            }
        };
        display.addFilter(SWT.FocusIn, focus);
        Ui.onDispose(editor, () -> display.removeFilter(SWT.FocusIn, focus));
    }

    PageSite site(String page, OpenStudy study) {
        return new PageSite() {
            @Override
            public OpenStudy study() {
                return study;
            }

            @Override
            public void handle(String commandId, BooleanSupplier enabled, Runnable action) {
                byPage.computeIfAbsent(page, absent -> new HashMap<>())
                        .put(commandId, new SimpleHandler(enabled, event -> action.run()));
                if (page.equals(shown)) {
                    activate();
                }
            }
        };
    }

    void show(String page) {
        shown = page;
        activate();
    }

    private void activate() {
        service.deactivateHandlers(active);
        active = typing
                ? List.of()
                : byPage.getOrDefault(shown, Map.of()).entrySet().stream()
                        .map(handler -> service.activateHandler(handler.getKey(), handler.getValue()))
                        .toList();
    }
}
