package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.VariantEntry;

/**
 * A study's products, its plant, and what is left to do.
 */
public record Overview(
        Standard standard,
        List<ProductSummary> products,
        Optional<PlantShares> plant,
        List<ToDo> toDo,
        List<Offer> offers) {

    /** Makes overviews of one study as it changes, and calculates only the products that have changed. Any thread may use it. */
    public static final class Maker {
        private record Known(Inventory system, ProductSummary summary) {}

        private final Map<String, Known> known = new ConcurrentHashMap<>();
        private final Locale locale;

        public Maker(Locale locale) {
            this.locale = locale;
        }

        /** Of one result, such as that of a study with one product. */
        public Overview of(Result result, Catalog catalog) {
            List<ProductSummary> one =
                    List.of(ProductSummary.of(result, ProductName.of(result).full(), catalog, locale));
            return new Overview(
                    result.standard(),
                    one,
                    Optional.empty(),
                    ToDo.of(one),
                    one.get(0).offers());
        }

        /**
         * Of all products. Unless the study is meant to hold a range, the others are co-products, and what is left to do is that of
         * the product shown.
         *
         * @param variant its name, or ""
         */
        public Overview of(Inventory whole, String variant, Result shown, Catalog catalog, Progress progress)
                throws InputException {
            Inventory common = forEveryProduct(whole);
            Inventory study = common.in(common.variant(variant));
            var range = new ProductRange(study);
            if (!ProductRange.isMeant(study)) {
                range.keepFaulty(shown);
            }
            var calculator = new Calculator(catalog);
            Map<String, String> names = range.names();
            known.keySet().retainAll(names.keySet());
            List<ProductSummary> products = new ArrayList<>();
            for (Map.Entry<String, String> product : names.entrySet()) {
                progress.advance(products.size(), names.size());
                Inventory system = range.system(product.getKey());
                Known last = known.get(product.getKey());
                if (last == null
                        || !last.system.equals(system)
                        || !last.summary.name().equals(product.getValue())) {
                    Result result = calculator
                            .with(progress.step(products.size(), names.size()))
                            .calculate(system, Request.AS_STUDIED);
                    last = new Known(system, ProductSummary.of(result, product.getValue(), catalog, locale));
                    known.put(product.getKey(), last);
                }
                products.add(last.summary);
            }
            List<ProductSummary> studied = ProductRange.isMeant(study) ? products : of(shown, catalog).products;
            return new Overview(
                    shown.standard(),
                    List.copyOf(products),
                    PlantShares.of(study, range, calculator),
                    ToDo.of(studied),
                    studied.stream()
                            .flatMap(product -> product.offers().stream())
                            .toList());
        }
    }

    /** The study without its variants' choices of product, which would turn every result into that one's. */
    public static Inventory forEveryProduct(Inventory study) {
        List<VariantEntry> variants = study.variants().stream()
                .map(variant -> variant.with(variant.differences().stream()
                        .filter(difference -> difference.field() != Field.PRODUCT)
                        .toList()))
                .toList();
        return new Inventory(
                study.study(),
                study.parameters(),
                study.processes(),
                variants,
                study.pins(),
                study.origin(),
                study.findings(),
                study.furtherProducts(),
                study.review(),
                study.impactPins());
    }

    /** Those that any product counts, in order. */
    public List<Stage> stages() {
        return Scope.LIFE_CYCLE.stream()
                .filter(stage ->
                        products.stream().anyMatch(product -> product.stages().containsKey(stage)))
                .toList();
    }

    public List<ProductSummary> incomplete() {
        return products.stream().filter(product -> !product.complete()).toList();
    }
}
