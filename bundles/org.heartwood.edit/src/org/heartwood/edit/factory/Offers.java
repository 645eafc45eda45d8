package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heartwood.core.Catalog;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.range.DerivedLines;
import org.heartwood.core.range.ProductMass;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Offers {@link DerivedLines} for a product's losses, and for the carbon that its wood and bamboo store. */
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
        maker.filter(each -> figures.referenceFlow() > 0).ifPresent(each -> {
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

    /** Waste that the study counts already, such as a ledger's, is taken to hold the losses. Only what exceeds it is offered. */
    private void losses(ProcessResult maker) {
        Map<String, Double> lost = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (LineResult line : goods) {
            double kilograms = line.mass().bought() - line.mass().kept();
            if (kilograms > 1e-9 * line.mass().bought()) {
                String material = DerivedLines.subject(EntryType.WASTE, line.line());
                lost.merge(spellings.computeIfAbsent(Names.key(material), absent -> material), kilograms, Double::sum);
            }
        }
        double total = lost.values().stream().mapToDouble(Double::doubleValue).sum();
        double counted = countedWaste();
        double beyond = 1 - counted / total;
        if (beyond > NEGLIGIBLE) {
            String why = counted > 0
                    ? text("offer.losses-beyond", Grouped.rounded(total), Grouped.rounded(counted))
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
                    ? text("offer.losses-unweighed", Grouped.rounded(total))
                    : text("offer.losses-within", Grouped.rounded(total), Grouped.rounded(counted));
            String id = maker.process().id();
            matters.add(new Matter(
                    Matter.Group.of(Chore.NOTE),
                    Severity.INFO,
                    false,
                    id,
                    null,
                    id,
                    ProductName.of(result).full(),
                    said,
                    0));
        }
    }

    /** Before the gate, in kg per declared unit, without the lines that were made from losses; NaN if some has no mass. */
    private double countedWaste() {
        double direct = result.figures().lines().stream()
                .filter(line -> line.activity().isOwn(EntryType.WASTE)
                        && !line.line().has(Field.DERIVED)
                        && line.status() != Status.UNUSED
                        && !line.stage().isDownstream())
                .mapToDouble(line -> line.mass().bought())
                .sum();
        return direct
                + result.figures().links().stream()
                        .filter(link -> link.entry().type() == EntryType.WASTE
                                && !link.entry().has(Field.DERIVED)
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

    /** A product whose storage is typed by hand is offered no more. */
    private void storage(ProcessResult maker, Catalog catalog) {
        if (maker.process().lines().stream()
                        .anyMatch(line -> line.type() == EntryType.STORAGE && !line.has(Field.DERIVED))
                || result.figures().memos(Activity.Part.STOCK).stream()
                        .anyMatch(stock -> stock.process().is(ProcessRole.ASSEMBLY))
                || !Source.STORAGE
                        .absence(result.inventory().study().get(Field.ABSENT))
                        .isEmpty()) {
            return;
        }
        Map<String, List<LineResult>> wood = goods.stream()
                .filter(line -> line.line().type() == EntryType.MATERIAL && Timber.is(line.line()))
                .collect(Collectors.groupingBy(
                        line -> Names.key(DerivedLines.subject(EntryType.STORAGE, line.line())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        wood.values().forEach(lines -> {
            Entry first = lines.get(0).line();
            String material = DerivedLines.subject(EntryType.STORAGE, first);
            double kilograms =
                    lines.stream().mapToDouble(line -> line.mass().kept()).sum();
            Map<Field, String> fields = new EnumMap<>(Map.of(Field.NAME, text("line.stored", material)));
            // A blank leaves the value to the materials, so that a change to them is followed.
            if (lines.stream().allMatch(line -> line.line().has(Field.MOISTURE))) {
                fields.put(Field.MOISTURE, "");
            }
            if (!lines.stream().allMatch(line -> line.line().has(Field.CARBON_FRACTION))) {
                fields.put(Field.CARBON_FRACTION, Timber.carbonFraction(first, catalog, result.standard()));
            }
            if (kilograms > 0 || Double.isNaN(kilograms)) {
                offer(Chore.STORED_CARBON, maker, material, kilograms, text("offer.stored-carbon"), fields);
            }
        });
    }

    /** Once a product has such lines, a material without one is a warning, since their sum would pass for the whole. */
    private void offer(
            Chore chore, ProcessResult maker, String material, double kilograms, String why, Map<Field, String> own) {
        boolean losses = chore == Chore.LOSSES;
        List<String> followed = maker.process().lines().stream()
                .filter(line ->
                        line.has(Field.DERIVED) && line.type() == (losses ? EntryType.WASTE : EntryType.STORAGE))
                .map(line -> Names.key(line.get(Field.MATERIAL)))
                .toList();
        if (followed.contains(Names.key(material))) {
            return;
        }
        Map<Field, String> fields = new EnumMap<>(own);
        fields.put(Field.DERIVED, Field.YES);
        fields.put(Field.MATERIAL, material);
        fields.put(Field.ORIGIN, "calculated");
        fields.put(Field.NOTE, text(losses ? "offer.losses" : "offer.stored-carbon"));
        String process = maker.process().id();
        offers.add(new Offer(chore, process, material, kilograms, fields));
        matters.add(new Matter(
                Matter.Group.of(chore),
                followed.isEmpty() ? Severity.INFO : Severity.WARNING,
                false,
                process,
                null,
                material,
                material,
                followed.isEmpty() ? why : text(losses ? "offer.losses-missing" : "offer.stored-carbon-missing"),
                kilograms));
    }

    private String text(String key, Object... arguments) {
        return FactoryMessages.TEXT.get(key, arguments).in(locale);
    }
}
