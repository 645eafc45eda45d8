package org.heartwood.ui.inventory;

import java.util.Objects;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.ui.PlatformUI;
import org.heartwood.edit.table.Layout;
import org.osgi.framework.FrameworkUtil;

/** Remembers the user's columns: one choice for studies from bills of materials, and one for all others. */
final class Layouts {
    private Layouts() {}

    static Layout usual(boolean ofBills) {
        return ofBills ? Layout.BILL : Layout.PLAIN;
    }

    static Layout stored(boolean ofBills) {
        return Layout.parse(Objects.toString(settings().get(key(ofBills)), "")).orElse(usual(ofBills));
    }

    static void store(boolean ofBills, Layout layout) {
        settings().put(key(ofBills), layout.equals(usual(ofBills)) ? "" : layout.text());
    }

    private static String key(boolean ofBills) {
        return ofBills ? "bills" : "plain";
    }

    /** Writes the choices into the workspace. The platform would do so only for a bundle that is started and stopped. */
    static void save() {
        provider().saveDialogSettings();
    }

    private static IDialogSettings settings() {
        return DialogSettings.getOrCreateSection(provider().getDialogSettings(), "inventory");
    }

    private static IDialogSettingsProvider provider() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Layouts.class));
    }
}
