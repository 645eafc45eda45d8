package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.range.ProductMass;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Works out a product's losses as waste, and the carbon that its wood and bamboo store. */
final class Offers {
    /** Less of the losses than this share is rounding. */
    private static final double NEGLIGIBLE = 0.005;

    private final Result result;
    private final Locale locale;
    private final List<LineResult> goods;
    private final List<Offer> offers = new ArrayList<>();
    private final List<Matter> matters = new ArrayList<>();

    Offers(Result result, Catalog catalog, Locale locale) {
        this.result = result;
        this.locale = locale;
        Footprint figures = result.figures();
        // With co-products, allocation would share the new lines out a second time.
        Optional<ProcessResult> maker = figures.processes().stream()
                .filter(each -> each.process().outputs().size() == 1
                        && each.process().outputs().get(0) == figures.product())
                .findFirst();
        goods = maker.stream()
                .flatMap(each -> each.process().is(ProcessRole.MODEL)
                        ? ProductMass.goods(figures).stream()
                        : figures.lines().stream()
                                .filter(line -> line.process()
                                                .id()
                                                .equals(each.process().id())
                                        && line.line().type().isMaterial()
                                        && line.activity().isOwn(line.line().type())))
                .toList();
        maker.filter(each -> base(each) > 0).ifPresent(each -> {
            losses(each);
            storage(each, catalog);
        });
    }

    List<Offer> offers() {
        return List.copyOf(offers);
    }

    List<Matter> matters() {
        return matters;
    }

    /** How many declared units the process's lines are for. */
    private double base(ProcessResult maker) {
        return maker.amounts().values().stream().findFirst().orElse(Double.NaN)
                / result.figures().referenceFlow();
    }

    /** Waste that the study counts already, such as a ledger's, is taken to hold the losses. Only what exceeds it is offered. */
    private void losses(ProcessResult maker) {
        Map<String, Double> lost = new LinkedHashMap<>();
        for (LineResult line : goods) {
            double kilograms = line.mass().bought() - line.mass().kept();
            if (kilograms > 1e-9 * line.mass().bought()) {
                lost.merge(
                        line.line().has(Field.MATERIAL)
                                ? line.line().get(Field.MATERIAL)
                                : line.line().name(),
                        kilograms,
                        Double::sum);
            }
        }
        double total = lost.values().stream().mapToDouble(Double::doubleValue).sum();
        double counted = countedWaste();
        double beyond = 1 - counted / total;
        if (beyond > NEGLIGIBLE) {
            String why = counted > 0
                    ? text("offer.losses-beyond", Numbers.rounded(total), Numbers.rounded(counted))
                    : text("offer.losses");
            lost.forEach((material, kilograms) -> offer(
                    Chore.LOSSES,
                    maker,
                    material,
                    kilograms * beyond,
                    why,
                    Map.of(Field.NAME, text("line.loss", material), Field.STAGE, Stage.PRODUCTION.key())));
        } else if (total > 0 && !(Math.abs(beyond) <= NEGLIGIBLE)) {
            String said = Double.isNaN(counted)
                    ? text("offer.losses-unweighed", Numbers.rounded(total))
                    : text("offer.losses-within", Numbers.rounded(total), Numbers.rounded(counted));
            String id = maker.process().id();
            matters.add(new Matter(
                    Matter.Group.of(Chore.NOTE),
                    Severity.INFO,
                    false,
                    id,
                    null,
                    id,
                    result.figures().productName(),
                    said,
                    0));
        }
    }

    /** Before the gate, in kg per declared unit; NaN if some has no mass. */
    private double countedWaste() {
        double direct = result.figures().lines().stream()
                .filter(line -> line.activity().isOwn(EntryType.WASTE)
                        && line.status() != Status.UNUSED
                        && !line.stage().isDownstream())
                .mapToDouble(line -> line.mass().bought())
                .sum();
        return direct
                + result.figures().links().stream()
                        .filter(link -> link.entry().type() == EntryType.WASTE
                                && !link.process().stage().isDownstream()
                                && link.entry()
                                        .stage()
                                        .filter(Stage::isDownstream)
                                        .isEmpty())
                        .mapToDouble(link -> link.amount()
                                * Unit.parse(link.unit())
                                        .filter(unit -> unit.is(Dimension.MASS))
                                        .map(Unit::size)
                                        .orElse(Double.NaN))
                        .sum();
    }

    /** It waits until all the wood has a mass, since a product that has storage is offered no more. */
    private void storage(ProcessResult maker, Catalog catalog) {
        List<LineResult> wood = goods.stream()
                .filter(line -> line.line().type() == EntryType.MATERIAL && Timber.is(line.line()))
                .toList();
        if (maker.process().lines().stream().anyMatch(line -> line.type() == EntryType.STORAGE)
                || !Source.STORAGE
                        .absence(result.inventory().study().get(Field.ABSENT))
                        .isEmpty()
                || !wood.stream().allMatch(line -> line.mass().kept() >= 0)) {
            return;
        }
        Map<Map<Field, String>, Double> kept = new LinkedHashMap<>();
        for (LineResult each : wood) {
            Entry line = each.line();
            Map<Field, String> fields = new EnumMap<>(Field.class);
            Stream.of(Field.NAME, Field.MOISTURE, Field.MOISTURE_BASIS)
                    .filter(line::has)
                    .forEach(field -> fields.put(field, line.get(field)));
            fields.put(Field.CARBON_FRACTION, Timber.carbonFraction(line, catalog, result.standard()));
            kept.merge(fields, each.mass().kept(), Double::sum);
        }
        kept.forEach((fields, kilograms) -> {
            String material = fields.getOrDefault(Field.NAME, "");
            Map<Field, String> named = new EnumMap<>(fields);
            named.put(Field.NAME, text("line.stored", material));
            if (kilograms > 0) {
                offer(Chore.STORED_CARBON, maker, material, kilograms, text("offer.stored-carbon"), named);
            }
        });
    }

    private void offer(
            Chore chore, ProcessResult maker, String material, double kilograms, String why, Map<Field, String> own) {
        Map<Field, String> fields = new EnumMap<>(own);
        fields.put(Field.AMOUNT, Amounts.text(kilograms * base(maker)));
        fields.put(Field.ORIGIN, "calculated");
        fields.put(Field.NOTE, why);
        String process = maker.process().id();
        offers.add(new Offer(chore, process, material, kilograms, fields));
        matters.add(new Matter(
                Matter.Group.of(chore), Severity.INFO, false, process, null, material, material, why, kilograms));
    }

    private String text(String key, Object... arguments) {
        return FactoryMessages.TEXT.get(key, arguments).in(locale);
    }
}
