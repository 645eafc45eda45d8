package org.heartwood.library;

import static org.heartwood.library.LibraryMessages.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** A library that the user has imported. Its tables are read when they are first needed. */
public final class StoredLibrary {
    /**
     * @param version the day of its import or relinking, numbered if that day has had another
     * @param source the name of the file that it was read from
     * @param outdated whether release 1.0 read that file
     */
    public record About(String id, String name, String version, String source, String format, boolean outdated) {
        public About(String id, String name, String version, String source, String format) {
            this(id, name, version, source, format, false);
        }
    }

    final Path file;
    private final About about;
    private final Linking linking;
    private final FactorLibrary library;
    private @Nullable Database database;

    StoredLibrary(Path file) throws InputException {
        this.file = file;
        Map<String, String> head = new HashMap<>();
        Map<String, String> choices = new TreeMap<>();
        try (var tables = new Container(file)) {
            if (!tables.names().containsAll(List.of("library.csv", "factors.csv"))) {
                throw new InputException(TEXT.get("library.damaged", file));
            }
            LibraryFile.each(tables, "library", row -> head.putAll(row.toMap()));
            String format = head.getOrDefault("format", "");
            if (!format.matches("[1-9]") || Integer.parseInt(format) > LibraryFile.FORMAT_VERSION) {
                throw new InputException(
                        TEXT.get(format.matches("[1-9]\\d*") ? "library.newer" : "library.damaged", file));
            }
            LibraryFile.each(tables, "choices", row -> choices.put(row.get("key"), row.get("provider")));
        }
        UnaryOperator<String> cell = key -> head.getOrDefault(key, "");
        about = new About(
                String.valueOf(file.getFileName()).replace(LibraryFile.EXTENSION, ""),
                cell.apply("name"),
                cell.apply("version"),
                cell.apply("source"),
                cell.apply("reader"),
                cell.apply("format").equals("1") || Boolean.parseBoolean(cell.apply("outdated")));
        linking = new Linking(
                Keys.find(Linking.Link.values(), cell.apply("link")).orElse(Linking.USUAL.link()),
                Keys.find(Linking.Allocation.values(), cell.apply("allocation")).orElse(Linking.USUAL.allocation()),
                choices);
        library = new FactorLibrary(about.id, about.version, Message.of(about.name), this::factors);
    }

    private List<Factor> factors() throws InputException {
        try (var tables = new Container(file)) {
            List<Factor> stored = LibraryFile.factors(tables, about);
            return about.outdated ? stored.stream().map(FactorRows::outdated).toList() : stored;
        }
    }

    /** Whether a new import of its source would find more. Relinking does not change that. */
    public boolean isOutdated() {
        return about.outdated;
    }

    public About about() {
        return about;
    }

    public Linking linking() {
        return linking;
    }

    public FactorLibrary library() {
        return library;
    }

    /** It has no products if the library is a table of factors. */
    public Database database() throws InputException {
        return database(Progress.NONE);
    }

    /** Reads and solves it on first use. If that is cancelled, nothing of it is kept. */
    public synchronized Database database(Progress progress) throws InputException {
        Database solved = database;
        if (solved == null) {
            if (library.factors().isEmpty()) {
                throw new InputException(library.problem().orElseThrow());
            }
            solved = new Database(dataSets(progress), linking, progress.part(0.5, 1));
            database = solved;
        }
        return solved;
    }

    synchronized void solvedAs(Database solved) {
        database = solved;
    }

    List<DataSet> dataSets(Progress progress) throws InputException {
        try (var tables = new Container(file)) {
            return DataSetTables.read(tables, progress);
        }
    }

    /** What its reader took by default, skipped or could not place. */
    List<Notice> notices() throws InputException {
        try (var tables = new Container(file)) {
            List<Notice> notices = new ArrayList<>(NoticeTable.read(tables));
            // Format 1 has no table of notices. Relinking writes one, with this notice in it.
            if (about.outdated && !tables.names().contains(NoticeTable.NAME + ".csv")) {
                notices.add(
                        0,
                        new Notice(
                                Notice.Kind.ASSUMED,
                                "library.outdated",
                                Place.ofFile(about.source),
                                TEXT.get("library.outdated")));
            }
            return notices;
        }
    }
}
