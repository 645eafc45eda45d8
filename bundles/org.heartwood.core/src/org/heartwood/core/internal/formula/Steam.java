package org.heartwood.core.internal.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.internal.lookup.FactorFinder;
import org.heartwood.core.internal.lookup.SteamTable;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** Looks up the enthalpy of a line's steam, as a factor that the study can pin. */
final class Steam {
    private Steam() {}

    static @Nullable Factor enthalpy(Workings workings, EvaluatedEntry line) {
        double pressure = workings.required(line, Field.PRESSURE);
        boolean superheated = line.has(Field.TEMPERATURE);
        double celsius = line.get(Field.TEMPERATURE, 0);
        if (Double.isNaN(pressure + celsius)) {
            return null;
        }
        FactorFinder factors = workings.context.factors();
        String state = plain(pressure) + "MPa" + (superheated ? "-" + plain(celsius) + "C" : "");
        Optional<Factor> found = factors.reference(
                Category.ENTHALPY,
                state,
                library -> workings
                        .context
                        .steamTable(library)
                        .flatMap(
                                table -> superheated ? table.superheated(pressure, celsius) : table.saturated(pressure))
                        .map(point -> factor(library, state, point, superheated))
                        .stream()
                        .toList());
        if (found.isPresent()) {
            return found.get();
        }
        if (!refuseLiquid(workings, line)) {
            workings.fault(
                    line.entry(),
                    boiling(workings.context, pressure).isPresent() ? Field.TEMPERATURE : Field.PRESSURE,
                    "steam.range");
        }
        return null;
    }

    /** Reports a steam line whose pressure and temperature are those of water, and says whether it is one. */
    static boolean refuseLiquid(Workings workings, EvaluatedEntry line) {
        double pressure = line.get(Field.PRESSURE, Double.NaN);
        double celsius = line.get(Field.TEMPERATURE, Double.NaN);
        Optional<SteamTable.Point> above = Double.isNaN(pressure + celsius)
                ? Optional.empty()
                : boiling(workings.context, pressure).filter(point -> celsius < point.celsius() - 1e-9);
        above.ifPresent(point ->
                workings.fault(line.entry(), Field.TEMPERATURE, "steam.liquid", pressure, celsius, point.celsius()));
        return above.isPresent();
    }

    private static Optional<SteamTable.Point> boiling(CalculationContext context, double pressure) {
        return context.factors()
                .referenceLibraries()
                .flatMap(library -> context.steamTable(library).stream())
                .findFirst()
                .flatMap(table -> table.saturated(pressure));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The library's steam-tables.csv gives the provenance of the saturated table, then of the superheated one. */
    private static Factor factor(FactorLibrary library, String state, SteamTable.Point point, boolean superheated) {
        Map<String, String> about = library.table("steam-tables").get(superheated ? 1 : 0);
        Set<String> errata = new TreeSet<>(point.errata());
        errata.add(about.get("errata"));
        errata.remove("");
        var provenance = new Provenance(
                library.version(),
                Provenance.Kind.PROPERTY,
                Integer.parseInt(about.get("year")),
                about.get("region"),
                new Message.Bilingual(about.get("source_zh"), about.get("source_en")),
                about.get("table"),
                "",
                new Message.Bilingual("", ""),
                List.copyOf(errata));
        String label = " " + Numbers.brief(point.pressure()) + " MPa, " + Numbers.brief(point.celsius()) + " °C";
        return new Factor(
                library.id(),
                "steam-" + state,
                Category.ENTHALPY,
                new Message.Bilingual(about.get("name_zh") + label, about.get("name_en") + label),
                point.enthalpy(),
                "kJ/kg",
                null,
                Map.of(),
                provenance);
    }
}
