package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.conversion.ModelFile;
import org.heartwood.conversion.OpenLine;
import org.heartwood.conversion.Selection;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.edit.History;
import org.heartwood.edit.Overwrite;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.factory.ExportedStudy;
import org.heartwood.edit.factory.Update;
import org.heartwood.edit.matching.Remembered;
import org.heartwood.edit.models.ModelImport;
import org.heartwood.edit.models.ModelReport;
import org.heartwood.library.Libraries;
import org.heartwood.model.Study;
import org.heartwood.runtime.OutputFiles;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Pins;
import org.heartwood.store.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a study of files, or updates one from them. Its factors are pinned and its diagram is laid out. */
@Command(name = "import", sortOptions = false)
final class ImportCommand extends ScopedCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "help.import-files")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "STUDY.lca",
            descriptionKey = "help.output")
    @Nullable
    Path output;

    @Option(names = "--into", paramLabel = "STUDY.lca", descriptionKey = "help.into")
    @Nullable
    Path into;

    @Option(names = "--method", paramLabel = "ID", descriptionKey = "help.import-method")
    String method = "";

    @Option(names = "--system", paramLabel = "NAME", descriptionKey = "help.import-system")
    String system = "";

    @Option(names = "--foreground", paramLabel = "NAME", descriptionKey = "help.import-foreground")
    List<String> foreground = new ArrayList<>();

    @Option(names = "--library", paramLabel = "NAME", descriptionKey = "help.import-library")
    String library = "";

    @Override
    Request request() {
        return super.request().withMethod(method, "");
    }

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        Path existing = into;
        Path target = output != null ? output : existing;
        if (target == null) {
            throw new InputException(TEXT.get("import.target"));
        }
        if (!Catalog.isStudy(target)) {
            throw new InputException(TEXT.get("import.extension", target));
        }
        if (!method.isEmpty()) {
            console.catalog().method(method);
        }
        List<Inventory> read = new ArrayList<>();
        for (Path file : files) {
            Optional<ModelFile> model = console.installation().model(file, Progress.NONE);
            if (model.isPresent()) {
                return createOfModel(console, format, model.get(), target);
            }
            if (!system.isEmpty() || !foreground.isEmpty() || !library.isEmpty()) {
                throw new InputException(TEXT.get("import.no-model", file));
            }
            if (Catalog.isStudy(file)) {
                throw new InputException(TEXT.get("import.study", file));
            }
            read.add(console.catalog().read(file));
        }
        var calculator = new Calculator(console.catalog());
        Optional<Inventory> exported = ExportedStudy.of(read.get(0));
        if (existing == null && read.size() == 1 && (exported.isPresent() || !Update.isFactoryFile(read.get(0)))) {
            Inventory sheet = calculator.scoped(exported.orElse(read.get(0)), request());
            Update taken = withRemembered(console, new Update(sheet, sheet, List.of(), sheet.findings()));
            hear(console, taken.notices());
            return create(console, format, taken.after(), target);
        }
        if (console.refuse(
                read.stream().flatMap(file -> file.findings().stream()).toList(), false)) {
            return Console.BAD_INPUT;
        }
        if (existing != null) {
            return update(console, format, read, Studies.load(existing), target);
        }
        Update update = merge(console, calculator.scoped(Update.blank(), Request.under(standard)), read);
        hear(console, update.notices());
        return create(console, format, calculator.scoped(update.after(), request()), target);
    }

    private static Update merge(Console console, Inventory study, List<Inventory> files) throws InputException {
        return withRemembered(console, Update.of(study, files, console.locale(), Progress.NONE));
    }

    private static Update withRemembered(Console console, Update update) throws InputException {
        return Remembered.applyTo(update, console.installation(), console.catalog(), Progress.NONE);
    }

    private static void pin(Console console, Study study, Inventory inventory, List<Result> results)
            throws InputException {
        Inventory pinned = inventory.withPins(Studies.pins(results));
        Pins.write(study, pinned.withImpactPins(new Calculator(console.catalog()).impactPins(pinned)));
    }

    /** What a command adds to its JSON, once the study's results are known. */
    @FunctionalInterface
    private interface Account {
        Map<String, @Nullable Object> of(Result base) throws InputException;
    }

    /** The library is stored only once the study is known to be accepted. */
    private int createOfModel(Console before, RootCommand.Format format, ModelFile file, Path target)
            throws InputException, IOException {
        if (files.size() > 1 || into != null) {
            throw new InputException(TEXT.get("import.model-alone", file.name()));
        }
        if (!partial && before.refuse(file.damage(), true)) {
            return Console.BAD_INPUT;
        }
        Libraries libraries = before.installation().libraries();
        String stem = String.valueOf(target.getFileName()).replaceFirst("\\.[^.]*$", "");
        var imported = new ModelImport(
                        libraries,
                        before.catalog(),
                        file,
                        Selection.named(file, system, product, foreground),
                        library.isEmpty()
                                ? ModelImport.libraryName(libraries.all(new ArrayList<>()), stem, file.name())
                                : library,
                        before.locale(),
                        Progress.NONE)
                .withRemembered(before.installation().choices(), before.catalog());
        var calculator = new Calculator(before.catalog());
        Inventory study = calculator.scoped(imported.study(), new Request(standard, "", per, "", method, ""));
        if (imported.hasLibrary()
                && !partial
                && refuses(
                        before,
                        calculator
                                .calculateAll(imported.withLibraryPinned(study))
                                .values())) {
            adviseOnOpenLines(before, study);
            return Console.BAD_INPUT;
        }
        imported.storeLibrary();
        var console = new Console(
                before.installation(), before.installation().catalog(), before.locale(), before.out(), before.err());
        return create(console, format, study, target, base -> {
            ModelReport report = ModelReport.of(imported, study, base, new Calculator(console.catalog()));
            var listing = new ModelListing(console, report);
            switch (format) {
                case TEXT -> listing.print();
                case JSON -> keep(report.findings());
                case CSV -> hear(console, report.findings());
            }
            return format == RootCommand.Format.JSON ? Json.object("report", listing.json()) : Json.object();
        });
    }

    private static void adviseOnOpenLines(Console console, Inventory study) {
        long open = study.entries().filter(OpenLine::isOpen).count();
        if (open > 0) {
            console.error(TEXT.get("import.open", open));
        }
    }

    private int create(Console console, RootCommand.Format format, Inventory inventory, Path target)
            throws InputException, IOException {
        return create(console, format, inventory, target, base -> Json.object());
    }

    private int create(Console console, RootCommand.Format format, Inventory inventory, Path target, Account account)
            throws InputException, IOException {
        Function<Map<String, Result>, Study> model = Studies.begin(inventory);
        Map<String, Result> variants = new Calculator(console.catalog()).calculateAll(inventory);
        List<Result> results = withOtherProducts(console, inventory, variants);
        if (refusesToStore(console, inventory, results)) {
            adviseOnOpenLines(console, inventory);
            return Console.BAD_INPUT;
        }
        Study study = model.apply(variants);
        pin(console, study, inventory, results);
        Layout.layOut(study, variants.get(VariantEntry.BASE));
        new EvidenceFolder().withFound(inventory).save(inventory, null, target);
        write(console, format, study, target, results, account.of(results.get(0)));
        return Console.DONE;
    }

    private int update(Console console, RootCommand.Format format, List<Inventory> read, Study study, Path target)
            throws InputException, IOException {
        var calculator = new Calculator(console.catalog());
        var history = new History(study);
        Update update = merge(console, history.snapshot(), read);
        hear(console, update.notices());
        Inventory after = calculator.scoped(update.after(), request());
        List<Result> results = withOtherProducts(console, after, calculator.calculateAll(after));
        if (refuses(console, results)) {
            return Console.BAD_INPUT;
        }
        try {
            history.applyToBase(Message.of(""), edits -> Overwrite.apply(edits, update.before(), after));
        } catch (Refusal refusal) {
            throw new InputException(refusal.reason());
        }
        pin(console, study, after.withImpactPins(history.snapshot().impactPins()), results);
        new EvidenceFolder().withFound(after).save(after, into, target);
        var changes = new ChangeList(console, update.changes());
        if (format == RootCommand.Format.TEXT) {
            changes.print();
        }
        write(
                console,
                format,
                study,
                target,
                results,
                format == RootCommand.Format.JSON ? changes.json() : Json.object());
        return Console.DONE;
    }

    /** The base's result comes first. */
    private static List<Result> withOtherProducts(Console console, Inventory study, Map<String, Result> variants)
            throws InputException {
        List<Result> results = new ArrayList<>(variants.values());
        for (String variant : ProductRange.isMeant(study) ? variants.keySet() : Set.<String>of()) {
            new Calculator(console.catalog())
                    .calculateProducts(study, Request.AS_STUDIED.inVariant(variant), results::add);
        }
        return results;
    }

    private void write(
            Console console,
            RootCommand.Format format,
            Study study,
            Path target,
            List<Result> results,
            Map<String, @Nullable Object> more)
            throws InputException, IOException {
        OutputFiles.Written written = console.installation().outputs().writeStudy(target, Studies.bytes(study));
        int processes = study.getSystem().getProcesses().size();
        int variants = study.getVariants().size();
        boolean complete = results.get(0).complete()
                && results.stream().skip(1L + variants).allMatch(Result::complete);
        Map<String, @Nullable Object> row = Json.object(
                "study",
                target.toString(),
                "standard",
                results.get(0).standard().id(),
                "processes",
                processes,
                "variants",
                variants,
                "complete",
                complete);
        row.putAll(more);
        printWritten(
                console,
                format,
                written,
                row,
                console.text(complete ? "import.done" : "import.partial", target, processes, variants));
    }
}
