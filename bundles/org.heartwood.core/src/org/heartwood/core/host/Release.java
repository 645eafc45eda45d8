package org.heartwood.core.host;

import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The release of Heartwood that is running. */
public final class Release {
    /**
     * The property of a study that holds the release whose rules it was begun under. A study without it was begun under
     * 1.0. It is no field, so that release 1.0 still opens the study.
     */
    public static final String PROPERTY = "org.heartwood.release";

    public static final String CURRENT = "1.1";

    private Release() {}

    /** Such as 1.1.0. */
    public static String version() {
        Version version = FrameworkUtil.getBundle(Release.class).getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
