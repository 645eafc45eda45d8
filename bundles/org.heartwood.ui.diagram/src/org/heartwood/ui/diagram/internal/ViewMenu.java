package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.heartwood.core.text.Keys;
import org.heartwood.diagram.Positions;
import org.heartwood.edit.Arrangement;

/** The choices of what the picture shows, which the study keeps, and of how much room it has. */
record ViewMenu(DiagramPage page) {
    void fill(IMenuManager menu) {
        Positions.View view = Positions.of(page.session.study()).view();
        choices(menu, "burden", view.burden(), view::with);
        choices(menu, "width", view.width(), view::with);
        choices(menu, "utilities", view.utilities(), view::with);
        page.folding.fillAll(menu);
        menu.add(new Separator());
        menu.add(check(
                text("view.upstream"),
                IAction.AS_CHECK_BOX,
                page.light.isUpstreamOnly(),
                page.light::toggleUpstreamOnly));
        menu.add(check(
                text("view.palette"),
                IAction.AS_CHECK_BOX,
                page.hasPalette(),
                () -> page.showPalette(!page.hasPalette())));
    }

    private <T extends @NonNull Enum<T>> void choices(
            IMenuManager menu, String key, T chosen, Function<T, Positions.View> with) {
        for (T choice : chosen.getDeclaringClass().getEnumConstants()) {
            String label = text("view." + key + "." + Keys.of(choice));
            menu.add(check(label, IAction.AS_RADIO_BUTTON, choice == chosen, () -> {
                // The choice that is left is told too.
                if (choice != chosen) {
                    page.session.editBase(label, edits -> Arrangement.view(edits, with.apply(choice)));
                }
            }));
        }
        menu.add(new Separator());
    }

    private static Action check(String label, int style, boolean checked, Runnable chosen) {
        var action = new Action(label, style) {
            @Override
            public void run() {
                chosen.run();
            }
        };
        action.setChecked(checked);
        return action;
    }
}
