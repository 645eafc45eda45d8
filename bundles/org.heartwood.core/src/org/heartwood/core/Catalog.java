package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.assessment.Background;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.EpdCitation;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.files.DocumentsBeside;
import org.heartwood.core.host.Host;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowList;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.result.Finding;
import org.heartwood.core.standard.Checker;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/**
 * The standards, libraries and importers at hand.
 *
 * @param importers by file extension, in lower case and without the dot
 * @param problems the plug-ins that could not be loaded
 * @param checkers the checks that plug-ins add to every result
 * @param methods the impact methods, whose factors are read on first use
 * @param background the scores and flows behind the libraries' factors
 * @param fields those that plug-ins declare
 */
public record Catalog(
        List<Standard> standards,
        List<FactorLibrary> libraries,
        Map<String, Importer> importers,
        List<Message> problems,
        @Internal List<Checker> checkers,
        List<ImpactMethod> methods,
        @Internal Background background,
        List<PluginField> fields) {
    public static final String STUDY_EXTENSION = "lca";

    @Internal
    public Catalog {
        standards = List.copyOf(standards);
        libraries = List.copyOf(libraries);
        importers = Map.copyOf(importers);
        problems = List.copyOf(problems);
        checkers = List.copyOf(checkers);
        methods = List.copyOf(methods);
        fields = List.copyOf(fields);
    }

    /** With no fields of plug-ins. */
    @Internal
    public Catalog(
            List<Standard> standards,
            List<FactorLibrary> libraries,
            Map<String, Importer> importers,
            List<Message> problems,
            List<Checker> checkers,
            List<ImpactMethod> methods,
            Background background) {
        this(standards, libraries, importers, problems, checkers, methods, background, List.of());
    }

    /** With nothing behind its factors. */
    @Internal
    public Catalog(
            List<Standard> standards,
            List<FactorLibrary> libraries,
            Map<String, Importer> importers,
            List<Message> problems,
            List<Checker> checkers,
            List<ImpactMethod> methods) {
        this(standards, libraries, importers, problems, checkers, methods, Background.NONE);
    }

    /** With no impact methods, and no checks but the standards' own. */
    public Catalog(
            List<Standard> standards,
            List<FactorLibrary> libraries,
            Map<String, Importer> importers,
            List<Message> problems) {
        this(standards, libraries, importers, problems, List.of(), List.of());
    }

    /** What the extension registry offers, and the user's own factors and libraries as they are now. */
    public static Catalog installed() {
        return Host.find().catalog();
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

    /** Reads the method, and refuses one that is damaged. */
    public ImpactMethod method(String id) throws InputException {
        List<String> ids = methods.stream().map(ImpactMethod::id).toList();
        ImpactMethod method = methods.stream()
                .filter(each -> Names.keyword(each.id()).equals(Names.keyword(id)))
                .max(Comparator.comparing(each -> each.id().equalsIgnoreCase(id.strip())))
                .orElseThrow(() -> new InputException(TEXT.get("impact-method.unknown", id, ids)));
        Optional<Message> problem = method.problem();
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        return method;
    }

    /** The methods' flow lists, each once. Those of the built-in methods come first. */
    @Internal
    public List<FlowList> flowLists() {
        return methods.stream().map(ImpactMethod::flows).distinct().toList();
    }

    /** From the first list that has it. */
    @Internal
    public Optional<ElementaryFlow> flow(String id) {
        return flowLists().stream().flatMap(list -> list.byId(id).stream()).findFirst();
    }

    /** As {@link FlowList#find}, from the first list that has any. Ask a chosen method's own list before this. */
    @Internal
    public List<ElementaryFlow> flows(String nameOrCas, String compartment) {
        return flowLists().stream()
                .map(list -> list.find(nameOrCas, compartment))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The fitting entries nearest to a name that was not found. A line of electricity or heat is named for its use,
     * such as "workshop", which resembles no entry. So it is offered the standards' defaults first. */
    public List<Factor> offers(Category role, String name, Predicate<Factor> fits) {
        String asked = name.substring(name.indexOf(':') + 1);
        // "Water freight" is spelt much like "wastewater".
        boolean noFreight = role == Category.WASTE || role == Category.WATER;
        Predicate<Factor> usable =
                fits.and(Factor::isUsable).and(factor -> !noFreight || factor.category() != Category.TRANSPORT);
        List<Factor> candidates = libraries.stream()
                .flatMap(library -> library.shortlist(asked, usable).stream())
                .toList();
        List<Factor> nearest = Names.nearest(asked, candidates, Factor::names);
        if (role != Category.ELECTRICITY && role != Category.HEAT) {
            return nearest;
        }
        Stream<Factor> defaults = standards.stream()
                .flatMap(standard ->
                        standard.defaultFactor(role, "").stream().flatMap(id -> entry(standard.library(), id)))
                .filter(usable);
        return Stream.concat(defaults, nearest.stream().filter(factor -> factor.category() == role))
                .distinct()
                .toList();
    }

    private Stream<Factor> entry(String library, String id) {
        return library(library).stream()
                .flatMap(found -> found.matching(Names.key(id)).stream())
                .filter(factor -> factor.id().equals(id));
    }

    /** Whether a factor comes from another standard's tables. The GWP of CO2 is 1 by definition, whichever table prints it. */
    public boolean isBorrowed(Factor factor, Standard standard) {
        return !factor.library().equals(standard.library())
                && library(factor.library()).map(found -> !found.general()).orElseGet(() -> citesTable(factor))
                && !(factor.category() == Category.GAS && factor.value() == 1);
    }

    /** A standard's factor cites the table that prints it, and an imported one does not. That tells them apart once the library is gone. */
    private static boolean citesTable(Factor factor) {
        return !factor.provenance().table().isEmpty() && EpdCitation.of(factor).isEmpty();
    }

    public static boolean isStudy(Path file) {
        return extension(file).equals(STUDY_EXTENSION);
    }

    /** Reads a study, any format that has an importer, or another tool's model. */
    public Inventory read(Path file) throws InputException {
        return read(file, Importer.Mapping.NONE);
    }

    public Inventory read(Path file, Importer.Mapping mapping) throws InputException {
        return read(file, mapping, Progress.NONE);
    }

    public Inventory read(Path file, Importer.Mapping mapping, Progress progress) throws InputException {
        if (isStudy(file)) {
            return Host.find().readStudy(file);
        }
        // The readers of models are asked last, so that a sound sheet does not wait for them to load.
        Inventory sheet;
        try {
            sheet = imported(file, mapping, progress);
        } catch (InputException refusal) {
            return model(file, progress).orElseThrow(() -> refusal);
        }
        return sheet.findings().stream().anyMatch(Finding::fault)
                ? model(file, progress).orElse(sheet)
                : sheet;
    }

    private Optional<Inventory> model(Path file, Progress progress) throws InputException {
        return Files.isRegularFile(file) ? Host.find().readModel(file, this, progress) : Optional.empty();
    }

    private Inventory imported(Path file, Importer.Mapping mapping, Progress progress) throws InputException {
        String name = String.valueOf(file.getFileName());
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
            var builder = new InventoryBuilder(name, new DocumentsBeside(file), fields);
            importer.read(file, mapping, builder, progress);
            progress.check();
            return builder.build();
        } catch (IOException e) {
            throw InputException.of(file, e, false);
        }
    }

    /** The content of a blank data-collection file, in the format of the given file's extension. */
    public byte[] template(Standard standard, Locale locale, Path file) throws InputException {
        Importer importer = importers.get(extension(file));
        try {
            return (importer == null ? Optional.<byte[]>empty() : importer.template(this, standard, locale))
                    .orElseThrow(() -> new InputException(TEXT.get("template.format", file)));
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
