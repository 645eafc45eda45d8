package org.heartwood.edit.review;

import static org.heartwood.edit.review.ReviewMessages.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.analysis.Differences;
import org.heartwood.analysis.Differences.Difference;
import org.heartwood.analysis.version.Alignment;
import org.heartwood.analysis.version.ChangeKind;
import org.heartwood.analysis.version.Revision;
import org.heartwood.analysis.version.Revisions;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.display.Shares;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ReviewRecord.Role;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.factory.Effect;
import org.heartwood.edit.factory.Update;
import org.heartwood.report.issue.Verification;
import org.heartwood.report.review.Signing;
import org.heartwood.report.review.Standing;

/**
 * Two versions of a study, line by line, with what each line does to the footprint of the later one's product.
 *
 * @param rows what was edited, and then the lines whose emissions follow from that. Their effects add up to the whole change
 * @param footprints empty if either version cannot be calculated
 * @param products each product before and after, in a study of many
 */
public record Versions(List<Row> rows, Optional<Footprints> footprints, List<Effect> products, List<Message> notes) {
    /**
     * An edit, or with no {@code kind} a line that was not edited.
     *
     * @param effect in kg CO2e per declared unit. A line that has several edits has it on the first
     */
    public record Row(
            Optional<ChangeKind> kind,
            String element,
            Message place,
            String key,
            Message label,
            Message was,
            Message now,
            OptionalDouble effect) {
        public Message kindLabel() {
            return kind.map(ChangeKind::label).orElse(TEXT.get("follows"));
        }
    }

    public record Footprints(Result before, Result after) {
        public String signed(double effect) {
            return Numbers.signed(effect, Shares.of(after.figures()).scale());
        }

        public Message inWords() {
            return TEXT.get(
                    before.footprint() == after.footprint()
                                    && before.figures()
                                            .per()
                                            .sameAs(after.figures().per())
                            ? "footprints.same"
                            : "footprints",
                    after.figures().productName(),
                    Shares.of(after.figures()).number(before.footprint()),
                    UnitNames.of(before.figures().per()),
                    Shares.of(after.figures()).number(after.footprint()),
                    UnitNames.of(after.figures().per()),
                    signed(after.footprint() - before.footprint()));
        }
    }

    /** A study, a sheet, or the study in an archive. */
    public static Inventory read(Catalog catalog, Path file) throws InputException {
        return isArchive(file) ? Verification.study(file) : catalog.read(file);
    }

    private static boolean isArchive(Path file) {
        return Catalog.extension(file).equals("zip");
    }

    /** An archive holds one product, so it is compared with that product's part of a study of many. */
    public static Versions sinceFile(Catalog catalog, Path file, Inventory later, String variant, Progress progress)
            throws InputException {
        Inventory earlier = read(catalog, file);
        Optional<Finding> fault =
                earlier.findings().stream().filter(Finding::fault).findFirst();
        if (fault.isPresent()) {
            // A cell that was refused is blank, and would pass for a change.
            throw new InputException(TEXT.get(
                    "earlier.fault", fault.get().place().text(), fault.get().message()));
        }
        if (!earlier.study().has(Field.STANDARD)) {
            earlier = earlier.withStudy(Field.STANDARD, later.study().get(Field.STANDARD));
        }
        String product = Alignment.of(earlier, later).study().get(Field.PRODUCT);
        var range = new ProductRange(later);
        Inventory now =
                isArchive(file) && ProductRange.isMeant(later) && range.names().containsKey(product)
                        ? range.systemWithVariants(product)
                        : later;
        Inventory was = Alignment.of(earlier, now);
        // A sheet leaves its product to the calculation, and the study that is made of it names it. That is no change.
        Inventory compared = was.study().has(Field.PRODUCT) && now.study().has(Field.PRODUCT)
                ? was
                : was.withStudy(Field.PRODUCT, now.study().get(Field.PRODUCT));
        return of(catalog, was, now, Revisions.between(compared, now, catalog.fields()), variant, progress);
    }

    public static Versions sinceSigned(Catalog catalog, Role role, Inventory study, String variant, Progress progress)
            throws InputException {
        Signing signing = Standing.of(study, catalog.fields()).of(role);
        Inventory signed = signing.signed().orElseThrow(() -> new InputException(signing.statement()));
        return of(catalog, signed, study.withoutGroups(), signing.changes(), variant, progress);
    }

    private static Versions of(
            Catalog catalog,
            Inventory earlier,
            Inventory later,
            List<Revision> revisions,
            String variant,
            Progress progress)
            throws InputException {
        // Refuses a name that the later version does not have.
        later.variant(variant);
        List<Message> notes = new ArrayList<>();
        Optional<Footprints> footprints = Optional.empty();
        List<Effect> products = List.of();
        boolean many = ProductRange.isMeant(later);
        try {
            if (many && ProductRange.isMeant(earlier)) {
                products = Effect.of(catalog, new Update(earlier, later, List.of(), List.of()), progress.part(0.4, 1));
            }
            Request request = Request.AS_STUDIED.inVariant(variant);
            var calculator = new Calculator(catalog);
            Inventory same = many
                            && earlier.entries()
                                    .anyMatch(entry ->
                                            entry.id().equals(later.study().get(Field.PRODUCT)))
                    ? earlier.ofProduct(later.study().get(Field.PRODUCT))
                    : earlier;
            Result before = calculator.with(progress.part(0, 0.2)).calculate(same, request);
            Result after = calculator.with(progress.part(0.2, 0.4)).calculate(later, request);
            footprints = Optional.of(new Footprints(before, after));
            if (!before.figures().productName().equals(after.figures().productName())) {
                notes.add(TEXT.get("other-product", before.figures().productName()));
            }
            if (!before.complete() || !after.complete()) {
                notes.add(TEXT.get(after.complete() ? "incomplete.earlier" : "incomplete.later"));
            }
        } catch (InputException e) {
            notes.add(TEXT.get("no-effects", e.text()));
        }
        return new Versions(rows(revisions, footprints), footprints, products, notes);
    }

    private static List<Row> rows(List<Revision> revisions, Optional<Footprints> footprints) {
        List<Difference> differences = footprints
                .map(both -> Differences.between(both.before, both.after))
                .orElse(List.of());
        Map<String, Double> effects = new HashMap<>();
        differences.stream()
                .filter(difference -> !difference.element().isEmpty())
                .forEach(difference -> effects.merge(difference.element(), difference.change(), Double::sum));
        List<Row> rows = new ArrayList<>();
        for (Revision revision : revisions) {
            Double effect = effects.remove(revision.element());
            rows.add(new Row(
                    Optional.of(revision.kind()),
                    revision.element(),
                    revision.place(),
                    revision.key(),
                    revision.label(),
                    revision.was(),
                    revision.now(),
                    effect == null ? OptionalDouble.empty() : OptionalDouble.of(effect)));
        }
        Map<String, String> processes = new HashMap<>();
        footprints.stream()
                .flatMap(both -> both.after.inventory().processes().stream())
                .forEach(process -> process.lines().forEach(line -> processes.put(line.id(), process.name() + " / ")));
        differences.stream()
                .filter(difference -> difference.element().isEmpty() || effects.containsKey(difference.element()))
                .forEach(difference -> rows.add(new Row(
                        Optional.empty(),
                        difference.element(),
                        locale -> processes.getOrDefault(difference.element(), "")
                                + difference.subject().in(locale),
                        difference.cause().key(),
                        difference.cause().label(),
                        Message.of(""),
                        difference.reason(),
                        OptionalDouble.of(difference.change()))));
        return rows;
    }

    /** A row's effect with its sign, or "" if it has none. */
    public String effect(Row row) {
        return row.effect.isPresent() ? footprints.orElseThrow().signed(row.effect.getAsDouble()) : "";
    }

    /** Those that are new, or whose footprint is another. */
    public List<Effect> movedProducts() {
        return products.stream()
                .filter(effect -> effect.before().isEmpty() || !effect.causes().isEmpty())
                .toList();
    }

    /** How many values, entries and decisions differ. */
    public Message summary() {
        Map<Optional<ChangeKind>, Long> counts =
                rows.stream().collect(Collectors.groupingBy(Row::kind, Collectors.counting()));
        Function<ChangeKind, Long> count = kind -> counts.getOrDefault(Optional.of(kind), 0L);
        return rows.isEmpty()
                ? TEXT.get("same")
                : TEXT.get(
                        "counts",
                        count.apply(ChangeKind.CHANGED),
                        count.apply(ChangeKind.ADDED),
                        count.apply(ChangeKind.REMOVED));
    }
}
