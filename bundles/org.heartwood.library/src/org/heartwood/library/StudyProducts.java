package org.heartwood.library;

import static org.heartwood.library.LibraryMessages.TEXT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.files.Folders;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The library of the products of the user's own studies, with a file for each. Only it knows where those studies are. */
public final class StudyProducts {
    public static final String ID = "my-studies";

    private static final String EXTENSION = "properties";
    private static final int LONGEST_ID = 40;

    /** How a pinned factor stands to the study that it came from. */
    public enum State {
        CURRENT,
        CHANGED,
        GONE,
        /** This user's library does not have it. */
        UNKNOWN
    }

    private record Listed(List<StudyProduct> products, FactorLibrary library) {}

    private final Path folder;

    /** The same products give the same library, by which a calculation knows that its lines still hold. */
    private volatile Optional<Listed> last = Optional.empty();

    /** @param libraries the folder of the user's libraries */
    public StudyProducts(Path libraries) {
        folder = libraries.resolve(ID);
    }

    /** One that cannot be read is added to the problems. */
    public List<StudyProduct> all(List<Message> problems) {
        List<StudyProduct> all = new ArrayList<>();
        try {
            for (Path file : Folders.files(folder, EXTENSION)) {
                try {
                    all.add(StudyProduct.read(file));
                } catch (InputException e) {
                    problems.add(e.text());
                }
            }
        } catch (InputException e) {
            problems.add(e.text());
        }
        return all;
    }

    public FactorLibrary library(List<StudyProduct> products) {
        Listed listed = last.filter(known -> known.products.equals(products))
                .orElseGet(() -> new Listed(
                        products,
                        new FactorLibrary(
                                ID,
                                "",
                                TEXT.get("study.library"),
                                () -> products.stream()
                                        .map(StudyProduct::factor)
                                        .toList())));
        last = Optional.of(listed);
        return listed.library;
    }

    /** The pinned factors that come from studies. */
    public static List<Factor> among(Collection<Pin> pins) {
        return pins.stream()
                .map(Pin::factor)
                .filter(factor -> factor.library().equals(ID))
                .distinct()
                .toList();
    }

    /**
     * Calculates a saved study's product and stores it. It replaces itself, and a product of its name whose study is gone,
     * so that adding a moved study mends the link.
     */
    public StudyProduct add(Catalog catalog, Path source, Request request, Progress progress) throws InputException {
        if (!Catalog.isStudy(source)) {
            throw new InputException(TEXT.get("study.not-saved", source));
        }
        Path file = source.toAbsolutePath().normalize();
        String version = StudyProduct.version(file);
        var calculator = new Calculator(catalog).with(progress);
        Inventory study = calculator.scoped(catalog.read(file), request);
        String variant = study.variant(request.variant()) == null ? "" : request.variant();
        Result result = sound(file, calculator.calculate(study, Request.AS_STUDIED.inVariant(variant)));
        String id = idFor(file, result, variant);
        return store(StudyProduct.of(catalog, id, file, version, variant, result, assess(calculator, study, variant)));
    }

    private String idFor(Path file, Result result, String variant) {
        String output = Objects.requireNonNull(result.figures().product()).id();
        Optional<StudyProduct> same = all(new ArrayList<>()).stream()
                .filter(known -> known.file().equals(file)
                        && known.output().equals(output)
                        && known.variant().equals(variant))
                .findFirst();
        if (same.isPresent()) {
            return same.get().factor().id();
        }
        String name = Libraries.id(result.figures().productName() + " " + variant);
        String stem = name.isEmpty() ? "product" : name.substring(0, Math.min(LONGEST_ID, name.length()));
        String id = stem;
        for (int n = 2; find(id).filter(known -> Files.exists(known.file())).isPresent(); n++) {
            id = stem + "-" + n;
        }
        return id;
    }

    /** Calculates again those of these factors whose studies have changed. Any other is left as it is. */
    public void refresh(Catalog catalog, List<Factor> factors, Progress progress) throws InputException {
        var calculator = new Calculator(catalog).with(progress);
        for (Factor factor : factors) {
            Optional<StudyProduct> changed = find(factor.id()).filter(known -> state(known.factor()) == State.CHANGED);
            if (changed.isPresent()) {
                store(recalculated(catalog, calculator, changed.get()));
            }
        }
    }

    private StudyProduct recalculated(Catalog catalog, Calculator calculator, StudyProduct known)
            throws InputException {
        Path file = known.file();
        String version = StudyProduct.version(file);
        Inventory whole = catalog.read(file);
        if (whole.entries().noneMatch(entry -> entry.id().equals(known.output()))) {
            throw new InputException(
                    TEXT.get("study.no-product", file, known.factor().name()));
        }
        Inventory study = whole.ofProduct(known.output());
        Result result = sound(file, calculator.calculate(study, Request.AS_STUDIED.inVariant(known.variant())));
        return StudyProduct.of(
                catalog,
                known.factor().id(),
                file,
                version,
                known.variant(),
                result,
                assess(calculator, study, known.variant()));
    }

    private static Optional<Assessment> assess(Calculator calculator, Inventory study, String variant)
            throws InputException {
        return study.study().has(Field.IMPACT_METHOD)
                ? Optional.of(calculator.assess(study, Request.AS_STUDIED.inVariant(variant)))
                : Optional.empty();
    }

    /** A partial figure would pass for a whole one, and a study that draws on itself would change with every update. */
    private Result sound(Path file, Result result) throws InputException {
        Optional<Finding> fault =
                result.findings().stream().filter(Finding::fault).findFirst();
        if (fault.isPresent()) {
            throw new InputException(
                    TEXT.get("study.incomplete", file, fault.get().message()));
        }
        if (among(result.pins()).stream()
                .flatMap(factor -> find(factor.id()).stream())
                .anyMatch(used -> used.file().equals(file))) {
            throw new InputException(TEXT.get("study.itself", file));
        }
        return result;
    }

    private StudyProduct store(StudyProduct product) throws InputException {
        Folders.made(folder);
        product.write(fileOf(product.factor().id()));
        return product;
    }

    /** Studies keep what they have pinned. */
    public void remove(String id) throws InputException {
        Path file = fileOf(id.replaceFirst("^" + ID + ":", ""));
        try {
            if (!Files.deleteIfExists(file)) {
                throw new InputException(TEXT.get("study.unlisted", id));
            }
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }

    /** Named by a hash, which any file system and locale can spell. */
    private Path fileOf(String id) {
        return folder.resolve(Sha256.of(id.getBytes(StandardCharsets.UTF_8)).substring(0, 16) + "." + EXTENSION);
    }

    /** A damaged entry counts as an absent one. The catalog's problems name it. */
    public Optional<StudyProduct> find(String id) {
        try {
            return Optional.of(StudyProduct.read(fileOf(id)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** It reads the study's file, and calculates nothing. */
    public State state(Factor pinned) {
        Optional<StudyProduct> known = find(pinned.id());
        if (known.isEmpty()) {
            return State.UNKNOWN;
        }
        try {
            return StudyProduct.version(known.get().file())
                            .equals(pinned.provenance().libraryVersion())
                    ? State.CURRENT
                    : State.CHANGED;
        } catch (InputException e) {
            return State.GONE;
        }
    }

    /** What to tell of a pinned factor, unless it is current. */
    public Optional<Message> notice(Factor pinned) {
        State state = state(pinned);
        String file = find(pinned.id()).map(known -> known.file().toString()).orElse("");
        return state == State.CURRENT
                ? Optional.empty()
                : Optional.of(TEXT.get("study." + Keys.of(state), pinned.name(), file));
    }
}
