package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Unit;

/** Reads a table of factors as people have them. Columns of no known meaning make up the name if there is none. */
public final class FactorSheet implements LibraryReader {
    /** In the order in which a heading is tried. */
    private enum Role {
        ID("id|code|factorid|编号|编码|代码"),
        NAME_ZH("namezh|中文名称?|名称中文"),
        NAME_EN("nameen|englishname|英文名称?|名称英文"),
        NAME("name|factorname|material|product|activity|item|description|(因子|材料|物料|产品)?名称"),
        GAS("ghg/unit|ghgunit|emissionunit|排放单位"),
        UNIT("units?|uom|per|(factor|activity|declared|functional)unit|(因子|计量|功能|声明)?单位"),
        KIND("kind"),
        CATEGORY("category|类别"),
        YEAR("year|年份|年度"),
        REGION("region|country|geography|地区|区域|地域"),
        SOURCE("source(en|zh)?|reference|(数据)?来源"),
        CAUTION("caution(en|zh)?"),
        UNUSED("scope|notes?|comments?|备注|序号|no\\.?|table|printed|errata"),
        VALUE("value|ef|gwp|kgco2e?|.*factor.*|.*(因子|系数|碳足迹)值?|数值");

        private final Pattern heading;

        Role(String heading) {
            this.heading = Pattern.compile(heading);
        }

        static Optional<Role> of(String heading) {
            String key = Names.key(heading).replaceAll("[_()\\-]", "");
            String bare = Names.key(heading).replaceFirst("[(\\[].*", "").replaceAll("[_\\-]", "");
            return Arrays.stream(values())
                    .filter(role -> role.heading.matcher(key).matches()
                            || role.heading.matcher(bare).matches())
                    .findFirst();
        }
    }

    private static final Pattern BRACKET = Pattern.compile("(?s)(.+?)\\s*[(（](.*)[)）]");
    private static final Pattern EMISSION = Pattern.compile("(g|kg|t|克|千克|吨)-?(co2-?(eq?\\.?)?|二氧化碳当量)?(.*)");

    @Override
    public Message format() {
        return TEXT.get("factors.format");
    }

    @Override
    public boolean accepts(Container files) {
        return !Files.isDirectory(files.path())
                && Catalog.extension(files.path()).matches("csv|tsv|txt|xls[xm]?");
    }

    @Override
    public void read(Container files, LibraryBuilder library) throws InputException {
        Path file = files.path();
        boolean found = false;
        for (Table table :
                (Catalog.extension(file).startsWith("xls") ? new XlsxImporter() : new CsvImporter()).tables(file)) {
            Optional<Table.Row> headings = table.rows().stream()
                    .limit(Header.ROWS_SEARCHED)
                    .filter(row ->
                            row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
                                    && row.cells().stream()
                                                    .flatMap(cell -> Role.of(cell).stream())
                                                    .distinct()
                                                    .count()
                                            > 1
                                    && row.cells().stream()
                                            .anyMatch(cell -> Role.of(cell).equals(Optional.of(Role.VALUE))))
                    .findFirst();
            if (headings.isPresent()) {
                new Reader(table, headings.get(), library).read();
                found = true;
            }
        }
        if (!found) {
            throw new InputException(TEXT.get("factors.headings", file.getFileName()));
        }
    }

    private static final class Reader {
        private final Table table;
        private final Table.Row headings;
        private final LibraryBuilder library;
        private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
        private final List<Integer> others = new ArrayList<>();
        private final Decimals decimals;

        Reader(Table table, Table.Row headings, LibraryBuilder library) throws InputException {
            this.table = table;
            this.headings = headings;
            this.library = library;
            decimals = new Decimals(table.semicolons());
            for (int i = 0; i < headings.cells().size(); i++) {
                Optional<Role> role = Role.of(headings.text(i));
                if (role.isEmpty()) {
                    others.add(i);
                } else if (columns.putIfAbsent(role.get(), i) != null && role.get() == Role.VALUE) {
                    throw new InputException(TEXT.get(
                            "factors.two-values",
                            table.name(),
                            headings.text(columns.get(Role.VALUE)),
                            headings.text(i)));
                }
            }
        }

        private String cell(Table.Row row, Role role) {
            return row.text(columns.getOrDefault(role, -1));
        }

        void read() {
            List<Table.Row> rows = table.rows().stream()
                    .filter(row -> row.number() > headings.number()
                            && row.cells().stream()
                                            .filter(cell -> !cell.isEmpty())
                                            .count()
                                    > 1)
                    .toList();
            rows.stream()
                    .filter(row -> !row.stored().contains(columns.get(Role.VALUE)))
                    .forEach(row -> decimals.survey(cell(row, Role.VALUE)));
            rows.forEach(this::read);
        }

        private void read(Table.Row row) {
            String typed = cell(row, Role.VALUE);
            double value = Xml.number(Decimals.narrow(
                    row.stored().contains(columns.get(Role.VALUE))
                            ? typed
                            : decimals.plain(typed).orElse("")));
            // The unit is in one cell, as in kgCO2e/kg, or in two, or partly in the value's heading.
            String[] headed = Names.key(BRACKET.matcher(cell(headings, Role.VALUE))
                            .results()
                            .map(found -> found.group(2))
                            .findFirst()
                            .orElse(""))
                    .split("/", 2);
            String[] stated =
                    cell(row, Role.UNIT).split("(?<=CO2|CO2e|CO₂|CO₂e|co2|co2e|eq|当量|^kg|^t|^g)\\s*[/／]\\s*", 2);
            String of = stated.length == 2
                    ? stated[0]
                    : !cell(row, Role.GAS).isEmpty()
                            ? cell(row, Role.GAS)
                            : headed[0].contains("co2") ? headed[0] : "kgCO2e";
            String per =
                    stated[stated.length - 1].isEmpty() && headed.length == 2 ? headed[1] : stated[stated.length - 1];
            Matcher qualified = BRACKET.matcher(per);
            Matcher emission = EMISSION.matcher(Names.key(of));
            boolean part = emission.matches() && emission.group(4).startsWith("of");
            Message.Bilingual name = name(
                    row,
                    Stream.of(
                            columns.containsKey(Role.NAME)
                                            || columns.containsKey(Role.NAME_ZH)
                                            || columns.containsKey(Role.NAME_EN)
                                    ? ""
                                    : per,
                            part ? of : ""));
            String where = TEXT.get("factors.row", table.name(), row.number(), name.en(), typed)
                    .in(Locale.ROOT);
            if (Double.isNaN(value)
                    || per.isEmpty()
                    || !emission.matches()
                    || !part && !emission.group(4).isEmpty()
                    || name.en().isEmpty()) {
                library.skip(
                        where,
                        TEXT.get(
                                typed.isEmpty()
                                        ? "factors.blank"
                                        : Double.isNaN(value)
                                                ? "factors.no-number"
                                                : name.en().isEmpty() ? "factors.no-name" : "factors.no-unit"));
                return;
            }
            library.add(new LibraryBuilder.Given(
                    cell(row, Role.ID).isEmpty()
                            ? Stream.of(name.en(), cell(row, Role.REGION), cell(row, Role.YEAR))
                                    .filter(each -> !each.isEmpty())
                                    .collect(Collectors.joining("-"))
                                    .replaceAll("[\\s,:|]+", "-")
                            : cell(row, Role.ID),
                    name,
                    Arrays.stream(Category.values())
                            .filter(category -> category.compareTo(Category.FUEL) <= 0
                                    && Names.spellings(Keys.of(category), category.label())
                                            .contains(Names.keyword(cell(row, Role.CATEGORY))))
                            .findFirst(),
                    value * Unit.parse(emission.group(1)).orElseThrow().size(),
                    Unit.parse(per).isEmpty() && qualified.matches()
                            ? qualified.group(1)
                            : per.replaceAll("^\\((.*)\\)$", "$1"),
                    Keys.find(Provenance.Kind.values(), cell(row, Role.KIND)).orElse(Provenance.Kind.UNSTATED),
                    DataSet.year(
                            columns.containsKey(Role.YEAR)
                                    ? cell(row, Role.YEAR)
                                    : cell(headings, Role.VALUE).replaceFirst("^\\D*", "")),
                    cell(row, Role.REGION),
                    cell(row, Role.SOURCE),
                    part ? TEXT.get("factors.part") : Message.of(cell(row, Role.CAUTION))));
        }

        private Message.Bilingual name(Table.Row row, Stream<String> qualifiers) {
            String suffix = qualifiers
                    .filter(each -> !each.isEmpty())
                    .map(each -> " [" + each + "]")
                    .collect(Collectors.joining());
            Function<Role, String> in = role -> Stream.of(role, Role.NAME, Role.NAME_EN, Role.NAME_ZH)
                    .map(each -> cell(row, each))
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .or(() -> Optional.of(others.stream()
                                    .map(row::text)
                                    .filter(each -> !each.isEmpty())
                                    .collect(Collectors.joining(", ")))
                            .filter(each -> !each.isEmpty()))
                    .map(each -> each + suffix)
                    .orElse("");
            return new Message.Bilingual(in.apply(Role.NAME_ZH), in.apply(Role.NAME_EN));
        }
    }
}
