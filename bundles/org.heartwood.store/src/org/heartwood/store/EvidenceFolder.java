package org.heartwood.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;

/** The documents behind a study's amounts, stored by hash in a folder beside it so that they travel with it. */
public final class EvidenceFolder {
    /** Where each document is now; it is copied beside the study when that is saved. */
    private final Map<String, Path> sources = new ConcurrentHashMap<>();

    public static Path beside(Path study) {
        return study.resolveSibling(String.valueOf(study.getFileName()).replaceFirst("(?i)\\.lca$", "") + ".evidence");
    }

    public Evidence take(Path document) throws InputException {
        var evidence = new Evidence(String.valueOf(document.getFileName()), Sha256.of(Limit.read(document)));
        sources.put(evidence.sha256(), document);
        return evidence;
    }

    /** Where the documents are that were attached from elsewhere, by their hashes. Entries may be added. */
    public Map<String, Path> sources() {
        return sources;
    }

    /** Notes where the documents are that were found beside a sheet. */
    public EvidenceFolder withFound(Inventory read) {
        sources.putAll(read.origin().documents());
        return this;
    }

    /** Notes where another file keeps a study's documents, for a copy that has no file yet. */
    public void borrow(Inventory study, Path file) {
        study.documents()
                .forEach(evidence -> find(evidence, file).ifPresent(found -> sources.put(evidence.sha256(), found)));
    }

    /** Where a document can be read now, if anywhere. */
    public Optional<Path> find(Evidence evidence, @Nullable Path study) {
        if (!evidence.sha256().matches("[0-9a-f]{64}")) {
            return Optional.empty();
        }
        return Stream.concat(
                        study == null
                                ? Stream.<Path>empty()
                                : Stream.of(beside(study).resolve(fileName(evidence)))
                                        .filter(file -> !Files.isSymbolicLink(file)),
                        Stream.ofNullable(sources.get(evidence.sha256())))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** A document's content, if it is at hand and unchanged. */
    public Optional<byte[]> read(Evidence evidence, @Nullable Path study) throws InputException {
        Optional<Path> file = find(evidence, study);
        return file.isEmpty()
                ? Optional.empty()
                : Optional.of(Limit.read(file.get()))
                        .filter(content -> Sha256.of(content).equals(evidence.sha256()));
    }

    /** The study with its lost and changed documents as mere names. */
    public Inventory withoutLost(Inventory study, Path file) throws InputException {
        Set<String> lost = new HashSet<>();
        for (Evidence evidence : study.documents()) {
            if (read(evidence, file).isEmpty()) {
                lost.add(evidence.sha256());
            }
        }
        return lost.isEmpty() ? study : withoutDocuments(study, lost);
    }

    /** Copies a study's documents beside its new file. Returns the names of those that are lost or have changed. */
    public List<String> save(Inventory inventory, @Nullable Path from, Path to) throws InputException {
        List<String> lost = new ArrayList<>();
        for (Evidence evidence : inventory.documents()) {
            Optional<Path> source = find(evidence, to).or(() -> find(evidence, from));
            Path target = source.isEmpty() ? to : beside(to).resolve(fileName(evidence));
            if (source.isPresent() && source.get().equals(target)) {
                continue;
            }
            byte[] content = source.isPresent() ? Limit.read(source.get()) : new byte[0];
            if (source.isEmpty() || !Sha256.of(content).equals(evidence.sha256())) {
                lost.add(evidence.name());
                continue;
            }
            try {
                Files.createDirectories(beside(to));
                SafeFiles.write(target, content);
            } catch (IOException e) {
                throw InputException.of(target, e, true);
            }
        }
        return lost;
    }

    public static String fileName(Evidence evidence) {
        return evidence.fileName();
    }

    /** The study with the documents of these hashes as mere names. */
    public static Inventory withoutDocuments(Inventory study, Set<String> hashes) {
        UnaryOperator<List<Entry>> named = entries -> entries.stream()
                .map(entry -> new Entry(
                        entry.id(),
                        entry.type(),
                        entry.fields(),
                        entry.legs(),
                        entry.evidence().stream()
                                .map(each -> hashes.contains(each.sha256()) ? new Evidence(each.name(), "") : each)
                                .toList(),
                        entry.properties(),
                        entry.row()))
                .toList();
        List<ProcessEntry> changed = study.processes().stream()
                .map(process ->
                        new ProcessEntry(process.entry(), named.apply(process.outputs()), named.apply(process.lines())))
                .toList();
        return study.withProcesses(changed);
    }
}
