package org.heartwood.core.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heartwood.core.InputException;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/**
 * An EPD's table of indicators by module and scenario, for its declared unit. A blank is not zero, scenarios are
 * alternatives, and A1-A3 is never added to its parts.
 *
 * @param scenarios those that the EPD describes. A cell may name others
 */
public record DeclaredResults(List<Scenario> scenarios, List<Row> rows) {
    static final Messages TEXT = new Messages(DeclaredResults.class);

    /**
     * @param group of the scenarios that are alternatives to each other, or ""
     * @param usual whether it is the default of its group
     */
    public record Scenario(String name, String group, String description, boolean usual) {}

    /**
     * @param module as {@link ModuleChoice#label} writes it, such as C3 or A1-A3
     * @param scenario or ""
     * @param value NaN for a blank
     */
    public record Cell(String module, String scenario, double value) {}

    /**
     * One indicator.
     *
     * @param id its UUID, or {@code method:key} for one of a built-in method; "" if it is known by name alone
     * @param unit of the cells, as the file has it
     * @param scale how many of the indicator's own unit that is: 0.001 for g where the indicator is in kg
     * @param climate the part that it may play in the CO2e factor
     * @param certain whether an id gives it that part, and not only its name
     */
    public record Row(
            String id,
            Message.Bilingual name,
            String unit,
            double scale,
            Optional<ClimateIndicator> climate,
            boolean certain,
            List<Cell> cells) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    /** A column of the table. */
    @Internal
    public record Column(String module, String scenario) {
        public ModuleChoice choice() {
            return new ModuleChoice(ModuleChoice.modulesOf(module), scenario.isEmpty() ? List.of() : List.of(scenario));
        }
    }

    /** A row's part in a CO2e result, in kg. */
    public record Term(Row row, double value, boolean subtracted) {
        /** With a minus sign if it is subtracted. */
        public Message.Bilingual name() {
            return subtracted ? new Message.Bilingual("−" + row.name.zh(), "−" + row.name.en()) : row.name;
        }
    }

    /**
     * The CO2e that a carbon standard counts.
     *
     * @param withUptake whether it is a total that may be net of biogenic uptake
     * @param lacksLandUse whether land-use change is blank in some of the modules
     */
    public record Climate(List<Term> terms, boolean withUptake, boolean lacksLandUse) {
        public double value() {
            return terms.stream()
                    .mapToDouble(term -> term.subtracted ? -term.value : term.value)
                    .sum();
        }
    }

    public DeclaredResults {
        scenarios = List.copyOf(scenarios);
        rows = List.copyOf(rows);
    }

    /** Those that hold a number, in the order of the life cycle. A sum such as A1-A3 follows its parts. */
    @Internal
    public List<Column> columns() {
        return ModuleSum.columns(this);
    }

    /** For each row, its sum over the modules in the indicator's own unit; empty if it has none, or contradicts itself. */
    public List<OptionalDouble> values(ModuleChoice choice) throws InputException {
        var sum = new ModuleSum(this, choice);
        List<OptionalDouble> values = new ArrayList<>();
        for (Row row : rows) {
            try {
                double value = sum.of(row);
                values.add(Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty());
            } catch (InputException contradiction) {
                values.add(OptionalDouble.empty());
            }
        }
        return values;
    }

    /** The choice with its scenarios spelt as the EPD has them, and in its order. Refused if it has no such scenario. */
    @Internal
    public ModuleChoice spelt(ModuleChoice choice) throws InputException {
        return new ModuleChoice(choice.modules(), new ModuleSum(this, choice).chosen);
    }

    /** Fossil plus land-use change, else GWP-GHG, else the total less its biogenic part, else the total. Refused if there is none. */
    public Climate climate(ModuleChoice choice) throws InputException {
        var sum = new ModuleSum(this, choice);
        Optional<Term> fossil = find(sum, ClimateIndicator.FOSSIL, false);
        if (fossil.isPresent()) {
            Optional<Term> land = find(sum, ClimateIndicator.LAND_USE, false);
            List<Term> terms = new ArrayList<>(List.of(fossil.get()));
            (land.isPresent() ? land : find(sum, ClimateIndicator.LAND_USE, true)).ifPresent(terms::add);
            return new Climate(List.copyOf(terms), false, land.isEmpty());
        }
        Optional<Term> gases = find(sum, ClimateIndicator.WITHOUT_UPTAKE, false);
        if (gases.isPresent()) {
            return new Climate(List.of(gases.get()), false, false);
        }
        Optional<Term> total = find(sum, ClimateIndicator.TOTAL, false);
        if (total.isEmpty()) {
            throw new InputException(TEXT.get("epd.undeclared", ModuleChoice.label(choice.modules())));
        }
        return find(sum, ClimateIndicator.BIOGENIC, false)
                .map(biogenic ->
                        new Climate(List.of(total.get(), new Term(biogenic.row, biogenic.value, true)), false, false))
                .orElse(new Climate(List.of(total.get()), true, false));
    }

    /** Whether it has a climate result for a module after A3, as a data set of transport, use or disposal does. */
    public boolean hasLaterStage() {
        return rows.stream()
                .filter(row -> row.climate.isPresent())
                .flatMap(row -> row.cells.stream())
                .anyMatch(cell -> !Double.isNaN(cell.value)
                        && !ModuleChoice.PRODUCTION.modules().containsAll(ModuleChoice.modulesOf(cell.module)));
    }

    /** An id outranks a name. With {@code partial}, blank modules are passed over. */
    private Optional<Term> find(ModuleSum sum, ClimateIndicator kind, boolean partial) throws InputException {
        List<Term> found = new ArrayList<>();
        for (Row row : rows) {
            if (row.climate.equals(Optional.of(kind))) {
                double value = partial ? sum.ofDeclared(row) : sum.of(row);
                if (Double.isFinite(value)) {
                    found.add(new Term(row, value, false));
                }
            }
        }
        if (found.stream().anyMatch(term -> term.row.certain)) {
            found.removeIf(term -> !term.row.certain);
        }
        for (Term other : found) {
            Term first = found.get(0);
            if (other.value != first.value) {
                throw new InputException(
                        TEXT.get("epd.two-results", first.name(), first.value, other.name(), other.value));
            }
        }
        return found.stream().findFirst();
    }
}
