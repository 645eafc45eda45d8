package org.heartwood.store;

import static org.heartwood.store.Snapshot.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.factor.SourceStudy;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.model.FactorRequest;
import org.heartwood.model.GasShare;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.PinnedFactor;
import org.heartwood.model.PinnedStudy;
import org.heartwood.model.Study;
import org.heartwood.quantity.Ratio;

/** A study's pinned factors: each once, beside the look-ups that it answers, in a stable order. */
public final class Pins {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;

    private Pins() {}

    static List<Pin> read(Study study) {
        List<Pin> pins = new ArrayList<>();
        for (PinnedFactor stored : study.getPins()) {
            Factor factor = factor(stored);
            for (FactorRequest request : stored.getRequests()) {
                pins.add(new Pin(
                        new Pin.Lookup(
                                constant(Category.values(), request.getRole()),
                                text(request.getAsked()),
                                text(request.getStandard())),
                        factor));
            }
        }
        return pins;
    }

    /** A study holds one answer to a look-up and one version of an entry. Where pins disagree, the earliest holds. */
    public static List<Pin> reconciled(Collection<Pin> pins) {
        Map<String, Factor> versions = new HashMap<>();
        Map<Pin.Lookup, Pin> answers = new LinkedHashMap<>();
        for (Pin pin : pins) {
            if (!answers.containsKey(pin.lookup())) {
                Factor version = versions.computeIfAbsent(pin.factor().reference(), reference -> pin.factor());
                answers.put(pin.lookup(), new Pin(pin.lookup(), version));
            }
        }
        return List.copyOf(answers.values());
    }

    /** Writes the factors and the impact method that a snapshot has pinned. */
    public static void write(Study study, Inventory pinned) {
        write(study, pinned.pins());
        PinnedScoring.write(study, pinned.impactPins());
    }

    public static void write(Study study, Collection<Pin> pins) {
        Map<String, PinnedFactor> stored = new TreeMap<>();
        reconciled(pins).stream()
                .sorted(Comparator.comparing(pin -> pin.lookup().toString()))
                .forEach(pin -> {
                    FactorRequest request = MODEL.createFactorRequest();
                    request.setRole(Keys.of(pin.lookup().role()));
                    request.setAsked(OwnValues.storable(pin.lookup().asked()));
                    request.setStandard(orUnset(pin.lookup().standard()));
                    stored.computeIfAbsent(pin.factor().reference(), key -> pinned(pin.factor()))
                            .getRequests()
                            .add(request);
                });
        study.getPins().clear();
        study.getPins().addAll(stored.values());
    }

    /** The constant that a file names. */
    static <E extends @NonNull Enum<E>> E constant(E[] constants, @Nullable String key) {
        return Keys.find(constants, text(key)).orElseThrow(() -> new IllegalArgumentException("\"" + key + "\""));
    }

    private static Factor factor(PinnedFactor stored) {
        var provenance = new Provenance(
                text(stored.getLibraryVersion()),
                constant(Provenance.Kind.values(), stored.getKind()),
                stored.getYear(),
                text(stored.getRegion()),
                new Message.Bilingual(text(stored.getSourceZh()), text(stored.getSourceEn())),
                text(stored.getTable()),
                text(stored.getPrinted()),
                new Message.Bilingual(text(stored.getCautionZh()), text(stored.getCautionEn())),
                stored.getErrata(),
                Optional.ofNullable(stored.getSourceStudy()).map(Pins::sourceStudy));
        Factor.Combustion combustion = stored.getCarbonContent() == null || stored.getOxidation() == null
                ? null
                : new Factor.Combustion(stored.getCarbonContent(), stored.getOxidation());
        Map<String, Double> gases = new HashMap<>();
        stored.getGases().forEach(share -> gases.put(text(share.getGas()), share.getMass()));
        var factor = new Factor(
                text(stored.getLibrary()),
                text(stored.getEntry()),
                constant(Category.values(), stored.getCategory()),
                new Message.Bilingual(text(stored.getNameZh()), text(stored.getNameEn())),
                stored.getValue(),
                text(stored.getUnit()),
                combustion,
                gases,
                provenance);
        if (!Double.isFinite(factor.value())
                || (combustion != null || factor.isEmissionFactor())
                        && Ratio.parse(factor.unit()).isEmpty()) {
            throw new IllegalArgumentException(factor.reference() + " " + factor.value() + " " + factor.unit());
        }
        return factor;
    }

    private static PinnedFactor pinned(Factor factor) {
        PinnedFactor stored = MODEL.createPinnedFactor();
        Provenance from = factor.provenance();
        stored.setLibrary(factor.library());
        stored.setLibraryVersion(from.libraryVersion());
        stored.setEntry(factor.id());
        stored.setCategory(Keys.of(factor.category()));
        stored.setNameZh(factor.name().zh());
        stored.setNameEn(factor.name().en());
        stored.setValue(factor.value());
        stored.setUnit(factor.unit());
        Factor.Combustion combustion = factor.combustion();
        if (combustion != null) {
            stored.setCarbonContent(combustion.carbonContent());
            stored.setOxidation(combustion.oxidation());
        }
        stored.setKind(Keys.of(from.kind()));
        stored.setYear(from.year());
        stored.setRegion(orUnset(from.region()));
        stored.setTable(orUnset(from.table()));
        stored.setSourceZh(orUnset(from.source().zh()));
        stored.setSourceEn(orUnset(from.source().en()));
        stored.setPrinted(orUnset(from.printed()));
        stored.setCautionZh(orUnset(from.caution().zh()));
        stored.setCautionEn(orUnset(from.caution().en()));
        stored.getErrata().addAll(from.errata());
        from.study().map(Pins::pinned).ifPresent(stored::setSourceStudy);
        new TreeMap<>(factor.gases()).forEach((gas, mass) -> {
            GasShare share = MODEL.createGasShare();
            share.setGas(gas);
            share.setMass(mass);
            stored.getGases().add(share);
        });
        return stored;
    }

    private static SourceStudy sourceStudy(PinnedStudy stored) {
        return new SourceStudy(
                stored.getStages().stream()
                        .map(key -> constant(Stage.values(), key))
                        .toList(),
                optional(stored.getBiogenicCo2()),
                optional(stored.getBiogenicRemovals()),
                stored.getHeld(),
                stored.getBiogenicOther(),
                stored.getCredits());
    }

    private static PinnedStudy pinned(SourceStudy study) {
        PinnedStudy stored = MODEL.createPinnedStudy();
        study.stages().forEach(stage -> stored.getStages().add(Keys.of(stage)));
        study.biogenicCo2().ifPresent(stored::setBiogenicCo2);
        study.removals().ifPresent(stored::setBiogenicRemovals);
        stored.setHeld(study.held());
        stored.setBiogenicOther(study.biogenicOther());
        stored.setCredits(study.credits());
        return stored;
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static @Nullable String orUnset(String text) {
        return text.isEmpty() ? null : text;
    }
}
