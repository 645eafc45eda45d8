package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.study.CausalShares;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** A study as the rows of an inventory sheet. A row holds its cells by their headings. */
final class SheetRows {
    /** {@code rank} orders the columns. */
    private record Heading(int rank, String text) {}

    private final Inventory study;
    private final Locale locale;
    private final Map<PluginField, Heading> pluginHeadings = new LinkedHashMap<>();
    private final List<Map<Heading, String>> rows = new ArrayList<>();
    private final Map<String, String> processNames = new HashMap<>();
    private final Map<String, ProcessEntry> makers = new HashMap<>();
    private final Map<String, Entry> outputs = new HashMap<>();
    private final Map<String, Long> namesakes;
    private final Map<String, Map<Heading, String>> variants = new HashMap<>();

    private SheetRows(Inventory study, PluginColumns plugins, Locale locale) {
        this.study = study;
        this.locale = locale;
        for (PluginField field : plugins.fields()) {
            pluginHeadings.put(
                    field,
                    new Heading(
                            50_000 + pluginHeadings.size(),
                            plugins.heading(field).in(locale)));
        }
        Set<String> taken = new HashSet<>();
        for (ProcessEntry process : study.processes()) {
            // A sheet tells processes apart by name alone.
            String name = process.name();
            for (int copy = 2; name.isEmpty() || !taken.add(Names.key(name)); copy++) {
                name = (process.name() + " (" + copy + ")").strip();
            }
            processNames.put(process.id(), name);
            process.outputs().stream()
                    .filter(output -> output.type() != EntryType.DOWNSTREAM)
                    .forEach(output -> {
                        makers.put(output.id(), process);
                        outputs.put(output.id(), output);
                    });
        }
        namesakes = outputs.values().stream()
                .collect(Collectors.groupingBy(output -> Names.key(output.name()), Collectors.counting()));
    }

    /** The headings, and then the rows. */
    static List<List<String>> of(Inventory study, List<PluginField> declared, Locale locale) {
        return new SheetRows(study, PluginColumns.ofRows(declared), locale).table();
    }

    private List<List<String>> table() {
        SortedSet<Heading> headings = new TreeSet<>(Comparator.comparingInt(Heading::rank));
        Stream.of(Field.NAME, Field.AMOUNT, Field.UNIT).forEach(field -> headings.add(heading(field, 1)));
        headings.add(heading(1, "type", TEXT.get("heading.type-label")));
        for (VariantEntry variant : study.variants()) {
            var heading = new Heading(
                    100_000 + headings.size(),
                    TEXT.get("heading.variant", variant.name()).in(locale));
            headings.add(heading);
            variant.differences().stream()
                    .filter(difference -> difference.field() == Field.AMOUNT)
                    .forEach(difference -> variants.computeIfAbsent(difference.target(), id -> new HashMap<>())
                            .put(heading, difference.value()));
        }
        study.parameters().forEach(parameter -> rows.add(row(parameter)));
        study.processes().forEach(this::add);
        rows.forEach(row -> headings.addAll(row.keySet()));
        return Stream.concat(
                        Stream.of(headings.stream().map(Heading::text).toList()),
                        rows.stream()
                                .map(row -> headings.stream()
                                        .map(heading -> row.getOrDefault(heading, ""))
                                        .toList()))
                .toList();
    }

    private Heading heading(int rank, String key, Message label) {
        return new Heading(rank, Keywords.typed(key, label).in(locale));
    }

    private Heading heading(Field field, int leg) {
        String text = leg == 1 ? field.heading().in(locale) : field.label().in(locale) + " " + leg;
        return new Heading(field == Field.NOTE ? 99_999 : 1000 * leg + field.ordinal(), text);
    }

    private void add(ProcessEntry process) {
        for (Entry entry : Stream.concat(process.outputs().stream(), process.lines().stream())
                .toList()) {
            Map<Heading, String> row = row(entry);
            if (entry.has(Field.CAUSAL_SHARES)) {
                row.put(heading(Field.CAUSAL_SHARES, 1), shares(process, entry));
            }
            row.put(heading(0, "process", EntryType.PROCESS.label()), processNames.get(process.id()));
            if (!process.outputs().isEmpty() && entry == process.outputs().get(0)) {
                if (entry.type() == EntryType.DOWNSTREAM) {
                    // With no stage, a stored study has it in production and a sheet in distribution.
                    row.put(heading(Field.STAGE, 1), cell(Field.STAGE, Stage.PRODUCTION.key()));
                }
                process.entry().fields().forEach((field, value) -> {
                    if (field != Field.NAME && field != Field.NOTE && field != Field.PLUGIN_VALUES) {
                        row.put(heading(field, 1), cell(field, value));
                    }
                });
            }
            if (process.outputs().isEmpty() && entry == process.lines().get(0)) {
                Stream.of(Field.ROLE, Field.GROUP, Field.READINGS)
                        .filter(process.entry()::has)
                        .forEach(field -> row.put(
                                heading(field, 1), cell(field, process.entry().get(field))));
            }
            if (entry == (process.outputs().isEmpty() ? process.lines() : process.outputs()).get(0)) {
                pluginCells(process.entry(), row);
            }
            rows.add(row);
        }
    }

    private void pluginCells(Entry entry, Map<Heading, String> row) {
        pluginHeadings.forEach((field, heading) -> {
            String text = field.textOf(entry);
            if (!text.isEmpty() && field.types().contains(entry.type())) {
                row.put(heading, field.shown(text).in(locale));
            }
        });
    }

    private Map<Heading, String> row(Entry entry) {
        Map<Heading, String> row = new HashMap<>(variants.getOrDefault(entry.id(), Map.of()));
        row.put(
                heading(1, "type", TEXT.get("heading.type-label")),
                Keywords.typed(entry.type().key(), entry.type().label()).in(locale));
        entry.fields()
                .forEach((field, value) -> row.put(
                        heading(field, 1),
                        switch (field) {
                            case PROVIDER -> provider(entry, value);
                            case PARAMETER_SCOPE -> processNames.get(value);
                            case PLUGIN_VALUES, FLOW_PLUGIN_VALUES -> "";
                            default -> cell(field, value);
                        }));
        pluginCells(entry, row);
        for (int i = 0; i < entry.legs().size(); i++) {
            // The first set of haulage columns also serves a transport row's own trip, and a fuel's own supply.
            int leg = i
                    + (entry.type() == EntryType.TRANSPORT
                                    || entry.legs().get(0).has(Field.SUPPLY_FACTOR)
                            ? 2
                            : 1);
            entry.legs()
                    .get(i)
                    .with(Field.NOTE, "")
                    .fields()
                    .forEach((field, value) -> row.put(heading(field, leg), cell(field, value)));
        }
        if (!entry.evidence().isEmpty()) {
            row.put(
                    heading(99_998, "evidence", TEXT.get("heading.evidence")),
                    entry.evidence().stream().map(Evidence::name).collect(Collectors.joining("; ")));
        }
        row.values().removeIf(String::isEmpty);
        return row;
    }

    /** With the outputs' names where those tell them apart, so that the rows may be sorted. */
    private static String shares(ProcessEntry process, Entry line) {
        List<String> shares = CausalShares.split(line.get(Field.CAUSAL_SHARES));
        List<String> names = process.outputs().stream().map(Entry::name).toList();
        boolean named = shares.size() == names.size()
                && names.stream().map(Names::key).distinct().count() == names.size()
                && names.stream().allMatch(name -> name.matches("[^;；:：,，()（）]+"));
        return named
                ? IntStream.range(0, names.size())
                        .mapToObj(i -> names.get(i) + ": " + shares.get(i))
                        .collect(Collectors.joining("; "))
                : line.get(Field.CAUSAL_SHARES);
    }

    private String cell(Field field, String value) {
        return field.isFlag()
                ? TEXT.get("yes").in(locale)
                : field.choices().isEmpty() && field != Field.ALLOCATION
                        ? value
                        : Keywords.typed(value, field.choiceLabel(value)).in(locale);
    }

    /** Blank where the line's own name finds its provider. */
    private String provider(Entry line, String id) {
        if (!outputs.containsKey(id)) {
            return "";
        }
        String name = outputs.get(id).name();
        boolean unique = namesakes.get(Names.key(name)) == 1;
        return !unique
                ? processNames.get(makers.get(id).id())
                : Names.key(name).equals(Names.key(line.name()))
                                && !line.has(Field.FACTOR)
                                && line.type() != EntryType.STORAGE
                        ? ""
                        : name;
    }
}
