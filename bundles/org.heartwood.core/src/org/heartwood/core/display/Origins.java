package org.heartwood.core.display;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.factor.SourceStudy;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** The values that ISO 14067 wants stated apart, in kgCO2e. One that the study has no data for is absent, and never zero. */
public final class Origins {
    public enum Part {
        FOSSIL,
        /** Within {@link #FOSSIL}. */
        UNSPLIT,
        FOSSIL_REMOVALS,
        BIOGENIC_OTHER,
        LAND_USE,
        CREDITS,
        /** Within the parts above, which add up to the footprint. */
        AIRCRAFT,
        BIOGENIC_CO2,
        BIOGENIC_REMOVALS,
        /** The footprint and the two parts above. */
        WITH_BIOGENIC,
        /** The CO2 that the products of other studies hold when they come in. */
        FROM_STUDIES;

        public Message label() {
            return TEXT.get("origins." + Keys.of(this));
        }
    }

    /** One of the terms that a biogenic value adds up from, in kg of CO2. */
    public record Addend(Message label, double value) {}

    private static final Pattern AIRCRAFT =
            Pattern.compile("(?i)aircraft|aviation|air[ -]?(freight|transport|cargo)|\\bby air\\b|航空|空运|货机|飞机");

    private static final double ROUNDING = 1e-12;

    private final Map<Part, Double> values = new EnumMap<>(Part.class);
    private final Map<Part, List<LineResult>> lines = new EnumMap<>(Part.class);
    private final List<Addend> emissions = new ArrayList<>();
    private final List<Addend> removals = new ArrayList<>();
    private final Footprint figures;
    private double held;

    public Origins(Result result, Catalog catalog) {
        figures = result.figures();
        GwpSet gwp = GwpSet.of(catalog, result.standard(), result.inventory().pins());
        for (LineResult line : figures.lines()) {
            if (line.counted() && (line.activityData() != 0 || line.credit() > 0)) {
                divide(line, gwp);
            }
        }
        Result.Total emitted = result.biogenicEmissions();
        if (emitted.value() > 0) {
            values.put(Part.BIOGENIC_CO2, emitted.value());
            lines.put(Part.BIOGENIC_CO2, emitted.lines());
        }
        double releasedToGate = 0;
        double releasedLater = 0;
        for (LineResult memo : figures.memos(Activity.Part.BIOGENIC)) {
            // The carbon of a process that is displaced is neither released nor taken up here.
            double value = memo.perDeclaredUnit() > 0 ? memo.value().orElse(0) : 0;
            if (value < 0) {
                add(Part.BIOGENIC_REMOVALS, memo, value);
                removals.add(new Addend(memo.activity().label(), value));
            } else if (memo.stage().isDownstream()) {
                releasedLater += value;
            } else {
                releasedToGate += value;
            }
        }
        emissions.add(addend("to-gate", releasedToGate));
        emissions.add(addend("later", releasedLater));
        Optional<Balance> balance = balance(result);
        if (balance.isPresent()) {
            emissions.addAll(addends(balance.get(), 1, Term.BURNT_LATER, Term.PACKAGING_BURNT));
            followCarbon(balance.get(), releasedToGate);
        }
        figures.fromStudies().forEach(this::takeOver);
        if (values.containsKey(Part.BIOGENIC_CO2) || values.containsKey(Part.BIOGENIC_REMOVALS)) {
            values.put(Part.WITH_BIOGENIC, result.footprint() + of(Part.BIOGENIC_CO2) + of(Part.BIOGENIC_REMOVALS));
            lines.put(
                    Part.WITH_BIOGENIC,
                    Stream.concat(
                                    Stream.of(Part.BIOGENIC_REMOVALS, Part.BIOGENIC_CO2)
                                            .flatMap(part -> lines(part).stream())
                                            .filter(line -> !line.counted()),
                                    figures.contributors().stream())
                            .toList());
        }
    }

    /** Empty unless the result is a footprint under a standard that asks for them. */
    public static Optional<Origins> stated(Result result, Catalog catalog) {
        return result.isFootprint() && result.standard().statesOrigins()
                ? Optional.of(new Origins(result, catalog))
                : Optional.empty();
    }

    public static Optional<Balance> balance(Result result) {
        return result.balances().stream()
                .filter(balance -> balance.kind() == Balance.Kind.BIOGENIC_CARBON)
                .findFirst();
    }

    public OptionalDouble value(Part part) {
        return values.containsKey(part) ? OptionalDouble.of(of(part)) : OptionalDouble.empty();
    }

    /** The biogenic carbon that the product holds at the gate, as CO2, as far as the removals rest on it. */
    public double held() {
        return held;
    }

    /** The figures that a part rests on. */
    public List<LineResult> lines(Part part) {
        return lines.getOrDefault(part, List.of());
    }

    /** What the biogenic emissions or removals add up from. Empty for any other part. */
    public List<Addend> addends(Part part) {
        List<Addend> all =
                part == Part.BIOGENIC_CO2 ? emissions : part == Part.BIOGENIC_REMOVALS ? removals : List.of();
        return all.stream().filter(addend -> addend.value != 0).toList();
    }

    /** The parts that the study has. None if all is fossil or a credit, since the footprint then tells as much. */
    public List<Part> telling() {
        List<Part> parts =
                values.keySet().stream().filter(part -> part != Part.UNSPLIT).toList();
        return List.of(Part.FOSSIL, Part.CREDITS).containsAll(parts) ? List.of() : parts;
    }

    private double of(Part part) {
        return values.getOrDefault(part, 0.0);
    }

    private void add(Part part, LineResult line, double value) {
        values.merge(part, value, Double::sum);
        lines.computeIfAbsent(part, absent -> new ArrayList<>()).add(line);
    }

    private void divide(LineResult line, GwpSet gwp) {
        if (isFlown(line)) {
            add(Part.AIRCRAFT, line, line.gross());
        }
        if (isLandUse(line)) {
            add(Part.LAND_USE, line, line.gross());
            return;
        }
        double emitted = line.beforeCredits();
        if (emitted > 0) {
            double biogenic = biogenicShare(line, gwp);
            if (biogenic != 1) {
                add(Part.FOSSIL, line, emitted * (1 - biogenic));
            }
            if (biogenic != 0) {
                add(Part.BIOGENIC_OTHER, line, emitted * biogenic);
            }
            if (isUnsplit(line)) {
                add(Part.UNSPLIT, line, emitted * (1 - biogenic));
            }
        }
        if (line.credit() > 0) {
            add(isRemoval(line) ? Part.FOSSIL_REMOVALS : Part.CREDITS, line, -line.credit());
        }
    }

    /** Carbon follows the physical flow: what is sold on takes its removal with it, and no allocation moves a stock's. */
    private void followCarbon(Balance balance, double releasedToGate) {
        double stock = figures.carbonStock();
        // The balance takes shared processes whole, so their release is exchanged for the product's share of it.
        List<Addend> kept = addends(balance, 1, Term.TAKEN_UP, Term.FROM_STUDIES);
        kept.addAll(addends(balance, -1, Term.CO_PRODUCTS, Term.WASTE, Term.RECYCLED, Term.RELEASED));
        if (!(balance.of(Term.TAKEN_UP) > 0) || figures.allocates() && stock > 0) {
            if (stock > 0) {
                kept = addends(balance, -1, Term.RECYCLED);
                kept.add(0, addend("stock", stock));
            } else if (!(balance.inputs(Balance.Item::amount) > 0)) {
                return;
            }
            List<Addend> leaving = addends(balance, 1, Term.RELEASED_LATER, Term.BURNT_LATER, Term.DISPOSED);
            kept = sum(leaving) > sum(kept) + ROUNDING * stock ? leaving : kept;
        }
        held = Math.max(0, sum(kept) + co2(balance, Term.RECYCLED));
        List<Addend> terms = new ArrayList<>(List.of(addend("to-gate", releasedToGate)));
        terms.addAll(kept);
        terms.addAll(addends(balance, 1, Term.PACKAGING_BURNT));
        double removed = sum(terms);
        removals.clear();
        if (removed > 0) {
            terms.forEach(term -> removals.add(new Addend(term.label, -term.value)));
        }
        values.put(Part.BIOGENIC_REMOVALS, removed > 0 ? -removed : 0);
        lines.computeIfAbsent(Part.BIOGENIC_REMOVALS, absent -> new ArrayList<>())
                .addAll(figures.memos(Activity.Part.STOCK));
        if (balance.of(Term.FROM_STUDIES) > 0) {
            values.put(Part.FROM_STUDIES, co2(balance, Term.FROM_STUDIES));
        }
    }

    /** The carbon that another study's product holds is followed in this study's balance, so only its other removals are added. */
    private void takeOver(LineResult line) {
        SourceStudy source = line.sourceStudy().orElseThrow();
        source.biogenicCo2().ifPresent(value -> emissions.add(ofStudy(line, value)));
        source.removals().ifPresent(value -> {
            Addend removal = ofStudy(line, value + source.held());
            removals.add(removal);
            add(Part.BIOGENIC_REMOVALS, line, removal.value);
        });
        if (source.held() > 0) {
            lines.computeIfAbsent(Part.FROM_STUDIES, absent -> new ArrayList<>())
                    .add(line);
        }
    }

    private static Addend ofStudy(LineResult line, double perUnit) {
        return new Addend(
                TEXT.get("origins.term.study", line.line().name(), line.describeActivity(), Numbers.rounded(perUnit)),
                line.activityData() * perUnit);
    }

    private static Addend addend(String key, double value) {
        return new Addend(TEXT.get("origins.term." + key), value);
    }

    private static List<Addend> addends(Balance balance, int sign, Term... terms) {
        List<Addend> addends = new ArrayList<>();
        for (Term term : terms) {
            double carbon = balance.of(term);
            addends.add(new Addend(
                    locale -> TEXT.get("origins.term.balance", term.label(), Numbers.rounded(carbon))
                            .in(locale),
                    sign * co2(balance, term)));
        }
        return addends;
    }

    private static double sum(List<Addend> addends) {
        return addends.stream().mapToDouble(Addend::value).sum();
    }

    private static double co2(Balance balance, Term term) {
        return balance.of(term) * Gas.CO2_PER_CARBON;
    }

    private static boolean isLandUse(LineResult line) {
        return (line.line().type().isGas()
                        || !line.activity().gas().isEmpty()
                                && line.line().type().isElementary())
                && (GasOrigin.isLandUse(line.line().name())
                        || GasOrigin.isLandUse(line.line().get(Field.FACTOR)));
    }

    /** A release with a negative amount. A gas that a displaced process would have released is a credit. */
    private static boolean isRemoval(LineResult line) {
        return line.line().type().isGas()
                && line.step(Field.AMOUNT).filter(amount -> amount.value() < 0).isPresent();
    }

    /** Of a figure's CO2e. Biogenic CO2 weighs nothing, so this is methane. */
    private static double biogenicShare(LineResult line, GwpSet gwp) {
        if (GasFlow.ofId(line.activity().gas()).biogenic()) {
            return 1;
        }
        if (line.sourceStudy().isPresent()) {
            SourceStudy source = line.sourceStudy().orElseThrow();
            double emitted = Math.abs(line.tabledFactor().orElseThrow().value() + source.credits());
            return source.biogenicOther() > 0 ? Math.min(1, source.biogenicOther() / emitted) : 0;
        }
        Map<String, Double> gases = line.tabledFactor().map(Factor::gases).orElse(Map.of());
        double all = gwp.weigh(gases);
        Map<String, Double> biogenic = new HashMap<>(gases);
        biogenic.keySet().removeIf(gas -> !GasFlow.ofKey(gas).biogenic());
        return all == 0 ? 0 : gwp.weigh(biogenic) / all;
    }

    /** Whether its factor is one figure in CO2e, which does not tell where the gases come from. */
    private static boolean isUnsplit(LineResult line) {
        return line.activity().gas().isEmpty()
                && line.tabledFactor()
                        .filter(factor ->
                                factor.isSplitByGas() || factor.provenance().kind() == Provenance.Kind.CO2_ONLY)
                        .isEmpty();
    }

    /** By the name of its vehicle or fuel. The name of what is hauled, such as aircraft plywood, tells nothing. */
    private static boolean isFlown(LineResult line) {
        Activity activity = line.activity();
        Entry leg = activity.leg();
        return (activity.isTransport() || activity.type().isFossilFuel())
                && Stream.concat(
                                line.factors().stream().flatMap(factor -> factor.names().stream()),
                                Stream.of(leg == null ? line.line().name() : leg.name()))
                        .anyMatch(name -> AIRCRAFT.matcher(name).find());
    }
}
