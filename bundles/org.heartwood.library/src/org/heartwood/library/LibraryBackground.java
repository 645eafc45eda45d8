package org.heartwood.library;

import static org.heartwood.library.LibraryMessages.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.assessment.Background;
import org.heartwood.core.factor.EpdCitation;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.internal.lookup.Matrices;
import org.heartwood.core.text.Message;

/** The databases and EPDs among a catalog's imported libraries, and the products of the user's studies. Two are equal while no library has changed. */
public record LibraryBackground(List<StoredLibrary> libraries, List<StudyProduct> studies) implements Background {
    /** A factor's product, with the flows of its database. */
    public record Found(FlowMatrices flows, Product product) {}

    public LibraryBackground {
        libraries = List.copyOf(libraries);
        studies = List.copyOf(studies);
    }

    /** Empty unless the factor is a study's product, as the library has it, and that study has this method. */
    private Optional<ProductScores> studied(Factor factor, ImpactMethod method) {
        return studies.stream()
                .filter(product -> product.gives(factor) && product.method().equals(method.id()))
                .map(StudyProduct::scores)
                .findFirst();
    }

    /** The imported library that a factor is of. */
    public Optional<StoredLibrary> owner(Factor factor) {
        return libraries.stream()
                .filter(library -> library.about().id().equals(factor.library()))
                .findFirst();
    }

    /** Empty for a factor that no data set makes. Refused if one does, and its flows cannot be had. */
    private Optional<Found> read(Factor factor) throws InputException {
        Optional<StoredLibrary> owner = Libraries.mayBeProduct(factor) ? owner(factor) : Optional.empty();
        if (owner.isEmpty()) {
            return Optional.empty();
        }
        Optional<Product> product = owner.get().database().product(factor.id());
        if (product.isEmpty()) {
            return Optional.empty();
        }
        FlowMatrices flows = owner.get().flows(Progress.NONE);
        if (!Libraries.gives(product.get(), factor)) {
            throw new InputException(TEXT.get("flows.changed", factor.library(), factor.name()));
        }
        return Optional.of(new Found(flows, product.get()));
    }

    /** Empty unless the factor {@link #hasFlows}. */
    public Optional<Found> find(Factor factor) {
        try {
            return read(factor);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<ProductScores> scores(Factor factor, ImpactMethod method, Matching matching) {
        try {
            return declared(factor, method)
                    .or(() -> studied(factor, method))
                    .or(() -> find(factor)
                            .flatMap(found ->
                                    found.flows.scores(method, matching).of(found.product)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Empty for a factor that comes from no EPD. */
    private Optional<ProductScores> declared(Factor factor, ImpactMethod method) throws InputException {
        Optional<StoredLibrary> owner = EpdCitation.of(factor).isPresent() ? owner(factor) : Optional.empty();
        return owner.isEmpty()
                ? Optional.empty()
                : Optional.of(owner.get().epds().scores(factor, method));
    }

    @Override
    public Optional<Message> problem(Factor factor, ImpactMethod method, Matching matching) {
        if (factor.library().equals(StudyProducts.ID) && studied(factor, method).isEmpty()) {
            return Optional.of(TEXT.get("study.other-method", factor.name(), method.name()));
        }
        try {
            if (declared(factor, method)
                    .filter(scores -> scores.values().isEmpty())
                    .isPresent()) {
                return Optional.of(ImpactFinder.declaresNothing(factor, method));
            }
            return read(factor).flatMap(found -> problem(found, factor, method, matching));
        } catch (InputException e) {
            return Optional.of(e.text());
        }
    }

    private static Optional<Message> problem(Found found, Factor factor, ImpactMethod method, Matching matching) {
        LibraryScores scores = found.flows.scores(method, matching);
        if (scores.matchesNothing()) {
            return Optional.of(TEXT.get(
                    matching == Matching.IDS ? "flows.no-id" : "flows.no-match",
                    factor.library(),
                    method.name(),
                    scores.unknownFlows().size()));
        }
        return scores.of(found.product)
                .filter(own -> own.values().isEmpty() && !own.unassessed().isEmpty())
                .map(own -> TEXT.get("flows.none-assessed", factor.name(), method.name()));
    }

    @Override
    public Optional<Message> modelling(Factor factor) {
        return owner(factor)
                .filter(library -> hasFlows(factor))
                .map(library -> library.linking().describe());
    }

    @Override
    public boolean hasFlows(Factor factor) {
        return find(factor).isPresent();
    }

    @Override
    public Optional<List<Amount>> flows(Map<Factor, Double> demand) {
        Map<FlowMatrices, Map<Product, Double>> byLibrary = new HashMap<>();
        for (var wanted : demand.entrySet()) {
            Optional<Found> found = find(wanted.getKey());
            if (found.isEmpty()) {
                return Optional.empty();
            }
            byLibrary
                    .computeIfAbsent(found.get().flows, key -> new HashMap<>())
                    .merge(found.get().product, wanted.getValue(), Double::sum);
        }
        List<Amount> amounts = new ArrayList<>();
        byLibrary.keySet().stream()
                .sorted(Comparator.comparing(FlowMatrices::library))
                .forEach(flows -> amounts.addAll(flows.inventory(byLibrary.get(flows))));
        return Optional.of(amounts);
    }

    /** Where a factor that {@link #hasFlows} stands in its database. All factors of a library share one instance of its matrices. */
    public Optional<Matrices.Column> column(Factor factor) {
        return find(factor).map(found -> new Matrices.Column(found.flows, found.product.index));
    }
}
