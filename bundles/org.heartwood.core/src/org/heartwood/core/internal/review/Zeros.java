package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.review.Audit.TEXT;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Placeholders;
import org.heartwood.quantity.Formula;

/** A zero is no figure. A typed factor, an amount or an estimate of zero needs a reason. */
final class Zeros {
    private static final List<Field> MULTIPLIERS = List.of(
            Field.MCF,
            Field.BO,
            Field.COD_IN,
            Field.COD_REMOVED,
            Field.CARBON_CONTENT,
            Field.OXIDATION,
            Field.POWER,
            Field.DISTANCE,
            Field.FUEL_USE,
            Field.LOAD_SHARE);

    private final Audit audit;
    private final Set<String> varied;

    Zeros(Audit audit) {
        this.audit = audit;
        varied = audit.inventory.variants().stream()
                .flatMap(variant -> variant.differences().stream())
                .map(VariantEntry.Difference::target)
                .collect(Collectors.toSet());
    }

    /** Whether a typed factor of zero with no reason is all that stands for a line's emissions. Waste that is recycled has none. */
    static boolean isUnexplained(LineResult line) {
        return hasZeroFactor(line)
                && !isExplained(line.line())
                && !line.activity().asOrdinary().isOwn(EntryType.WASTE);
    }

    private static boolean hasZeroFactor(LineResult line) {
        return line.value().orElse(1) == 0
                && line.typedFactor().filter(step -> step.value() == 0).isPresent()
                && line.activityData() != 0;
    }

    private static boolean isExplained(Entry line) {
        return Stream.of(Field.FACTOR_SOURCE, Field.NOTE)
                .anyMatch(field -> Audit.states(line, field) && !Placeholders.saysNoData(line.get(field)));
    }

    /** Power with a factor of zero is a claim, which {@code green} looks at. */
    void review(GreenPower green) {
        Set<String> estimated =
                audit.figures.cutOff().stream().map(item -> item.entry().id()).collect(Collectors.toSet());
        boolean proven = true;
        for (LineResult line : audit.lines.with(Trait.NOT_POSITIVE)) {
            if (line.value().orElse(1) != 0 || green.claims(line)) {
                continue;
            }
            if (line.status() == Status.CUT_OFF
                    && line.line().has(Field.CUT_OFF)
                    && line.activity().isOwn(line.line().type())) {
                estimate(line, estimated);
            } else if (line.counted() && hasZeroFactor(line)) {
                proven = false;
                factor(line);
            } else if (line.counted() && line.activity().isOwn(line.line().type())) {
                amount(line);
                multipliers(line);
            }
        }
        for (LinkResult link : audit.figures.links()) {
            EntryType type = link.entry().type();
            if ((type == EntryType.ELECTRICITY || type.isHeat())
                    && link.status() == Status.COUNTED
                    && link.amount() > 0
                    && link.carried() == 0) {
                audit.report(Rule.ZERO, Severity.WARNING, link.entry(), Field.PROVIDER, "zero.provider");
            }
        }
        if (audit.figures.product() != null) {
            audit.row(Rule.ZERO, proven);
        }
    }

    private void estimate(LineResult figure, Set<String> estimated) {
        Entry line = figure.line();
        boolean noAmount = Audit.amount(figure) == 0;
        if (noAmount
                ? !varied.contains(line.id())
                : hasZeroFactor(figure) && (!estimated.contains(line.id()) || !isExplained(line))) {
            audit.report(
                    "cut-off.single",
                    Severity.WARNING,
                    audit.standard.cutOff().clause(),
                    Finding.Cause.ZERO,
                    line,
                    noAmount ? Field.AMOUNT : Field.FACTOR,
                    TEXT.get("zero.estimate"));
        }
    }

    private void factor(LineResult line) {
        if (isUnexplained(line)) {
            Entry leg = line.activity().leg();
            audit.report(
                    Rule.ZERO,
                    Severity.WARNING,
                    leg == null ? line.line() : leg,
                    line.typedFactor().orElseThrow().field(),
                    "zero.factor",
                    Field.FACTOR_SOURCE.label());
        } else if (line.activity().isOwn(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING)
                && !Audit.states(line.line(), Field.NOTE)
                && (line.line().get(Field.FACTOR_KIND).equals("database") || Words.citesDatabase(line.line()))) {
            audit.report(Rule.ZERO, Severity.WARNING, line.line(), Field.FACTOR, "zero.database");
        }
    }

    /** Any other number of a formula that is zero leaves the line out as surely as its factor would. */
    private void multipliers(LineResult figure) {
        Entry line = figure.line();
        if (Audit.amount(figure) == 0 || varied.contains(line.id())) {
            return;
        }
        MULTIPLIERS.stream()
                .filter(field -> line.has(field) && figure.activity().numbers().getOrDefault(field, 1.0) == 0)
                .findFirst()
                .ifPresent(field -> {
                    audit.checklist.leaveToJudgement(Rule.ZERO.id);
                    if (!Audit.states(line, Field.NOTE)) {
                        audit.report(Rule.ZERO, Severity.WARNING, line, field, "zero.multiplier", field.label());
                    }
                });
    }

    /** A line that a variant fills in is zero on purpose, and one with a note declares that its source does not occur. */
    private void amount(LineResult figure) {
        Entry line = figure.line();
        EntryType type = line.type();
        boolean needed = type == EntryType.MATERIAL
                || figure.stage().isDownstream() && type != EntryType.WASTE && !type.isCredit()
                || Stream.of(Source.ELECTRICITY, Source.FUEL, Source.HEAT)
                        .anyMatch(source -> source.covers(type, false, figure.stage()));
        if (needed
                && Formula.plainNumber(line.get(Field.AMOUNT)) == 0
                && !line.has(Field.DERIVED)
                && !varied.contains(line.id())) {
            audit.checklist.leaveToJudgement(Rule.ZERO.id);
            if (!line.has(Field.NOTE) || Placeholders.saysNoData(line.get(Field.NOTE))) {
                audit.report(Rule.ZERO, Severity.WARNING, line, Field.AMOUNT, "zero.amount");
            }
        }
    }
}
