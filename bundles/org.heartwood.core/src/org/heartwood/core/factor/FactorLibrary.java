package org.heartwood.core.factor;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.internal.NameIndex;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** A folder of CSV tables that a plug-in contributes: {@code factors.csv}, and any others. They are read on first use. */
public final class FactorLibrary {
    /** Opens a file of the library's folder, if it is there. */
    @FunctionalInterface
    public interface Folder {
        @Nullable
        InputStream open(String file) throws IOException;
    }

    /** Reads the entries of a library that is no plug-in's folder. */
    @Internal
    @FunctionalInterface
    public interface Source {
        List<Factor> read() throws InputException;

        /** An entry that is made on request, such as an EPD's other modules, for a key that no listed entry has. */
        default Optional<Factor> derive(String key) throws InputException {
            return Optional.empty();
        }
    }

    /** How an imported table's name for one gas's part of a factor ends. */
    private static final Pattern PART = Pattern.compile("(?i)\\[[^]]*CO2e of (CO2|CH4|N2O)");

    /** An entry with all that it is searched by, as one {@link Names#key}. */
    private record Searchable(Factor factor, String text) {}

    private final String id;
    private final String version;
    private final Message name;
    private final boolean general;
    private final boolean byReference;
    private final Folder folder;
    private final Source source;
    private final Map<String, List<Map<String, String>>> tables = new ConcurrentHashMap<>();
    private final Map<String, List<Factor>> byName = new HashMap<>();
    private @Nullable List<Factor> factors;
    private @Nullable NameIndex<Factor> names;
    private @Nullable List<Searchable> searchable;
    private Optional<Message> problem = Optional.empty();

    public FactorLibrary(String id, String version, Message name, boolean general, Folder folder) {
        this(id, version, name, general, false, folder);
    }

    public FactorLibrary(String id, String version, Message name, boolean general, boolean byReference, Folder folder) {
        this.byReference = byReference;
        this.id = id;
        this.version = version;
        this.name = name;
        this.general = general;
        this.folder = folder;
        source = () -> table("factors").stream()
                .map(row -> FactorTable.factor(this, row))
                .toList();
    }

    /** A general library with no other tables. If its source fails, it has no entries and a {@link #problem}. */
    public FactorLibrary(String id, String version, Message name, Source source) {
        this.id = id;
        this.version = version;
        this.name = name;
        this.source = source;
        general = true;
        byReference = false;
        folder = file -> null;
    }

    public String id() {
        return id;
    }

    public String version() {
        return version;
    }

    public Message name() {
        return name;
    }

    /** Whether it belongs to no standard, so that using it under any standard is no borrowing. */
    public boolean general() {
        return general;
    }

    /** Whether its entries answer only to {@code library:id}, so that installing it cannot change what a bare name means. */
    @Internal
    public boolean byReference() {
        return byReference;
    }

    public synchronized List<Factor> factors() {
        List<Factor> read = factors;
        if (read == null) {
            try {
                read = source.read();
            } catch (InputException e) {
                problem = Optional.of(e.text());
                read = List.of();
            }
            factors = read;
        }
        return read;
    }

    /** Why its entries could not be read. Asking reads nothing, so this is empty until they have been needed. */
    @Internal
    public synchronized Optional<Message> problem() {
        return problem;
    }

    /** The entries whose id, name or alias has this {@link Names#key}. */
    public synchronized List<Factor> matching(String key) {
        if (byName.isEmpty()) {
            for (Factor factor : factors()) {
                Stream.concat(factor.names().stream(), aliases(factor))
                        .map(Names::key)
                        .distinct()
                        .forEach(known -> byName.computeIfAbsent(known, unused -> new ArrayList<>())
                                .add(factor));
            }
        }
        return byName.containsKey(key) ? List.copyOf(byName.get(key)) : derived(key);
    }

    private List<Factor> derived(String key) {
        try {
            return source.derive(key).stream().toList();
        } catch (InputException e) {
            problem = Optional.of(e.text());
            return List.of();
        }
    }

    /** Other names that find an entry, such as a table's row heading that says nothing without its table. */
    @Internal
    public Stream<String> aliases(Factor factor) {
        return table("aliases").stream()
                .filter(row -> factor.id().equals(row.get("id")))
                .map(row -> row.getOrDefault("name", ""));
    }

    /** The rows of a table by column heading; none if the library has no such table. */
    public List<Map<String, String>> table(String table) {
        return tables.computeIfAbsent(table, key -> FactorTable.rows(folder, key + ".csv"));
    }

    /** The entries that hold every word of the text in a name, id, region or year. Totals come before parts. */
    public List<Factor> search(String text) {
        List<Pattern> words = Arrays.stream(text.strip().split("[\\s\\u3000]+"))
                .map(FactorLibrary::spellings)
                .toList();
        return searchable().stream()
                .filter(entry ->
                        words.stream().allMatch(word -> word.matcher(entry.text).find()))
                .map(Searchable::factor)
                .toList();
    }

    private synchronized List<Searchable> searchable() {
        List<Searchable> known = searchable;
        if (known == null) {
            Map<Boolean, List<Searchable>> parts = factors().stream()
                    .map(factor -> new Searchable(factor, searchText(factor)))
                    .collect(Collectors.partitioningBy(
                            entry -> PART.matcher(entry.factor.name().en()).find()));
            known = Stream.concat(parts.get(false).stream(), parts.get(true).stream())
                    .toList();
            searchable = known;
        }
        return known;
    }

    private String searchText(Factor factor) {
        Provenance from = factor.provenance();
        return Names.key(String.join(
                "|",
                factor.reference(),
                factor.name().zh(),
                factor.name().en(),
                aliases(factor).collect(Collectors.joining("|")),
                from.region(),
                from.year() == 0 ? "" : String.valueOf(from.year()),
                factor.category().label().in(Locale.CHINESE),
                factor.category().label().in(Locale.ENGLISH)));
    }

    /** The fitting entries that are worth passing to {@link Names#nearest}. */
    @Internal
    public List<Factor> shortlist(String asked, Predicate<Factor> fits) {
        return names().shortlist(asked, fits);
    }

    private synchronized NameIndex<Factor> names() {
        NameIndex<Factor> known = names;
        if (known == null) {
            known = new NameIndex<>(factors(), Factor::names);
            names = known;
        }
        return known;
    }

    /** A hyphen between a letter and a digit is a matter of taste: R-410A is R410A. */
    private static Pattern spellings(String word) {
        return Pattern.compile(Arrays.stream(Names.key(word).split("(?<=\\p{L})-?(?=\\d)"))
                .map(Pattern::quote)
                .collect(Collectors.joining("-?")));
    }
}
