package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Makes a process of each product and sub-assembly of a file's bills of materials, and a line of each row. */
final class BomWriter {
    private static final Pattern AFTER_NOUN =
            Pattern.compile("(?<=.)[(（\\[【,，].*|(?<=\\p{IsHan})\\P{IsHan}+$|\\s+\\S*\\d.*");

    /** A process, and the part that it is written from. */
    private record Made(String process, String output, Part part, ProcessRole role) {}

    /** What must be the same for two sub-assemblies to be one process. */
    private record Recipe(String key, String unit, boolean outsourced, int rows) {}

    private final FactoryStudy study;
    private final List<Made> processes = new ArrayList<>();
    private final Map<Part, Made> makers = new IdentityHashMap<>();
    private final Map<Recipe, Made> recipes = new HashMap<>();
    private final Map<List<Part>, Integer> lists = new IdentityHashMap<>();
    private final Map<List<String>, Integer> contents = new HashMap<>();
    private final Set<String> codes = new HashSet<>();
    /** The codes of the outputs of each name; "" for one that has none. */
    private final Map<String, Set<String>> outputs = new HashMap<>();

    private final Map<String, EntryType> types = new HashMap<>();

    private BomWriter(FactoryStudy study) {
        this.study = study;
    }

    static void write(List<Part> products, FactoryStudy study) {
        var writer = new BomWriter(study);
        Map<String, Long> namesakes = products.stream()
                .collect(Collectors.groupingBy(product -> Names.key(product.label()), Collectors.counting()));
        Set<String> keys = new HashSet<>();
        List<Made> models = new ArrayList<>();
        for (Part product : products) {
            if (product.code.isEmpty() && Part.isCode(product.name)) {
                product.code = product.name;
            }
            if (!keys.add(product.key())) {
                product.spot().assumed("bom.product-twice");
            }
            String name = study.reserve(
                    List.of(namesakes.get(Names.key(product.label())) > 1 ? withCode(product) : product.label()));
            models.add(new Made(name, name, product, ProcessRole.MODEL));
        }
        for (Made model : models) {
            writer.processes.add(model);
            model.part.children.forEach(part -> writer.plan(part, model));
        }
        writer.processes.forEach(made -> writer.outputs
                .computeIfAbsent(Names.key(made.output), key -> new HashSet<>())
                .add(Names.key(made.part.code)));
        writer.processes.forEach(writer::write);
    }

    private static String withCode(Part part) {
        return part.label().contains(part.code) ? part.label() : part.label() + " " + part.code;
    }

    private static boolean isProcess(Part part) {
        return !part.children.isEmpty() || part.sourcing == Part.Sourcing.OUTSOURCED;
    }

    private static boolean isService(Part part) {
        return part.children.isEmpty() && part.sourcing == Part.Sourcing.SERVICE;
    }

    private void plan(Part part, Made model) {
        if (!isProcess(part) || makers.containsKey(part)) {
            return;
        }
        var recipe = new Recipe(
                part.key(),
                isCount(madeIn(part)) ? "" : madeIn(part),
                part.sourcing == Part.Sourcing.OUTSOURCED,
                content(part));
        if (!recipes.containsKey(recipe)) {
            if (!part.code.isEmpty() && !codes.add(part.key())) {
                part.spot().assumed("bom.differs");
            }
            String ofModel =
                    withCode(part) + " (" + (model.part.code.isEmpty() ? model.process : model.part.code) + ")";
            var made = new Made(
                    study.reserve(List.of(part.label(), withCode(part), ofModel)),
                    part.label(),
                    part,
                    ProcessRole.ASSEMBLY);
            recipes.put(recipe, made);
            processes.add(made);
            part.children.forEach(child -> plan(child, model));
        }
        makers.put(part, recipes.get(recipe));
    }

    /** A number that is the same for lists of the same rows, in any order. Without a code, all that is said of a row tells it. */
    private int content(Part part) {
        if (part.children.isEmpty()) {
            return part.code.isEmpty()
                    ? contents.computeIfAbsent(List.of(part.fields.toString()), key -> contents.size() + 1)
                    : 0;
        }
        if (!lists.containsKey(part.children)) {
            List<String> rows = part.children.stream()
                    .map(child -> String.join(
                            "\t",
                            child.key(),
                            String.valueOf(child.amount.map(Figure::value)),
                            child.get(Field.UNIT),
                            child.get(Field.LOSS),
                            String.valueOf(child.sourcing == Part.Sourcing.OUTSOURCED),
                            String.valueOf(content(child))))
                    .sorted()
                    .toList();
            lists.put(part.children, contents.computeIfAbsent(rows, key -> contents.size() + 1));
        }
        return lists.get(part.children);
    }

    private static boolean isCount(String unit) {
        return Unit.parse(unit)
                .filter(known -> !known.is(Dimension.COUNT) || known.size() != 1)
                .isEmpty();
    }

    /** The unit of a sub-assembly's output. A list in kg serves a row in g. */
    private static String madeIn(Part part) {
        String unit = isCount(part.madeIn) ? part.get(Field.UNIT) : part.madeIn;
        return unit.isEmpty() ? FactoryStudy.PIECE : unit;
    }

    private void write(Made made) {
        Part part = made.part;
        boolean model = made.role == ProcessRole.MODEL;
        study.from(part.source.origin());
        InventoryBuilder.ProcessBuilder process = study.process(made.process, made.role, part.row.number());
        Map<Field, String> output = FactoryStudy.fields(
                made.output, "1", model && isCount(part.madeIn) ? FactoryStudy.PIECE : madeIn(part));
        output.put(Field.CODE, part.code);
        // A model's own row makes no line, which alone could have the plug-ins' fields of a line.
        output.put(
                Field.NOTE,
                (String.join("\n", part.notes) + "\n" + (model ? part.get(Field.PLUGIN_VALUES) : "")).strip());
        Stream.of(Field.ITEM_SPECIFICATION, Field.UNIT_MASS, Field.DENSITY, Field.FLOW_PLUGIN_VALUES)
                .forEach(field -> output.put(field, part.get(field)));
        FactoryStudy.add(process, EntryType.PRODUCT, output, part.row.number());
        boolean packs = !model && type(part) == EntryType.PACKAGING;
        for (Part child : part.children) {
            study.from(child.source.origin());
            if (isProcess(child)) {
                draw(process, child);
            } else if (isService(child)) {
                service(process, child, part.sourcing == Part.Sourcing.OUTSOURCED);
            } else {
                leaf(process, packs ? EntryType.PACKAGING : type(child), child, line(child));
            }
        }
        if (part.sourcing == Part.Sourcing.OUTSOURCED) {
            study.from(part.source.origin());
            outsource(process, part);
        }
    }

    private void draw(InventoryBuilder.ProcessBuilder process, Part part) {
        Made maker = makers.get(part);
        Map<Field, String> line = FactoryStudy.fields(
                maker.output, amount(part), part.get(Field.UNIT).isEmpty() ? madeIn(part) : unit(part));
        line.put(Field.CODE, part.code);
        Stream.of(Field.LOSS, Field.PLUGIN_VALUES, Field.FLOW_PLUGIN_VALUES)
                .forEach(field -> line.put(field, part.get(field)));
        line.put(Field.PROVIDER, maker.process);
        line.put(Field.NOTE, part.amount.isEmpty() ? String.join("\n", part.notes) : "");
        FactoryStudy.add(process, EntryType.INPUT, line, part.row.number());
        if (part.sourcing != Part.Sourcing.OUTSOURCED
                && (part.fields.containsKey(Field.FACTOR) || part.fields.containsKey(Field.DISTANCE))) {
            part.spot().skipped("bom.assembly-factor");
        }
    }

    private static String amount(Part part) {
        return part.amount.map(Figure::text).orElse("");
    }

    private static String unit(Part part) {
        String unit = part.get(Field.UNIT);
        if (unit.isEmpty() && part.amount.isPresent()) {
            part.source.sheet().at(part.row).assumed("factory.pieces");
            return FactoryStudy.PIECE;
        }
        if (!unit.isEmpty() && Unit.parse(unit).isEmpty()) {
            part.spot().quoting(unit).unplaced("factory.unit");
        }
        return unit;
    }

    private Map<Field, String> line(Part part) {
        Map<Field, String> line = new EnumMap<>(part.fields);
        // A line is linked to an output of its name, unless their codes tell them apart.
        Set<String> namesakes = outputs.getOrDefault(Names.key(part.label()), Set.of());
        boolean ownCode = !codes.contains(part.key());
        boolean mistakable = !namesakes.isEmpty()
                && (part.code.isEmpty() || namesakes.contains("") || namesakes.contains(part.key()));
        line.putAll(FactoryStudy.fields(
                mistakable ? TEXT.get("bom.bought", part.label()).in(part.source.language()) : part.label(),
                amount(part),
                unit(part)));
        line.put(Field.CODE, ownCode ? part.code : "");
        line.put(
                Field.NOTE,
                String.join(
                        "\n",
                        ownCode
                                ? part.notes
                                : Stream.concat(Stream.of(part.code), part.notes.stream())
                                        .toList()));
        return line;
    }

    private static void leaf(
            InventoryBuilder.ProcessBuilder process, EntryType type, Part part, Map<Field, String> line) {
        line.values().removeIf(String::isEmpty);
        Map<Field, String> leg = new EnumMap<>(line);
        leg.keySet().removeIf(field -> !Column.isHaulage(field));
        line.keySet().retainAll(type.fields());
        if (!leg.containsKey(Field.DISTANCE) && leg.containsKey(Field.VEHICLE)) {
            line.merge(Field.NOTE, leg.get(Field.VEHICLE), (note, vehicle) -> note + "\n" + vehicle);
        }
        process.add(
                type, line, leg.containsKey(Field.DISTANCE) ? List.of(leg) : List.of(), List.of(), part.row.number());
    }

    /** By the class that the file states, or else by the last noun of the name: 喷胶 is glue, and 喷胶棉 is wadding. */
    private EntryType type(Part part) {
        return types.computeIfAbsent(part.kind + "\t" + part.name + "\t" + part.get(Field.UNIT), key -> {
            String noun = AFTER_NOUN
                    .matcher(part.name.substring(0, Math.min(part.name.length(), 200)))
                    .replaceAll("");
            if (Words.has("electricity", noun)
                    && Unit.parse(part.get(Field.UNIT))
                            .filter(unit -> unit.is(Dimension.ENERGY))
                            .isPresent()) {
                return EntryType.ELECTRICITY;
            }
            if (Words.has("packaging-class", part.kind) || Words.has("packaging", noun)) {
                return EntryType.PACKAGING;
            }
            return Words.has("auxiliary-class", part.kind) || Words.has("auxiliary", noun)
                    ? EntryType.AUXILIARY
                    : EntryType.MATERIAL;
        });
    }

    /** A fee does not say what is sent out, so only an outsourced parent gives it a trip. */
    private void service(InventoryBuilder.ProcessBuilder process, Part fee, boolean ofOutsourced) {
        Map<Field, String> line = line(fee);
        // A size would be taken for that of goods, and give the service a mass.
        line.put(Field.NOTE, (fee.get(Field.ITEM_SPECIFICATION) + "\n" + line.get(Field.NOTE)).strip());
        line.keySet()
                .removeIf(field ->
                        Column.isHaulage(field) || field == Field.UNIT_MASS || field == Field.ITEM_SPECIFICATION);
        line.put(Field.STAGE, Stage.PRODUCTION.key());
        leaf(process, EntryType.AUXILIARY, fee, line);
        if (!ofOutsourced) {
            fee.spot().assumed("bom.fee");
        }
    }

    /** The service and the trip to it are gaps until the user gives them factors. */
    private static void outsource(InventoryBuilder.ProcessBuilder process, Part part) {
        Locale language = part.source.language();
        int row = part.row.number();
        if (part.children.stream().allMatch(BomWriter::isService)) {
            Map<Field, String> blank = new EnumMap<>(part.fields);
            blank.keySet().removeAll(Set.of(Field.LOSS, Field.DISTANCE, Field.VEHICLE, Field.SUPPLIER));
            blank.putAll(FactoryStudy.fields(
                    TEXT.get("bom.unprocessed", part.label()).in(language), "1", madeIn(part)));
            leaf(process, EntryType.MATERIAL, part, blank);
        }
        if (part.children.stream().noneMatch(BomWriter::isService)) {
            Map<Field, String> service =
                    FactoryStudy.fields(TEXT.get("bom.service", part.label()).in(language), "1", FactoryStudy.PIECE);
            service.put(Field.STAGE, Stage.PRODUCTION.key());
            service.put(Field.SUPPLIER, part.get(Field.SUPPLIER));
            service.put(Field.NOTE, String.join("\n", part.notes));
            FactoryStudy.add(process, EntryType.AUXILIARY, service, row);
        }
        String name = TEXT.get("bom.trip", part.label()).in(language);
        boolean weighed = part.fields.containsKey(Field.UNIT_MASS);
        Map<Field, String> trip =
                weighed ? FactoryStudy.fields(name, "1", madeIn(part)) : FactoryStudy.fields(name, "", "kg");
        trip.put(Field.DERIVED, weighed ? "" : Field.YES);
        trip.put(Field.STAGE, Stage.PRODUCTION.key());
        trip.put(Field.UNIT_MASS, part.get(Field.UNIT_MASS));
        trip.put(Field.ITEM_SPECIFICATION, part.get(Field.VEHICLE));
        if (part.fields.containsKey(Field.DISTANCE)) {
            trip.put(Field.DISTANCE, part.get(Field.DISTANCE).replaceFirst("^\\S+", "$0*2"));
            part.spot().assumed("bom.round-trip");
        }
        FactoryStudy.add(process, EntryType.TRANSPORT, trip, row);
    }
}
