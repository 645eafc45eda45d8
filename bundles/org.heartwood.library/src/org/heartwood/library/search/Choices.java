package org.heartwood.library.search;

import static org.heartwood.library.search.SearchMessages.TEXT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.files.Folders;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Names;

/** The factors that the user has chosen for materials, kept in the user's folder for other models and years. */
public final class Choices {
    /** A factor's reference, and whether it only stands in for the material. */
    public record Choice(String reference, boolean proxy) {}

    private static final List<String> COLUMNS = List.of("category", "code", "name", "material", "factor", "proxy");

    /** The texts as they were typed, so that the file can be read. */
    private record Row(String category, String code, String name, String material, Choice choice) {
        static Row of(Wanted wanted, Choice choice) {
            // The same waste has another factor at another destination.
            String material = wanted.category() == Category.WASTE
                    ? (wanted.material() + " " + wanted.specification()).strip()
                    : wanted.material();
            return new Row(Keys.of(wanted.category()), wanted.code(), wanted.name(), material, choice);
        }

        String byName() {
            return category + "\n" + key(name) + "\n" + key(material);
        }

        String byCode() {
            return category + "\n" + key(code);
        }

        /** Two factories may give one code to different things, so the name or the material must agree too. */
        boolean isSameItem(Row other) {
            return key(name).equals(key(other.name)) && (material.isBlank() || other.material.isBlank())
                    || !material.isBlank() && key(material).equals(key(other.material));
        }

        private static String key(String text) {
            return Names.key(Words.folded(text));
        }
    }

    private static final Choice NONE = new Choice("", false);

    private final Path file;
    private final Map<String, List<Row>> byCode = new HashMap<>();
    private final Map<String, Row> byName = new HashMap<>();
    private List<Row> rows = List.of();
    private String stateRead = "";

    Choices(Path file) {
        this.file = file;
    }

    /** The latest choice for the code, else for the name and material. */
    public synchronized Optional<Choice> recall(Wanted wanted) throws InputException {
        refresh();
        Row asked = Row.of(wanted, NONE);
        return byCode.getOrDefault(asked.byCode(), List.of()).stream()
                .filter(asked::isSameItem)
                .reduce((earlier, later) -> later)
                .or(() -> Optional.ofNullable(byName.get(asked.byName())))
                .map(Row::choice);
    }

    public synchronized boolean isEmpty() throws InputException {
        refresh();
        return rows.isEmpty();
    }

    public void remember(Wanted wanted, Factor factor, boolean proxy) throws InputException {
        remember(Map.of(wanted, new Choice(factor.reference(), proxy)));
    }

    /** Writes the file once, however many there are. A damaged file is reported, never written over. */
    public synchronized void remember(Map<Wanted, Choice> choices) throws InputException {
        refresh();
        Map<String, Row> kept = new LinkedHashMap<>();
        Stream.concat(rows.stream(), choices.entrySet().stream().map(each -> Row.of(each.getKey(), each.getValue())))
                .forEach(row -> {
                    kept.remove(row.byCode() + row.byName());
                    kept.put(row.byCode() + row.byName(), row);
                });
        write(kept.values());
    }

    /** Forgets every choice that {@link #recall} could give for it. */
    public synchronized void forget(Wanted wanted) throws InputException {
        refresh();
        Row asked = Row.of(wanted, NONE);
        List<Row> coded = byCode.getOrDefault(asked.byCode(), List.of());
        write(rows.stream()
                .filter(row -> !row.byName().equals(asked.byName()) && !(coded.contains(row) && asked.isSameItem(row)))
                .toList());
    }

    /** Another window or a command may have written the file. */
    synchronized void refresh() throws InputException {
        try {
            String state = "";
            if (Files.exists(file)) {
                BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
                state = now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
            }
            if (!state.equals(stateRead)) {
                hold(Tables.parse(Tables.text(file)).stream()
                        .map(row -> new Row(
                                row.get("category"),
                                row.get("code"),
                                row.get("name"),
                                row.get("material"),
                                new Choice(row.get("factor"), Boolean.parseBoolean(row.get("proxy")))))
                        .toList());
                stateRead = state;
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InputException(TEXT.get("choices.unread", file, COLUMNS));
        }
    }

    private void hold(List<Row> read) {
        rows = read;
        byCode.clear();
        byName.clear();
        for (Row row : read) {
            if (!row.code.isBlank()) {
                byCode.computeIfAbsent(row.byCode(), unused -> new ArrayList<>())
                        .add(row);
            }
            if (!row.name.isBlank()) {
                byName.put(row.byName(), row);
            }
        }
    }

    private void write(Collection<Row> all) throws InputException {
        var text = new StringBuilder(String.join(",", COLUMNS)).append('\n');
        all.forEach(row -> text.append(CSVFormat.RFC4180.format(
                        row.category, row.code, row.name, row.material, row.choice.reference, row.choice.proxy))
                .append('\n'));
        Folders.made(Objects.requireNonNull(file.getParent()));
        SafeFiles.save(file, text.toString().getBytes(StandardCharsets.UTF_8));
        stateRead = "written";
    }
}
