package org.heartwood.runtime;

import java.nio.file.Path;
import java.util.Optional;
import org.heartwood.conversion.ModelFile;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.host.Host;
import org.heartwood.core.study.Inventory;
import org.heartwood.store.Studies;

/** Serves the API from the running installation. */
public final class InstalledHost implements Host {
    @Override
    public Catalog catalog() {
        return Installation.running().catalog();
    }

    @Override
    public Inventory readStudy(Path file) throws InputException {
        return Studies.read(file);
    }

    @Override
    public Optional<Inventory> readModel(Path file, Catalog catalog, Progress progress) throws InputException {
        Optional<ModelFile> model = Installation.running().model(file, progress);
        return model.isEmpty() ? Optional.empty() : Optional.of(model.get().asStudy(catalog));
    }
}
