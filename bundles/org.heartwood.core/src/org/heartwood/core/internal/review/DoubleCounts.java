package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;

/** What seems to be counted twice, or credited though it never left the site. A trip that is counted twice is {@link Plausibility}'s. */
final class DoubleCounts {
    /** A boiler gives this share of its fuel's energy as heat. */
    private static final double LEAST_EFFICIENCY = 0.75;

    private static final double MOST_EFFICIENCY = 0.96;

    /** Sub-meters add up to their main meter within this share. */
    private static final double METERS_WITHIN = 0.1;

    private final Audit audit;
    private final Energies energies;
    private final ByWording<Boolean> inEquivalents =
            new ByWording<>(Words::isInEquivalents, Field.NAME, Field.NOTE, Field.SUPPLIER, Field.UNIT);

    DoubleCounts(Audit audit, Energies energies) {
        this.audit = audit;
        this.energies = energies;
    }

    void review() {
        if (audit.figures.product() == null) {
            return;
        }
        Map<Factor, Boolean> delivered = new IdentityHashMap<>();
        for (LineResult line : audit.figures.lines()) {
            Entry entry = line.line();
            if (line.gross() == 0
                    || line.activity().part() != Activity.Part.OWN
                    || line.activity().isHaulage()) {
                continue;
            }
            if (entry.type().isGas()) {
                equivalents(line);
            } else if (entry.type() == EntryType.HEAT_EXPORT && Words.isReusedOnSite(entry)) {
                if (!audit.isQuestioned(entry)) {
                    report(Severity.WARNING, entry, Field.AMOUNT, "double.reused-heat");
                }
            } else if (NegativeFigures.hasNegativeFactor(line)) {
                uptake(line);
            } else if (entry.type().isMaterial() && !entry.legs().isEmpty()) {
                if (entry.get(Field.FACTOR_BOUNDARY).equals("delivered")
                        && line.typedFactor().isPresent()
                        && Balances.isHauled(entry)) {
                    report(Severity.WARNING, entry, Field.FACTOR, "double.delivered");
                } else if (line.tabledFactor()
                        .filter(factor ->
                                delivered.computeIfAbsent(factor, Words::isDelivered) && Balances.isHauled(entry))
                        .isPresent()) {
                    report(Severity.INFO, entry, Field.FACTOR, "double.delivered");
                }
            }
        }
        ownHeat();
        copies();
        hauledTwice();
        totals();
        // Most double counts are told by names, so finding none proves nothing.
        exhaust();
        audit.row(Rule.DOUBLE_COUNT, false);
    }

    /** Biomass has a negative factor only if the CO2 that it took up is netted in, and that is what a stock reports. */
    private void uptake(LineResult line) {
        if (NegativeFigures.isUptake(line) && !audit.isQuestioned(line.line())) {
            boolean sure = audit.figures.carbonStock() > 0
                    && line.line().get(Field.FACTOR_BIOGENIC).equals("included");
            report(Audit.breach(sure), line.line(), Field.FACTOR, "double.uptake");
        }
    }

    private void equivalents(LineResult line) {
        for (Step step : line.steps()) {
            Factor gwp = step.factor();
            if (gwp != null && gwp.category() == Category.GAS && gwp.value() > 1 && inEquivalents.of(line.line())) {
                report(Severity.WARNING, line.line(), Field.AMOUNT, "double.equivalents", gwp.name(), gwp.value());
            }
        }
    }

    /** A row that was pasted twice. A bill may well list two parts that are alike. */
    private void copies() {
        Map<List<Object>, Entry> first = new HashMap<>();
        for (LineResult figure : audit.lines.with(Trait.WEIGHTY, Trait.UNCOUNTED)) {
            Entry line = figure.line();
            if (audit.isWeighty(figure) && figure.activity().isOwn(line.type())
                    || figure.activity().part() == Activity.Part.STOCK
                            && figure.status() == Status.MEMO
                            && figure.value().orElse(0) > 0) {
                List<Object> content = List.of(
                        figure.process().id(),
                        line.type(),
                        line.fields(),
                        line.evidence(),
                        line.legs().stream().map(Entry::fields).toList());
                if (!first.computeIfAbsent(content, absent -> line).id().equals(line.id())) {
                    boolean bill = figure.process().entry().has(Field.ROLE);
                    report(bill ? Severity.INFO : Severity.WARNING, line, Field.NAME, "double.copy");
                }
            }
        }
    }

    /** A line of transport that is named for goods with a leg of the same length. Another length is another leg. */
    private void hauledTwice() {
        Map<List<String>, List<Entry>> trips = new HashMap<>();
        audit.beforeGate(EntryType.TRANSPORT).filter(trip -> trip.gross() > 0).forEach(trip -> {
            List<Entry> alike = trips.computeIfAbsent(
                    List.of(trip.process().id(), trip.line().get(Field.DISTANCE)), absent -> new ArrayList<>());
            if (alike.size() < Audit.MOST_OF_A_RULE) {
                alike.add(trip.line());
            }
        });
        for (LineResult figure : trips.isEmpty() ? List.<LineResult>of() : audit.figures.lines()) {
            Entry leg = figure.activity().leg();
            if (leg != null && figure.gross() > 0) {
                Entry goods = figure.line();
                trips.getOrDefault(List.of(figure.process().id(), leg.get(Field.DISTANCE)), List.of()).stream()
                        .filter(trip ->
                                !trip.id().equals(goods.id()) && trip.name().contains(goods.name()))
                        .forEach(trip ->
                                report(Audit.unlessNoted(trip), trip, Field.DISTANCE, "double.haulage", goods.name()));
            }
        }
    }

    /** A main meter beside its sub-meters. It is one if they add up to it, or if it says that it includes them. */
    private void totals() {
        if (Stream.of(Term.ELECTRICITY, Term.FUEL, Term.HEAT).noneMatch(this::isMeteredTwice)) {
            return;
        }
        Map<List<Object>, List<Energies.Use>> meters = new LinkedHashMap<>();
        energies.of(Term.ELECTRICITY, Term.FUEL, Term.HEAT)
                .filter(use -> use.figure().gross() > 0 && !use.figure().line().has(Field.DEDUCTED))
                .forEach(use -> meters.computeIfAbsent(
                                List.of(use.figure().process().id(), use.term()), absent -> new ArrayList<>())
                        .add(use));
        meters.values().removeIf(alike -> alike.size() == 1);
        for (List<Energies.Use> alike : meters.values()) {
            double all = alike.stream().mapToDouble(Energies.Use::megajoules).sum();
            for (Energies.Use main : alike) {
                Entry line = main.figure().line();
                double others = all / main.megajoules() - 1;
                if (others > 0
                        && others < 1 + METERS_WITHIN
                        && Words.isTotal(line)
                        && (others > 1 - METERS_WITHIN
                                || main.term() == Term.ELECTRICITY && Words.includesOthers(line))) {
                    report(
                            Audit.unlessNoted(line),
                            line,
                            Field.AMOUNT,
                            "double.total",
                            Audit.names(alike.stream()
                                    .filter(use -> use != main)
                                    .map(use -> use.figure().line())));
                }
            }
        }
    }

    /** Whether any process has several lines of this energy. */
    private boolean isMeteredTwice(Term term) {
        Set<ProcessEntry> seen = Collections.newSetFromMap(
                new IdentityHashMap<>(audit.figures.processes().size()));
        return energies.of(term).anyMatch(use -> !seen.add(use.figure().process()));
    }

    /** Heat that the plant makes is counted by its fuel. By its name that is likely, and by its amount alone possible. */
    private void ownHeat() {
        List<Energies.Use> heat =
                energies.of(Term.HEAT).filter(use -> use.figure().gross() > 0).toList();
        List<Energies.Use> fuels = heat.isEmpty()
                ? List.of()
                : energies.of(Term.FUEL, Term.BIOMASS_FUEL).toList();
        if (fuels.isEmpty()) {
            return;
        }
        List<String> names = Audit.names(fuels.stream().map(use -> use.figure().line()));
        Map<String, Double> fossil = fuels.stream()
                .filter(use -> use.term() == Term.FUEL)
                .collect(Collectors.groupingBy(
                        use -> use.figure().process().id(), Collectors.summingDouble(Energies.Use::megajoules)));
        for (Energies.Use use : heat) {
            Entry line = use.figure().line();
            double efficiency = use.megajoules()
                    / fossil.getOrDefault(use.figure().process().id(), 0.0);
            if (Words.isOwnMade(line) || Words.isFromBoiler(line)) {
                report(Severity.WARNING, line, Field.AMOUNT, "double.own-heat", names);
            } else if (efficiency > LEAST_EFFICIENCY
                    && efficiency < MOST_EFFICIENCY
                    && !Words.isBought(line)
                    && !line.has(Field.SUPPLIER)) {
                report(Severity.INFO, line, Field.AMOUNT, "double.like-own-heat", names);
            }
        }
    }

    private void report(Severity severity, Entry line, Field field, String key, Object... arguments) {
        audit.report(Rule.DOUBLE_COUNT, severity, line, field, key, arguments);
    }

    /** A fuel's line counts its own CO2, so a line of flue gas of about the same size is that CO2 again. */
    private void exhaust() {
        audit.beforeGate(EntryType.EMISSION, EntryType.PROCESS_EMISSION)
                .filter(gas -> audit.isOfProduct(gas)
                        && audit.isWeighty(gas)
                        && CarbonLimits.carbon(gas) > 0
                        && CarbonLimits.isFossil(gas))
                .max(Comparator.comparingDouble(LineResult::gross))
                .filter(gas -> Words.isFlueGas(gas.line()))
                .ifPresent(gas -> {
                    List<LineResult> fuels = audit.beforeGate(EntryType.FUEL)
                            .filter(audit::isOfProduct)
                            .toList();
                    double burnt = LineResult.gross(fuels);
                    if (gas.gross() > burnt / 2 && gas.gross() < 2 * burnt) {
                        audit.report(
                                Rule.DOUBLE_COUNT,
                                Audit.unlessNoted(gas.line()),
                                gas.line(),
                                Field.AMOUNT,
                                "double.exhaust",
                                Audit.names(fuels.stream().map(LineResult::line)));
                    }
                });
    }
}
