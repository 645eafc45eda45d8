package org.heartwood.conversion.export;

import static org.heartwood.conversion.export.ModelExporter.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.internal.characterise.Score;
import org.heartwood.core.internal.formula.Burden;
import org.heartwood.core.internal.formula.ElementaryLine;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.result.Place;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Numbers;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.Provider;
import org.heartwood.foreign.Uncertainty;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * Makes exchanges of the parts of a study's lines. A gas is an emission. A factor becomes a process that emits it for one unit,
 * and its line an input from that process, which the other tool's user can link to a database instead.
 */
final class StudyLines {
    static final Place NOWHERE = Place.ofFile("");
    private static final List<Field> DESCRIBED =
            List.of(Field.NOTE, Field.CODE, Field.ITEM_SPECIFICATION, Field.SUPPLIER, Field.SOURCE);
    private static final double ROUNDING = 1e-12;

    private final StudyFlows flows;
    private final Standard standard;
    private final Locale locale;
    private final Map<String, ForeignProcess> factors = new LinkedHashMap<>();
    private final Set<String> withFactorSpread = new HashSet<>();

    StudyLines(StudyFlows flows, Result result, Locale locale) {
        this.flows = flows;
        this.locale = locale;
        standard = result.standard();
    }

    /** The processes that stand for the factors of all lines so far. */
    Collection<ForeignProcess> factors() {
        return factors.values();
    }

    /** Whether the distribution of the line's factor is in one of those. */
    boolean hasFactorSpread(Entry line) {
        return withFactorSpread.contains(line.id());
    }

    /** With no more said of it. */
    static ForeignExchange exchange(
            String id, Kind kind, ForeignFlow flow, Amount amount, Unit unit, Provider provider, String note) {
        return new ForeignExchange(
                id,
                kind,
                flow,
                amount,
                unit.symbol(),
                unit.size(),
                provider,
                "",
                ForeignExchange.Quality.NONE,
                note,
                NOWHERE);
    }

    String describe(Entry entry, List<Field> fields) {
        return fields.stream()
                .filter(entry::has)
                .map(field -> field == Field.NOTE
                        ? entry.get(field)
                        : TEXT.get("note.field", field.label(), entry.get(field))
                                .in(locale))
                .collect(Collectors.joining("\n"));
    }

    /** One part of a line. */
    final class Part {
        private final String id;
        private final LinePart part;
        private final Entry line;
        private final StudyFormulas formulas;

        Part(String id, LinePart part, StudyFormulas formulas) {
            this.id = id;
            this.part = part;
            this.formulas = formulas;
            line = part.activity().line();
        }

        ForeignExchange linked(ForeignFlow flow, boolean treated, Unit unit, String provider) {
            return drawn(flow, treated, part.steps(), unit, new Provider.InModel(provider));
        }

        /**
         * Empty if not even its amount is known.
         *
         * @param local the names that no other process sees
         */
        Optional<ForeignExchange> scored(Score score, Set<String> local) {
            Unit unit = part.unit();
            if (!Double.isFinite(score.value())) {
                return open();
            }
            if (part.burden() == Burden.Plain.OTHER_FLOW) {
                String symbol = line.get(Field.UNIT);
                return Optional.of(made(
                        direction(),
                        flows.other(line),
                        amount(part.steps()),
                        Unit.parse(symbol).orElse(new Unit(symbol, Dimension.COUNT, 1)),
                        Provider.UNSTATED));
            }
            if (ElementaryLine.isRemoval(line) && explains(1, score)) {
                return Optional.of(removed());
            }
            if (part.burden() instanceof Burden.Emission emission) {
                Factor tabled = emission.gwp();
                double gwp = tabled == null ? 1 : tabled.value();
                boolean memo = emission.gas().equals(GasFlow.BIOGENIC_CO2);
                if (memo || explains(gwp, score)) {
                    return Optional.of(emitted(flows.gas(line, emission.gas(), memo ? 0 : gwp), part.steps()));
                }
            }
            if (part.burden() instanceof Burden.Rated rated
                    && unit != null
                    && explains(rated.rate().step().value(), score)) {
                Amount factor = amount(List.of(rated.rate().step()));
                if (Typed.names(factor.formula()).stream().noneMatch(local::contains)) {
                    ForeignProcess source = factor(rated, factor, unit);
                    ForeignFlow flow = source.products().get(0).exchange().flow();
                    return Optional.of(drawn(flow, isWaste(), part.steps(), unit, new Provider.InModel(source.id())));
                }
            }
            return Optional.of(emitted(flows.equivalent(), score.steps()));
        }

        /** A standard may have a formula of its own. */
        private boolean explains(double factor, Score score) {
            return Math.abs(part.quantity() * factor - score.value()) <= ROUNDING * Math.abs(score.value());
        }

        /** A line with no factor goes out unlinked, with what it referred to if it was imported. */
        private Optional<ForeignExchange> open() {
            List<Step> bought = part.steps().stream()
                    .filter(step -> step.field() == Field.AMOUNT)
                    .toList();
            return Unit.parse(line.get(Field.UNIT))
                    .filter(unit -> part.isOwn() && !line.type().isElementary())
                    .filter(unit ->
                            !bought.isEmpty() && Double.isFinite(amount(bought).value()))
                    .map(unit -> made(
                            kind(isWaste(), line.type().isCredit()),
                            flows.open(line, unit, isWaste()),
                            amount(bought),
                            unit,
                            OpenLine.of(line).map(this::provider).orElse(Provider.UNSTATED)));
        }

        private Provider provider(OpenLine meant) {
            boolean named = !meant.id().isEmpty() || !Imported.dataSet(line).isEmpty();
            return new Provider.Elsewhere(meant.database(), named ? meant.name() : "", meant.location(), meant.id());
        }

        private boolean isWaste() {
            EntryType type = part.activity().asOrdinary().type();
            return (part.isOwn() || part.activity().part().isRecycling())
                    && (type.isWaste() || type == EntryType.AVOIDED_WASTE);
        }

        private static Kind kind(boolean waste, boolean avoided) {
            return waste ? avoided ? Kind.AVOIDED_WASTE : Kind.WASTE : avoided ? Kind.AVOIDED_PRODUCT : Kind.INPUT;
        }

        private Amount amount(List<Step> steps) {
            return formulas.of(part, steps);
        }

        private ForeignExchange emitted(ForeignFlow flow, List<Step> steps) {
            List<Step> rest = new ArrayList<>(steps);
            Unit unit = ownUnit(rest, Unit.KG);
            return made(Kind.EMISSION, flow, amount(rest), unit, Provider.UNSTATED);
        }

        /** Its flow says that it is taken from the air, so its amount goes out as it was typed. */
        private ForeignExchange removed() {
            List<Step> rest = new ArrayList<>(part.steps());
            removeConstant(rest, -1);
            Unit unit = ownUnit(rest, Unit.KG);
            return made(direction(), flows.removal(line), amount(rest), unit, Provider.UNSTATED);
        }

        private Kind direction() {
            return line.type() == EntryType.RESOURCE ? Kind.RESOURCE : Kind.EMISSION;
        }

        private ForeignExchange drawn(ForeignFlow flow, boolean waste, List<Step> steps, Unit to, Provider provider) {
            List<Step> rest = new ArrayList<>(steps);
            boolean avoided = part.activity().asOrdinary().type().isCredit() && removeConstant(rest, -1);
            Unit unit = ownUnit(rest, to);
            return made(kind(waste, avoided), flow, amount(rest), unit, provider);
        }

        /** The line's unit in place of the step that converts it, if a step does no more than that. */
        private Unit ownUnit(List<Step> steps, Unit to) {
            return Unit.parse(line.get(Field.UNIT))
                    .filter(own -> own.is(to.dimension()) && removeConstant(steps, own.size() / to.size()))
                    .orElse(to);
        }

        private static boolean removeConstant(List<Step> steps, double value) {
            return steps.stream()
                    .filter(step -> step.field() == null && Math.abs(step.value() / value - 1) < ROUNDING)
                    .findFirst()
                    .filter(steps::remove)
                    .isPresent();
        }

        private ForeignExchange made(Kind kind, ForeignFlow flow, Amount amount, Unit unit, Provider provider) {
            Map<Field, Double> numbers = part.activity().numbers();
            Uncertainty spread = part.onAmount() == LinePart.Dependence.PROPORTIONAL && part.amount() != 0
                    ? StudyFormulas.uncertainty(line, numbers, false, amount.value() / part.amount())
                    : Uncertainty.NONE;
            ToIntFunction<Field> score = field -> {
                double value = numbers.getOrDefault(field, 0.0);
                return value == Math.rint(value) ? (int) value : 0;
            };
            return new ForeignExchange(
                    id,
                    kind,
                    flow,
                    amount.with(spread),
                    unit.symbol(),
                    unit.size(),
                    provider,
                    line.get(Field.FLOW_LOCATION),
                    new ForeignExchange.Quality(
                            score.applyAsInt(Field.TIR), score.applyAsInt(Field.GER), score.applyAsInt(Field.TER), ""),
                    note(!amount.formula().isEmpty() || !unit.symbol().equals(line.get(Field.UNIT))),
                    Place.of("", 0, null, null, line.id(), part.activity().label()));
        }

        private String note(boolean workedOut) {
            String steps = part.steps().stream()
                    .map(step ->
                            (step.label().in(locale) + " " + Numbers.brief(step.value()) + " " + step.unit()).strip())
                    .collect(Collectors.joining(" × "));
            return Stream.of(
                            TEXT.get(
                                            "note.line",
                                            part.activity().label(),
                                            line.type().label(),
                                            standard.stageName(part.stage()))
                                    .in(locale),
                            workedOut && part.steps().size() > 1 && Double.isFinite(part.quantity()) ? steps : "",
                            part.isOwn() ? describe(line, DESCRIBED) : "")
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("\n"));
        }

        /** Lines of one name and factor share it. A typed factor's spread is its line's alone. */
        private ForeignProcess factor(Burden.Rated rated, Amount stated, Unit per) {
            Factor tabled = rated.rate().factor();
            Amount factor = stated.with(
                    part.isOwn()
                            ? StudyFormulas.uncertainty(
                                    line,
                                    part.activity().numbers(),
                                    true,
                                    rated.rate().kgPerStatedMass())
                            : Uncertainty.NONE);
            boolean certain = factor.uncertainty().equals(Uncertainty.NONE);
            if (!certain) {
                withFactorSpread.add(line.id());
            }
            String name = part.activity().isHaulage() && tabled != null
                    ? tabled.name().in(locale)
                    : part.isOwn() && line.has(Field.DISPLACES)
                            ? line.get(Field.DISPLACES)
                            : part.activity().label().in(locale);
            String key = List.of(
                            name,
                            per.dimension(),
                            per.size(),
                            isWaste(),
                            tabled == null ? certain ? "" : line.id() : tabled.reference(),
                            StudyFormulas.isLive(factor) ? factor.formula() : factor)
                    .toString();
            return factors.computeIfAbsent(key, first -> {
                ForeignFlow flow = StudyFlows.product(key, name, per, Double.NaN);
                Kind kind = isWaste() ? Kind.TREATMENT : Kind.PRODUCT;
                return new ForeignProcess(
                        key,
                        TEXT.get("factor", name).in(locale),
                        TEXT.get("factors").in(locale),
                        "",
                        0,
                        Stage.PRODUCTION,
                        List.of(new ForeignProcess.Product(
                                exchange("product", kind, flow, Amount.of(1), per, Provider.UNSTATED, ""))),
                        releases(certain ? rated.gases() : Map.of(), factor),
                        List.of(),
                        Sharing.Method.UNSTATED,
                        Map.of("", source(rated.rate().step())),
                        List.of(),
                        NOWHERE);
            });
        }

        private String source(Step factor) {
            return factor.factor() == null
                    ? describe(
                            line,
                            part.isOwn()
                                    ? List.of(Field.FACTOR_SOURCE, Field.FACTOR_YEAR, Field.FACTOR_REGION)
                                    : List.of())
                    : factor.origin().in(locale);
        }
    }

    /** The gases that a factor is split into, and the rest of it as CO2e. */
    private List<ForeignExchange> releases(Map<GasFlow, Double> gases, Amount factor) {
        List<ForeignExchange> releases = new ArrayList<>();
        double rest = factor.value();
        for (GasFlow gas : gases.keySet().stream()
                .sorted(Comparator.comparing(GasFlow::fullId))
                .toList()) {
            releases.add(release(gas.fullId(), flows.gas(gas, flows.gwp(gas)), Amount.of(gases.get(gas))));
            rest -= gases.get(gas) * flows.gwp(gas);
        }
        if (gases.isEmpty() || Math.abs(rest) > ROUNDING * Math.abs(factor.value())) {
            releases.add(release("co2e", flows.equivalent(), gases.isEmpty() ? factor : Amount.of(rest)));
        }
        return releases;
    }

    private static ForeignExchange release(String id, ForeignFlow flow, Amount kilograms) {
        return exchange(id, Kind.EMISSION, flow, kilograms, Unit.KG, Provider.UNSTATED, "");
    }
}
