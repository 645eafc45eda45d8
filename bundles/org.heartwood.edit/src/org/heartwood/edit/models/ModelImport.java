package org.heartwood.edit.models;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.conversion.Conversion;
import org.heartwood.conversion.ModelFile;
import org.heartwood.conversion.Selection;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.Inventory;
import org.heartwood.edit.matching.RememberedLinks;
import org.heartwood.library.ImportReport;
import org.heartwood.library.Libraries;
import org.heartwood.library.StoredLibrary;
import org.heartwood.library.search.Choices;

/** A model that has been made into a study and a library. Nothing is stored before {@link #storeLibrary}. */
public final class ModelImport {
    private static final int LONGEST_STEM = 40;

    final Catalog catalog;
    final ModelFile file;
    final Selection selection;
    final Conversion conversion;
    Conversion.Converted converted;
    private final Optional<Libraries.Prepared> library;
    private final Set<Factor> used = new LinkedHashSet<>();

    /** A library of that name is made if the foreground draws on other processes. */
    public ModelImport(
            Libraries libraries,
            Catalog catalog,
            ModelFile file,
            Selection selection,
            String name,
            Locale locale,
            Progress progress)
            throws InputException {
        this.catalog = catalog;
        this.file = file;
        this.selection = selection;
        conversion = new Conversion(file, selection, locale);
        library = conversion.hasBackground()
                ? Optional.of(
                        libraries.of(catalog, conversion.background(), file.path(), file.format(), name, progress))
                : Optional.empty();
        progress.check();
        converted = conversion.described(catalog, this::reference);
    }

    private Optional<String> reference(String process, String flow) {
        Optional<Factor> factor = library.flatMap(prepared -> prepared.factor(process, flow));
        factor.ifPresent(used::add);
        return factor.map(Factor::reference);
    }

    /**
     * A name for the background of a study, which is no other library's.
     *
     * @param replaceable the name of the file whose earlier background may be replaced, or ""
     */
    public static String libraryName(List<StoredLibrary> installed, String study, String replaceable) {
        String stem = Libraries.id(study);
        String first = Libraries.id("background-" + stem.substring(0, Math.min(stem.length(), LONGEST_STEM)));
        Set<String> taken = installed.stream()
                .map(StoredLibrary::about)
                .filter(about -> replaceable.isEmpty() || !about.source().equals(replaceable))
                .map(StoredLibrary.About::id)
                .collect(Collectors.toSet());
        String name = first;
        for (int number = 2; taken.contains(name); number++) {
            name = first + "-" + number;
        }
        return name;
    }

    /** Links the open lines as the user has linked the same references before. */
    public ModelImport withRemembered(Choices choices, Catalog catalog) {
        List<Notice> notices = new ArrayList<>(converted.notices());
        Inventory linked = RememberedLinks.applyTo(converted.study(), choices, catalog, notices);
        converted = new Conversion.Converted(linked, notices, converted.outputs());
        return this;
    }

    public Inventory study() {
        return converted.study();
    }

    public boolean hasLibrary() {
        return library.isPresent();
    }

    /** The study with its library's factors pinned, so that it can be tried before the library is stored. */
    public Inventory withLibraryPinned(Inventory study) {
        return study.withPins(used.stream()
                .map(factor -> new Pin(new Pin.Lookup(factor.category(), factor.reference(), ""), factor))
                .toList());
    }

    /** Replaces the library of its name. */
    public void storeLibrary() throws InputException {
        if (library.isPresent()) {
            library.get().store();
        }
    }

    Optional<ImportReport> libraryReport() {
        return library.map(Libraries.Prepared::report);
    }
}
