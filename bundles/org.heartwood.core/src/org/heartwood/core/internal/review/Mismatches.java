package org.heartwood.core.internal.review;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.lookup.FactorFinder;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Dimension;

/** Cells of one line that contradict each other: its name and its type, or its name and its factor. */
final class Mismatches {
    /** A material under this share of the mass is not worth the reading of its name. */
    static final double HEAVY = 0.002;

    /** In kg CO2e per kg. Burning any fossil fuel gives more. */
    private static final double LEAST_BURNT = 0.9;

    /** The GWPs of one gas differ by less than this factor between the IPCC's reports. */
    private static final double GWP_WITHIN = 2;

    /** In mg/L. Surface water has about as much. */
    private static final double LEAST_COD = 15;

    private static final Pattern OTHER_GWPS = Pattern.compile(
            "(?i)\\b(far|sar|tar|ar[123])\\b|第[一二三]次|gwp[- _]?(20|500)(?!\\d)|(?<!\\d)(20|500)[- ]?(年|y)");

    /** A typed GWP within this share of the latest is that of the same gas in a recent report. */
    private static final double GWP_ALIKE = 0.1;

    private final Audit audit;

    Mismatches(Audit audit) {
        this.audit = audit;
    }

    void review() {
        types();
        biogenic(Rule.LINE_TYPE.id, "");
        audit.own(EntryType.WASTEWATER).filter(LineResult::counted).forEach(this::concentration);
        materials();
        // A finder of its own, since the study pins only the look-ups that its figures rest on.
        var finder = new FactorFinder(audit.catalog, audit.standard, audit.inventory.pins());
        Map<String, Boolean> otherGwps = new HashMap<>();
        for (LineResult figure : audit.lines.with(Trait.TYPED, Trait.GAS)) {
            Entry line = figure.line();
            if (figure.gross() == 0 || figure.activity().part() != Activity.Part.OWN) {
                continue;
            }
            if (!line.has(Field.FACTOR) || figure.activity().isHaulage()) {
                continue;
            }
            if (line.type().isGas()) {
                finder.gwp(line.name()).or(() -> finder.gwp(Words.gas(line))).ifPresent(gwp -> warming(figure, gwp));
            }
            if (figure.typedFactor().isEmpty()) {
                continue;
            }
            if (line.has(Field.FACTOR_GWP)
                    && otherGwps.computeIfAbsent(line.get(Field.FACTOR_GWP), OTHER_GWPS.asPredicate()::test)) {
                warn(line, Field.FACTOR_GWP, "fit.gwp-set", line.get(Field.FACTOR_GWP));
            }
            if (audit.isWeighty(figure)) {
                primary(line);
            }
        }
    }

    private void materials() {
        List<LineResult> goods = audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING)
                .filter(LineResult::counted)
                .toList();
        Map<Factor, Boolean> ofBiomass = new IdentityHashMap<>();
        var otherMatter = new ByWording<>(Words::isNamedOtherMatter, Field.NAME, Field.MATERIAL, Field.CARBON_FRACTION);
        double least = HEAVY * Balances.sum(goods.stream());
        for (LineResult figure : goods) {
            Entry line = figure.line();
            if (line.get(Field.FACTOR_BOUNDARY).equals("direct")
                    && figure.typedFactor().isPresent()) {
                audit.flag(Rule.FACTOR_FIT, Audit.unlessNoted(line), line, Field.FACTOR_BOUNDARY, "fit.direct");
            }
            // Packaging is often named for what it holds.
            if (figure.mass().bought() > least && line.type() != EntryType.PACKAGING && !line.has(Field.PROXY)) {
                figure.tabledFactor()
                        .filter(factor -> ofBiomass.computeIfAbsent(factor, Words::isBiomassAlone)
                                        && otherMatter.of(line)
                                || Kinds.differ(audit.kindsOfName.matter(line), audit.kindsOfName.matter(factor)))
                        .ifPresent(
                                factor -> warn(line, Field.FACTOR, "fit.matter", factor.name(), Field.PROXY.label()));
            }
        }
    }

    /** A line whose name is that of another type is calculated by the wrong formula, or not at all. */
    private void types() {
        audit.own(EntryType.BIOMASS)
                .map(LineResult::line)
                .filter(Words::isFossilFuel)
                .forEach(line -> audit.flag(Rule.LINE_TYPE, Severity.ERROR, line, Field.NAME, "type.fossil"));
        audit.own(EntryType.BIOMASS)
                .filter(figure -> Audit.amount(figure) > 0)
                .map(LineResult::line)
                .filter(line -> !Words.isFossilFuel(line) && !Words.isBiomassFuel(line))
                .forEach(line ->
                        audit.flag(Rule.LINE_TYPE, Audit.unlessNoted(line), line, Field.NAME, "type.unknown-biomass"));
        var fuels = new ByWording<>(Words::isFuelItself, Field.NAME);
        audit.beforeGate(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING, EntryType.INPUT)
                .filter(figure -> audit.isWeighty(figure) && figure.gross() > 0)
                .filter(figure -> figure.line().type() == EntryType.INPUT
                        ? figure.gross() < LEAST_BURNT * figure.mass().bought()
                        : !(figure.gross() >= LEAST_BURNT * figure.mass().bought()))
                .map(LineResult::line)
                .filter(fuels::of)
                .forEach(line -> audit.flag(Rule.LINE_TYPE, Audit.unlessNoted(line), line, Field.NAME, "type.unburnt"));
        audit.beforeGate(EntryType.WATER)
                .map(LineResult::line)
                .filter(line -> !audit.kindsOfName.matter(line).isEmpty())
                .forEach(
                        line -> audit.flag(Rule.LINE_TYPE, Audit.unlessNoted(line), line, Field.NAME, "type.material"));
        audit.own(EntryType.EXPORT, EntryType.HEAT_EXPORT)
                .map(LineResult::line)
                .filter(Words::isNamedBought)
                .forEach(line -> audit.flag(Rule.LINE_TYPE, Severity.WARNING, line, Field.NAME, "type.bought"));
        audit.figures.memos(Activity.Part.BIOGENIC).stream()
                .map(LineResult::line)
                .filter(line -> line.type().isGas() && Words.isOfFossilOrigin(line))
                .forEach(line -> audit.flag(Rule.LINE_TYPE, Severity.WARNING, line, Field.NAME, "type.not-biogenic"));
    }

    /** CO2 from biomass that is entered as fossil counts in the footprint. A standard's row may rest on this too. */
    void biogenic(String rule, String clause) {
        audit.own(EntryType.EMISSION, EntryType.PROCESS_EMISSION, EntryType.DIFFUSE_EMISSION)
                .filter(figure -> figure.gross() > 0
                        && figure.activity().gas().equals("co2")
                        && Words.isOfBurntBiomass(figure.line())
                        && !audit.isQuestioned(figure.line()))
                .forEach(figure -> {
                    audit.row(Rule.LINE_TYPE, false);
                    audit.report(
                            rule,
                            Audit.breach(!clause.isEmpty()),
                            clause,
                            Finding.Cause.OTHER,
                            figure.line(),
                            Field.NAME,
                            Audit.TEXT.get("type.biogenic"));
                });
    }

    /** A factor is primary data only if its source is a measurement or the supplier's own study. */
    private void primary(Entry line) {
        String kind = line.get(Field.FACTOR_KIND);
        boolean measured = kind.equals("measured");
        if ((measured || kind.equals("supplier"))
                && ((measured ? Words.citesDatabase(line) : Words.citesOnlyDatabase(line))
                        || Words.isHearsay(line.get(Field.FACTOR_SOURCE)))) {
            warn(line, Field.FACTOR_KIND, "fit.database", line.get(Field.FACTOR_SOURCE));
        }
    }

    private void warming(LineResult release, Factor gwp) {
        Entry line = release.line();
        double typed = release.basis()
                .filter(unit -> unit.is(Dimension.MASS))
                .map(unit -> release.factor() / unit.size())
                .orElse(Double.NaN);
        // A typed factor on a line of CO2 may be per kg of its source, and biogenic CO2 has none.
        boolean compared =
                gwp.value() > 1 || gwp.value() == 1 && release.typedFactor().isEmpty() && typed > 1;
        if (!(compared && Math.abs(typed / gwp.value() - 1) > GWP_ALIKE) || Words.isInEquivalents(line)) {
            return;
        }
        audit.checklist.leaveToJudgement("gwp.latest");
        if (!audit.isQuestioned(line)) {
            audit.flag(
                    Rule.FACTOR_FIT,
                    typed * GWP_WITHIN < gwp.value() || typed > GWP_WITHIN * gwp.value()
                            ? Audit.unlessNoted(line)
                            : Severity.INFO,
                    line,
                    Field.FACTOR,
                    "fit.gwp",
                    typed,
                    gwp.name(),
                    gwp.value());
        }
    }

    private void concentration(LineResult water) {
        double cod = water.activity().numbers().getOrDefault(Field.COD_IN, 0.0);
        if (cod > 0 && cod < LEAST_COD) {
            audit.flag(Rule.USUAL, Severity.WARNING, water.line(), Field.COD_IN, "usual.cod", cod);
        }
    }

    private void warn(Entry line, Field field, String key, Object... arguments) {
        audit.flag(Rule.FACTOR_FIT, Severity.WARNING, line, field, key, arguments);
    }
}
