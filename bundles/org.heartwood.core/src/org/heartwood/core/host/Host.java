package org.heartwood.core.host;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.RegistryFactory;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.study.Inventory;

/**
 * Serves the two calls of the API that need the bundles above this one: {@link Catalog#installed} and the reading of a
 * study. Heartwood's own bundles do not use it; they are handed the installation.
 */
public interface Host {
    Catalog catalog();

    Inventory readStudy(Path file) throws InputException;

    static Host find() {
        try {
            return (Host) RegistryFactory.getRegistry()
                    .getConfigurationElementsFor("org.heartwood.core.host")[0]
                    .createExecutableExtension("class");
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }
}
