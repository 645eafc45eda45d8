package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.review.Audit.TEXT;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Placeholders;

/** Missing is not zero: a source counts as absent only where the study gives a reason, and a lack of data is none. */
final class Completeness {
    /** Haulage of less than this share of the materials' mass quantifies only a part of the stage. */
    private static final double HAULED = 0.95;
    /** With more than this share unhauled, the stage's figure says little. */
    private static final double MOST = 0.5;
    /** Hardly any product is made without these. */
    private static final Set<Source> EVER_PRESENT = EnumSet.of(Source.MATERIALS, Source.PRODUCTION, Source.ELECTRICITY);

    private static final Set<Source> ENERGIES =
            EnumSet.of(Source.ELECTRICITY, Source.FUEL, Source.HEAT, Source.BIOMASS);

    /** A figure or a link. {@code figure} is null for a link. */
    private record Use(Entry line, Status status, @Nullable LineResult figure, double drawn) {
        double amount() {
            LineResult own = figure;
            return own == null ? drawn : Zeros.isUnexplained(own) ? 0 : own.activityData();
        }

        boolean isHaulage() {
            LineResult own = figure;
            return own != null && own.activity().isHaulage();
        }

        boolean quantifies() {
            return (status == Status.COUNTED || status == Status.MEMO) && amount() != 0;
        }
    }

    private final Audit audit;
    private final Haulage haulage;
    private final List<LinkResult> links;

    Completeness(Audit audit, Haulage haulage) {
        this.audit = audit;
        this.haulage = haulage;
        links = audit.figures.links().stream()
                .filter(link -> link.entry().type() != EntryType.INPUT
                        && link.entry().type().isLine())
                .toList();
    }

    /** Wastewater is one of the direct emissions of a standard that does not ask for it apart. */
    Coverage among(List<Source> asked, Source source, boolean shall) {
        Coverage own = of(source, shall);
        return source == Source.DIRECT
                        && own.state() == Coverage.State.MISSING
                        && own.reason().isEmpty()
                        && !asked.contains(Source.WASTEWATER)
                        && uses(Source.WASTEWATER).anyMatch(use -> !use.isHaulage() && use.quantifies())
                ? new Coverage(source, shall, Coverage.State.QUANTIFIED, "")
                : own;
    }

    Coverage of(Source source, boolean shall) {
        // The haulage of waste is neither its treatment nor the making of the product.
        boolean beyondHaulage = source == Source.PRODUCTION || source == Source.END_OF_LIFE;
        if (uses(source).anyMatch(use -> !(beyondHaulage && use.isHaulage()) && use.quantifies())) {
            boolean partial = source == Source.INBOUND && haulage.unhauledShare() > 1 - HAULED;
            return new Coverage(source, shall, partial ? Coverage.State.PARTIAL : Coverage.State.QUANTIFIED, "");
        }
        if (source == Source.WASTE && Balances.wasteBurnt(audit).anyMatch(memo -> Audit.amount(memo) > 0)) {
            return new Coverage(source, shall, Coverage.State.QUANTIFIED, "");
        }
        if (beyondHaulage && uses(source).anyMatch(Use::quantifies)) {
            return new Coverage(source, shall, Coverage.State.PARTIAL, "");
        }
        if (uses(source).anyMatch(use -> use.status == Status.CUT_OFF && Math.abs(use.amount()) > 0)) {
            return new Coverage(source, shall, Coverage.State.CUT_OFF, "");
        }
        // A line of zero with a note is a declaration too, and the only one that a CSV sheet can make.
        Stream<String> notes = uses(source)
                .filter(use -> use.status != Status.UNUSED && use.line.has(Field.NOTE) && use.amount() == 0)
                .map(use -> use.line.get(Field.NOTE));
        String declared = source.absence(audit.study.get(Field.ABSENT));
        String reason = declared.isEmpty() ? notes.findFirst().orElse("") : declared;
        boolean absent = !reason.isEmpty() && !Placeholders.saysNoData(reason);
        return new Coverage(source, shall, absent ? Coverage.State.ABSENT : Coverage.State.MISSING, reason);
    }

    private Stream<Use> uses(Source source) {
        return Stream.concat(
                audit.of(source).map(line -> new Use(line.line(), line.status(), line, 0)),
                links.stream()
                        .filter(link -> source.covers(
                                link.entry().type(),
                                false,
                                link.entry().stage().orElse(link.process().stage())))
                        .map(link -> new Use(link.entry(), link.status(), null, link.amount())));
    }

    /** A line of a source that is missing, which has an amount and yet counts for nothing. */
    Optional<LineResult> uncounted(Source source) {
        return audit.figures.lines().stream()
                .filter(line -> line.status() == Status.OUTSIDE_BOUNDARY
                                && line.line().has(Field.STAGE)
                                && !line.process().isDownstream()
                        || line.counted() && line.activityData() == 0)
                .filter(line -> line.activity().isOwn(line.line().type()) && Audit.amount(line) > 0)
                .filter(line -> source.covers(line.line().type(), false, Stage.PRODUCTION)
                        && source != Source.PRODUCTION
                        && source != Source.SITE_TRANSPORT
                        && (line.counted() || !line.line().type().isWaste()))
                .findFirst();
    }

    boolean isMostlyUnhauled(Coverage coverage) {
        return coverage.source() == Source.INBOUND
                && coverage.state() == Coverage.State.PARTIAL
                && haulage.unhauledShare() > MOST;
    }

    /** What keeps a source from passing though it is not blank: a part of it alone, or a reason that is none. */
    void doubt(Coverage coverage, BiConsumer<Severity, Message> report) {
        Source source = coverage.source();
        if (coverage.state() == Coverage.State.MISSING && !coverage.reason().isEmpty()) {
            report.accept(
                    Audit.breach(coverage.shall() && !Words.alsoSaysNone(coverage.reason())),
                    TEXT.get("sources.no-data", source.label(), coverage.reason()));
        } else if (coverage.state() == Coverage.State.PARTIAL && source == Source.INBOUND) {
            report.accept(isMostlyUnhauled(coverage) ? Severity.WARNING : Severity.INFO, haulage.describeUnhauled());
        } else if (coverage.state() == Coverage.State.PARTIAL) {
            report.accept(Audit.breach(coverage.shall()), TEXT.get("sources.haulage-only", source.label()));
        } else if (coverage.state() == Coverage.State.ABSENT && Words.saysSmall(coverage.reason())) {
            report.accept(
                    Audit.breach(coverage.shall() && ENERGIES.contains(source)),
                    TEXT.get("sources.small", source.label(), coverage.reason()));
        } else if (coverage.state() == Coverage.State.ABSENT) {
            List<String> biomass = source == Source.STORAGE
                    ? Audit.names(audit.goods(EntryType.MATERIAL)
                            .map(LineResult::line)
                            .filter(Words::isBiomass))
                    : List.of();
            boolean bare = Placeholders.saysNothing(coverage.reason());
            if (!biomass.isEmpty()) {
                report.accept(bare ? Severity.WARNING : Severity.INFO, TEXT.get("sources.biomass", biomass));
            } else if (bare) {
                report.accept(
                        EVER_PRESENT.contains(source) ? Severity.WARNING : Severity.INFO,
                        TEXT.get("sources.no-reason", source.label(), coverage.reason()));
            }
        }
    }
}
