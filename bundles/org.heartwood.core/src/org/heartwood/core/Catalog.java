package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.internal.Extensions;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.store.Studies;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.text.Message;

/**
 * The standards, libraries and importers at hand.
 *
 * @param importers by file extension, in lower case and without the dot
 * @param problems the plug-ins that could not be loaded
 */
public record Catalog(
        List<Standard> standards,
        List<FactorLibrary> libraries,
        Map<String, Importer> importers,
        List<Message> problems) {
    public static final String STUDY_EXTENSION = "lca";

    public Catalog {
        standards = List.copyOf(standards);
        libraries = List.copyOf(libraries);
        importers = Map.copyOf(importers);
        problems = List.copyOf(problems);
    }

    /** What the extension registry offers. */
    public static Catalog installed() {
        return Extensions.CATALOG;
    }

    public Standard standard(String id) throws InputException {
        List<String> ids = standards.stream().map(Standard::id).toList();
        return standards.stream()
                .filter(standard -> standard.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        id.isEmpty() ? TEXT.get("standard.missing", ids) : TEXT.get("standard.unknown", id, ids)));
    }

    public Optional<FactorLibrary> library(String id) {
        return libraries.stream()
                .filter(library -> library.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public static boolean isStudy(Path file) {
        return extension(file).equals(STUDY_EXTENSION);
    }

    /** Reads a study, or any format that has an importer. */
    public Inventory read(Path file) throws InputException {
        String name = String.valueOf(file.getFileName());
        if (isStudy(file)) {
            return Studies.read(file);
        }
        try {
            if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
                throw new FileSystemException(name);
            }
            Importer importer = importers.get(extension(file));
            if (importer == null) {
                throw new InputException(TEXT.get(
                        "file.format",
                        file,
                        importers.keySet().stream()
                                .sorted()
                                .map(known -> "." + known)
                                .toList()));
            }
            var builder = new InventoryBuilder(name);
            importer.read(file, builder);
            return builder.build();
        } catch (IOException e) {
            throw InputException.of(file, e, false);
        }
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
