package org.heartwood.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.conversion.ModelFile;
import org.heartwood.conversion.export.ModelExporter;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.ModelReader;
import org.heartwood.foreign.ModelWriter;
import org.heartwood.library.Libraries;
import org.heartwood.library.LibraryBackground;
import org.heartwood.library.OwnFactors;
import org.heartwood.library.StoredLibrary;
import org.heartwood.library.StudyProduct;
import org.heartwood.library.StudyProducts;
import org.heartwood.library.search.Choices;
import org.heartwood.library.search.FactorIndex;
import org.heartwood.library.search.Indexes;
import org.heartwood.library.search.Matcher;
import org.heartwood.method.Methods;

/** All that one Heartwood has at hand: its plug-ins, and the user's folder with the libraries in it. */
public final class Installation {
    /** A process has one extension registry, so it has one installation. */
    private static final class Running {
        static final Installation ONE = start(UserFolder.chosen());
    }

    private static final String MODEL_READERS = "org.heartwood.foreign.modelReaders";
    private static final String METHODS = "methods";

    private final UserFolder folder;
    private final Extensions extensions;
    private final Libraries libraries;
    private final OwnFactors ownFactors;
    private final StudyProducts studyProducts;
    private final Indexes indexes;
    private final Methods methods;

    private Installation(UserFolder folder, Extensions extensions, Methods methods) {
        this.folder = folder;
        this.extensions = extensions;
        this.methods = methods;
        Path stored = folder.path().resolve("libraries");
        libraries = new Libraries(
                stored,
                extensions.catalog(),
                () -> extensions.all("org.heartwood.core.libraryReaders", LibraryReader.class));
        ownFactors = new OwnFactors(stored);
        studyProducts = new StudyProducts(stored);
        indexes = new Indexes(folder.path());
    }

    private static Installation start(UserFolder folder) {
        var extensions = new Extensions(new UserBundles(folder));
        return new Installation(folder, extensions, new Methods(folder.path().resolve(METHODS), extensions.methods()));
    }

    /** For the places where the program starts. All other code is handed the installation, or the part that it needs. */
    public static Installation running() {
        return Running.ONE;
    }

    /** With another user's data. The plug-ins and the settings belong to the process, and stay the same. */
    public Installation withFolder(UserFolder other) {
        return new Installation(
                other, extensions, methods.withFolder(other.path().resolve(METHODS)));
    }

    /** What the plug-ins offer, and the user's own factors and libraries as they are on the disk now. */
    public Catalog catalog() {
        Catalog contributed = extensions.catalog();
        List<FactorLibrary> all = new ArrayList<>(contributed.libraries());
        List<Message> problems = new ArrayList<>(contributed.problems());
        try {
            ownFactors.library().ifPresent(all::add);
        } catch (InputException e) {
            problems.add(e.text());
        }
        List<StudyProduct> studied = studyProducts.all(problems);
        if (!studied.isEmpty()) {
            all.add(studyProducts.library(studied));
        }
        List<StoredLibrary> imported = libraries.all(problems);
        for (StoredLibrary stored : imported) {
            // The user may have chosen this name before a release built in a library of the same id.
            all.removeIf(built ->
                    built.byReference() && built.id().equals(stored.about().id()));
            all.add(stored.library());
        }
        return new Catalog(
                contributed.standards(),
                all,
                contributed.importers(),
                problems,
                contributed.checkers(),
                methods.all(),
                new LibraryBackground(imported, studied),
                contributed.fields());
    }

    public UserFolder folder() {
        return folder;
    }

    public Settings settings() {
        return new Settings(folder);
    }

    public Libraries libraries() {
        return libraries;
    }

    /** Imports and removes impact methods and mappings, and keeps the accepted matches. */
    public Methods methods() {
        return methods;
    }

    public OwnFactors ownFactors() {
        return ownFactors;
    }

    public SavedProcesses savedProcesses() {
        return new SavedProcesses(folder.path().resolve("processes"));
    }

    public StudyProducts studyProducts() {
        return studyProducts;
    }

    /** Searches a catalog's factors. A library is indexed on first use, so this is for tasks only. */
    public FactorIndex factorIndex(Catalog catalog, Progress progress) {
        return indexes.of(catalog, progress);
    }

    /** Proposes a catalog's factors for lines. Like {@link #factorIndex}, this is for tasks only. */
    public Matcher matcher(Catalog catalog, Progress progress) {
        return indexes.matcher(catalog, progress);
    }

    public Choices choices() {
        return indexes.choices();
    }

    public Plugins plugins() {
        return new Plugins(folder, extensions);
    }

    public Parts parts() {
        return new Parts(extensions.bundles);
    }

    public OutputFiles outputs() {
        return new OutputFiles(folder);
    }

    /** The readers of other tools' models that may know this file or folder. */
    public List<ModelReader> modelReaders(Path file) {
        return extensions.serving(
                MODEL_READERS, ModelReader.class, Files.isDirectory(file) ? "" : Catalog.extension(file));
    }

    /** Empty if the file or folder is not another tool's model. */
    public Optional<ModelFile> model(Path file, Progress progress) throws InputException {
        return ModelFile.read(file, modelReaders(file), progress);
    }

    /** The extensions of the files that may be models. */
    public List<String> modelExtensions() {
        return Extensions.extensions(MODEL_READERS);
    }

    /** By the id that follows {@code --to}. */
    public Map<String, Exporter> exporters() {
        Map<String, Exporter> exporters = extensions.byId("org.heartwood.core.exporters", Exporter.class);
        extensions
                .byId("org.heartwood.foreign.modelWriters", ModelWriter.class)
                .forEach((id, writer) -> exporters.putIfAbsent(id, new ModelExporter(writer)));
        return exporters;
    }

    /** The contributions to an extension point, by the file extensions that they serve. */
    public <T> Map<String, T> byExtension(String point, Class<T> type) {
        return extensions.byExtension(point, type);
    }
}
