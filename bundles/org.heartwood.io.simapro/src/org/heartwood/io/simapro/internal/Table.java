package org.heartwood.io.simapro.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.foreign.simapro.Row;

/** The sections of a process or a product stage that hold figures. All others are its documentation. */
enum Table {
    PRODUCTS("Products"),
    TREATED("Waste treatment", "Waste scenario"),
    AVOIDED("Avoided products"),
    INPUTS("Materials/fuels", "Electricity/heat", "Processes", "Additional life cycles"),
    WASTE("Waste to treatment"),
    RESOURCES("Resources"),
    AIR("Emissions to air"),
    WATER("Emissions to water"),
    SOIL("Emissions to soil"),
    FINAL_WASTE("Final waste flows"),
    NON_MATERIAL("Non material emissions", "Non material emission"),
    SOCIAL("Social issues"),
    ECONOMIC("Economic issues"),
    PARTS("Materials/assemblies"),
    ASSEMBLY("Assembly"),
    REFERENCE_ASSEMBLY("Reference assembly"),
    END_OF_LIFE("Waste/Disposal scenario"),
    WASTE_SCENARIOS("Waste scenarios"),
    DISPOSAL_SCENARIOS("Disposal scenarios"),
    RECOVERY("Disassemblies", "Reuses"),
    SEPARATED("Separated waste"),
    REMAINING("Remaining waste"),
    INPUT_PARAMETERS("Input parameters"),
    CALCULATED_PARAMETERS("Calculated parameters");

    private static final Map<String, Table> BY_HEADING = new HashMap<>();

    static {
        for (Table table : values()) {
            table.headings.forEach(heading -> BY_HEADING.put(Source.key(heading), table));
        }
    }

    private final List<String> headings;

    Table(String... headings) {
        this.headings = List.of(headings);
    }

    static Optional<Table> headedBy(Row row) {
        String key = Source.key(row.alone());
        return BY_HEADING.containsKey(key) ? Optional.of(BY_HEADING.get(key)) : Optional.empty();
    }
}
