package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.Catalog;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Quantity;

/**
 * What is kept of one product's result, so that hundreds can be held.
 *
 * @param id of the product's output; "" if the study has none
 * @param output the year's output in {@code outputUnit}; NaN if it is not known
 * @param footprint kg CO2e per declared unit. Unless the result is complete, it holds only what could be calculated
 * @param stages they add up to the gross emissions
 * @param conforms for a factory's model, this includes that no field of its report is blank
 * @param values of the plug-ins' fields
 */
public record ProductSummary(
        String id,
        String number,
        String name,
        double output,
        String outputUnit,
        Quantity per,
        double footprint,
        Map<Stage, Double> stages,
        boolean complete,
        boolean conforms,
        List<Matter> matters,
        List<Offer> offers,
        FieldValues values) {

    public static ProductSummary of(Result result, String name, Catalog catalog, Locale locale) {
        Footprint figures = result.figures();
        Entry product = figures.product();
        Entry study = result.inventory().study();
        List<Matter> matters = Matter.of(result, locale);
        var offers = new Offers(result, catalog, locale);
        matters.addAll(offers.matters());
        List<Field> gaps = Update.isFactoryFile(result.inventory()) ? ReportGaps.of(result) : List.of();
        matters.addAll(ReportGaps.matters(result, gaps, locale));
        double output = Double.NaN;
        String unit = "";
        for (ProcessResult plant : figures.processes()) {
            for (LinkResult link : plant.process().is(ProcessRole.PLANT) ? figures.links() : List.<LinkResult>of()) {
                if (Mark.PLANT_SHARE.isOn(link.entry())
                        && plant.amounts().containsKey(link.entry().get(Field.PROVIDER))) {
                    output = plant.amounts().get(link.entry().get(Field.PROVIDER));
                    unit = link.unit();
                }
            }
        }
        return new ProductSummary(
                product == null ? "" : product.id(),
                study.has(Field.MODEL) || product == null ? study.get(Field.MODEL) : product.get(Field.CODE),
                name,
                output,
                unit,
                figures.per(),
                result.footprint(),
                figures.stages(),
                result.complete(),
                result.conforms() && gaps.isEmpty(),
                List.copyOf(matters),
                offers.offers(),
                result.values(study));
    }

    /** With the figures of another indicator. */
    public ProductSummary with(double total, Map<Stage, Double> byStage) {
        return new ProductSummary(
                id, number, name, output, outputUnit, per, total, byStage, complete, conforms, matters, offers, values);
    }

    /** In a few words, what keeps its figure from being whole; else whether it meets the standard. */
    public Message state() {
        if (complete) {
            return FactoryMessages.TEXT.get(conforms ? "state.done" : "state.draft");
        }
        Map<Chore, Set<String>> open = new EnumMap<>(Chore.class);
        matters.stream()
                .filter(Matter::fault)
                .forEach(matter -> open.computeIfAbsent(matter.chore(), absent -> new HashSet<>())
                        .add(matter.subject()));
        List<Message> parts = new ArrayList<>();
        open.forEach((chore, subjects) -> parts.add(chore.lack(subjects.size())));
        return locale -> parts.stream()
                .map(part -> part.in(locale))
                .collect(Collectors.joining(Message.isChinese(locale) ? "、" : ", "));
    }
}
