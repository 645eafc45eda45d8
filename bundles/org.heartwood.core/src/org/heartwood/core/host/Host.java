package org.heartwood.core.host;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.RegistryFactory;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Inventory;

/**
 * Serves the calls of the API that need the bundles above this one: {@link Catalog#installed} and the reading of a study or a
 * model. Heartwood's own bundles do not use it; they are handed the installation.
 */
public interface Host {
    Catalog catalog();

    Inventory readStudy(Path file) throws InputException;

    /** Empty if the file is not another tool's model. */
    Optional<Inventory> readModel(Path file, Catalog catalog, Progress progress) throws InputException;

    static Host find() {
        // It keeps no state, and is slow to make.
        final class Found {
            static final Host HOST = create();

            private Found() {}
        }
        return Found.HOST;
    }

    private static Host create() {
        try {
            return (Host) RegistryFactory.getRegistry()
                    .getConfigurationElementsFor("org.heartwood.core.host")[0]
                    .createExecutableExtension("class");
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }
}
