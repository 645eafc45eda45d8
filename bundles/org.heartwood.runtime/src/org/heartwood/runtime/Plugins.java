package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Container;
import org.heartwood.core.Exporter;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.files.DamagedFile;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.host.Release;
import org.heartwood.core.text.Message;
import org.osgi.framework.Bundle;

/** The plug-ins that are installed, and changes to the user's own. A change takes effect at the next start. */
public final class Plugins {
    private static final String POINTS = "org\\.heartwood\\.(core|report|ui|cli)\\.";

    /**
     * @param jar in the user's folder; empty if it is built in
     * @param points the extension points that it contributes to, by their last word
     * @param running false if it is set aside, or was added since the start
     */
    public record Plugin(
            String id,
            String name,
            String version,
            Optional<Path> jar,
            List<String> points,
            boolean running,
            Optional<Message> problem) {
        /** Its points, in words. */
        public Message contributions() {
            return Message.list(points.stream()
                    .map(point -> TEXT.has("point." + point) ? TEXT.get("point." + point) : Message.of(point))
                    .toList());
        }
    }

    /**
     * @param replaced the version that was installed before
     * @param lack what keeps it from running until another plug-in is added
     */
    public record Added(Plugin plugin, Optional<String> replaced, Optional<Message> lack) {
        public Message text() {
            return replaced.map(former -> TEXT.get("plugin.replaced", plugin.id, plugin.version, former))
                    .orElse(TEXT.get("plugin.added", plugin.id, plugin.version));
        }
    }

    private final UserFolder folder;
    private final Extensions extensions;

    Plugins(UserFolder folder, Extensions extensions) {
        this.folder = folder;
        this.extensions = extensions;
    }

    /** The user's own first. */
    public List<Plugin> all() throws InputException {
        // These contributions are created on first use, so a faulty one shows only once it has been asked for.
        extensions.byId("org.heartwood.core.exporters", Exporter.class);
        Stream.of("org.heartwood.core.libraryReaders", "org.heartwood.report.formats")
                .forEach(point -> extensions.all(point, Object.class));
        var parts = new Parts(extensions.bundles);
        Stream.of(Parts.PAGES, Parts.VIEWS, Parts.COMMANDS, Parts.SECTIONS).forEach(parts::of);
        parts.windowCommands();
        Map<String, Bundle> bundles = new TreeMap<>();
        Arrays.stream(UserBundles.context().getBundles())
                .forEach(bundle -> bundles.put(UserBundles.name(bundle), bundle));
        List<Plugin> all = new ArrayList<>();
        for (Path jar : folder.files(UserBundles.FOLDER, "jar")) {
            String file = String.valueOf(jar.getFileName());
            Plugin stated;
            try {
                stated = describe(jar);
            } catch (InputException e) {
                stated = new Plugin(file, file, "", Optional.of(jar), List.of(), false, Optional.of(e.text()));
            }
            all.add(state(stated, file, bundles.get(file)));
        }
        bundles.forEach((name, bundle) -> {
            if (!UserBundles.isUsers(bundle) && !points(bundle).isEmpty()) {
                all.add(state(
                        new Plugin(
                                name,
                                UserBundles.title(bundle),
                                Release.version(),
                                Optional.empty(),
                                List.of(),
                                false,
                                Optional.empty()),
                        name,
                        bundle));
            }
        });
        return all;
    }

    private Plugin state(Plugin stated, String name, @Nullable Bundle bundle) {
        Optional<Message> problem = stated.problem.or(() -> extensions.bundles.problem(name));
        return new Plugin(
                stated.id,
                stated.name,
                stated.version,
                stated.jar,
                bundle == null ? List.of() : points(bundle),
                bundle != null && problem.isEmpty(),
                problem);
    }

    private static List<String> points(Bundle bundle) {
        return Arrays.stream(
                        Platform.getExtensionRegistry().getExtensions(ContributorFactoryOSGi.createContributor(bundle)))
                .map(IExtension::getExtensionPointUniqueIdentifier)
                .filter(point -> point.matches(POINTS + ".*")
                        || UserBundles.isUsers(bundle) && point.equals(Parts.WINDOW_COMMANDS))
                .map(point -> point.equals(Parts.WINDOW_COMMANDS) ? "windowCommands" : point.replaceFirst(POINTS, ""))
                .filter(point -> !point.equals("host"))
                .distinct()
                .sorted()
                .toList();
    }

    /** What a jar's manifest says. */
    public static Plugin describe(Path jar) throws InputException {
        try (var files = new Container(jar)) {
            Attributes headers = headers(files);
            String id = Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "")
                    .replaceFirst(";.*", "")
                    .strip();
            if (id.matches("\\w[\\w.-]*")) {
                return new Plugin(
                        id,
                        Objects.requireNonNullElse(headers.getValue("Bundle-Name"), id),
                        Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"),
                        Optional.of(jar),
                        List.of(),
                        false,
                        Optional.empty());
            }
        }
        throw new InputException(TEXT.get("plugin.no-bundle", jar.getFileName()));
    }

    static Attributes headers(Container jar) throws InputException {
        try {
            return jar.names().contains(JarFile.MANIFEST_NAME)
                    ? new Manifest(new ByteArrayInputStream(jar.bytes(JarFile.MANIFEST_NAME))).getMainAttributes()
                    : new Attributes();
        } catch (IOException e) {
            throw DamagedFile.of(jar.path(), e);
        }
    }

    /** Copies a jar into the user's folder, in place of any other version of it. One that could not be loaded is refused. */
    public Added add(Path jar) throws InputException {
        Plugin added = describe(jar);
        if (Arrays.stream(UserBundles.context().getBundles())
                .anyMatch(bundle -> !UserBundles.isUsers(bundle) && added.id.equals(bundle.getSymbolicName()))) {
            throw new InputException(TEXT.get("plugin.taken", added.id));
        }
        List<Plugin> former = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        for (Plugin own : all()) {
            if (own.id.equals(added.id)) {
                former.add(own);
            } else {
                own.jar.ifPresent(others::add);
            }
        }
        Optional<Message> lack;
        try {
            lack = Inspection.of(jar, others);
            // Plug-ins that need each other may be added in any order.
            if (lack.isPresent() && !former.isEmpty()) {
                throw new InputException(lack.get());
            }
        } catch (InputException e) {
            throw new InputException(TEXT.get("plugin.refused", jar.getFileName(), e.text()));
        }
        Path target = folder.made(UserBundles.FOLDER).resolve(added.id + ".jar");
        SafeFiles.save(target, Limit.read(jar));
        for (Plugin other : former) {
            if (!other.jar.orElseThrow().equals(target)) {
                delete(other.jar.orElseThrow());
            }
        }
        return new Added(
                added,
                former.stream().map(Plugin::version).findFirst(),
                lack.map(reason -> TEXT.get("plugin.lacking", added.id, reason)));
    }

    /** By its id, or its jar's name. */
    public void remove(String name) throws InputException {
        List<Plugin> own =
                all().stream().filter(plugin -> plugin.jar.isPresent()).toList();
        delete(own.stream()
                .filter(plugin -> plugin.id.equals(name)
                        || String.valueOf(plugin.jar.get().getFileName()).equals(name))
                .findFirst()
                .flatMap(Plugin::jar)
                .orElseThrow(() -> new InputException(TEXT.get(
                        "plugin.unknown", name, own.stream().map(Plugin::id).toList()))));
    }

    private static void delete(Path jar) throws InputException {
        try {
            Files.delete(jar);
        } catch (IOException e) {
            throw InputException.of(jar, e, true);
        }
    }
}
