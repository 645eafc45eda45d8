package org.heartwood.core.internal.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/**
 * Nothing is used or released less than not at all. A negative line may correct others of its item, and the net is judged. What is
 * sold has types of its own.
 */
final class NetUse {
    private static final double ROUNDING = 1e-9;

    /** A line or a link, with its kg CO2e per declared unit. */
    private record Use(Entry line, Stage stage, String item, double emitted, boolean negative) {
        /** All power is one item, and so is all heat. A stage after the gate is netted apart. */
        List<String> key() {
            String part = stage.isDownstream() ? stage.key() : "";
            return isPower(line.type())
                    ? List.of(part, "power")
                    : line.type().isHeat()
                            ? List.of(part, "heat")
                            : List.of(part, line.type().key(), item);
        }
    }

    private final Audit audit;
    private final Energies energies;

    NetUse(Audit audit, Energies energies) {
        this.audit = audit;
        this.energies = energies;
    }

    private static boolean isPower(EntryType type) {
        return type == EntryType.ELECTRICITY || type == EntryType.MACHINE;
    }

    void review() {
        energy(Term.ELECTRICITY, Term.GREEN_POWER);
        energy(Term.HEAT);
        energy(Term.BIOMASS_FUEL);
        amounts();
        if (audit.lines.with(Trait.NOT_POSITIVE).stream().noneMatch(NetUse::isNegative)
                && audit.figures.links().stream().noneMatch(NetUse::isNegative)) {
            return;
        }
        Stream.concat(lines(), links())
                .collect(Collectors.groupingBy(Use::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::net);
    }

    private static boolean isNegative(LineResult line) {
        return line.gross() < 0 && Audit.amount(line) < 0;
    }

    private static boolean isNegative(LinkResult link) {
        return link.amount() < 0 && Formula.plainNumber(link.entry().get(Field.AMOUNT)) < 0;
    }

    /** A supplier's elementary flows may be those of a whole supply chain, net of its credits. */
    private Stream<Use> lines() {
        Graph.Node product = audit.system.goal().product();
        String own = product == null ? "" : product.block().process().id();
        return audit.figures.lines().stream()
                .filter(line ->
                        line.counted() && line.activity().isOwn(line.line().type()))
                .filter(line -> !line.line().type().isCredit())
                .filter(line -> !line.line().has(Field.COMPARTMENT)
                        || line.process().id().equals(own))
                .map(line -> new Use(line.line(), line.stage(), item(line), line.gross(), isNegative(line)));
    }

    /** Databases write waste that is treated as a negative input, so those two types are left out. */
    private Stream<Use> links() {
        return audit.figures.links().stream()
                .filter(link -> link.status() == Status.COUNTED && link.isOwn())
                .filter(link -> {
                    EntryType type = link.entry().type();
                    return type != EntryType.INPUT && !type.isWaste() && !type.isCredit();
                })
                .map(link -> new Use(
                        link.entry(),
                        link.entry().stage().orElse(link.process().stage()),
                        link.entry().get(Field.PROVIDER),
                        link.carried(),
                        isNegative(link)));
    }

    /** Goods with one library factor are one item, whatever their names. A gas is corrected only under its own name. */
    private static String item(LineResult line) {
        return line.tabledFactor()
                .filter(factor -> !line.line().type().isGas())
                .map(Factor::reference)
                .orElseGet(() -> Names.key(Words.withoutRemarks(line.line().name())));
    }

    private void net(List<Use> item) {
        double net = item.stream().mapToDouble(Use::emitted).sum();
        item.stream()
                .filter(use -> use.negative && net < ROUNDING * use.emitted && !mayBeCredit(use.line, use.stage))
                .forEach(use -> report(use.line));
    }

    /** Mineral capture, and what recycling avoids by the study's stated method, are for the reviewer. */
    private boolean mayBeCredit(Entry line, Stage stage) {
        EntryType type = line.type();
        if (type.isGas() && Words.isMineralCapture(line)) {
            return true;
        }
        return Audit.states(audit.study, Field.RECYCLING_METHOD)
                && (stage == Stage.END_OF_LIFE || type.isMaterial() || type == EntryType.INPUT);
    }

    /** In MJ, since a factor of zero hides a negative use from the emissions. */
    private void energy(Term... terms) {
        List<Energies.Use> negative = energies.of(terms)
                .filter(use -> use.megajoules() < 0 && Audit.amount(use.figure()) < 0)
                .toList();
        double net = negative.isEmpty()
                ? 0
                : energies.of(terms).mapToDouble(Energies.Use::megajoules).sum();
        negative.stream()
                .filter(use -> net < ROUNDING * use.megajoules())
                .forEach(use -> report(use.figure().line()));
    }

    /** By the amounts themselves, for the types whose emissions need not show their sign. */
    private void amounts() {
        EntryType[] types = {
            EntryType.STORAGE,
            EntryType.EXPORT,
            EntryType.HEAT_EXPORT,
            EntryType.MACHINE,
            EntryType.WATER,
            EntryType.WASTE,
            EntryType.WASTEWATER
        };
        for (EntryType type : types) {
            Supplier<Stream<LineResult>> lines = () ->
                    type == EntryType.STORAGE ? audit.figures.memos(Activity.Part.STOCK).stream() : audit.own(type);
            if (audit.lines.anyIs(type) && lines.get().anyMatch(line -> Audit.amount(line) < 0)) {
                Map<String, Double> nets =
                        lines.get().collect(Collectors.toMap(NetUse::item, NetUse::inBaseUnit, Double::sum));
                lines.get()
                        .filter(line -> Audit.amount(line) < 0
                                && nets.getOrDefault(item(line), 0.0) < 0
                                && audit.isOfProduct(line))
                        .filter(line -> !mayBeCredit(line.line(), line.stage()))
                        .forEach(line -> report(line.line()));
            }
        }
    }

    private static double inBaseUnit(LineResult line) {
        return Audit.amount(line)
                * line.perDeclaredUnit()
                * Unit.parse(line.line().get(Field.UNIT)).map(Unit::size).orElse(1.0);
    }

    private void report(Entry line) {
        audit.report(
                "amount.negative",
                Severity.ERROR,
                "",
                Finding.Cause.PHYSICAL,
                line,
                Field.AMOUNT,
                Audit.TEXT.get(
                        line.type().isGas()
                                ? "amount.negative-gas"
                                : line.type().isCredit() || line.type() == EntryType.STORAGE
                                        ? "amount.negative-credit"
                                        : "amount.below-zero"));
    }
}
