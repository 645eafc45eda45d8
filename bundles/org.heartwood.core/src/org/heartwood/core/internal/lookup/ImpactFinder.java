package org.heartwood.core.internal.lookup;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.assessment.Background;
import org.heartwood.core.factor.EpdCitation;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** Answers for an impact method from the study's pins first and the installation second, and remembers every answer. Any thread may ask it. */
public final class ImpactFinder {
    /**
     * A line's flow as a list has it, or as it was typed if none has.
     *
     * @param factors empty if the method does not know it
     * @param alternatives the substances that its name may mean, if there are several
     */
    public record Found(ElementaryFlow flow, Optional<FlowFactors> factors, List<ElementaryFlow> alternatives) {}

    private static final String GAS = "gas:";

    private final Catalog catalog;
    private final Matching matching;
    private final ImpactPins pins;
    private final Optional<ImpactMethod> installed;
    private final ImpactMethod method;
    private final Map<String, Found> flows = new ConcurrentHashMap<>();
    private final Map<String, Optional<ProductScores>> products = new ConcurrentHashMap<>();
    private final Map<String, Optional<Message>> problems = new ConcurrentHashMap<>();

    /** For the study's own method. It throws if the study names none, or one that is neither pinned nor installed and sound. */
    public ImpactFinder(Catalog catalog, Inventory study) throws InputException {
        this.catalog = catalog;
        String id = study.study().get(Field.IMPACT_METHOD).strip();
        if (id.isEmpty()) {
            throw new InputException(CoreMessages.TEXT.get(
                    "impact-method.missing",
                    catalog.methods().stream().map(ImpactMethod::id).toList()));
        }
        matching = matching(study);
        ImpactPins kept = study.impactPins();
        pins = kept.method().equalsIgnoreCase(id) && kept.matching() == matching ? kept : ImpactPins.NONE;
        if (pins.isEmpty()) {
            method = catalog.method(id);
            installed = Optional.of(method);
        } else {
            installed = catalog.methods().stream()
                    .filter(each -> each.indicators().equals(pins.indicators())
                            && units(each.indicators()).equals(units(pins.indicators()))
                            && each.problem().isEmpty())
                    .findFirst();
            method = new PinnedMethod(pins, installed);
        }
    }

    public static Matching matching(Inventory study) {
        return study.study().get(Field.FLOW_MATCHING).equals("id") ? Matching.IDS : Matching.ALL;
    }

    /** The one that a user has asked for. */
    public static Indicator indicator(ImpactMethod method, String key) throws InputException {
        List<String> keys = method.indicators().stream().map(Indicator::key).toList();
        return method.indicator(key)
                .orElseThrow(
                        () -> new InputException(CoreMessages.TEXT.get("indicator.unknown", key, method.id(), keys)));
    }

    private static List<String> units(List<Indicator> indicators) {
        return indicators.stream().map(Indicator::unit).toList();
    }

    public ImpactMethod method() {
        return method;
    }

    public Matching matching() {
        return matching;
    }

    public boolean isInstalled() {
        return installed.isPresent();
    }

    /** Whether the installed method or its mappings have changed since the study pinned it. */
    public boolean isOutdated() {
        return !pins.isEmpty()
                && installed
                        .filter(each -> !each.fingerprint().equals(pins.fingerprint()))
                        .isPresent();
    }

    /** Empty unless the factor is an EPD or a database's product whose flows are known. */
    public Optional<ProductScores> scores(Factor factor) {
        return products.computeIfAbsent(
                factor.reference(),
                reference -> pins.products().containsKey(reference)
                        ? Optional.of(pins.products().get(reference))
                        : installed.flatMap(each -> catalog.background().scores(factor, each, matching)));
    }

    /** Why a database's product has no scores, or no value among them. Empty for any other factor. */
    public Optional<Message> problem(Factor factor) {
        return problems.computeIfAbsent(factor.reference(), reference -> findProblem(factor));
    }

    private Optional<Message> findProblem(Factor factor) {
        if (scores(factor).filter(known -> !known.values().isEmpty()).isPresent()) {
            return Optional.empty();
        }
        if (scores(factor).isPresent() && EpdCitation.of(factor).isPresent()) {
            return Optional.of(declaresNothing(factor, method));
        }
        boolean gone = factor.isSplitByGas()
                && factor.provenance().kind() == Provenance.Kind.LIFE_CYCLE
                && catalog.library(factor.library()).isEmpty();
        return gone
                ? Optional.of(CoreMessages.TEXT.get("impact.no-flows", factor.name(), factor.library()))
                : installed.flatMap(each -> catalog.background().problem(factor, each, matching));
    }

    /** Of an EPD that has no value in any of a method's indicators. */
    public static Message declaresNothing(Factor epd, ImpactMethod method) {
        return CoreMessages.TEXT.get("impact.other-method", epd.name(), method.name());
    }

    /** The GWPs that a footprint was calculated with. */
    public GwpSet gwps(Standard standard, List<Pin> used) {
        return GwpSet.of(catalog, standard, used);
    }

    public Background background() {
        return catalog.background();
    }

    /** One kg of a greenhouse gas, released to the air. */
    public Found gas(GasFlow gas) {
        return answer(GAS + gas.fullId(), () -> {
            Optional<FlowFactors> factors = method.gas(gas.fullId());
            String name = gas.formula() + (gas.biogenic() ? Gas.BIOGENIC : "");
            ElementaryFlow flow = factors.filter(found -> found.conversion() == 1)
                    .map(FlowFactors::listed)
                    .orElse(new ElementaryFlow("", new Message.Bilingual(name, name), "", "emission/air", "kg"));
            return new Found(flow, factors, List.of());
        });
    }

    /** By its id, or else by its name and compartment: in the method's own list first, and then in the others. */
    public Found flow(String key, ElementaryFlow typed, String location) {
        return answer(key, () -> {
            String name = typed.name().en();
            String id = typed.id().isEmpty() ? name : typed.id();
            List<ElementaryFlow> listed = method.flows().byId(id).stream().toList();
            if (listed.isEmpty() && typed.id().isEmpty()) {
                listed = method.flows().find(name, typed.compartment());
            }
            if (listed.isEmpty()) {
                listed = catalog.flow(id).stream().toList();
            }
            if (listed.isEmpty() && typed.id().isEmpty()) {
                listed = catalog.flows(name, typed.compartment());
            }
            ElementaryFlow flow = listed.size() == 1 ? listed.get(0) : typed;
            return listed.size() > 1
                    ? new Found(flow, Optional.empty(), listed)
                    : new Found(flow, method.factors(flow, location, matching), List.of());
        });
    }

    private Found answer(String key, Supplier<Found> search) {
        return flows.computeIfAbsent(key, unused -> {
            ImpactPins.Characterised pinned = pins.flows().get(key);
            return pinned == null ? search.get() : new Found(pinned.flow(), Optional.of(pinned.factors()), List.of());
        });
    }

    /** Every answer so far. What the method does not know is left out, so that it is asked again. */
    public ImpactPins used() {
        Map<String, ImpactPins.Characterised> known = new HashMap<>();
        flows.forEach((key, found) ->
                found.factors.ifPresent(factors -> known.put(key, new ImpactPins.Characterised(found.flow, factors))));
        Map<String, ProductScores> scored = new HashMap<>();
        products.forEach((reference, scores) -> scores.ifPresent(each -> scored.put(reference, each)));
        return new ImpactPins(
                method.id(),
                method.version(),
                method.fingerprint(),
                matching,
                inBoth(method.name()),
                inBoth(method.credit()),
                method.indicators().stream()
                        .map(each -> new Indicator(each.method(), each.key(), inBoth(each.name()), each.unit()))
                        .toList(),
                method.weightings(),
                known,
                scored);
    }

    private static Message.Bilingual inBoth(Message text) {
        return new Message.Bilingual(text.in(Locale.CHINESE), text.in(Locale.ENGLISH));
    }

    /** The study under its own impact method or, if it has none, under the first installed one, whose list then names its flows. */
    public static Inventory withSomeMethod(Catalog catalog, Inventory study) {
        return study.study().has(Field.IMPACT_METHOD) || catalog.methods().isEmpty()
                ? study
                : study.withStudy(Field.IMPACT_METHOD, catalog.methods().get(0).id());
    }
}
