package org.heartwood.report.issue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.Advice;
import org.heartwood.analysis.Analyses;
import org.heartwood.analysis.Calculations;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.model.Study;
import org.heartwood.report.FullReport;
import org.heartwood.report.ProductPicture;
import org.heartwood.report.Subject;
import org.heartwood.report.document.Block;
import org.heartwood.report.review.OneProduct;
import org.heartwood.store.Snapshot;
import org.heartwood.store.Studies;

/** A study frozen for issue. Its record lists all that the figures rest on, and the record's hash is its fingerprint. */
public final class Dossier {
    static final Messages TEXT = new Messages(Dossier.class);
    static final String STUDY = "study.lca";
    static final String EVIDENCE = "study.evidence/";
    static final String RECORD = "record.txt";
    static final String RECORD_HEAD = "Heartwood record 1";

    /** Gives an attached document's content, if it is at hand and unchanged. */
    @FunctionalInterface
    public interface Documents {
        Optional<byte[]> read(Evidence evidence) throws InputException;
    }

    final Subject subject;
    final Positions positions;
    final Documents documents;
    final StoredCopy copy;

    public Dossier(
            Catalog catalog, Inventory study, Positions diagram, String variant, Documents documents, Progress progress)
            throws InputException {
        this(calculations(catalog, study), diagram, variant, documents, new Analyses.Kept(), false, progress);
    }

    /**
     * The study is as {@code Calculator.scoped} gives it, and is laid out if it has no positions. The report is of its
     * stored copy, so that a sheet, the study made of it and the archive give the same one.
     *
     * @param given from {@link #calculations}, or else the copy is calculated again
     * @param kept the analyses of an earlier dossier, which serve if only the report's text has changed since
     * @param analysed whether a full report will follow, whose analyses then start at once on another thread
     */
    public Dossier(
            Calculations given,
            Positions diagram,
            String variant,
            Documents documents,
            Analyses.Kept kept,
            boolean analysed,
            Progress progress)
            throws InputException {
        Catalog catalog = given.catalog();
        Inventory whole = given.study();
        // A report is of one product, and its archive must not give away the others' bills of materials.
        Optional<ProductRange> range =
                ProductRange.isMeant(whole) && whole.study().has(Field.PRODUCT)
                        ? Optional.of(new ProductRange(whole))
                        : Optional.empty();
        Inventory study = range.map(products ->
                        OneProduct.of(catalog, products, whole.study().get(Field.PRODUCT)))
                .orElse(whole);
        this.documents = documents;
        progress.begin(TEXT.get("task.freeze"));
        Optional<Evidence> shown = study.picture();
        var picture = new ProductPicture(shown.isEmpty() ? Optional.empty() : documents.read(shown.get()));
        if (analysed && shown.isPresent()) {
            // Java is slow to start its imaging, and a full report shows the picture first.
            CompletableFuture.runAsync(picture::decoded);
        }
        VariantEntry chosen = study.variant(variant);
        String name = chosen == null ? "" : chosen.name();
        // Scores are pinned from the results, and are part of what the model is made of.
        Optional<Function<Map<String, Result>, Study>> begun =
                study.study().has(Field.IMPACT_METHOD) ? Optional.empty() : Optional.of(Studies.begin(study));
        Map<String, Result> results =
                (study == whole ? given : new Calculations(catalog, study)).results(progress.part(0, 0.4));
        if (range.isPresent() && !range.get().claimsOutside(study).isEmpty()) {
            requireFairClaims(given, name, results, progress);
        }
        boolean settled = study == whole && isSettled(study, results);
        Study frozen = begun.isPresent()
                ? begun.get().apply(results)
                : Studies.of(withScores(catalog, study, results, progress.part(0.5, 0.5)), results);
        progress.advance(5, 10);
        diagram.restore(frozen);
        Calculations calculations = settled ? given : new Calculations(catalog, Snapshot.of(frozen, STUDY));
        Inventory stored = calculations.study();
        Analyses analyses = kept.of(calculations, name);
        Progress quiet = progress::isCancelled;
        workAhead(analysed ? () -> analyses.prepare(quiet) : () -> calculations.result(name, quiet));
        if (diagram.places().isEmpty() || study != whole && !diagram.hasPlaceFor(results.get(VariantEntry.BASE))) {
            Layout.layOut(frozen, results.get(VariantEntry.BASE));
        }
        progress.advance(6, 10);
        positions = Positions.of(frozen);
        positions.restore(frozen);
        copy = new StoredCopy(frozen, stored, name);
        workAhead(copy::fingerprint);
        progress.advance(7, 10);
        Result result = calculations.result(name, progress.part(0.8, 1));
        progress.advance(10, 10);
        Optional<Evidence> logo = stored.logo();
        subject = new Subject(
                calculations,
                analyses,
                name,
                result,
                copy::fingerprint,
                picture,
                logo.isEmpty() ? Optional.empty() : documents.read(logo.get()),
                positions);
    }

    /** Of the study as its stored copy has it, so that a dossier can report on them. */
    public static Calculations calculations(Catalog catalog, Inventory study) {
        return new Calculations(catalog, Snapshot.of(study, STUDY));
    }

    /**
     * Whether storing the study adds nothing that its results depend on. Factors that it pins for the first time are the
     * ones that were just looked up, and only a signature could tell the difference.
     */
    private static boolean isSettled(Inventory study, Map<String, Result> results) {
        Entry product = results.get(VariantEntry.BASE).figures().product();
        return study.origin().equals(new Origin(STUDY, Map.of()))
                && product != null
                && product.id().equals(study.study().get(Field.PRODUCT))
                && !study.study().has(Field.IMPACT_METHOD)
                && (study.pins().isEmpty() && study.review().equals(ReviewRecord.NONE)
                        || Set.copyOf(study.pins()).equals(Set.copyOf(Studies.pins(results.values()))));
    }

    /** Work that keeps what it has made, and for which whoever asks sooner waits. */
    @FunctionalInterface
    private interface Work {
        void run() throws InputException;
    }

    private static void workAhead(Work work) {
        var thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (InputException | RuntimeException | OutOfMemoryError ignored) {
                        // Whoever needs that part makes it again, and meets the failure where it can be reported.
                    }
                },
                "Heartwood dossier");
        thread.setDaemon(true);
        thread.start();
    }

    /** With all that it takes from its impact method and its databases, so that the archive needs neither. */
    private static Inventory withScores(
            Catalog catalog, Inventory study, Map<String, Result> results, Progress progress) throws InputException {
        return study.withImpactPins(
                new Calculator(catalog).with(progress).impactPins(study.withPins(Studies.pins(results.values()))));
    }

    /** The archive holds one product, so it could not show that the others have used up a certificate. */
    private static void requireFairClaims(
            Calculations whole, String variant, Map<String, Result> apart, Progress progress) throws InputException {
        Set<String> shown = overclaims(apart.get(variant.isEmpty() ? VariantEntry.BASE : variant))
                .map(finding -> finding.place().element())
                .collect(Collectors.toSet());
        Optional<Finding> hidden = overclaims(whole.result(variant, progress.part(0.4, 0.5)))
                .filter(finding -> !shown.contains(finding.place().element()))
                .findFirst();
        if (hidden.isPresent()) {
            throw new InputException(TEXT.get("claimed-elsewhere", hidden.get().message()));
        }
    }

    private static Stream<Finding> overclaims(Result result) {
        return result.findings().stream()
                .filter(finding ->
                        finding.cause() == Finding.Cause.GREEN_POWER && finding.severity() == Severity.ERROR);
    }

    public List<Block> checklist(Locale locale) {
        return FullReport.checklist(subject, locale);
    }

    /** With the pieces that the author has dropped. */
    public List<Advice> advice(Progress progress) throws InputException {
        return subject.analyses().advice(progress);
    }

    public boolean isDraft() throws InputException {
        return subject.isDraft();
    }

    public List<String> gaps(Locale locale) throws InputException {
        return subject.gaps(locale);
    }

    public Message whyADraft() {
        return subject.whyADraft();
    }

    public Result result() {
        return subject.result();
    }

    /** @throws InputException if the study names no impact method, or one that is neither pinned nor installed */
    public Assessment assessment() throws InputException {
        if (!subject.study().study().has(Field.IMPACT_METHOD)) {
            throw new InputException(TEXT.get(
                    "no-method",
                    subject.catalog().methods().stream().map(ImpactMethod::id).toList()));
        }
        return subject.calculations().assessment(subject.variant(), Progress.NONE);
    }

    public String fingerprint() {
        return subject.fingerprint();
    }
}
