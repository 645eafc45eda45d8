package org.heartwood.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;

/** Brings a sheet into a study that is open. */
public final class SheetImport {
    private static final int MOST_PROPOSALS = 200;

    /** The entries that might serve a line that has no factor. Nothing is used until the user confirms it. */
    public record Proposal(Entry line, String asked, List<Factor> factors) {}

    private SheetImport() {}

    /** Reads a sheet whose rows may name the products and processes of a study, which is given as it is shown. */
    public static Inventory read(
            Catalog catalog, Path file, Importer.Mapping mapping, Inventory study, Progress progress)
            throws InputException {
        List<ProcessEntry> existing = study.in(null).processes().stream()
                .map(process -> new ProcessEntry(
                        process.entry(),
                        process.outputs().stream()
                                .map(output -> Entry.of(Clip.EXISTING + output.id(), output.type(), output.fields()))
                                .toList(),
                        List.of()))
                .toList();
        Map<String, Importer> importers = new HashMap<>();
        catalog.importers()
                .forEach((extension, importer) -> importers.put(extension, (path, builder) -> {
                    builder.linkAlsoTo(existing);
                    importer.read(path, mapping, builder, progress);
                }));
        return new Catalog(
                        catalog.standards(),
                        catalog.libraries(),
                        importers,
                        catalog.problems(),
                        List.of(),
                        List.of(),
                        catalog.background(),
                        catalog.fields())
                .read(file);
    }

    /** What the sheet's reader assumed or skipped, and what of the sheet an open study does not take. */
    public static List<Finding> notices(Inventory sheet) {
        List<Finding> notices = new ArrayList<>(sheet.findings());
        if (!sheet.variants().isEmpty() || !sheet.study().fields().isEmpty()) {
            notices.add(Finding.warning(
                    "import.left-out", Place.ofFile(sheet.origin().file()), Refusal.TEXT.get("import.left-out")));
        }
        return notices;
    }

    /** The sheet is calculated with the study's standard and parameters, so that only what they cannot answer is asked about. */
    public static List<Proposal> proposals(Catalog catalog, Inventory sheet, Inventory study, Progress progress)
            throws InputException {
        Standard standard = catalog.standard(study.study().get(Field.STANDARD));
        Set<String> own = sheet.parameters().stream()
                .filter(parameter -> !parameter.has(Field.PARAMETER_SCOPE))
                .map(Entry::name)
                .collect(Collectors.toSet());
        List<Entry> parameters = new ArrayList<>(sheet.parameters());
        study.parameters().stream()
                .filter(parameter -> !parameter.has(Field.PARAMETER_SCOPE) && !own.contains(parameter.name()))
                .forEach(parameter ->
                        parameters.add(Entry.of(Clip.EXISTING + parameter.id(), parameter.type(), parameter.fields())));
        // Lines with no output of their own would not be calculated.
        Entry output =
                Entry.of("output", EntryType.PRODUCT, Map.of(Field.NAME, "-", Field.AMOUNT, "1", Field.UNIT, "piece"));
        List<ProcessEntry> processes = sheet.processes().stream()
                .map(process -> !process.outputs().isEmpty()
                        ? process
                        : new ProcessEntry(
                                process.entry(),
                                List.of(Entry.of(process.id() + output.id(), output.type(), output.fields())),
                                process.lines()))
                .toList();
        var whole =
                new Inventory(sheet.study(), parameters, processes, List.of(), study.pins(), sheet.origin(), List.of());
        Map<String, Entry> lines = sheet.processes().stream()
                .flatMap(process -> process.lines().stream())
                .collect(Collectors.toMap(Entry::id, line -> line));
        return new Calculator(catalog)
                .with(progress).calculate(whole, Request.under(standard.id())).findings().stream()
                        .filter(finding -> finding.wantsFactor()
                                && (finding.place().field() == Field.FACTOR
                                        || finding.place().field() == Field.NAME))
                        .map(finding -> finding.place().element())
                        .distinct()
                        .filter(lines::containsKey)
                        .limit(MOST_PROPOSALS)
                        .map(lines::get)
                        .filter(line -> !line.has(Field.PROVIDER))
                        .map(line -> {
                            progress.check();
                            String asked = line.has(Field.FACTOR) ? line.get(Field.FACTOR) : line.name();
                            return new Proposal(line, asked, offers(catalog, standard, line, asked));
                        })
                        .toList();
    }

    /** The standard's own entries first. */
    private static List<Factor> offers(Catalog catalog, Standard standard, Entry line, String asked) {
        Category role = Category.of(line.type());
        Predicate<Factor> fits = factor -> factor.category() == role;
        return Stream.of(fits.and(factor -> factor.library().equals(standard.library())), fits)
                .flatMap(which -> catalog.offers(role, asked, which).stream())
                .distinct()
                .toList();
    }

    /** As one edit. Lines with no output go into the process {@code target}. Returns what to select. */
    public static List<String> apply(Edits edits, Inventory sheet, Map<String, Factor> confirmed, String target)
            throws Refusal {
        List<ProcessEntry> processes = sheet.processes().stream()
                .map(process -> new ProcessEntry(
                        process.entry(),
                        process.outputs(),
                        process.lines().stream()
                                .map(line -> confirmed.containsKey(line.id())
                                        ? line.with(
                                                        Field.FACTOR,
                                                        confirmed.get(line.id()).reference())
                                                .with(Field.FACTOR_UNIT, "")
                                        : line)
                                .toList()))
                .toList();
        return new Clip(null, processes, List.of(), CarriedParameters.of(sheet), List.of(), Map.of())
                .paste(edits, target);
    }
}
