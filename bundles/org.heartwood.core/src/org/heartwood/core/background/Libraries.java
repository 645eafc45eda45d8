package org.heartwood.core.background;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.calc.Warming;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.Extensions;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.result.Notice;
import org.heartwood.core.store.OwnFactors;
import org.heartwood.core.store.Studies;
import org.heartwood.core.store.UserFolder;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** The user's imported libraries, each one file in the user's folder. */
public final class Libraries {
    private record Opened(List<Object> state, Imported imported) {}

    private static final String FOLDER = "libraries";
    private static final Map<Path, Opened> OPENED = new ConcurrentHashMap<>();

    private Libraries() {}

    /** As they are now. Those that cannot be opened are added to the problems. */
    public static List<Imported> all(List<Message> problems) {
        List<Imported> all = new ArrayList<>();
        try {
            for (Path file : UserFolder.files(FOLDER, LibraryFile.EXTENSION.substring(1))) {
                try {
                    all.add(open(file));
                } catch (InputException e) {
                    problems.add(e.text());
                }
            }
        } catch (InputException e) {
            problems.add(e.text());
        }
        return all;
    }

    private static Imported open(Path file) throws InputException {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            List<Object> state = List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()));
            if (!OPENED.containsKey(file) || !OPENED.get(file).state.equals(state)) {
                OPENED.put(file, new Opened(state, new Imported(file)));
            }
            return OPENED.get(file).imported;
        } catch (IOException e) {
            throw InputException.of(file, e, false);
        }
    }

    /** What stands before the colon of a factor's reference. It is a file's name too. */
    public static String id(String name) {
        return Names.key(name.strip().replaceAll("\\s+", "-"))
                .replaceAll("[^\\p{L}\\p{N}._-]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
    }

    public static Optional<Imported> find(String name) {
        return all(new ArrayList<>()).stream()
                .filter(each -> each.about().id().equals(id(name)))
                .findFirst();
    }

    public static Imported get(String name) throws InputException {
        return find(name)
                .orElseThrow(() -> new InputException(TEXT.get(
                        "library.unknown",
                        name,
                        all(new ArrayList<>()).stream()
                                .map(each -> each.about().id())
                                .toList())));
    }

    /** The product behind a factor, as long as its database is here and still gives what was pinned. */
    public static Optional<Product> product(Factor factor) {
        try {
            Optional<Imported> owner = factor.gases().isEmpty() ? Optional.empty() : find(factor.library());
            return owner.isEmpty()
                    ? Optional.empty()
                    : owner.get()
                            .database()
                            .product(factor.id())
                            .filter(product ->
                                    product.total.keySet().equals(factor.gases().keySet())
                                            && factor.gases().entrySet().stream()
                                                    .allMatch(gas ->
                                                            Math.abs(product.total.get(gas.getKey()) - gas.getValue())
                                                                    <= 1e-9 * Math.abs(gas.getValue())));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A library that has been read and solved, and is not yet stored. */
    public static final class Prepared {
        private final Imported.About about;
        private final Database database;
        private final List<Factor> factors = new ArrayList<>();
        private final byte[] content;
        private final int skipped;

        private Prepared(Catalog catalog, Imported.About about, Linking linking, Gathered read) {
            this.about = about;
            skipped = (int) read.notices.stream()
                    .filter(notice -> notice.kind() == Notice.Kind.SKIPPED)
                    .count();
            database = new Database(read.dataSets, linking);
            Warming warming = Warming.usual(catalog);
            database.products().forEach(product -> factors.add(FactorRows.of(about, product, warming)));
            read.given.forEach(given -> factors.add(FactorRows.of(about, given, Map.of())));
            content = LibraryFile.bytes(about, linking, factors, read.dataSets, read.notices);
        }

        /** How many data sets or rows were left out. */
        public int skipped() {
            return skipped;
        }

        public List<Factor> factors() {
            return List.copyOf(factors);
        }

        /** Replaces the library of its name, whole or not at all. */
        public Imported store() throws InputException {
            if (about.id().equals(OwnFactors.ID)
                    || Extensions.CATALOG.library(about.id()).isPresent()
                    || Extensions.CATALOG.standards().stream()
                            .anyMatch(standard -> standard.library().equals(about.id()))) {
                throw new InputException(TEXT.get("library.name", about.name()));
            }
            Path file = UserFolder.made(FOLDER).resolve(about.id() + LibraryFile.EXTENSION);
            Studies.write(file, content);
            OPENED.remove(file);
            Imported stored = open(file);
            stored.solvedAs(database);
            return stored;
        }
    }

    /** Reads a file, an archive or a folder. The providers that were chosen for a library of that name are kept. */
    public static Prepared read(Catalog catalog, Path source, String name, Linking linking) throws InputException {
        String id = id(name);
        if (!id.matches("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)\\p{L}.{0,59}")) {
            throw new InputException(TEXT.get("library.name", name));
        }
        List<LibraryReader> readers = Extensions.all("org.heartwood.core.libraryReaders", LibraryReader.class);
        try (var files = new Container(source)) {
            for (LibraryReader reader : readers) {
                if (reader.accepts(files)) {
                    var read = new Gathered();
                    reader.read(files, read);
                    read.dropRepeats();
                    if (read.dataSets.isEmpty() && read.given.isEmpty()) {
                        throw new InputException(TEXT.get(
                                "library.empty",
                                source,
                                read.notices.stream()
                                        .limit(3)
                                        .map(each -> TEXT.get(
                                                "skip.line", each.place().text(), each.message()))
                                        .toList()));
                    }
                    var about = new Imported.About(
                            id,
                            name.strip(),
                            LocalDate.now().toString(),
                            String.valueOf(source.toAbsolutePath().normalize().getFileName()),
                            reader.format().in(Locale.ENGLISH));
                    return new Prepared(
                            catalog,
                            about,
                            new Linking(
                                    linking.link(),
                                    linking.allocation(),
                                    find(id).map(earlier -> earlier.linking().choices())
                                            .orElse(Map.of())),
                            read);
                }
            }
        }
        throw new InputException(TEXT.get(
                "library.format",
                source,
                readers.stream().map(LibraryReader::format).toList()));
    }

    /** The same data sets under other choices. */
    public static Prepared relink(Catalog catalog, Imported library, Linking linking) throws InputException {
        var read = new Gathered();
        read.dataSets.addAll(library.dataSets());
        read.notices.addAll(library.notices());
        return new Prepared(catalog, library.about(), linking, read);
    }

    /** Studies keep the factors that they have pinned. */
    public static void remove(String name) throws InputException {
        Path file = UserFolder.path().resolve(FOLDER).resolve(id(name) + LibraryFile.EXTENSION);
        try {
            Files.delete(Files.exists(file) ? file : get(name).file);
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }
}
