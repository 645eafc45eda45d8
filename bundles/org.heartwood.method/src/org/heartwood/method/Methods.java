package org.heartwood.method;

import static org.heartwood.method.MethodMessages.TEXT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.files.Folders;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.text.Names;

/**
 * The impact methods and mappings of the plug-ins, and those in the user's folder: {@code ID.hwm} is a method,
 * {@code ID.accepted} the matches that were accepted for any method, and {@code ID.mapping} a mapping.
 */
public final class Methods {
    static final int LONGEST_ID = 60;

    private static final String METHOD = "hwm";
    private static final String MAPPING = "mapping";
    private static final String ACCEPTED = "accepted";

    /** A file as it is now. What was read from it is kept until that changes. */
    private record Stamp(Path file, long size, FileTime modified, String identity) {
        String id() {
            String name = String.valueOf(file.getFileName());
            return name.substring(0, name.lastIndexOf('.'));
        }

        boolean is(String extension) {
            return Catalog.extension(file).equals(extension);
        }
    }

    /**
     * A match that the user has accepted.
     *
     * @param listed empty if the method has lost that flow since
     */
    public record Accepted(ElementaryFlow flow, Optional<ElementaryFlow> listed) {}

    private final Path folder;
    private final List<MethodTables> contributedMethods = new ArrayList<>();
    private final List<Mapping> contributedMappings = new ArrayList<>();
    private final Map<Stamp, MethodTables> storedMethods = new HashMap<>();
    private final Map<Stamp, Mapping> storedMappings = new HashMap<>();
    private Optional<List<Stamp>> seen = Optional.empty();
    private List<ImpactMethod> all = List.of();
    private List<Mapping> mappings = List.of();

    /** Reads nothing. */
    public Methods(Path folder, List<Contribution> contributions) {
        this.folder = folder;
        Map<String, Flows> lists = new HashMap<>();
        for (Contribution each : contributions) {
            if (each.kind() == Contribution.Kind.FLOW_LIST) {
                lists.put(each.id(), new Flows(each.name(), TableFolder.of(each)));
            } else if (each.kind() == Contribution.Kind.MAPPING) {
                contributedMappings.add(
                        new Mapping(each.id(), each.name(), false, TableFolder.of(each), "mapping.csv"));
            }
        }
        for (Contribution each : contributions) {
            if (each.kind() == Contribution.Kind.METHOD) {
                var missing = new TableFolder(each.flowList(), file -> {
                    throw new InputException(TEXT.get("list.missing", each.flowList()));
                });
                contributedMethods.add(new MethodTables(
                        each.id(),
                        TableFolder.of(each),
                        new Lazy<>(() -> new MethodTables.About(each.version(), each.name(), each.credit())),
                        lists.getOrDefault(
                                each.flowList(),
                                new Flows(each.name(), each.flowList().isEmpty() ? TableFolder.of(each) : missing))));
            }
        }
    }

    /** The same plug-ins' methods, whose tables are read once for both, with those of another folder. */
    public Methods withFolder(Path other) {
        var methods = new Methods(other, List.of());
        methods.contributedMethods.addAll(contributedMethods);
        methods.contributedMappings.addAll(contributedMappings);
        return methods;
    }

    /** A name as it is written after {@code --method}. */
    public static String id(String name) {
        return Names.key(name.strip().replaceAll("\\s+", "-"))
                .replaceAll("[^\\p{L}\\p{N}._+-]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
    }

    /** As they are on the disk now, the plug-ins' first. While no file changes, these are the same objects. */
    public synchronized List<ImpactMethod> all() {
        List<Stamp> stamps = stamps();
        if (!seen.equals(Optional.of(stamps))) {
            renew(stamps);
            seen = Optional.of(stamps);
        }
        return all;
    }

    /** In the order in which they are tried: the user's first. */
    public synchronized List<Mapping> mappings() {
        all();
        return mappings;
    }

    private List<Stamp> stamps() {
        List<Stamp> stamps = new ArrayList<>();
        File[] files = folder.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            try {
                BasicFileAttributes now = Files.readAttributes(file.toPath(), BasicFileAttributes.class);
                if (file.getName().lastIndexOf('.') > 0 && !file.getName().startsWith(".")) {
                    stamps.add(new Stamp(
                            file.toPath(), now.size(), now.lastModifiedTime(), String.valueOf(now.fileKey())));
                }
            } catch (IOException ignored) {
                // Another process has just removed it.
            }
        }
        stamps.sort(Comparator.comparing(Stamp::file));
        return stamps;
    }

    private void renew(List<Stamp> stamps) {
        storedMethods.keySet().retainAll(stamps);
        storedMappings.keySet().retainAll(stamps);
        Function<Stamp, Mapping> mapping =
                stamp -> storedMappings.computeIfAbsent(stamp, unused -> Mapping.stored(stamp.id(), stamp.file));
        mappings = Stream.concat(
                        stamps.stream().filter(stamp -> stamp.is(MAPPING)).map(mapping), contributedMappings.stream())
                .toList();
        // The user may have chosen a name before a plug-in took it.
        Map<String, MethodTables> tables = new LinkedHashMap<>();
        contributedMethods.forEach(each -> tables.put(each.id, each));
        stamps.stream()
                .filter(stamp -> stamp.is(METHOD))
                .forEach(stamp -> tables.put(
                        stamp.id(),
                        storedMethods.computeIfAbsent(stamp, unused -> MethodTables.stored(stamp.id(), stamp.file))));
        all = tables.values().stream()
                .<ImpactMethod>map(each -> new TableMethod(
                        each,
                        mappings,
                        stamps.stream()
                                .filter(stamp ->
                                        stamp.is(ACCEPTED) && stamp.id().equals(each.id))
                                .findFirst()
                                .map(mapping)))
                .toList();
    }

    private Path file(String name, String extension) {
        return folder.resolve(id(name) + "." + extension);
    }

    /** Whether the user imported a method or a mapping of that name, and so can remove it. */
    public boolean isImported(String name) {
        return Files.exists(file(name, METHOD)) || Files.exists(file(name, MAPPING));
    }

    /**
     * Reads a method or a mapping, and stores nothing yet. Several files make one method. Weights or a flow list alone
     * are added to the imported method of that name.
     *
     * @param catalog reads workbooks, and describes the flows that a table gives by id alone
     * @param pick the method to take from a file that has several; else ""
     */
    public MethodImport read(Catalog catalog, List<Path> files, String name, String pick, Progress progress)
            throws InputException {
        String id = id(name);
        if (id.isEmpty() || id.length() > LONGEST_ID) {
            throw new InputException(TEXT.get("name.bad", name, LONGEST_ID));
        }
        if (!isImported(id) && isContributed(id)) {
            throw new InputException(TEXT.get("name.taken", id));
        }
        var reading = new MethodFiles(catalog, pick, progress);
        for (Path file : files) {
            reading.add(file);
        }
        if (reading.isMapping()) {
            requireFree(id, METHOD);
            return reading.mapping(id, file(id, MAPPING), all());
        }
        requireFree(id, MAPPING);
        return reading.method(id, name.strip(), file(id, METHOD));
    }

    private boolean isContributed(String id) {
        return Stream.concat(
                        contributedMethods.stream().map(each -> each.id),
                        contributedMappings.stream().map(Mapping::id))
                .anyMatch(id::equals);
    }

    private void requireFree(String id, String extension) throws InputException {
        if (Files.exists(file(id, extension))) {
            throw new InputException(TEXT.get("name.taken", id));
        }
    }

    /** Removes an imported method with its accepted matches, or an imported mapping. */
    public void remove(String name) throws InputException {
        if (!isImported(name)) {
            throw new InputException(TEXT.get(isContributed(id(name)) ? "remove.built-in" : "remove.unknown", name));
        }
        for (String extension : List.of(METHOD, MAPPING, ACCEPTED)) {
            delete(file(name, extension));
        }
    }

    private static void delete(Path file) throws InputException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }

    public List<Accepted> accepted(ImpactMethod method) throws InputException {
        return links(method.id()).values().stream()
                .map(link -> new Accepted(link.source(), method.flows().byId(link.target())))
                .toList();
    }

    /** Records each flow as a flow of the method's list. It counts in the methods that {@link #all} gives afterwards. */
    public synchronized void accept(ImpactMethod method, Map<ElementaryFlow, ElementaryFlow> matches)
            throws InputException {
        Map<String, Mapping.Link> links = links(method.id());
        for (var match : matches.entrySet()) {
            ElementaryFlow flow = match.getKey();
            ElementaryFlow listed = method.flows()
                    .byId(match.getValue().id())
                    .orElseThrow(() -> new InputException(
                            TEXT.get("accept.unknown", match.getValue().id(), method.id())));
            if (Double.isNaN(FlowUnits.ratio(flow.unit(), listed.unit(), listed))) {
                throw new InputException(
                        TEXT.get("accept.unit", flow.name(), flow.unit(), listed.name(), listed.unit()));
            }
            links.put(Mapping.key(flow), new Mapping.Link(flow, listed.id(), listed.unit(), Double.NaN));
        }
        save(method.id(), links);
    }

    /** Takes back the matches of these flows. */
    public synchronized void forget(ImpactMethod method, Collection<ElementaryFlow> flows) throws InputException {
        Map<String, Mapping.Link> links = links(method.id());
        flows.forEach(flow -> links.remove(Mapping.key(flow)));
        save(method.id(), links);
    }

    /** Takes back all of a method's matches, even if their file is damaged. */
    public void forgetAll(String method) throws InputException {
        delete(file(method, ACCEPTED));
    }

    private Map<String, Mapping.Link> links(String method) throws InputException {
        Map<String, Mapping.Link> links = new LinkedHashMap<>();
        Path file = file(method, ACCEPTED);
        if (Files.exists(file)) {
            Mapping.stored(method, file).links.get().forEach((key, own) -> links.put(key, own.get(0)));
        }
        return links;
    }

    private void save(String method, Map<String, Mapping.Link> links) throws InputException {
        if (links.isEmpty()) {
            forgetAll(method);
        } else {
            Folders.made(folder);
            SafeFiles.save(
                    file(method, ACCEPTED),
                    Table.write(Mapping.HEADINGS, links.values().stream().map(Mapping.Link::row)));
        }
    }

    /** Does now what scoring the first flow would, for a caller that has to wait for the flows. */
    public static void prepare(ImpactMethod method) {
        method.fingerprint();
        if (method.flows() instanceof Flows list) {
            list.source.sound().ifPresent(FlowSource::prepare);
        }
    }
}
