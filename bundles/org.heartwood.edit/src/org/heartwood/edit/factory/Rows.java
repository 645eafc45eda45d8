package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** Brings the rows of a file onto the entries of a study, and keeps what the user has chosen. */
final class Rows {
    /** A blank in the file empties these. Any other field that the file leaves blank stays as the study has it. */
    private static final Set<Field> MEASURED =
            Set.of(Field.AMOUNT, Field.MONTHLY, Field.UNIT, Field.LOSS, Field.ALLOCATION_QUANTITY);

    /** A factory's files only suggest these, so the study's come first. */
    private static final Set<Field> CHOSEN =
            Set.of(Field.FACTOR, Field.FACTOR_UNIT, Field.VEHICLE, Field.STAGE, Field.NOTE, Field.ALLOCATION);

    /** What a new line takes from a line of the same item. */
    private static final Set<Field> OF_ITEM = Set.of(
            Field.SUPPLIER, Field.MOISTURE, Field.MOISTURE_BASIS, Field.CARBON_FRACTION, Field.FLOW_PLUGIN_VALUES);

    private static final Set<Field> OF_ITEM_PER_UNIT = Set.of(
            Field.FACTOR,
            Field.FACTOR_UNIT,
            Field.PROXY,
            Field.VEHICLE_ASSUMED,
            Field.SUPPLY_FACTOR,
            Field.UNIT_MASS,
            Field.CONFIRMED_MASS);

    private Rows() {}

    /** The same for the rows of one item: its code, else its name, specification and material. */
    static String key(Entry entry) {
        return entry.has(Field.CERTIFICATE)
                ? "certificate " + Names.key(entry.get(Field.CERTIFICATE))
                : entry.has(Field.CODE)
                        ? "code " + Names.key(entry.get(Field.CODE))
                        : "name " + Names.key(entry.name()) + " " + Names.key(entry.get(Field.ITEM_SPECIFICATION)) + " "
                                + Names.key(entry.get(Field.MATERIAL));
    }

    /** Each row's entry, by the row's id: first by {@link #key}, then by the name where the codes do not differ. An entry serves one row. */
    static Map<String, Entry> pair(List<Entry> rows, List<Entry> entries, BiPredicate<Entry, Entry> fits) {
        Map<String, Entry> pairs = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Function<Entry, String> key :
                List.<Function<Entry, String>>of(Rows::key, entry -> Names.key(entry.name()))) {
            Map<String, List<Entry>> byKey = entries.stream().collect(Collectors.groupingBy(key));
            for (Entry row : rows) {
                if (!pairs.containsKey(row.id())) {
                    byKey.getOrDefault(key.apply(row), List.of()).stream()
                            .filter(entry -> !taken.contains(entry.id())
                                    && fits.test(row, entry)
                                    && !differ(row, entry, Field.CODE)
                                    && !differ(row, entry, Field.CERTIFICATE))
                            .findFirst()
                            .ifPresent(entry -> {
                                pairs.put(row.id(), entry);
                                taken.add(entry.id());
                            });
                }
            }
        }
        return pairs;
    }

    /** The field whose new value the line's factor was not chosen for: its material, else its name, or the supplier whose factor it is. */
    static Optional<Field> outgrownBy(Entry line, Entry row) {
        if (!line.has(Field.FACTOR) || row.has(Field.FACTOR)) {
            return Optional.empty();
        }
        String was = Names.key(line.name());
        String now = Names.key(row.name());
        boolean renamed =
                !was.contains(now) && !now.contains(was) && !(line.has(Field.MATERIAL) && row.has(Field.MATERIAL));
        boolean typed = !Double.isNaN(Formula.plainNumber(line.get(Field.FACTOR)));
        return Stream.of(Field.MATERIAL, Field.NAME, Field.SUPPLIER)
                .filter(field -> differ(line, row, field)
                        && (field != Field.NAME || renamed)
                        && (field != Field.SUPPLIER || typed))
                .findFirst();
    }

    static boolean differ(Entry one, Entry other, Field field) {
        return one.has(field) && other.has(field) && !Names.key(one.get(field)).equals(Names.key(other.get(field)));
    }

    /** @param decides whether the file's choices come before the study's, as an inventory sheet's do */
    static Entry update(Entry entry, Entry row, boolean decides) {
        Map<Field, String> fields = new HashMap<>(entry.fields());
        fields.keySet().removeAll(MEASURED);
        if (!Unit.parse(entry.get(Field.UNIT))
                .map(Rows::measure)
                .equals(Unit.parse(row.get(Field.UNIT)).map(Rows::measure))) {
            // These were per the former unit.
            fields.remove(Field.UNIT_MASS);
            if (!entry.has(Field.FACTOR_UNIT)
                    && !Double.isNaN(Formula.plainNumber(entry.get(Field.FACTOR)))
                    && entry.type().isMaterial()) {
                fields.put(Field.FACTOR_UNIT, UnitNames.per("kgCO2e", entry.get(Field.UNIT)));
            }
        }
        if (decides && row.has(Field.FACTOR) && !row.get(Field.FACTOR).equals(entry.get(Field.FACTOR))) {
            fields.keySet().removeAll(Set.of(Field.FACTOR_UNIT, Field.PROXY, Field.VEHICLE_ASSUMED, Field.PROVIDER));
            fields.keySet().removeIf(field -> field.section() == Section.TYPED_FACTOR);
        }
        if (decides && row.has(Field.VEHICLE)) {
            fields.remove(Field.VEHICLE_ASSUMED);
        }
        if (row.has(Field.DENSITY)) {
            fields.remove(Field.DENSITY_SOURCE);
        }
        boolean weighed = fields.containsKey(Field.UNIT_MASS) && hasSuppliersMass(entry);
        row.fields().forEach((field, value) -> {
            boolean kept = !decides
                    && (CHOSEN.contains(field) || field == Field.UNIT_MASS && weighed)
                    && (entry.has(field) || field == Field.FACTOR_UNIT && entry.has(Field.FACTOR));
            if (field != Field.PROVIDER && !kept && entry.type().fields().contains(field)) {
                fields.put(
                        field,
                        field.section() == Section.PLUGINS ? PackedValues.merge(entry.get(field), value) : value);
            }
        });
        List<Entry> legs = new ArrayList<>(entry.legs());
        for (int i = 0; i < row.legs().size(); i++) {
            if (i < legs.size()) {
                legs.set(i, update(legs.get(i), row.legs().get(i), decides));
            } else {
                legs.add(copy(row.legs().get(i), unusedLegId(entry.id(), legs)));
            }
        }
        return new Entry(
                entry.id(),
                entry.type(),
                fields,
                legs,
                entry.evidence().isEmpty() || row.isEvidenced() && !entry.isEvidenced()
                        ? row.evidence()
                        : entry.evidence(),
                entry.properties(),
                row.row());
    }

    /** A supplier's answer both states and confirms the mass. */
    private static boolean hasSuppliersMass(Entry line) {
        return line.get(Field.UNIT_MASS).equals(line.get(Field.CONFIRMED_MASS));
    }

    private static List<Object> measure(Unit unit) {
        return List.of(unit.dimension(), unit.size());
    }

    private static String unusedLegId(String line, List<Entry> legs) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> line + "." + number)
                .filter(id -> legs.stream().noneMatch(leg -> leg.id().equals(id)))
                .findFirst()
                .orElseThrow();
    }

    /** A row as a new entry, without its link. */
    static Entry copy(Entry row, String id) {
        List<Entry> legs = new ArrayList<>();
        row.legs().forEach(leg -> legs.add(copy(leg, id + "." + (legs.size() + 1))));
        Entry copy = new Entry(id, row.type(), row.fields(), legs, row.evidence(), row.properties(), row.row());
        return row.has(Field.PROVIDER) ? copy.with(Field.PROVIDER, "") : copy;
    }

    /** A new line with its blanks filled from another line of its item, so that a material is matched once for all models. */
    static Entry like(Entry line, Entry sibling) {
        Map<Field, String> fields = new HashMap<>(line.fields());
        boolean sameUnit = line.get(Field.UNIT).equals(sibling.get(Field.UNIT));
        boolean named = Double.isNaN(Formula.plainNumber(sibling.get(Field.FACTOR)))
                && sibling.get(Field.FACTOR).contains(":");
        sibling.fields().forEach((field, value) -> {
            boolean ofFactor = field == Field.FACTOR
                    || field == Field.FACTOR_UNIT
                    || field == Field.PROXY
                    || field == Field.VEHICLE_ASSUMED;
            boolean carries =
                    OF_ITEM.contains(field) || OF_ITEM_PER_UNIT.contains(field) && (sameUnit || ofFactor && named);
            if (carries
                    && !(ofFactor && line.has(Field.FACTOR))
                    && line.type().fields().contains(field)) {
                fields.putIfAbsent(field, value);
            }
        });
        if (!line.has(Field.FACTOR) && fields.containsKey(Field.FACTOR)) {
            Section.TYPED_FACTOR.fields().stream()
                    .filter(sibling::has)
                    .forEach(field -> fields.putIfAbsent(field, sibling.get(field)));
        }
        if (!line.has(Field.DENSITY)) {
            Stream.of(Field.DENSITY, Field.DENSITY_SOURCE)
                    .filter(sibling::has)
                    .forEach(field -> fields.put(field, sibling.get(field)));
        }
        List<Entry> legs = new ArrayList<>(line.legs());
        if (legs.isEmpty() && !differ(line, sibling, Field.SUPPLIER)) {
            sibling.legs().forEach(leg -> legs.add(copy(leg, line.id() + "." + (legs.size() + 1))));
        } else if (legs.size() == sibling.legs().size()) {
            for (int i = 0; i < legs.size(); i++) {
                if (!legs.get(i).has(Field.VEHICLE)) {
                    Entry known = sibling.legs().get(i);
                    legs.set(
                            i,
                            legs.get(i)
                                    .with(Field.VEHICLE, known.get(Field.VEHICLE))
                                    .with(Field.VEHICLE_ASSUMED, known.get(Field.VEHICLE_ASSUMED)));
                }
            }
        }
        return new Entry(line.id(), line.type(), fields, legs, line.evidence(), line.properties(), line.row());
    }
}
