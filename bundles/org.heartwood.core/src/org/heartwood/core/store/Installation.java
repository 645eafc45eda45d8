package org.heartwood.core.store;

import java.util.Map;
import org.heartwood.core.Exporter;
import org.heartwood.core.internal.Extensions;

/** What this installation is and has, for Heartwood's own bundles. */
public final class Installation {
    private Installation() {}

    /** Such as 1.0.0. */
    public static String version() {
        return Extensions.version();
    }

    /** The contributions to an extension point, by the file extensions that they serve. */
    public static <T> Map<String, T> byExtension(String point, Class<T> type) {
        return Extensions.byExtension(point, type);
    }

    /** By the id that follows {@code --to}. */
    public static Map<String, Exporter> exporters() {
        return Extensions.byId("org.heartwood.core.exporters", Exporter.class);
    }
}
