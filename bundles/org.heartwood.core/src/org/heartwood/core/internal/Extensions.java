package org.heartwood.core.internal;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.heartwood.core.Catalog;
import org.heartwood.core.Importer;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.standard.Checker;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.text.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Reads the extension points. */
public final class Extensions {
    public static final List<Checker> CHECKERS = new ArrayList<>();
    public static final Catalog CATALOG = load();

    private Extensions() {}

    private static Catalog load() {
        List<Message> problems = new ArrayList<>();
        List<Standard> standards = all("org.heartwood.core.standards", Standard.class, problems);
        CHECKERS.addAll(all("org.heartwood.core.checks", Checker.class, problems));
        standards.sort(Comparator.comparing(Standard::id));
        Map<String, Importer> importers = byExtension("org.heartwood.core.importers", Importer.class, problems);
        List<FactorLibrary> libraries = Arrays.stream(contributions("factorLibraries"))
                .map(Extensions::library)
                .sorted(Comparator.comparing(FactorLibrary::id))
                .toList();
        return new Catalog(standards, libraries, importers, problems);
    }

    /** The contributions to a point that is chosen from by a file's extension. Those that fail to load are added to the problems. */
    public static <T> Map<String, T> byExtension(String point, Class<T> type, List<Message> problems) {
        Map<String, T> found = new TreeMap<>();
        for (IConfigurationElement element : Platform.getExtensionRegistry().getConfigurationElementsFor(point)) {
            create(element, type, problems).ifPresent(made -> {
                for (String extension : element.getAttribute("extensions").split(",")) {
                    found.put(extension.strip(), made);
                }
            });
        }
        return found;
    }

    public static <T> Map<String, T> byId(String point, Class<T> type, List<Message> problems) {
        Map<String, T> found = new TreeMap<>();
        for (IConfigurationElement element : Platform.getExtensionRegistry().getConfigurationElementsFor(point)) {
            create(element, type, problems).ifPresent(made -> found.put(element.getAttribute("id"), made));
        }
        return found;
    }

    public static <T> List<T> all(String point, Class<T> type, List<Message> problems) {
        List<T> found = new ArrayList<>();
        for (IConfigurationElement element : Platform.getExtensionRegistry().getConfigurationElementsFor(point)) {
            create(element, type, problems).ifPresent(found::add);
        }
        return found;
    }

    public static String version() {
        Version version = FrameworkUtil.getBundle(Extensions.class).getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }

    private static IConfigurationElement[] contributions(String point) {
        return Platform.getExtensionRegistry().getConfigurationElementsFor("org.heartwood.core", point);
    }

    private static <T> Optional<T> create(IConfigurationElement element, Class<T> type, List<Message> problems) {
        try {
            return Optional.of(type.cast(element.createExecutableExtension("class")));
        } catch (CoreException | ClassCastException | LinkageError e) {
            problems.add(TEXT.get("plugin.failed", element.getContributor().getName(), String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    private static FactorLibrary library(IConfigurationElement element) {
        Bundle bundle = Platform.getBundle(element.getContributor().getName());
        String name = element.getAttribute("name");
        return new FactorLibrary(
                element.getAttribute("id"),
                element.getAttribute("version"),
                new Message.Bilingual(Objects.requireNonNullElse(element.getAttribute("nameZh"), name), name),
                Boolean.parseBoolean(element.getAttribute("general")),
                file -> {
                    URL entry = bundle.getEntry(element.getAttribute("folder") + "/" + file);
                    return entry == null ? null : entry.openStream();
                });
    }
}
