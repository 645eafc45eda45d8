package org.heartwood.edit.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.heartwood.conversion.Selection;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Names;
import org.heartwood.foreign.ForeignModel.StatedResult;

/**
 * A result that a model's file carries, beside ours.
 *
 * @param per the amount and the name of the product that both are for
 * @param ours in the stated unit; NaN if the study calculates no such thing
 */
public record ResultComparison(StatedResult stated, String per, double ours) {
    /** Each product takes a calculation of its own, and a database may carry a result for thousands. */
    private static final int MOST_PRODUCTS = 20;

    private static final double AGREEMENT = 1e-6;

    /** Those of the study's own product come first. */
    static List<ResultComparison> of(ModelImport imported, Inventory study, Calculator calculator)
            throws InputException {
        Map<String, List<StatedResult>> byProcess =
                imported.file.model().results().stream().collect(Collectors.groupingBy(StatedResult::process));
        Map<Selection.Product, String> outputs = imported.converted.outputs();
        List<Selection.Product> products = imported.file.model().processes().stream()
                .filter(process -> byProcess.containsKey(process.id())
                        && !process.products().isEmpty())
                .map(process -> new Selection.Product(
                        process.id(),
                        process.products().get(0).exchange().flow().id()))
                .filter(outputs::containsKey)
                .sorted(Comparator.comparing(
                        product -> !study.study().get(Field.PRODUCT).equals(outputs.get(product))))
                .limit(MOST_PRODUCTS)
                .toList();
        List<ResultComparison> all = new ArrayList<>();
        for (Selection.Product product : products) {
            Inventory one = study.withStudy(Field.PRODUCT, outputs.get(product))
                    .withStudy(Field.DECLARED_UNIT, imported.conversion.declaredUnit(product, 1));
            Assessment assessment =
                    calculator.assess(ImpactFinder.withSomeMethod(imported.catalog, one), Request.AS_STUDIED);
            List<StatedResult> stated = byProcess.get(product.process());
            Map<String, List<Map.Entry<ElementaryFlow, Double>>> flows = stated.stream()
                            .allMatch(each -> each.flow().isEmpty())
                    ? Map.of()
                    : assessment.inventory().flows().entrySet().stream()
                            .collect(Collectors.groupingBy(flow -> flow.getKey().id()));
            for (StatedResult each : stated) {
                double perUnit = each.flow().isEmpty()
                        ? indicator(assessment, each, study.study().has(Field.IMPACT_METHOD))
                        : flows.getOrDefault(each.flow(), List.of()).stream()
                                .mapToDouble(flow -> flow.getValue()
                                        * FlowUnits.ratio(flow.getKey().unit(), each.unit(), flow.getKey()))
                                .sum();
                String per = imported.conversion.declaredUnit(product, each.amount()) + " "
                        + assessment.footprint().figures().productName();
                all.add(new ResultComparison(each, per, perUnit * Math.abs(each.amount())));
            }
        }
        return all;
    }

    /** The indicator of that name in the study's own method, or else the footprint for a climate result. */
    private static double indicator(Assessment assessment, StatedResult stated, boolean hasMethod) {
        return (hasMethod ? assessment.method().indicators() : List.<Indicator>of())
                .stream()
                        .filter(indicator ->
                                Names.key(indicator.name().in(Locale.ENGLISH)).equals(Names.key(stated.name())))
                        .findFirst()
                        .map(indicator -> assessment.score(indicator).value().orElse(Double.NaN))
                        .orElseGet(() -> stated.climate()
                                ? assessment.footprint().figures().gross()
                                : Double.NaN);
    }

    public boolean agrees() {
        return Math.abs(ours - stated.value()) <= AGREEMENT * Math.abs(stated.value());
    }
}
