package org.heartwood.io.simapro.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.simapro.Row;
import org.heartwood.foreign.simapro.SimaProFile.Block;
import org.heartwood.foreign.simapro.SimaProNames;

/** The elementary flows, with the units and CAS numbers that the lists at a file's end give them. */
final class Substances {
    /** @param list the title of the block that lists its substances */
    private record Medium(String compartment, String list, boolean natural) {}

    private static final Map<Table, Medium> MEDIA = new EnumMap<>(Map.of(
            Table.RESOURCES, new Medium("Resource", "Raw materials", true),
            Table.AIR, new Medium("Air", "Airborne emissions", true),
            Table.WATER, new Medium("Water", "Waterborne emissions", true),
            Table.SOIL, new Medium("Soil", "Emissions to soil", true),
            Table.FINAL_WASTE, new Medium("Waste", "Final waste flows", false),
            Table.NON_MATERIAL, new Medium("Non mat.", "Non material emissions", false),
            Table.SOCIAL, new Medium("Social", "Social issues", false),
            Table.ECONOMIC, new Medium("Economic", "Economic issues", false)));

    static final Set<Table> TABLES = MEDIA.keySet();

    /** @param size of the row's unit in the flow's */
    record Found(ForeignFlow flow, String region, double size) {}

    /** A row is a name, a unit, a CAS number and a comment. */
    private final Map<List<String>, Row> listed = new HashMap<>();

    private final Map<List<Object>, Found> found = new HashMap<>();
    private final Units units;

    Substances(List<Block> blocks, Units units) {
        this.units = units;
        for (Block block : blocks) {
            if (isList(block)) {
                block.rows()
                        .forEach(
                                row -> listed.putIfAbsent(List.of(block.title().alone(), Source.key(row.get(0))), row));
            }
        }
    }

    static boolean isList(Block block) {
        return MEDIA.values().stream().anyMatch(medium -> block.is(medium.list));
    }

    Found find(Table table, String name, String subCompartment, Units.Measure unit) throws InputException {
        List<Object> key = List.of(table, name, subCompartment, unit);
        if (!found.containsKey(key)) {
            found.put(key, made(MEDIA.get(table), name, SimaProNames.subCompartment(subCompartment), unit));
        }
        return found.get(key);
    }

    private Found made(Medium medium, String name, String within, Units.Measure unit) throws InputException {
        Row entry = listed.getOrDefault(List.of(medium.list, Source.key(name)), new Row(0, List.of(), true));
        Units.Measure own = entry.get(1).isEmpty() ? unit : units.measure(entry.get(1));
        Units.Measure kept = (Double.isNaN(unit.in(own)) ? unit : own).kept();
        // A platform id names a substance in any sub-compartment, so it is no flow's id. A study needs an id for a flow
        // that goes to none of the media that it knows.
        var flow = new ForeignFlow(
                medium.natural ? "" : "simapro/" + medium.compartment + "/" + name,
                SimaProNames.withoutRegion(name),
                kept.symbol(),
                Double.NaN,
                medium.compartment + (within.isEmpty() ? "" : "/" + within),
                entry.get(2).replaceFirst("^0+", ""));
        return new Found(flow, SimaProNames.region(name), unit.in(kept));
    }
}
