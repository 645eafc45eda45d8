package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.internal.calculation.Assessor;
import org.heartwood.core.internal.calculation.Calculation;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.internal.study.Outputs;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.quantity.Quantity;

/** The one calculation behind the editor, the command line and reports. It is safe on any thread. */
public final class Calculator {
    private final Catalog catalog;

    private final Progress progress;

    public Calculator(Catalog catalog) {
        this(catalog, Progress.NONE);
    }

    private Calculator(Catalog catalog, Progress progress) {
        this.catalog = catalog;
        this.progress = progress;
    }

    /** A calculator whose every call takes the progress from 0 to 1, and throws a CancellationException once that is cancelled. */
    @Internal
    public Calculator with(Progress other) {
        return new Calculator(catalog, other);
    }

    /**
     * Calculates all that can be. Faults in the study are findings of the result.
     *
     * @throws InputException if the request names a standard, product, variant or unit that does not exist
     */
    public Result calculate(Inventory study, Request request) throws InputException {
        return new Calculation(catalog, scoped(study, request), study.variant(request.variant()), progress).result();
    }

    /**
     * The same under the request's impact method, or else the study's.
     *
     * @throws InputException also if there is none, or it is neither pinned nor installed, or it is damaged
     */
    public Assessment assess(Inventory study, Request request) throws InputException {
        Inventory scoped = scoped(study, request);
        var finder = new ImpactFinder(catalog, scoped);
        return new Assessor(new Calculation(catalog, scoped, study.variant(request.variant()), progress), finder);
    }

    /** The study with the request's standard, product, declared unit and impact method as its own. */
    public Inventory scoped(Inventory study, Request request) throws InputException {
        Inventory scoped = study;
        if (!request.standard().isEmpty()) {
            scoped = scoped.withStudy(
                    Field.STANDARD, catalog.standard(request.standard()).id());
        }
        if (!request.product().isEmpty()) {
            scoped = scoped.ofProduct(product(study, request.product()));
        }
        if (!request.per().isEmpty()) {
            if (Quantity.parse(request.per()).filter(per -> per.value() > 0).isEmpty()) {
                throw new InputException(TEXT.get("declared-unit.unreadable", request.per()));
            }
            scoped = scoped.withStudy(Field.DECLARED_UNIT, request.per()).withStudy(Field.FUNCTIONAL_UNIT, "");
        }
        if (!request.method().isEmpty()) {
            scoped = scoped.withStudy(Field.IMPACT_METHOD, request.method().toLowerCase(Locale.ROOT));
        }
        return request.matching().isEmpty() ? scoped : scoped.withStudy(Field.FLOW_MATCHING, request.matching());
    }

    /** The base and each variant, by name. */
    public Map<String, Result> calculateAll(Inventory study) throws InputException {
        Map<String, Result> results = new LinkedHashMap<>();
        int count = 1 + study.variants().size();
        results.put(VariantEntry.BASE, with(progress.step(0, count)).calculate(study, Request.AS_STUDIED));
        for (VariantEntry variant : study.variants()) {
            results.put(
                    variant.name(),
                    with(progress.step(results.size(), count))
                            .calculate(study, Request.AS_STUDIED.inVariant(variant.name())));
        }
        return results;
    }

    /**
     * Each product of the study, in the request's standard, declared unit and variant. The results are handed over one by one, so
     * that those of a large range need not be held at once.
     */
    @Internal
    public void calculateProducts(Inventory study, Request request, ProductAction action) throws InputException {
        eachProduct(study, request, calculation -> action.accept(calculation.result()));
    }

    /** As {@link #calculateProducts}, under the request's impact method or else the study's. */
    @Internal
    public void assessProducts(Inventory study, Request request, Consumer<Assessment> action) throws InputException {
        var finder = new ImpactFinder(
                catalog, scoped(study, Request.AS_STUDIED.withMethod(request.method(), request.matching())));
        eachProduct(study, request, calculation -> action.accept(new Assessor(calculation, finder)));
    }

    private void eachProduct(Inventory study, Request request, Calculation.Action action) throws InputException {
        VariantEntry variant = study.variant(request.variant());
        // A variant that chooses another product would turn every result into that one's.
        VariantEntry common = variant == null
                ? null
                : new VariantEntry(
                        variant.id(),
                        variant.name(),
                        variant.differences().stream()
                                .filter(difference -> difference.field() != Field.PRODUCT)
                                .toList());
        var range = new ProductRange(study.in(common));
        List<Entry> products = range.products();
        var scope = new Request(request.standard(), "", request.per(), "", request.method(), request.matching());
        if (products.size() > 1 && !ProductRange.isMeant(study)) {
            range.keepFaulty(new Calculation(catalog, scoped(study, scope), common, progress.part(0, 0)).result());
        }
        for (int i = 0; i < products.size(); i++) {
            Inventory system = scoped(range.system(products.get(i).id()), scope);
            action.accept(
                    new Calculation(catalog, system, common, Optional.of(range), progress.step(i, products.size())));
        }
    }

    /** Takes one product's result. */
    @Internal
    @FunctionalInterface
    public interface ProductAction {
        void accept(Result result) throws InputException;
    }

    /** Every look-up that any product of the study relies on, in any variant. */
    @Internal
    public List<Pin> pins(Inventory study) throws InputException {
        Set<Pin> pins = new LinkedHashSet<>();
        eachCase(study, calculation -> pins.addAll(calculation.result().pins()));
        return List.copyOf(pins);
    }

    /**
     * All that any product of the study takes from its impact method, in any variant, with the scores of its database products.
     * None if it has no method. A method that is neither pinned nor at hand leaves the study's pins as they are.
     */
    @Internal
    public ImpactPins impactPins(Inventory study) throws InputException {
        if (!study.study().has(Field.IMPACT_METHOD)) {
            return ImpactPins.NONE;
        }
        ImpactFinder finder;
        try {
            finder = new ImpactFinder(catalog, study);
        } catch (InputException notAtHand) {
            return study.impactPins();
        }
        eachCase(study, calculation -> new Assessor(calculation, finder).lookUpAll());
        return finder.used();
    }

    /** The study with all its factors and scores pinned, so that it calculates with no library and no method installed. */
    @Internal
    public Inventory pinned(Inventory study) throws InputException {
        boolean assessed = study.study().has(Field.IMPACT_METHOD);
        Inventory pinned =
                study.withPins(with(progress.part(0, assessed ? 0.5 : 1)).pins(study));
        return pinned.withImpactPins(with(progress.part(0.5, 1)).impactPins(pinned));
    }

    /** Each product in the base and in each variant. */
    private void eachCase(Inventory study, Calculation.Action action) throws InputException {
        List<String> variants = Stream.concat(
                        Stream.of(VariantEntry.BASE), study.variants().stream().map(VariantEntry::name))
                .toList();
        boolean isRange = ProductRange.isMeant(study);
        for (int i = 0; i < variants.size(); i++) {
            Progress step = progress.step(i, variants.size());
            if (isRange) {
                with(step).eachProduct(study, Request.AS_STUDIED.inVariant(variants.get(i)), action);
            } else {
                action.accept(new Calculation(catalog, study, study.variant(variants.get(i)), step));
            }
        }
    }

    private static String product(Inventory study, String name) throws InputException {
        var outputs = new Outputs(study.processes());
        List<Outputs.Made> meant = outputs.meantOrCoded(name);
        if (meant.size() == 1) {
            return meant.get(0).output().id();
        }
        throw new InputException(
                meant.isEmpty()
                        ? TEXT.get("link.unknown", name, CoreMessages.suggest(name, outputs.names()))
                        : TEXT.get(
                                "product.ambiguous",
                                name,
                                meant.stream()
                                        .map(made -> made.process().name())
                                        .toList()));
    }
}
