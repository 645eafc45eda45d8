package org.heartwood.ui.inventory;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.ui.PlatformUI;
import org.heartwood.edit.table.Column;
import org.heartwood.edit.table.Layout;
import org.osgi.framework.FrameworkUtil;

/** Remembers the user's columns: one choice for studies from bills of materials, and one for all others. */
final class Layouts {
    private Layouts() {}

    /** The columns of the plug-ins' fields come last. */
    static Layout usual(boolean ofBills, List<Column> ofPlugins) {
        Layout own = ofBills ? Layout.BILL : Layout.PLAIN;
        return own.with(
                Stream.concat(own.columns().stream(), ofPlugins.stream()).toList());
    }

    static Layout stored(boolean ofBills, List<Column> ofPlugins) {
        return Layout.parse(Objects.toString(settings().get(key(ofBills)), ""), ofPlugins)
                .orElse(usual(ofBills, ofPlugins));
    }

    static void store(boolean ofBills, List<Column> ofPlugins, Layout layout) {
        settings().put(key(ofBills), layout.equals(usual(ofBills, ofPlugins)) ? "" : layout.text());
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
