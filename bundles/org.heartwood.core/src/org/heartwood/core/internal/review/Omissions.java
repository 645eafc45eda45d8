package org.heartwood.core.internal.review;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;

/** What the study's own lines show to be left out, or to rest on guesses. */
final class Omissions {
    /** An item of more than this share of the materials' mass is a main one, whatever it is guessed to emit. */
    private static final double MAIN = 0.2;

    /** Some of a product is worn away, or recycled free of burden. */
    private static final double LEAST_DISPOSED = 0.5;

    private static final double MOST_ESTIMATED = 0.5;

    // Times the product's mass, which is often rounded. A trip may carry much packaging, or be charged by its volume.
    private static final double LEAST_DELIVERED = 0.9;
    private static final double MOST_DELIVERED = 20;

    /** A rule of thumb, as a share of the product's mass. Glulam has the least, at about 1 %. */
    private static final double LEAST_GLUE = 0.002;

    private final Audit audit;

    Omissions(Audit audit) {
        this.audit = audit;
    }

    /** {@code kilograms} is the mass of one declared unit, or NaN. */
    void review(double kilograms) {
        dropped();
        misplaced();
        delivery(kilograms);
        adhesive(kilograms);
        energy();
        massCutOff();
        coatings();
        disposal(kilograms);
        estimates();
    }

    /** A line of the plant that is given a later stage drops out of a boundary that ends before it. */
    private void dropped() {
        Set<String> shared = audit.figures.allocated().stream()
                .map(each -> each.process().id())
                .collect(Collectors.toSet());
        for (LineResult figure : audit.lines.with(Trait.DOWNSTREAM)) {
            Entry line = figure.line();
            if (figure.status() != Status.OUTSIDE_BOUNDARY
                    || !figure.stage().isDownstream()
                    || !line.has(Field.STAGE)
                    || figure.process().isDownstream()
                    || !figure.activity().isOwn(line.type())
                    || !(figure.value().orElse(0) > 0)) {
                continue;
            }
            Optional<Source> denied = Stream.of(Source.ELECTRICITY, Source.FUEL, Source.HEAT, Source.BIOMASS)
                    .filter(source -> source.covers(line.type(), false, Stage.PRODUCTION)
                            && !source.absence(audit.study.get(Field.ABSENT)).isEmpty())
                    .findFirst();
            Message stage = figure.stage().label();
            String size = Numbers.rounded(figure.value().orElseThrow());
            boolean ofPlant = Words.isOfPlant(line)
                    || figure.stage() == Stage.USE
                            && shared.contains(figure.process().id());
            // Waste and freight are what later stages usually hold.
            boolean usual = line.type().isWaste() || line.type() == EntryType.TRANSPORT || Words.isAfterSale(line);
            if (denied.isPresent() && figure.stage() == Stage.USE) {
                audit.flag(
                        Rule.LEFT_OUT,
                        Severity.WARNING,
                        line,
                        Field.STAGE,
                        "left-out.absent",
                        denied.get().label());
            } else {
                audit.flag(
                        Rule.LEFT_OUT,
                        ofPlant ? Severity.WARNING : usual ? Severity.INFO : Audit.unlessNoted(line),
                        line,
                        Field.STAGE,
                        "left-out.stage",
                        stage,
                        size);
            }
        }
    }

    /** A line with no stage counts in production, whatever its name says. A material may well be end-of-life scrap. */
    private void misplaced() {
        var later = new ByWording<>(Words::namesLaterStage, Field.NAME, Field.PURPOSE);
        audit.beforeGate(EntryType.values())
                .filter(figure -> audit.isWeighty(figure) && figure.line().type() != EntryType.MATERIAL)
                .map(LineResult::line)
                .filter(line -> later.of(line) && !(line.has(Field.STAGE) && Audit.isNoted(line)))
                .forEach(line -> audit.flag(Rule.LINE_TYPE, Severity.WARNING, line, Field.STAGE, "type.later-stage"));
    }

    /** The delivery carries the whole product, and further than across the yard. */
    private void delivery(double kilograms) {
        List<LineResult> trips = audit.of(Source.DISTRIBUTION)
                .filter(line -> line.gross() > 0 && line.activity().isOwn(EntryType.TRANSPORT))
                .toList();
        if (trips.isEmpty()) {
            return;
        }
        Entry first = trips.get(0).line();
        double carried = trips.stream()
                .mapToDouble(trip -> Audit.amountIn(Dimension.MASS, trip))
                .sum();
        if ((carried < LEAST_DELIVERED * kilograms || carried > MOST_DELIVERED * kilograms * trips.size())
                && !audit.isQuestioned(first)) {
            audit.flag(
                    Rule.LEFT_OUT,
                    Audit.unlessNoted(first),
                    first,
                    Field.AMOUNT,
                    "left-out.delivery",
                    Numbers.rounded(carried),
                    Numbers.rounded(kilograms));
        }
        if (trips.stream()
                .allMatch(trip -> trip.activity().numbers().getOrDefault(Field.DISTANCE, Double.NaN) <= 1
                        && !Words.endsAtStore(trip.line()))) {
            audit.flag(Rule.USUAL, Audit.unlessNoted(first), first, Field.DISTANCE, "usual.delivery");
        }
    }

    /** A panel that is made from wood, and not from other panels, holds a good part of glue. */
    private void adhesive(double kilograms) {
        Entry product = audit.figures.product();
        if (product == null || !audit.kindsOfName.is("panel", product)) {
            return;
        }
        List<LineResult> goods =
                audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY).toList();
        List<LineResult> glues = goods.stream()
                .filter(line -> audit.kindsOfName.is("adhesive", line.line()))
                .toList();
        double glue = glues.stream().mapToDouble(line -> line.mass().bought()).sum();
        if (glue > 0
                && glue < LEAST_GLUE * kilograms
                && !audit.isQuestioned(glues.get(0).line())
                && goods.stream().noneMatch(line -> audit.kindsOfName.is("panel", line.line()))) {
            Entry line = glues.get(0).line();
            audit.flag(
                    Rule.USUAL,
                    Audit.unlessNoted(line),
                    line,
                    Field.AMOUNT,
                    "usual.glue",
                    Numbers.rounded(100 * glue / kilograms));
        }
    }

    /** Waste alone does not quantify production. */
    private void energy() {
        if (audit.period.isEmpty() || !audit.figures.links().isEmpty()) {
            return;
        }
        List<LineResult> lines = audit.of(Source.PRODUCTION)
                .filter(line -> Audit.isInSystem(line.status()))
                .toList();
        if (!lines.isEmpty()
                && lines.stream()
                        .allMatch(line ->
                                line.line().type().isWaste() || line.line().type() == EntryType.WATER)
                && Source.ELECTRICITY.absence(audit.study.get(Field.ABSENT)).isEmpty()) {
            audit.flag(Rule.LEFT_OUT, Severity.WARNING, audit.study, Field.ABSENT, "left-out.energy");
        }
    }

    private void massCutOff() {
        if (audit.figures.cutOff().isEmpty()) {
            return;
        }
        List<LineResult> goods = audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT)
                .toList();
        double all = Balances.sum(goods.stream());
        for (LineResult line : goods) {
            if (line.status() == Status.CUT_OFF
                    && line.mass().bought() > MAIN * all
                    && !audit.isQuestioned(line.line())) {
                audit.flag(
                        Rule.LEFT_OUT,
                        Severity.WARNING,
                        line.line(),
                        Field.CUT_OFF,
                        "left-out.mass",
                        Numbers.percent(line.mass().bought(), all));
            }
        }
    }

    /** Waste of paint shows that paint is used. A plant with many models may well make some unpainted. */
    private void coatings() {
        Graph.Node product = audit.system.goal().product();
        if (product == null || product.block().process().is(ProcessRole.MODEL)) {
            return;
        }
        audit.beforeGate(EntryType.WASTE, EntryType.WASTEWATER)
                .map(LineResult::line)
                .filter(line -> line.name().contains("漆")
                        || line.name().contains("paint")
                        || line.name().contains("Paint"))
                .findFirst()
                .filter(waste -> audit.own(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT)
                        .noneMatch(line -> Words.isCoating(line.line())))
                .ifPresent(waste ->
                        audit.flag(Rule.LEFT_OUT, Audit.unlessNoted(waste), waste, Field.NAME, "left-out.paint"));
    }

    /** A downstream process handles the whole product by its shares, so this looks only at plain lines of waste. */
    private void disposal(double kilograms) {
        List<LineResult> lines = audit.of(Source.END_OF_LIFE)
                .filter(line ->
                        Audit.isInSystem(line.status()) && line.activity().isOwn(EntryType.WASTE))
                .toList();
        if (lines.isEmpty()
                || lines.stream()
                        .anyMatch(line ->
                                line.process().isDownstream() || !line.line().has(Field.STAGE))
                || audit.figures.links().stream()
                        .anyMatch(link ->
                                link.entry().stage().orElse(link.process().stage()) == Stage.END_OF_LIFE)) {
            return;
        }
        double disposed = lines.stream().mapToDouble(Balances::kilograms).sum();
        if (disposed < LEAST_DISPOSED * kilograms) {
            Entry line = lines.get(0).line();
            audit.flag(
                    Rule.LEFT_OUT,
                    Audit.unlessNoted(line),
                    line,
                    Field.AMOUNT,
                    "left-out.disposal",
                    Numbers.rounded(disposed),
                    Numbers.rounded(kilograms));
        }
    }

    /** What follows the gate is a scenario, and so always an estimate. */
    private void estimates() {
        if (!audit.lines.anyHas(Field.ORIGIN)) {
            return;
        }
        var estimated = new Largest();
        double all = 0;
        for (LineResult line : audit.figures.lines()) {
            if (line.gross() != 0 && !line.stage().isDownstream()) {
                all += Math.abs(line.gross());
                String origin = line.line().get(Field.ORIGIN);
                if (origin.equals("estimated")) {
                    estimated.add(line);
                } else if (origin.equals("measured")
                        && audit.isWeighty(line)
                        && Words.isHearsay(line.line().get(Field.SOURCE))) {
                    audit.flag(
                            Rule.STATEMENTS,
                            Severity.WARNING,
                            line.line(),
                            Field.ORIGIN,
                            "statement.measured",
                            line.line().get(Field.SOURCE));
                }
            }
        }
        if (estimated.sum() > MOST_ESTIMATED * all) {
            audit.flag(
                    Rule.ESTIMATES,
                    Severity.WARNING,
                    estimated.first(),
                    Field.ORIGIN,
                    "left-out.estimated",
                    Numbers.percent(estimated.sum(), all),
                    estimated.names());
        }
    }
}
