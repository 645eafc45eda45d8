package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.analysis.Analyses;
import org.heartwood.analysis.Calculations;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.Progress;
import org.heartwood.core.files.Folders;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.StoredDiagram;
import org.heartwood.model.Study;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.report.issue.FileNames;
import org.heartwood.runtime.OutputFiles;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The report, the trace, the archive or the diagram, by the extension of the output. */
@Command(name = "report", sortOptions = false)
final class ReportCommand extends StudyCommand {
    private static final int MOST_GAPS = 8;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            descriptionKey = "help.report")
    Path output = Path.of("");

    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.variant")
    String variant = "";

    @Option(names = "--client", descriptionKey = "help.client")
    boolean client;

    @Option(names = "--public", descriptionKey = "help.public")
    boolean summary;

    @Option(names = "--label", descriptionKey = "help.label")
    boolean label;

    @Option(names = "--lca", descriptionKey = "help.lca")
    boolean lca;

    @Option(names = "--annex", descriptionKey = "help.annex")
    boolean annex;

    @Mixin
    ImpactOptions impactOptions = impacts;

    @Option(names = "--all-products", descriptionKey = "help.all-reports")
    boolean allProducts;

    @Option(names = "--as", paramLabel = "EXTENSION", descriptionKey = "help.as")
    String extension = "";

    private Edition.Kind kind() {
        if (annex || lca || impacts.isGiven()) {
            return annex ? Edition.Kind.ANNEXED : Edition.Kind.LCA;
        }
        return label
                ? Edition.Kind.LABEL
                : summary ? Edition.Kind.PUBLIC : client ? Edition.Kind.CLIENT : Edition.Kind.FULL;
    }

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        if (!allProducts && !extension.isEmpty()) {
            throw new InputException(TEXT.get("report.as-alone"));
        }
        if (kind().hasImpacts() && (client || summary || label || lca && annex)) {
            throw new InputException(TEXT.get("report.one-kind"));
        }
        extension = extension.isEmpty() ? "pdf" : extension;
        Edition.requireFormat(
                Edition.formats(console.installation()),
                kind(),
                allProducts ? output.resolve("report." + extension) : output);
        Console.requireOther(file, output);
        Inventory study = read(console, file);
        if (kind().hasImpacts()) {
            // A wrong method or indicator is refused before any work is done.
            impacts.chosen(new Calculations(console.catalog(), study).method());
        } else if (kind() == Edition.Kind.FULL
                && study.study().has(Field.IMPACT_METHOD)
                && format == RootCommand.Format.TEXT) {
            console.error(TEXT.get("report.footprint-alone"));
        }
        if (allProducts) {
            return writeAll(console, format, study);
        }
        Calculations calculations = Dossier.calculations(console.catalog(), study);
        if (study.findings().stream().anyMatch(Finding::fault) && refuses(console, study)) {
            return Console.BAD_INPUT;
        }
        Dossier dossier = dossier(study, calculations, stored());
        if (isInDoubt(calculations) && refuses(console, study)) {
            return Console.BAD_INPUT;
        }
        Edition edition = edition(console, dossier);
        printWritten(
                console, format, write(console, edition, output), row(edition, output), done(console, edition, output));
        return Console.DONE;
    }

    private static boolean isInDoubt(Calculations stored) throws InputException {
        return stored.results(Progress.NONE).values().stream()
                .flatMap(result -> result.findings().stream())
                .anyMatch(finding -> finding.fault() || finding.cause() == Finding.Cause.AMBIGUOUS);
    }

    /** Only the study as it was read can say in which rows its faults are. */
    private boolean refuses(Console console, Inventory read) throws InputException {
        return refusesToStore(
                console,
                read,
                new Calculations(console.catalog(), read).results(Progress.NONE).values());
    }

    /** A product that is incomplete is passed over and named, so that it does not hold up the others. */
    private int writeAll(Console console, RootCommand.Format format, Inventory study)
            throws InputException, IOException {
        Map<String, Result> results = new AllProducts(console, study, request().inVariant(variant)).results();
        if (console.refuse(study.findings(), false)) {
            return Console.BAD_INPUT;
        }
        Optional<Study> stored = stored();
        var names = new FileNames();
        var listing = new Listing("product", "file", "fingerprint", "draft", "backup");
        List<String> passedOver = new ArrayList<>();
        for (var each : results.entrySet()) {
            Path target = output.resolve(names.of(each.getKey(), extension));
            Entry made = each.getValue().figures().product();
            if (made == null || !partial && !each.getValue().complete()) {
                passedOver.add(each.getKey());
                continue;
            }
            Console.requireOther(file, target);
            Edition edition = edition(
                    console,
                    dossier(
                            study,
                            Dossier.calculations(
                                    console.catalog(),
                                    new Calculator(console.catalog()).scoped(study.ofProduct(made.id()), request())),
                            stored));
            Map<String, @Nullable Object> row = row(edition, target);
            row.putAll(
                    Json.object("product", each.getKey(), "backup", console.backup(write(console, edition, target))));
            listing.add(row);
            if (format == RootCommand.Format.TEXT) {
                console.print(done(console, edition, target));
            }
        }
        listing.print(console, format, new TextTable(console));
        if (!passedOver.isEmpty()) {
            console.error(Console.TEXT.get("all-products.passed-over", passedOver.size(), passedOver));
        }
        return passedOver.isEmpty() ? Console.DONE : Console.BAD_INPUT;
    }

    /** The model, for its diagram. A sheet has none. */
    private Optional<Study> stored() throws InputException {
        return Catalog.isStudy(file) ? Optional.of(Studies.asStored(Limit.read(file), file)) : Optional.empty();
    }

    private Dossier dossier(Inventory read, Calculations study, Optional<Study> stored) throws InputException {
        String product = study.study().study().get(Field.PRODUCT);
        return new Dossier(
                study,
                stored.map(model -> StoredDiagram.read(model, product)).orElse(Positions.NONE),
                variant,
                evidence -> new EvidenceFolder().withFound(read).read(evidence, file),
                new Analyses.Kept(),
                isAnalysed(),
                Progress.NONE);
    }

    /** Whether the file will hold the footprint's sensitivity and simulation. */
    private boolean isAnalysed() {
        return Set.of(Edition.Kind.FULL, Edition.Kind.CLIENT, Edition.Kind.ANNEXED)
                        .contains(kind())
                && Set.of("pdf", "docx", "html", "zip").contains(allProducts ? extension : Catalog.extension(output));
    }

    private Edition edition(Console console, Dossier dossier) throws InputException {
        var edition = new Edition(console.installation(), dossier, console.locale(), kind());
        return impacts.indicator.isEmpty() ? edition : edition.focusedOn(impacts.indicator);
    }

    private OutputFiles.Written write(Console console, Edition edition, Path target) throws InputException {
        byte[] content = edition.content(target);
        if (allProducts) {
            Folders.made(output);
        }
        return console.installation().outputs().write(target, "report " + Keys.of(kind()), content);
    }

    private static Map<String, @Nullable Object> row(Edition edition, Path target) throws InputException {
        return Json.object("file", target.toString(), "fingerprint", edition.fingerprint(), "draft", edition.isDraft());
    }

    private String done(Console console, Edition edition, Path target) throws InputException {
        if (!edition.isDraft()) {
            return console.text("report.done", target, edition.fingerprint());
        }
        String draft = console.text(
                kind() == Edition.Kind.LCA ? "report.lca-draft" : "report.draft",
                target,
                edition.fingerprint(),
                edition.whyADraft());
        // The check names no gap that breaks no clause.
        List<String> gaps = edition.result().conforms() ? edition.gaps() : List.of();
        return gaps.isEmpty()
                ? draft
                : console.text(
                        "report.gaps",
                        draft,
                        gaps.size(),
                        gaps.stream().limit(MOST_GAPS).toList());
    }
}
