package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;

/** Finds what would set a jar aside, as far as its manifest and its plugin.xml tell. It is not installed, and none of its code is run. */
final class Inspection {
    private static final String DECLARATIONS = "plugin.xml";
    private static final List<String> PARTS =
            List.of(Parts.PAGES, Parts.VIEWS, Parts.COMMANDS, Parts.SECTIONS, Parts.WINDOW_COMMANDS);

    /** A bundle, a package or a Java version that is there. */
    private record Offer(String namespace, Map<String, Object> attributes) {}

    private final Container jar;
    private final ModuleRevisionBuilder manifest;
    private final Set<String> fieldKeys = new HashSet<>();

    private Inspection(Container jar) throws InputException {
        this.jar = jar;
        manifest = manifest(jar);
    }

    /**
     * @param others the user's other plug-ins
     * @return what it needs and neither they nor Heartwood have
     * @throws InputException if it is faulty in itself
     */
    static Optional<Message> of(Path jar, List<Path> others) throws InputException {
        try (var files = new Container(jar)) {
            var inspection = new Inspection(files);
            if (files.names().contains(DECLARATIONS)) {
                inspection.checkDeclarations();
            }
            return inspection.lack(others);
        }
    }

    private static ModuleRevisionBuilder manifest(Container jar) throws InputException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Plugins.headers(jar).forEach((name, value) -> headers.put(name.toString(), value.toString()));
        String version = headers.getOrDefault(Constants.BUNDLE_VERSION, "");
        try {
            Version.parseVersion(version);
        } catch (IllegalArgumentException e) {
            throw new InputException(TEXT.get("plugin.bad-version", version));
        }
        try {
            return OSGiManifestBuilderFactory.createBuilder(headers);
        } catch (BundleException | IllegalArgumentException e) {
            throw new InputException(Message.of(String.valueOf(e.getMessage())));
        }
    }

    private Optional<Message> lack(List<Path> others) throws InputException {
        List<Offer> offers = offers(others);
        for (ModuleRevisionBuilder.GenericInfo need : manifest.getRequirements()) {
            Map<String, String> terms = need.getDirectives();
            if (terms.containsKey(Constants.FILTER_DIRECTIVE)
                    && isBinding(terms)
                    && !isMet(need.getNamespace(), terms.get(Constants.FILTER_DIRECTIVE), offers)) {
                return Optional.of(TEXT.get("plugin.needs", terms.get(Constants.FILTER_DIRECTIVE)));
            }
        }
        return Optional.empty();
    }

    private static boolean isBinding(Map<String, String> terms) {
        return terms.getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
                        .equals(Constants.RESOLUTION_MANDATORY)
                && terms.getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
                        .equals(Constants.EFFECTIVE_RESOLVE);
    }

    private static boolean isMet(String namespace, String condition, List<Offer> offers) throws InputException {
        try {
            Filter filter = FrameworkUtil.createFilter(condition);
            return offers.stream()
                    .anyMatch(offer -> offer.namespace.equals(namespace) && filter.matches(offer.attributes));
        } catch (InvalidSyntaxException e) {
            throw new InputException(Message.of(String.valueOf(e.getMessage())));
        }
    }

    /** The user's plug-ins are read from their jars, since some may have been added or removed since the start. */
    private List<Offer> offers(List<Path> others) {
        List<Offer> offers = new ArrayList<>();
        for (Bundle bundle : UserBundles.context().getBundles()) {
            if (!UserBundles.isUsers(bundle)) {
                bundle.adapt(BundleRevision.class)
                        .getCapabilities(null)
                        .forEach(offer -> offers.add(new Offer(offer.getNamespace(), offer.getAttributes())));
            }
        }
        List<ModuleRevisionBuilder> manifests = new ArrayList<>(List.of(manifest));
        for (Path other : others) {
            try (var files = new Container(other)) {
                manifests.add(manifest(files));
            } catch (InputException setAside) {
                // It offers nothing.
            }
        }
        manifests.forEach(each -> each.getCapabilities()
                .forEach(offer -> offers.add(new Offer(offer.getNamespace(), offer.getAttributes()))));
        return offers;
    }

    /** In a registry of its own, since the running one may have another version of the plug-in. */
    private void checkDeclarations() throws InputException {
        if ((manifest.getTypes() & BundleRevision.TYPE_FRAGMENT) == 0 && !isSingleton()) {
            throw new InputException(TEXT.get("plugin.no-extension"));
        }
        List<String> complaints = new ArrayList<>();
        var quiet = new RegistryStrategy(null, null) {
            @Override
            public void log(@Nullable IStatus status) {
                complaints.add(Objects.requireNonNull(status).getMessage());
            }
        };
        IExtensionRegistry registry = RegistryFactory.createRegistry(quiet, null, null);
        try {
            IContributor contributor = ContributorFactorySimple.createContributor(manifest.getSymbolicName());
            var declarations = new ByteArrayInputStream(jar.bytes(DECLARATIONS));
            if (!registry.addContribution(declarations, contributor, false, DECLARATIONS, null, null)) {
                throw new InputException(TEXT.get("plugin.bad-xml", String.join(" ", complaints)));
            }
            for (IExtension extension : registry.getExtensions(contributor)) {
                for (IConfigurationElement element : extension.getConfigurationElements()) {
                    check(extension.getExtensionPointUniqueIdentifier(), element);
                }
            }
        } finally {
            registry.stop(null);
        }
    }

    private boolean isSingleton() {
        return manifest.getCapabilities().stream()
                .anyMatch(offer -> Boolean.parseBoolean(offer.getDirectives().get(Constants.SINGLETON_DIRECTIVE)));
    }

    private void check(String point, IConfigurationElement element) throws InputException {
        if (point.equals(FieldDeclaration.POINT)) {
            FieldDeclaration.read(element, "", "", fieldKeys);
            return;
        }
        Optional<Message> fault = PARTS.contains(point)
                ? Parts.fault(point, name -> Objects.requireNonNullElse(element.getAttribute(name), ""))
                : Optional.empty();
        if (fault.isPresent()) {
            throw new InputException(fault.get());
        }
        String id = element.getAttribute("id");
        if (id != null && point.startsWith("org.heartwood.") && isBuiltIn(point, id)) {
            throw new InputException(TEXT.get("plugin.built-in-id", id));
        }
        for (String attribute : List.of("class", "defaultHandler")) {
            String name = element.getAttribute(attribute);
            if (name != null && lacksClass(name)) {
                throw new InputException(TEXT.get("plugin.absent-class", name));
            }
        }
    }

    private static boolean isBuiltIn(String point, String id) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .anyMatch(other -> id.equalsIgnoreCase(other.getAttribute("id"))
                        && !UserBundles.isUsers(ContributorFactoryOSGi.resolve(other.getContributor())));
    }

    /** A class whose package is not in the jar may come from another bundle. */
    private boolean lacksClass(String name) {
        String file = name.replaceFirst(":.*", "").strip().replace('.', '/') + ".class";
        String folder = file.substring(0, file.lastIndexOf('/') + 1);
        return !jar.names().contains(file)
                && jar.names().stream().anyMatch(other -> other.matches(Pattern.quote(folder) + "[^/]+\\.class"));
    }
}
