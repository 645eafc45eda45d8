package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.result.Notices;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** Names the rows of one table, from the top down. */
final class FactorSubjects {
    private static final int LONGEST_TRAIT = 100;
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary|lca|stage|边界|阶段");
    private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");
    private static final Pattern NOT_IN_ID = Pattern.compile("[\\s,:|]+");

    private final FactorLayout layout;
    private final Notices notices;
    /** Whether its title is needed to tell it from the worksheet's other tables. */
    private final boolean titled;
    /** Whether it has one row of usual headings, with one column of values. Its ids then rest on those headings alone. */
    private final boolean usual;

    private final Map<FactorRole, Integer> usualColumns = new LinkedHashMap<>();
    private final List<Integer> unusualColumns = new ArrayList<>();
    private final Optional<FactorColumn> ids;
    /** The columns that can tell rows of one name apart, those that mean most to a reader first. */
    private final List<FactorColumn> telling = new ArrayList<>();
    /** Whether names end in the unit, because nothing else would tell a row's factors apart. */
    private final boolean withUnit;

    private final String title;
    private String section = "";
    private String firstWord = "";
    private String carried = "";
    private boolean carriedSaid;

    FactorSubjects(FactorLayout layout, boolean titled, Notices notices) {
        this.layout = layout;
        this.titled = titled;
        this.notices = notices;
        title = layout.block.title();
        layout.column(FactorRole.SOURCE).ifPresent(telling::add);
        layout.words.stream()
                .filter(column -> BOUNDARY.matcher(column.heading()).find())
                .forEach(telling::add);
        telling.addAll(layout.words);
        Stream.of(FactorRole.CATEGORY, FactorRole.KIND, FactorRole.REGION, FactorRole.YEAR)
                .flatMap(role -> layout.column(role).stream())
                .forEach(telling::add);
        layout.columns.stream()
                .filter(column -> column.is(FactorRole.NAME)
                        || column.is(FactorRole.ID)
                                && FactorRole.usual(column.heading()).isEmpty())
                .forEach(telling::add);
        withUnit = !layout.hasNames()
                || layout.series.stream()
                                .map(FactorLayout.Series::label)
                                .distinct()
                                .count()
                        < layout.series.size();
        int values = 0;
        for (int column = 0; column < layout.block.heading().cells().size(); column++) {
            Optional<FactorRole> role = FactorRole.usual(layout.block.heading().text(column));
            if (role.isPresent()) {
                usualColumns.putIfAbsent(role.get(), column);
                values += role.get() == FactorRole.VALUE ? 1 : 0;
            } else {
                unusualColumns.add(column);
            }
        }
        usual = values == 1
                && usualColumns.size() > 1
                && layout.series.size() == 1
                && layout.series.get(0).totals().size() < 2
                && layout.series
                        .get(0)
                        .columns()
                        .allMatch(column -> column.index() == usualColumns.get(FactorRole.VALUE)
                                || !layout.series.get(0).totals().isEmpty()
                                        && column.gas().isSingle());
        ids = layout.column(FactorRole.ID)
                .filter(column -> FactorRole.usual(column.heading()).isPresent() || !usual && isKey(column));
    }

    private boolean isKey(FactorColumn column) {
        List<String> cells = layout.block.body().stream()
                .map(row -> row.text(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.stream().distinct().count() == cells.size();
    }

    /** Whether a column has a part in the names or the ids. */
    boolean uses(FactorColumn column) {
        return ids.equals(Optional.of(column)) || !layout.hasNames() && layout.words.contains(column);
    }

    void section(String heading) {
        section = heading;
        carried = "";
    }

    /** In a table with no column of names, the first column is often filled only where it changes. */
    void advance(Table.Row row) {
        if (layout.hasNames() || layout.words.isEmpty()) {
            return;
        }
        FactorColumn first = layout.words.get(0);
        firstWord = row.text(first.index());
        if (firstWord.startsWith("(") && firstWord.endsWith(")") && !carried.isEmpty()) {
            firstWord = carried + " " + firstWord;
        } else if (firstWord.isEmpty()
                && !carried.isEmpty()
                && layout.words.stream()
                        .anyMatch(column -> !row.text(column.index()).isEmpty())) {
            firstWord = carried;
            if (!carriedSaid) {
                carriedSaid = true;
                notices.assumed(
                        "factors.carried",
                        layout.block.place(row.number(), first.index(), first.label(), ""),
                        Table.TEXT.get("factors.carried"));
            }
        }
        carried = firstWord;
    }

    String ownId(Table.Row row) {
        return ids.map(column -> row.text(column.index())).orElse("");
    }

    /**
     * @param series what tells the row's factors apart, or ""
     * @param part the unit, if the value is one gas's part; else ""
     */
    Message.Bilingual name(Table.Row row, String series, String per, String part) {
        String suffix = brackets(withUnit ? per : "", part);
        Function<FactorRole, String> in = role -> {
            String own = Stream.of(role, FactorRole.NAME, FactorRole.NAME_EN, FactorRole.NAME_ZH)
                    .map(each -> layout.cell(row, each))
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElseGet(() -> madeName(row));
            return own.isEmpty()
                    ? ""
                    : LINE_BREAK.matcher(join(", ", Stream.of(own, series))).replaceAll(" ") + suffix;
        };
        String english = in.apply(FactorRole.NAME_EN);
        boolean bilingual = layout.column(FactorRole.NAME_ZH).isPresent()
                || layout.column(FactorRole.NAME_EN).isPresent();
        return new Message.Bilingual(bilingual ? in.apply(FactorRole.NAME_ZH) : english, english);
    }

    private String madeName(Table.Row row) {
        List<String> words = layout.words.stream()
                .map(column ->
                        !layout.hasNames() && column == layout.words.get(0) ? firstWord : row.text(column.index()))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.isEmpty()) {
            // A table of regions or of years is named by its title.
            String place = join(
                    " ",
                    Stream.of(FactorRole.CATEGORY, FactorRole.REGION, FactorRole.YEAR)
                            .map(role -> layout.cell(row, role)));
            return layout.hasNames() || place.isEmpty() ? "" : join(", ", Stream.of(title, place));
        }
        return usual
                ? String.join(", ", words)
                : join(
                        ", ",
                        Stream.concat(Stream.of(titled ? title : "", section), words.stream())
                                .distinct());
    }

    TableFactor.Subject subject(
            Table.Row row, FactorColumn values, Message.Bilingual name, String per, String part, String source) {
        String ownId = ownId(row);
        String region = layout.cell(row, FactorRole.REGION);
        String year = layout.cell(row, FactorRole.YEAR);
        String id = usual
                ? join(
                        "-",
                        Stream.of(
                                usualName(row, name)
                                        + brackets(
                                                usualColumns.keySet().stream().anyMatch(FactorRole::isName) ? "" : per,
                                                part),
                                usualCell(row, FactorRole.REGION),
                                usualCell(row, FactorRole.YEAR)))
                : join("-", Stream.of(name.en(), region, year));
        Map<String, String> traits = new LinkedHashMap<>();
        telling.stream()
                .filter(column -> row.text(column.index()).length() <= LONGEST_TRAIT)
                .forEach(column -> traits.putIfAbsent(column.label(), row.text(column.index())));
        traits.put("", section);
        String category = layout.cell(row, FactorRole.CATEGORY);
        List<String> texts = Stream.of(
                        Stream.of(category, titled ? title : "", section),
                        layout.words.stream()
                                .map(column -> row.text(column.index()))
                                .filter(word -> word.length() <= LONGEST_TRAIT),
                        Stream.of(stem(name), title, layout.block.sheet().name()))
                .flatMap(each -> each)
                .filter(text -> !text.isEmpty())
                .toList();
        return new TableFactor.Subject(
                ownId.isEmpty() ? idOf(id) : ownId,
                !ownId.isEmpty(),
                name,
                traits,
                FactorCategories.of(category, texts, PerUnit.of(per)),
                Keys.find(Provenance.Kind.values(), layout.cell(row, FactorRole.KIND))
                        .orElse(Provenance.Kind.UNSTATED),
                layout.column(FactorRole.YEAR).isPresent() ? DataSet.year(year) : values.year(),
                region,
                source,
                layout.cell(row, FactorRole.CAUTION));
    }

    private String usualName(Table.Row row, Message.Bilingual name) {
        return Stream.of(
                        usualCell(row, FactorRole.NAME_EN),
                        usualCell(row, FactorRole.NAME),
                        usualCell(row, FactorRole.NAME_ZH),
                        join(", ", unusualColumns.stream().map(row::text)))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(stem(name));
    }

    private static String stem(Message.Bilingual name) {
        int bracket = name.en().indexOf(" [");
        return bracket < 0 ? name.en() : name.en().substring(0, bracket);
    }

    private String usualCell(Table.Row row, FactorRole role) {
        return row.text(usualColumns.getOrDefault(role, -1));
    }

    static String idOf(String text) {
        return NOT_IN_ID.matcher(text).replaceAll("-");
    }

    private static String brackets(String per, String part) {
        return join("", Stream.of(per, part).map(each -> each.isEmpty() ? "" : " [" + each + "]"));
    }

    static String join(String separator, Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
