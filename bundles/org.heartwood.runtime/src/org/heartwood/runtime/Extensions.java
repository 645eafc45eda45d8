package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.heartwood.core.Catalog;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.assessment.Background;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.standard.Checker;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.method.Contribution;
import org.osgi.framework.Bundle;

/** Reads the extension points. What is built in comes first, and a plug-in that fails is set aside as a whole. */
final class Extensions {
    final UserBundles bundles;
    private final List<Contribution> methods = new ArrayList<>();
    private final Catalog catalog;

    /** A contribution with the object that was created from it. */
    private record Made<T>(IConfigurationElement element, T object) {}

    Extensions(UserBundles bundles) {
        this.bundles = bundles;
        catalog = load();
    }

    /** What the plug-ins offer, without the user's libraries. */
    Catalog catalog() {
        return catalog;
    }

    /** The impact methods, flow lists and mappings that the plug-ins offer. */
    List<Contribution> methods() {
        return methods;
    }

    private Catalog load() {
        bundles.install();
        List<Made<Standard>> standards =
                made("org.heartwood.core.standards", element -> tried(create(element, Standard.class), element));
        List<Made<FactorLibrary>> libraries = made("org.heartwood.core.factorLibraries", Extensions::library);
        List<Made<Checker>> checkers = made("org.heartwood.core.checks", element -> create(element, Checker.class));
        List<Made<Contribution>> tables = made("org.heartwood.core.impactMethods", Extensions::contribution);
        List<Made<PluginField>> fields = fields();
        refuseRepeats(tables, made -> List.of(made.object.id()));
        refuseRepeats(standards, made -> List.of(made.object.id()));
        refuseRepeats(libraries, made -> List.of(made.object.id()));
        Map<String, Importer> importers = byExtension("org.heartwood.core.importers", Importer.class);
        kept(tables).map(Made::object).forEach(methods::add);

        return new Catalog(
                kept(standards)
                        .map(Made::object)
                        .sorted(Comparator.comparing(Standard::id))
                        .toList(),
                kept(libraries)
                        .map(Made::object)
                        .sorted(Comparator.comparing(FactorLibrary::id))
                        .toList(),
                importers,
                bundles.problems(),
                kept(checkers).map(Made::object).toList(),
                List.of(),
                Background.NONE,
                kept(fields).map(Made::object).toList());
    }

    private List<Made<PluginField>> fields() {
        List<Made<PluginField>> fields = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (IConfigurationElement element : elements(FieldDeclaration.POINT)) {
            Bundle owner = owner(element);
            try {
                String release = UserBundles.isUsers(owner) ? UserBundles.release(owner) : "";
                fields.add(
                        new Made<>(element, FieldDeclaration.read(element, UserBundles.title(owner), release, keys)));
            } catch (InputException e) {
                bundles.setAside(UserBundles.name(owner), e.text());
            }
        }
        return fields;
    }

    /** The contributions to a point that is chosen from by a file's extension. */
    <T> Map<String, T> byExtension(String point, Class<T> type) {
        return keyed(point, type, "extensions");
    }

    <T> Map<String, T> byId(String point, Class<T> type) {
        return keyed(point, type, "id");
    }

    <T> List<T> all(String point, Class<T> type) {
        return kept(made(point, element -> create(element, type)))
                .map(Made::object)
                .toList();
    }

    /** The contributions that name this extension, or all for "". No other is loaded. */
    <T> List<T> serving(String point, Class<T> type, String extension) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .filter(element -> extension.isEmpty() || extensions(element).anyMatch(extension::equals))
                .map(element -> create(element, type))
                .toList();
    }

    /** All that a point's contributions name. */
    static List<String> extensions(String point) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .flatMap(Extensions::extensions)
                .distinct()
                .toList();
    }

    private static Stream<String> extensions(IConfigurationElement element) {
        return Stream.of(required(element, "extensions").split("\\s*,\\s*"));
    }

    private <T> Map<String, T> keyed(String point, Class<T> type, String attribute) {
        List<Made<T>> all = made(point, element -> {
            required(element, attribute);
            return create(element, type);
        });
        Function<Made<T>, List<String>> keys = made -> List.of(required(made.element, attribute)
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("\\s*,\\s*"));
        refuseRepeats(all, keys);
        Map<String, T> found = new TreeMap<>();
        kept(all).forEach(made -> keys.apply(made).forEach(key -> found.put(key, made.object)));
        return found;
    }

    private static Bundle owner(IConfigurationElement element) {
        return ContributorFactoryOSGi.resolve(element.getContributor());
    }

    private static List<IConfigurationElement> elements(String point) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .sorted(Comparator.<IConfigurationElement, Boolean>comparing(each -> UserBundles.isUsers(owner(each)))
                        .thenComparing(each -> UserBundles.name(owner(each))))
                .toList();
    }

    private <T> List<Made<T>> made(String point, Function<IConfigurationElement, T> make) {
        List<Made<T>> all = new ArrayList<>();
        for (IConfigurationElement element : elements(point)) {
            try {
                all.add(new Made<>(element, make.apply(element)));
            } catch (RuntimeException | LinkageError e) {
                bundles.setAside(
                        UserBundles.name(owner(element)),
                        UserBundles.causes(e).get(0).toString());
            }
        }
        return all;
    }

    private <T> Stream<Made<T>> kept(List<Made<T>> all) {
        return all.stream()
                .filter(made ->
                        bundles.problem(UserBundles.name(owner(made.element))).isEmpty());
    }

    private <T> void refuseRepeats(List<Made<T>> all, Function<Made<T>, List<String>> keys) {
        Set<String> seen = new HashSet<>();
        kept(all)
                .forEach(made -> keys.apply(made).stream()
                        .filter(key -> !seen.add(key.toLowerCase(Locale.ROOT)))
                        .forEach(key -> bundles.setAside(
                                UserBundles.name(owner(made.element)), TEXT.get("plugin.taken", key))));
    }

    private <T> T create(IConfigurationElement element, Class<T> type) {
        try {
            Object object = Objects.requireNonNull(type.cast(element.createExecutableExtension("class")));
            return UserBundles.isUsers(owner(element))
                    ? Guard.around(object, type, thrown -> bundles.threw(UserBundles.name(owner(element)), thrown))
                    : type.cast(object);
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Tries a user's standard at the start. These calls are made on all standards, so a failure would later break every study. */
    private static Standard tried(Standard standard, IConfigurationElement element) {
        if (UserBundles.isUsers(owner(element))) {
            Stream.of(standard.designation(), standard.title()).forEach(text -> text.in(Locale.ENGLISH));
            Stream.of(Category.ELECTRICITY, Category.HEAT).forEach(category -> standard.defaultFactor(category, ""));
            if (Stream.of(standard.id(), standard.library()).anyMatch(String::isBlank)
                    || standard.scope().stages().isEmpty()) {
                throw new IllegalArgumentException("A standard needs an id and a stage");
            }
        }
        return standard;
    }

    private static String required(IConfigurationElement element, String attribute) {
        return Objects.requireNonNull(
                element.getAttribute(attribute), () -> "<" + element.getName() + "> lacks " + attribute);
    }

    private static Message bilingual(IConfigurationElement element, String attribute) {
        String english = required(element, attribute);
        return new Message.Bilingual(
                Objects.requireNonNullElse(element.getAttribute(attribute + "Zh"), english), english);
    }

    private static FactorLibrary.Folder folder(IConfigurationElement element) {
        Bundle bundle = owner(element);
        String folder = required(element, "folder");
        return file -> {
            URL entry = bundle.getEntry(folder + "/" + file);
            return entry == null ? null : entry.openStream();
        };
    }

    private static Contribution contribution(IConfigurationElement element) {
        Contribution.Kind kind = switch (element.getName()) {
            case "method" -> Contribution.Kind.METHOD;
            case "flowList" -> Contribution.Kind.FLOW_LIST;
            case "mapping" -> Contribution.Kind.MAPPING;
            default ->
                throw new IllegalArgumentException("<" + element.getName() + "> is no method, flowList or mapping");
        };
        boolean method = kind == Contribution.Kind.METHOD;
        var contribution = new Contribution(
                kind,
                required(element, "id").toLowerCase(Locale.ROOT),
                method ? required(element, "version") : "",
                bilingual(element, "name"),
                method ? bilingual(element, "credit") : Message.of(""),
                Objects.requireNonNullElse(element.getAttribute("flowList"), "").toLowerCase(Locale.ROOT),
                folder(element));
        if (UserBundles.isUsers(owner(element))) {
            contribution.requireSound();
        }
        return contribution;
    }

    private static FactorLibrary library(IConfigurationElement element) {
        Bundle bundle = owner(element);
        String folder = required(element, "folder");
        var library = new FactorLibrary(
                required(element, "id").toLowerCase(Locale.ROOT),
                required(element, "version"),
                bilingual(element, "name"),
                Boolean.parseBoolean(element.getAttribute("general")),
                Boolean.parseBoolean(element.getAttribute("byReference")),
                folder(element));
        if (UserBundles.isUsers(bundle) && library.factors().isEmpty()) {
            throw new IllegalArgumentException(folder + "/factors.csv is absent or empty");
        }
        return library;
    }
}
