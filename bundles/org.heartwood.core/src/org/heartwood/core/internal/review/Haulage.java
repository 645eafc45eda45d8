package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.review.Audit.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;

/** Which bought materials have no haulage. One leg does not quantify the whole stage. */
final class Haulage {
    private static final String RULE = "haulage.missing";
    /** A material under this share of the mass is too small to fail a study. */
    static final double SMALL = 0.01;
    /** Lines of transport cover the materials if they carry this share of their mass. */
    private static final double CARRIED = 0.9;

    private static final int SEVERAL = 3;

    /** In km. */
    private static final double NEXT_DOOR = 0.5;

    private final Audit audit;
    private final List<LineResult> goods;
    private final List<LineResult> trips;

    /** The trips that count as inbound for want of a stage, and are named for the way out. */
    private final List<LineResult> deliveries;

    private final List<LineResult> lacking;
    private final boolean byLegs;
    private final double kilograms;

    Haulage(Audit audit) {
        this.audit = audit;
        goods = audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING)
                .filter(LineResult::counted)
                .toList();
        Map<Boolean, List<LineResult>> inbound = audit.own(EntryType.TRANSPORT, EntryType.VEHICLE_FUEL, EntryType.FUEL)
                .filter(line -> line.stage() == Stage.INBOUND && Audit.amount(line) != 0)
                .collect(Collectors.partitioningBy(this::isDelivery));
        trips = inbound.get(false);
        deliveries = inbound.get(true);
        kilograms = kilograms(goods);
        byLegs = goods.stream().anyMatch(line -> !line.line().legs().isEmpty());
        lacking = goods.stream()
                .filter(line -> line.line().legs().isEmpty() && !isDelivered(line))
                .toList();
    }

    private static double kilograms(List<LineResult> lines) {
        return Balances.sum(lines.stream());
    }

    /** A supplier's finished goods are the plant's materials, so only the product's own process is read. */
    private boolean isDelivery(LineResult trip) {
        Graph.Node product = audit.system.goal().product();
        return product != null
                && trip.process().id().equals(product.block().process().id())
                && !trip.line().has(Field.STAGE)
                && Words.isOutbound(trip.line());
    }

    void doubtDirection() {
        deliveries.forEach(
                trip -> audit.flag(Rule.LINE_TYPE, Severity.WARNING, trip.line(), Field.STAGE, "type.outbound"));
    }

    static boolean isDelivered(LineResult line) {
        return line.line().get(Field.FACTOR_BOUNDARY).equals("delivered")
                && line.typedFactor().isPresent();
    }

    private static boolean isOfBill(LineResult line) {
        return line.process().is(ProcessRole.MODEL) || line.process().is(ProcessRole.ASSEMBLY);
    }

    /** What the lines of transport carry; NaN if one of them is in t·km or by its fuel. */
    private double carried() {
        return trips.stream()
                .mapToDouble(line ->
                        line.line().type() == EntryType.TRANSPORT ? Audit.amountIn(Dimension.MASS, line) : Double.NaN)
                .sum();
    }

    /** The share of the materials' mass that nothing hauls; 0 if that cannot be told. */
    double unhauledShare() {
        double left = (kilograms(lacking) - carried()) / kilograms;
        return left > 0 ? left : 0;
    }

    /** In a bill each such material has its own finding, and these words are the same for all models. */
    Message describeUnhauled() {
        if (byLegs && lacking.stream().allMatch(Haulage::isOfBill)) {
            return TEXT.get("haulage.partial-bill");
        }
        List<String> names = Audit.names(heaviestFirst().map(LineResult::line));
        return TEXT.get(
                names.isEmpty() ? "haulage.too-light" : "haulage.partial", Numbers.percent(unhauledShare(), 1), names);
    }

    /** The materials with no leg, but for those that a line of transport is named for. */
    private Stream<LineResult> heaviestFirst() {
        String named = trips.stream()
                .limit(Audit.MOST_OF_A_RULE)
                .map(trip -> Names.key(trip.line().name()))
                .collect(Collectors.joining("|"));
        return lacking.stream()
                .filter(line -> !named.contains(Names.key(line.line().name())))
                .sorted(Comparator.comparingDouble(line ->
                        Double.isNaN(line.mass().bought()) ? 0 : -line.mass().bought()));
    }

    /** With no haulage at all, the finding is that of the sources, and this row is left to judgement. */
    void require(String clause, boolean shall, boolean fails) {
        boolean proven = goods.stream()
                .allMatch(line ->
                        Balances.isHauled(line.line()) || isDelivered(line) && !Words.citesGateFactor(line.line()));
        audit.row(Check.Topic.OTHER, RULE, clause, shall, !goods.isEmpty(), proven);
        if ((byLegs || !trips.isEmpty() || !deliveries.isEmpty())
                && (trips.isEmpty() || carried() < CARRIED * kilograms(lacking))) {
            heaviestFirst()
                    .forEach(line ->
                            report(line, Audit.breach(fails && line.mass().bought() >= SMALL * kilograms), clause));
        }
    }

    /** Several materials that all come from next door have a figure typed to fill the cell. */
    void doubtDistances() {
        List<Entry> legs = new ArrayList<>();
        for (LineResult line : goods) {
            for (Entry leg : line.line().legs()) {
                if (!(Formula.plainNumber(leg.get(Field.DISTANCE)) <= 1)) {
                    doubtMainDistance();
                    return;
                } else if (!leg.get(Field.DISTANCE).equals("0")) {
                    legs.add(leg);
                }
            }
        }
        if (legs.size() >= SEVERAL) {
            audit.flag(Rule.USUAL, Severity.WARNING, legs.get(0), Field.DISTANCE, "haulage.placeholder", legs.size());
        }
    }

    /** A main material from across the yard is more often a distance in the wrong unit. */
    private void doubtMainDistance() {
        for (LineResult line : goods) {
            List<Entry> legs =
                    2 * line.mass().bought() > kilograms ? line.line().legs() : List.of();
            double km = legs.stream()
                    .mapToDouble(leg -> Formula.plainNumber(leg.get(Field.DISTANCE)))
                    .sum();
            if (km > 0 && km < NEXT_DOOR) {
                audit.flag(
                        Rule.USUAL,
                        Audit.unlessNoted(line.line()),
                        legs.get(0),
                        Field.DISTANCE,
                        "haulage.next-door",
                        km);
            }
        }
    }

    /** Under any standard, once some materials of a bill are hauled, or the stage rests on a small part of the mass. */
    void warn(boolean mostUnhauled) {
        if (mostUnhauled) {
            heaviestFirst().forEach(line -> report(line, Severity.WARNING, ""));
        } else if (byLegs) {
            lacking.stream().filter(Haulage::isOfBill).forEach(line -> report(line, Severity.WARNING, ""));
        }
    }

    private void report(LineResult line, Severity severity, String clause) {
        audit.report(RULE, severity, clause, Finding.Cause.NO_HAULAGE, line.line(), Field.DISTANCE, TEXT.get(RULE));
    }
}
