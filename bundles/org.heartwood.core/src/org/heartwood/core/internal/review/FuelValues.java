package org.heartwood.core.internal.review;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Ratio;

/** What is typed for a fuel, against the standards' tables: the fuel of its name, or else the range of all fuels. */
final class FuelValues {
    // Rules of thumb. One fuel varies by less than a third, and a typed factor may hold its supply too.
    private static final double LEAST = 0.7;
    private static final double MOST = 1.6;
    // No fossil fuel is this many times richer or poorer than its table says. Its carbon for a GJ stays within MOST.
    private static final double RICHEST = 2;
    private static final double POOREST = 5;

    /** The same for natural gas, which is mostly methane. */
    private static final double RICHEST_GAS = 1.3;

    private static final double ALIKE = 0.15;

    /** The other names of liquefied petroleum gas. */
    private static final Pattern BOTTLED = Words.words("([丙丁]烷气?|液化气)$", "\\b(prop|but)ane( gas)?$");

    private final Audit audit;
    private final Map<String, Factor> byKey = new LinkedHashMap<>();
    private final ByWording<Optional<Factor>> namesakes = new ByWording<>(this::named, Field.NAME);
    private List<Factor> tabled = List.of();

    FuelValues(Audit audit) {
        this.audit = audit;
    }

    void review(LineResult figure) {
        Entry line = figure.line();
        Optional<Step> typed = figure.typedFactor();
        Optional<Factor> chosen = figure.tabledFactor().filter(factor -> factor.combustion() != null);
        if (line.has(Field.FACTOR) && !line.has(Field.PROXY)) {
            chosen.ifPresent(fuel -> otherFuel(line, fuel));
        }
        if (typed.isEmpty() && !line.has(Field.NCV) && !line.has(Field.CARBON_CONTENT) || Words.isBiofuel(line)) {
            return;
        }
        var units = new FuelUnits(figure);
        List<Factor> fuels = chosen.or(() -> namesakes.of(line)).map(List::of).orElseGet(() -> units.alike(all()));
        figure.step(Field.NCV)
                .filter(step -> step.factor() == null)
                .ifPresent(step -> Ratio.parse(step.unit())
                        .ifPresent(unit -> compare(
                                line,
                                Field.NCV,
                                step,
                                fuels,
                                fuel -> units.megajoules(fuel, unit.per())
                                        .map(energy -> energy / unit.of().size()))));
        figure.step(Field.CARBON_CONTENT)
                .filter(step -> step.factor() == null)
                .ifPresent(step -> compare(
                        line,
                        Field.CARBON_CONTENT,
                        step,
                        fuels,
                        fuel -> DoubleStream.of(combustion(fuel).carbonContent())));
        // A carbon content in tC/GJ is one in kg per MJ.
        typed.ifPresent(step -> figure.basis()
                .ifPresent(per -> compare(
                        line,
                        Field.FACTOR,
                        step,
                        fuels,
                        fuel -> units.megajoules(fuel, per)
                                .map(energy -> energy
                                        * combustion(fuel).carbonContent()
                                        * combustion(fuel).oxidation()
                                        * Gas.CO2_PER_CARBON))));
    }

    private static Factor.Combustion combustion(Factor fuel) {
        return Objects.requireNonNull(fuel.combustion());
    }

    private List<Factor> all() {
        if (tabled.isEmpty()) {
            tabled = audit.catalog.standards().stream()
                    .flatMap(standard -> audit.catalog.library(standard.library()).stream())
                    .flatMap(library -> library.factors().stream())
                    .filter(factor -> factor.combustion() != null)
                    .toList();
        }
        return tabled;
    }

    /** The fuel whose name is the longest part of the line's. */
    private Optional<Factor> named(Entry line) {
        if (byKey.isEmpty()) {
            all().forEach(fuel -> fuel.names().forEach(name -> byKey.putIfAbsent(Names.key(name), fuel)));
        }
        String name = isBottled(line) ? "液化石油气" : Names.key(Words.withoutRemarks(line.name()));
        return byKey.entrySet().stream()
                .filter(fuel -> name.contains(fuel.getKey()))
                .max(Comparator.comparingInt(fuel -> fuel.getKey().length()))
                .map(Map.Entry::getValue);
    }

    private static boolean isBottled(Entry line) {
        return BOTTLED.matcher(Words.withoutRemarks(line.name()).strip()).find();
    }

    /** Two fuels are taken for one if they hold about as much carbon. */
    private void otherFuel(Entry line, Factor chosen) {
        namesakes
                .of(line)
                .filter(fuel -> Math.abs(combustion(chosen).carbonContent()
                                        / combustion(fuel).carbonContent()
                                - 1)
                        > ALIKE)
                .ifPresent(fuel -> audit.flag(
                        Rule.FACTOR_FIT,
                        Audit.unlessNoted(line),
                        line,
                        Field.FACTOR,
                        "fit.matter",
                        chosen.name(),
                        Field.PROXY.label()));
    }

    private void compare(
            Entry line, Field field, Step step, List<Factor> fuels, Function<Factor, DoubleStream> expected) {
        double value = step.value();
        boolean known = fuels.size() == 1;
        // A known fuel is taken in the state that suits the value best.
        DoubleSummaryStatistics usual = fuels.stream()
                .flatMapToDouble(expected)
                .filter(Double::isFinite)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> Math.abs(Math.log(value / each))))
                .limit(known ? 1 : Long.MAX_VALUE)
                .mapToDouble(each -> each)
                .summaryStatistics();
        if (usual.getCount() == 0
                || !(value > 0)
                || value >= LEAST * usual.getMin() && value <= RICHEST_GAS * usual.getMax()) {
            return;
        }
        boolean impossible = known && isImpossible(line, fuels.get(0), field, value / usual.getMin());
        if (impossible || value < LEAST * usual.getMin() || value > MOST * usual.getMax()) {
            audit.flag(
                    Rule.USUAL,
                    impossible ? Severity.ERROR : Audit.unlessNoted(line),
                    line,
                    field,
                    impossible ? "limit.known-fuel" : known ? "usual.fuel" : "usual.any-fuel",
                    field.label(),
                    value,
                    UnitNames.of(step.unit()),
                    Numbers.rounded(usual.getMin()),
                    known ? fuels.get(0).name() : Numbers.rounded(usual.getMax()));
        }
    }

    /** Whether a fuel's factor is of its burning alone. */
    static boolean isDirect(Entry fuel) {
        return fuel.get(Field.FACTOR_BOUNDARY).equals("direct")
                || Formula.plainNumber(fuel.get(Field.SUPPLY_FACTOR)) > 0;
    }

    /** A low factor may be that of the supply alone, if the line says so or the exhaust is listed as a gas. */
    private boolean isImpossible(Entry line, Factor fuel, Field field, double times) {
        // A table's row for "other" fuels stands for very different ones.
        String name = fuel.name().zh();
        if (name.startsWith("其")
                || !Words.isFuelItself(line) && !isBottled(line)
                || named(line).filter(own -> own.name().zh().equals(name)).isEmpty()) {
            return false;
        }
        boolean supplyAlone = field == Field.FACTOR
                && (Excuse.SUPPLY_ALONE.isGiven(line)
                        || audit.own(EntryType.EMISSION, EntryType.PROCESS_EMISSION)
                                .anyMatch(gas -> gas.activity().gas().equals("co2") && CarbonLimits.carbon(gas) > 0));
        boolean piped = Words.isNaturalGas(line) && FuelUnits.isPiped(fuel);
        boolean withSupply = field == Field.FACTOR && !isDirect(line);
        double most = field == Field.CARBON_CONTENT ? MOST : (piped ? RICHEST_GAS : RICHEST) * (withSupply ? MOST : 1);
        return times > most || times * POOREST * (supplyAlone ? 10 : 1) < 1;
    }
}
