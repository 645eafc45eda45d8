package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.FactorRank;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Unit;

/** A line's figures in a report's words. */
final class Lines {
    /** Where the factor's own unit would make the activity a row of zeros. */
    private static final Map<String, String> FINER = Map.of("t", "kg", "10^4Nm3", "Nm3", "MWh", "kWh");

    private static final Pattern SEWAGE =
            Pattern.compile("(?i)(?!.*(生产|工业|process|industrial)).*(生活[污废]水|domestic|sanitary).*");

    private Lines() {}

    /** Per declared unit. */
    static Message activity(LineResult line) {
        return Units.quantity(Digits.quantity(line.activityData() * finer(line)), unit(line));
    }

    /** Per the unit of {@link #activity}. */
    static Message factor(LineResult line) {
        double factor = line.factor() / finer(line);

        return Units.quantity(Digits.quantity(factor), UnitNames.per("kgCO2e", unit(line)));
    }

    private static String unit(LineResult line) {
        String own = line.activityUnit();
        // The standards' formulas have heat in GJ, and a table has one unit for it.
        if (own.equals("MJ") && (line.line().type().isHeat() || line.line().type() == EntryType.HEAT_EXPORT)) {
            return Unit.GJ.symbol();
        }
        return Math.abs(line.activityData()) < 0.1 ? FINER.getOrDefault(own, own) : own;
    }

    private static double finer(LineResult line) {
        return unit(line).equals(line.activityUnit())
                ? 1
                : Unit.parse(line.activityUnit()).orElseThrow().size()
                        / Unit.parse(unit(line)).orElseThrow().size();
    }

    /** Whether its factor comes from no library. */
    static boolean hasTypedFactor(LineResult line) {
        return line.factors().isEmpty();
    }

    /** Whether it emits at a factor that is the CO2 of generation alone. */
    static boolean lacksUpstream(LineResult line) {
        return line.gross() > 0
                && line.tabledFactor()
                        .filter(factor -> factor.provenance().kind() == Provenance.Kind.CO2_ONLY)
                        .isPresent();
    }

    /** Whether it is haulage or a fuel's supply, scored only by its line. The scores of a link are those of its transport. */
    static boolean borrowsScores(LineResult part) {
        return !part.activity().isOwn(part.line().type()) && !part.line().has(Field.PROVIDER);
    }

    /** The stage that a line has been given, if that is use or the end of life. Its process does not tell where it happens. */
    static Optional<Message> laterStage(Entry line) {
        return line.stage()
                .filter(stage -> stage == Stage.USE || stage == Stage.END_OF_LIFE)
                .map(stage -> Field.STAGE.choiceLabel(line.get(Field.STAGE)));
    }

    /** The key of the broad kind of activity that it is, which tells nothing of a recipe. */
    static String kind(LineResult line) {
        EntryType type = line.activity().asOrdinary().type();
        if (line.activity().isTransport()) {
            return "kind.transport";
        }
        if (type.isGas() || type.isCredit()) {
            return type.isGas() ? "kind.gases" : type.isAvoided() ? "kind.displaced" : "kind.exports";
        }
        return switch (type) {
            case PACKAGING -> "kind.packaging";
            case ELECTRICITY, MACHINE -> "kind.electricity";
            case FUEL, VEHICLE_FUEL, BIOMASS, HEAT, STEAM, HOT_WATER -> "kind.fuels";
            case WATER, WASTEWATER, WASTE -> "kind.waste";
            default -> isService(line) ? "kind.services" : "kind.materials";
        };
    }

    /** What a factory's bill buys for the production stage is work on its parts. */
    static boolean isService(LineResult line) {
        return line.stage() == Stage.PRODUCTION && line.process().entry().has(Field.ROLE);
    }

    /** Whether there is wastewater, and all of it is named as domestic. */
    static boolean isOnlySewage(List<LineResult> lines) {
        List<LineResult> wastewater = lines.stream()
                .filter(line -> line.activity().isOwn(EntryType.WASTEWATER))
                .toList();
        return !wastewater.isEmpty()
                && wastewater.stream()
                        .allMatch(line -> SEWAGE.matcher(line.line().name()).matches());
    }

    /** A numeric field with its unit, as it was used. */
    static Message value(Field field, double value) {
        Message number = Units.quantity(
                Digits.input(value), field.measure().map(Measure::unit).orElse(""));
        return TEXT.get("property", field.label(), number);
    }

    /** The basis of an allocation. */
    static Message basis(ProcessEntry process) {
        if (Imported.hasEconomicShares(process)) {
            return TEXT.get("allocation.basis.economic-shares");
        }
        String plant = "plant.basis." + process.basis();
        String any = "allocation.basis." + process.basis();
        return process.is(ProcessRole.PLANT) && TEXT.has(plant)
                ? TEXT.get(plant)
                : TEXT.has(any) ? TEXT.get(any) : Field.ALLOCATION.choiceLabel(process.basis());
    }

    /** What the figures hold besides their lines' own emissions, for a table that has one row to a line. */
    static Optional<Message> extras(List<LineResult> figures) {
        List<LineResult> parts = figures.stream()
                .filter(part ->
                        part.gross() != 0 && !part.activity().isOwn(part.line().type()))
                .toList();
        boolean supply = parts.stream().anyMatch(part -> part.activity().part() == Activity.Part.SUPPLY);
        boolean haulage = parts.stream().anyMatch(part -> part.activity().isHaulage());
        return supply || haulage
                ? Optional.of(TEXT.get(!supply ? "extras.haulage" : haulage ? "extras.both" : "extras.supply"))
                : Optional.empty();
    }

    /** As {@link FactorRank#of}, but Bo × MCF is the emission factor of wastewater. Only a mass of gas has none. */
    static Optional<FactorRank> rank(LineResult line, Standard standard, Predicate<Factor> borrowed) {
        if (line.step(Field.MCF).isEmpty()) {
            return FactorRank.of(line, standard, borrowed);
        }
        return Optional.of(line.factors().stream()
                .filter(factor -> factor.category() == Category.CONSTANT)
                .findFirst()
                .map(factor -> factor.library().equals(standard.library())
                        ? FactorRank.STANDARD
                        : borrowed.test(factor) ? FactorRank.OTHER_STANDARD : FactorRank.DATABASE)
                .orElse(FactorRank.UNSTATED));
    }

    /** The memos of biomass that is burnt with no factor, so that nothing of it counts. */
    static List<LineResult> burntUncounted(Footprint figures) {
        Set<String> counted = figures.lines().stream()
                .filter(line -> line.gross() != 0 && line.activity().isOwn(EntryType.BIOMASS))
                .map(line -> line.line().id())
                .collect(Collectors.toSet());
        return figures.memos(Activity.Part.BIOGENIC).stream()
                .filter(memo -> memo.line().type() == EntryType.BIOMASS
                        && memo.activityData() != 0
                        && !counted.contains(memo.line().id()))
                .toList();
    }
}
