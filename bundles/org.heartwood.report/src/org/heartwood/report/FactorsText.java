package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.display.FactorBoundary;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.internal.lookup.SteamTable;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Formula;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;

/** The annex of factors. Each publication is named once, and the rows cite it by number. */
record FactorsText(Draft draft, Subject subject) {
    /** The standards print digits in groups of three. */
    private static final Pattern PRINTED = Pattern.compile("\\d+( \\d+)*(\\.\\d+( \\d+)*)?");

    /** The numbers of an annex's tables. Any other number is a clause's or a record's. */
    private static final Pattern TABLE = Pattern.compile("[A-Z](\\.0)?\\.\\d+|表.+");

    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");

    private static final Pattern REMARKS = Pattern.compile(
            "^(来源：|Source: )|([；;]|[，,.] ?(含依据|依其开放|Licence Ouverte|Contains public|Open Government)).*");

    /** What a line may give in place of a table's value. */
    private static final Set<Field> PROPERTIES =
            EnumSet.of(Field.CARBON_FRACTION, Field.NCV, Field.CARBON_CONTENT, Field.OXIDATION, Field.BO, Field.MCF);

    private static final Set<Status> QUOTED =
            EnumSet.of(Status.COUNTED, Status.MEMO, Status.CUT_OFF, Status.OUTSIDE_METHOD);

    /** A factor's source by its name alone. The annex has its licence, scope and remarks. */
    static Message publication(Factor factor) {
        return locale ->
                REMARKS.matcher(factor.provenance().source().in(locale)).replaceAll("");
    }

    /** The figures whose factors the annex gives. */
    static List<LineResult> quoted(Subject subject) {
        return subject.figures().lines().stream()
                .filter(line -> QUOTED.contains(line.status()) && line.activityData() != 0 && !line.isOtherFlow())
                .toList();
    }

    void factors() {
        List<LineResult> lines = quoted(subject);
        if (lines.isEmpty()) {
            return;
        }
        Draft.Rows table = draft.table(
                TEXT.get("factors.table"), "factor-name", "value", "covers", "year", "region", "factor-source");
        Map<Factor, Set<String>> values = new LinkedHashMap<>();
        lines.stream().flatMap(line -> line.steps().stream()).forEach(step -> {
            Factor factor = step.factor();
            if (factor != null) {
                add(values, factor, step);
            }
        });
        Set<Factor> idle = idle(values);
        Set<Factor> interpolated = interpolated();
        Set<Factor> measured = measured(lines);
        int most = subject.mostRows();
        List<String> regions =
                lines.stream().map(FactorsText::region).distinct().toList();
        var references =
                new References(draft, values.keySet().stream().limit(most).toList(), measured);
        values.entrySet().stream().limit(most).forEach(used -> {
            Factor factor = used.getKey();
            Provenance from = factor.provenance();
            Message citation = TEXT.get("factors.cited", references.number(factor), place(factor));
            table.add(
                    idle.contains(factor) ? TEXT.get("factors.idle", factor.name()) : factor.name(),
                    interpolated.contains(factor)
                            ? TEXT.get("factors.interpolated", String.join("\n", used.getValue()))
                            : String.join("\n", used.getValue()),
                    TEXT.get("covers." + Keys.of(FactorBoundary.of(from))),
                    from.year() == 0 || measured.contains(factor) ? "-" : from.year(),
                    from.region().isEmpty() ? "-" : regionAmong(regions, from.region()),
                    Arithmetic.above(
                            subject.result().borrowed().contains(factor)
                                    ? TEXT.get("bracket", citation, TEXT.get("borrowed"))
                                    : citation,
                            references.remarks(factor)));
        });
        List<LineResult> typed = lines.stream()
                .filter(line -> Lines.hasTypedFactor(line)
                        && line.status() != Status.MEMO
                        && line.status() != Status.OUTSIDE_METHOD)
                .toList();
        typed.stream().limit(most).forEach(line -> typed(table, line, regions));
        properties(table, lines);
        densities(table, lines);
        draft.rest(Math.max(values.size(), typed.size()), most);
        if (!values.isEmpty()) {
            draft.note("factors.years");
        }
        references.write();
        draft.unlisted(subject, Field.FACTOR_REASON);
    }

    /** The fuels whose calorific value no line takes from the table. */
    private static Set<Factor> measured(List<LineResult> lines) {
        Map<Factor, Boolean> own = new HashMap<>();
        lines.forEach(line -> line.tabledFactor()
                .ifPresent(factor -> own.merge(factor, hasOwnCalorificValue(line), Boolean::logicalAnd)));
        own.values().removeIf(always -> !always);
        return own.keySet();
    }

    /** The enthalpies of steam in a state that its table has no cell for. */
    private Set<Factor> interpolated() {
        Set<Factor> found = new HashSet<>();
        Set<Factor> seen = new HashSet<>();
        for (LineResult line : subject.figures().lines()) {
            Map<Field, Double> state = line.activity().numbers();
            line.factors().stream()
                    .filter(factor -> factor.category() == Category.ENTHALPY && seen.add(factor))
                    .filter(factor -> subject.catalog()
                            .library(factor.library())
                            .flatMap(SteamTable::of)
                            .filter(table -> !table.prints(
                                    state.getOrDefault(Field.PRESSURE, Double.NaN),
                                    state.getOrDefault(Field.TEMPERATURE, Double.NaN)))
                            .isPresent())
                    .forEach(found::add);
        }
        return found;
    }

    /** Adds and returns the factors of lines whose amount is zero here, since a variant may switch such a line on. */
    private Set<Factor> idle(Map<Factor, Set<String>> values) {
        Set<Factor> idle = new HashSet<>();
        if (!subject.study().variants().isEmpty()) {
            subject.figures().lines().stream()
                    .filter(line -> QUOTED.contains(line.status()) && line.activityData() == 0)
                    .flatMap(line -> line.steps().stream())
                    .forEach(step -> {
                        Factor factor = step.factor();
                        if (factor != null && (idle.contains(factor) || !values.containsKey(factor))) {
                            idle.add(factor);
                            add(values, factor, step);
                        }
                    });
        }
        return idle;
    }

    private void add(Map<Factor, Set<String>> values, Factor factor, Step step) {
        values.computeIfAbsent(factor, key -> new LinkedHashSet<>()).add(draft.show(value(factor, step)));
    }

    /** Where in its source a factor is printed. The IPCC numbers its tables of gases like clauses. */
    private static Message place(Factor factor) {
        String place = factor.provenance().table();
        return TABLE.matcher(place).matches() || factor.category() == Category.GAS && !place.isEmpty()
                ? TEXT.get("number.table", place.replace("表", ""))
                : Message.of(place);
    }

    /** The year of a figure's emission factor, if that is stated. */
    static Optional<Integer> year(LineResult figure) {
        if (figure.typedFactor().isEmpty()) {
            return figure.tabledFactor()
                    .map(factor -> factor.provenance().year())
                    .filter(year -> year > 0 && !hasOwnCalorificValue(figure));
        }
        return latestYear(aboutFactor(figure).get(Field.FACTOR_YEAR));
    }

    private static Optional<Integer> latestYear(String text) {
        return YEAR.matcher(text)
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .max(Comparator.naturalOrder());
    }

    /** A fuel's year in a table is that of its calorific value, and says nothing of its other properties. */
    static boolean hasOwnCalorificValue(LineResult figure) {
        return figure.step(Field.NCV).filter(step -> step.factor() == null).isPresent();
    }

    /** Likewise its region, or "". */
    static String region(LineResult figure) {
        return figure.typedFactor().isEmpty()
                ? figure.tabledFactor()
                        .map(factor -> factor.provenance().region())
                        .orElse("")
                : aboutFactor(figure).get(Field.FACTOR_REGION);
    }

    /** Beside Taiwan, Hong Kong or Macao, China is the mainland. */
    static Message regionAmong(List<String> regions, String code) {
        return code.equals("CN") && Stream.of("TW", "HK", "MO").anyMatch(regions::contains)
                ? TEXT.get("region.mainland")
                : Typography.region(code);
    }

    /** What a line says of its factor is not about its haulage. Only a fuel from a table can be describing its supply. */
    private static Entry aboutFactor(LineResult figure) {
        Entry line = figure.line();
        if (figure.activity().isOwn(line.type())) {
            return line;
        }
        Map<Field, String> said = new HashMap<>();
        if (figure.activity().part() == Activity.Part.SUPPLY
                && Double.isNaN(Formula.plainNumber(line.get(Field.FACTOR)))) {
            said.put(Field.FACTOR_YEAR, line.get(Field.FACTOR_YEAR));
            if (Set.of("database", "literature").contains(line.get(Field.FACTOR_KIND))) {
                said.put(Field.FACTOR_KIND, line.get(Field.FACTOR_KIND));
            }
        }
        return Entry.of("", line.type(), said);
    }

    /** Of a typed factor. A line's only source can be that of its own factor, but of no other. */
    static Optional<Message> source(LineResult figure) {
        Entry line = figure.line();
        Entry about = aboutFactor(figure);
        if (!line.has(Field.FACTOR_SOURCE) && about.has(Field.CERTIFICATE)) {
            return Optional.of(TEXT.get("factors.certificate", about.get(Field.CERTIFICATE)));
        }
        return stated(
                line.has(Field.FACTOR_SOURCE)
                        ? sourceOf(
                                line,
                                figure.activity().part() == Activity.Part.SUPPLY ? Field.SUPPLY_FACTOR : Field.FACTOR)
                        : about.get(Field.SOURCE));
    }

    /** A factor source may give each value its own, as in "Supply factor: a study of 2019; NCV: the gas test". */
    private static String sourceOf(Entry line, Field value) {
        String whole = line.get(Field.FACTOR_SOURCE);
        Matcher own = Pattern.compile(
                        "(?i)(?:^|[;；])\\s*(?:" + Pattern.quote(value.label().in(Locale.ENGLISH)) + "|"
                                + Pattern.quote(value.label().in(Locale.CHINESE)) + ")[:：]([^;；]+)")
                .matcher(whole);
        return own.find() ? own.group(1).strip() : whole;
    }

    private static Optional<Message> stated(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(Message.of(text));
    }

    private Object orUnstated(Optional<Message> source) {
        return source.isPresent() ? source.get() : new Paragraph(draft.text("factors.unsourced"), Tone.WARNING);
    }

    /** The carbon fractions, calorific values and the like that lines state themselves. */
    private void properties(Draft.Rows table, List<LineResult> lines) {
        Set<List<Object>> seen = new HashSet<>();
        for (LineResult figure : lines) {
            Entry line = figure.line();
            for (Step step : figure.steps()) {
                Field field = step.field();
                if (field != null
                        && PROPERTIES.contains(field)
                        && step.factor() == null
                        && line.has(field)
                        && seen.add(List.of(line.id(), field))
                        && seen.size() <= subject.mostRows()) {
                    // A storage line's record is the test of the product; a fuel's is only its meter.
                    table.add(
                            subject.names().placed(Message.of(line.name()), figure),
                            property(step),
                            TEXT.get("typed"),
                            latestYear(sourceOf(line, field))
                                    .map(String::valueOf)
                                    .orElse("-"),
                            "-",
                            orUnstated(stated(
                                    line.type() == EntryType.STORAGE
                                            ? line.get(Field.SOURCE)
                                            : sourceOf(line, field))));
                }
            }
        }
    }

    private void densities(Draft.Rows table, List<LineResult> lines) {
        Set<List<String>> seen = new HashSet<>();
        for (LineResult figure : lines) {
            Entry line = figure.line();
            Assumptions.density(figure)
                    .filter(density ->
                            seen.add(List.of(line.name(), draft.show(density))) && seen.size() <= subject.mostRows())
                    .ifPresent(density -> table.add(
                            line.name(),
                            TEXT.get("property", Field.DENSITY.label(), density),
                            TEXT.get("assumed.scope"),
                            "-",
                            "-",
                            Assumptions.densitySource(line)));
        }
    }

    private static Message property(Step step) {
        return TEXT.get(
                "property",
                step.label(),
                step.field() == Field.OXIDATION
                        ? Digits.share(step.value())
                        : Units.quantity(Digits.input(step.value()), step.unit()));
    }

    /** Of a fuel, only the property that the step takes from the table: the plant may have measured another. */
    private static Message value(Factor factor, Step step) {
        if (factor.combustion() != null || step.field() == Field.CARBON_FRACTION) {
            return property(step);
        }
        Message value = Units.quantity(Digits.input(factor.value()), factor.unit());
        Provenance from = factor.provenance();
        Matcher printed = PRINTED.matcher(from.printed());
        boolean corrected = !from.errata().isEmpty()
                && printed.lookingAt()
                && Double.parseDouble(printed.group().replace(" ", "")) != factor.value();
        return corrected ? TEXT.get("factors.printed", value, from.printed()) : value;
    }

    private void typed(Draft.Rows table, LineResult figure, List<String> regions) {
        Entry line = figure.line();
        Entry about = aboutFactor(figure);
        List<Message> covers = Stream.of(
                        Field.FACTOR_KIND, Field.FACTOR_BOUNDARY, Field.FACTOR_GWP, Field.FACTOR_BIOGENIC)
                .filter(about::has)
                .map(field -> field == Field.FACTOR_BIOGENIC
                        ? TEXT.get("factors.biogenic", field.choiceLabel(about.get(field)))
                        : field.choiceLabel(about.get(field)))
                .toList();
        table.add(
                subject.name(figure),
                Units.quantity(Digits.input(figure.factor()), UnitNames.per("kgCO2e", figure.activityUnit())),
                covers.isEmpty() ? TEXT.get("typed") : Draft.clauses(covers),
                about.has(Field.FACTOR_YEAR) ? about.get(Field.FACTOR_YEAR) : "-",
                about.has(Field.FACTOR_REGION) ? regionAmong(regions, about.get(Field.FACTOR_REGION)) : "-",
                source(figure).isPresent() || line.has(Field.SOURCE)
                        ? orUnstated(source(figure))
                        : isFreeOfBurden(figure) ? "-" : draft.gap());
    }

    /** Waste that is sold or recycled has a factor of zero by convention, and so no source. */
    private static boolean isFreeOfBurden(LineResult figure) {
        return figure.activity().isOwn(EntryType.WASTE) && figure.factor() == 0;
    }
}
