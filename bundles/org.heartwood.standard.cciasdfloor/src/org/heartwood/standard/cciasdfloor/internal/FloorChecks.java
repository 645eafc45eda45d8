package org.heartwood.standard.cciasdfloor.internal;

import static org.heartwood.standard.cciasdfloor.internal.ContainerFloors.TEXT;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Clauses;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Source;
import org.heartwood.core.standard.StandardChecks;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.Placeholders;

/** The checklist of the container-floor standard, in the order of its clauses. */
final class FloorChecks extends StandardChecks {
    /** In kg CO2e per kg. Dry wood gives about 1.8 kg of CO2, and its supply, CH4 and N2O stay well under this. */
    private static final double BIOMASS_WITHOUT_CO2 = 0.6;

    /** A library's code of a region outside China, or what is typed for the usual foreign databases. */
    private static final Pattern ABROAD = Pattern.compile(
            "(?!CN|TW|HK|MO)[A-Z]{2,3}(-.*)?|(?i:row|global|world|europe.*)|全球.*|欧[洲盟].*|[美英德法韩]国.*|日本.*");

    private static final Pattern FOREIGN_SOURCE =
            Pattern.compile("\\b(RER|GLO|RoW)\\b|(?i:ecoinvent|gabi|sphera|defra|desnz|ademe|elcd)");
    private static final Pattern OF_CHINA = Pattern.compile("\\bCN\\b|中国|(?i:china|chinese)");
    private static final Pattern GAS_UNIT = Pattern.compile("(?i)m[3³]|方");
    private static final Pattern PIPED = Pattern.compile("(?i)管[道输网]|pipe|mains");
    private static final Pattern NOT_PIPED = Pattern.compile(
            "(?i)[槽罐]车|瓶|[未无不非没][^，。；,;]{0,4}管|tanker|truck|lorry|cylinder|bottle|\\b(no|not|without|off)\\b");
    private static final Pattern MAINS_GAS =
            Pattern.compile("(?i)天然气|(焦炉|高炉|转炉|城市)?煤气|(natural|town|coke[- ]oven)[- ]gas");

    /** As a share of the materials' mass. The haulage of less fuel than this hardly moves the result. */
    private static final double WEIGHTY_FUEL = 0.01;

    FloorChecks(Footprint figures, Review review) {
        super(TEXT, figures, review);
    }

    void run() {
        scope();
        selection();
        collection();
        quality();
        allocation();
        production();
        storage();
        interpretation();
        review.clauses().texts("9", Field.PRODUCER);
        judge("claim.rules", "10", true);
    }

    private void scope() {
        Clauses clauses = review.clauses();
        judge("scope.product", "1", true);
        clauses.description(
                "5.1, 5.2",
                Field.MODEL,
                Field.SPECIFICATION,
                Field.PRODUCT_STANDARD,
                Field.MATERIALS,
                Field.FUNCTION,
                Field.PERFORMANCE,
                Field.PICTURE,
                Field.DENSITY);
        clauses.sources(
                "5.3, 6.2, 7.5",
                true,
                Source.MATERIALS,
                Source.INBOUND,
                Source.PRODUCTION,
                Source.ELECTRICITY,
                Source.HEAT,
                Source.FUEL,
                Source.BIOMASS,
                Source.WASTE,
                Source.SITE_TRANSPORT,
                Source.STORAGE);
        var main = new MainMaterials(figures, review);
        main.listed();
        main.notCutOff();
        clauses.cutOffExplained("5.4", true);
    }

    private void selection() {
        judge("data.meters", "6.1.1", true);
        judge("factor.credible", "6.1.1", true);
        judge("data.order", "6.1.2", false);
        review.clauses().factorOrder("6.1.3", false);
        foreignFactors();
    }

    /** The case for a foreign factor is in words, so the row can fail for want of one but never pass. */
    private void foreignFactors() {
        String rule = "factor.foreign";
        List<Entry> foreign = counted()
                .filter(FloorChecks::isForeign)
                .map(LineResult::line)
                .distinct()
                .toList();
        judgeIf(!foreign.isEmpty(), rule, "6.1.3 b)", true);
        if (Placeholders.saysNothing(review.inventory().study().get(Field.FACTOR_REASON))) {
            foreign.stream()
                    .filter(line -> Placeholders.saysNothing(line.get(Field.NOTE)))
                    .forEach(line -> review.report(
                            rule,
                            Severity.WARNING,
                            "6.1.3 b)",
                            line,
                            Field.FACTOR,
                            TEXT.get("factor.foreign", Field.FACTOR_REASON.label())));
        }
    }

    private static boolean isForeign(LineResult line) {
        String source = line.line().get(Field.FACTOR_SOURCE);
        if (!line.line().has(Field.FACTOR_REGION)
                && FOREIGN_SOURCE.matcher(source).find()
                && !OF_CHINA.matcher(source).find()) {
            return true;
        }
        return Stream.concat(
                        line.factors().stream()
                                .filter(Factor::isEmissionFactor)
                                .map(factor -> factor.provenance().region()),
                        Stream.of(line.line().get(Field.FACTOR_REGION)))
                .anyMatch(region -> ABROAD.matcher(region).matches());
    }

    private void collection() {
        judge("collection.materials", "6.2.1", true);
        review.clauses().haulageOfEach("6.2.2", true);
        fuelHaulage();
        judge("collection.transport", "6.2.2", true);
        // The calculation reports a fuel with no factor for its supply under this rule.
        if (counted().anyMatch(line -> line.activity().part() == Activity.Part.SUPPLY && line.factor() == 0)) {
            judge("fuel.supply", "6.2.3", true);
        } else {
            require(
                    "fuel.supply",
                    "6.2.3",
                    true,
                    counted().anyMatch(line -> line.line().type().isFossilFuel()));
        }
        judge("collection.production", "6.2.3", true);
    }

    /** Gas that is metered by volume comes by pipe. */
    private void fuelHaulage() {
        List<LineResult> fuels = counted()
                .filter(line -> line.activity().isOwn(EntryType.FUEL, EntryType.VEHICLE_FUEL) && !isPiped(line.line()))
                .toList();
        haulage(
                "haulage.fuel",
                "6.2.2",
                fuels,
                WEIGHTY_FUEL
                        * own(EntryType.MATERIAL).stream()
                                .mapToDouble(line -> line.mass().bought())
                                .filter(Double::isFinite)
                                .sum());
    }

    /** A gas by volume that is said to be piped, or has the bare name of a mains gas and no note that could say otherwise. */
    private static boolean isPiped(Entry fuel) {
        String words = fuel.name() + " " + fuel.get(Field.NOTE);
        return GAS_UNIT.matcher(fuel.get(Field.UNIT)).find()
                && (PIPED.matcher(words).find() && !NOT_PIPED.matcher(words).find()
                        || MAINS_GAS.matcher(fuel.name()).matches() && !fuel.has(Field.NOTE));
    }

    /** A line of transport may carry any of them, which only a person can tell. Under {@code leastKg} a line is only noted. */
    private void haulage(String rule, String clause, List<LineResult> lines, double leastKg) {
        requireHaulage(rule, clause, lines);
        Set<Stage> trips =
                own(EntryType.TRANSPORT).stream().map(LineResult::stage).collect(Collectors.toSet());
        for (LineResult line : lines) {
            if (line.line().legs().isEmpty()
                    && !line.line().get(Field.FACTOR_BOUNDARY).equals("delivered")) {
                boolean doubted = line.mass().bought() >= leastKg
                        && !trips.contains(line.line().type().isWaste() ? Stage.PRODUCTION : Stage.INBOUND);
                review.report(
                        rule,
                        doubted ? Severity.WARNING : Severity.INFO,
                        clause,
                        line.line(),
                        Field.DISTANCE,
                        TEXT.get(rule));
            }
        }
    }

    private void quality() {
        Clauses clauses = review.clauses();
        judge("activity.accurate", "6.3.1 a)", true);
        judge("activity.consistent", "6.3.1 b)", true);
        judge("activity.complete", "6.3.1 c)", true);
        clauses.periodStated("6.3.1 d)", true);
        clauses.periodOfAYear("6.3.1 d)", false, false);
        clauses.electricityLifeCycle("7.4.1");
        clauses.electricityCurrent("6.3.2");
        judge("factor.representative", "6.3.2 a)", true);
        requireFactors("factor.complete", "6.3.2 b)");
        judge("factor.consistent", "6.3.2 c)", true);
        clauses.validation("6.4.1");
        clauses.evidence("6.4.1", true);
        judge("data.outliers", "6.4.2", true);
    }

    private void allocation() {
        require("allocation.order", "6.5", true, figures.allocates());
        judgeIf(figures.allocates(), "allocation.avoided", "6.5.1", true);
        judgeIf(figures.allocates(), "allocation.conserved", "6.5.1 b)", true);
        for (ProcessResult shared : figures.allocated()) {
            String basis = shared.process().basis();
            if (!basis.equals("mass")) {
                review.report(
                        "allocation.order",
                        Severity.ERROR,
                        "6.5",
                        shared.process().entry(),
                        Field.ALLOCATION,
                        TEXT.get("allocation", Field.ALLOCATION.choiceLabel(basis)));
            }
        }
    }

    private void production() {
        heat();
        List<LineResult> biomass = own(EntryType.BIOMASS);
        judgeIf(!biomass.isEmpty(), "biomass.factor", "7.4.4", true);
        for (LineResult line : biomass) {
            double perKilogram = line.gross() / line.mass().bought();
            if (perKilogram > BIOMASS_WITHOUT_CO2) {
                review.report(
                        "biomass.factor",
                        Severity.WARNING,
                        "7.4.4",
                        line.line(),
                        Field.FACTOR,
                        TEXT.get("biomass.with-co2", Numbers.rounded(perKilogram)));
            }
        }
        haulage("haulage.waste", "7.4.5", own(EntryType.WASTE), 0);
        recoveredHeat();
    }

    /** Formula (10) sets no condition, so a credit is asked for its record and set beside the plant's energy (C7). */
    private void recoveredHeat() {
        String rule = "heat.recovered";
        String clause = "7.4.6";
        List<LineResult> credits = own(EntryType.HEAT_EXPORT);
        judgeIf(!credits.isEmpty(), rule, clause, true);
        for (LineResult credit : credits) {
            Entry line = credit.line();
            if (Placeholders.saysNothing(line.get(Field.SOURCE)) && !line.isEvidenced()) {
                review.report(rule, Severity.WARNING, clause, line, Field.SOURCE, TEXT.get("heat.unrecorded"));
            }
        }
        double energy = counted()
                .filter(line -> line.activity().type().isHeat()
                        || line.activity().type().isFossilFuel()
                        || line.activity().isOwn(EntryType.BIOMASS, EntryType.ELECTRICITY, EntryType.MACHINE))
                .mapToDouble(LineResult::gross)
                .sum();
        if (!credits.isEmpty() && -LineResult.gross(credits) > energy) {
            review.report(
                    rule,
                    Severity.WARNING,
                    clause,
                    credits.get(0).line(),
                    Field.FACTOR,
                    TEXT.get("heat.outweighs", Numbers.rounded(-LineResult.gross(credits)), Numbers.rounded(energy)));
        }
    }

    /** A floor of wood or bamboo always holds carbon, so its stock cannot be declared absent. */
    private void heat() {
        Message requirement = TEXT.get("check.heat.factor");
        if (counted().anyMatch(line -> line.line().type().isHeat())) {
            review.leaveToJudgement(Check.Topic.HEAT_SUPPLY, "heat.factor", "7.4.2", true, requirement);
        } else {
            review.require(Check.Topic.HEAT_SUPPLY, "heat.factor", "7.4.2", true, requirement, false);
        }
    }

    private void storage() {
        Message disclosed = TEXT.get("check.storage.disclosed");
        judgeIf(figures.carbonStock() != 0, "storage.evidence", "7.5.1", true);
        if (figures.memos(Activity.Part.BENEFIT).stream()
                .anyMatch(line -> line.value().orElse(0) != 0)) {
            review.require(Check.Topic.STORAGE_BENEFIT, "storage.disclosed", "7.5.2", true, disclosed, true);
        } else {
            review.leaveToJudgement(Check.Topic.STORAGE_BENEFIT, "storage.disclosed", "7.5.2", true, disclosed);
        }
        if (figures.memos(Activity.Part.STOCK).stream()
                .allMatch(line -> line.value().orElse(1) <= 0)) {
            review.report(
                    "storage.disclosed",
                    Severity.ERROR,
                    "7.5.2",
                    review.inventory().study(),
                    TEXT.get("storage.lacking"));
        }
    }

    /** What every report works out from the figures passes as soon as there are any. */
    private void interpretation() {
        boolean calculated = counted().findAny().isPresent();
        require("interpretation.hot-spots", "8.1 a)", true, calculated);
        judge("interpretation.evaluation", "8.1 b)", true);
        judge("interpretation.conclusions", "8.1 c)", true);
        require("interpretation.stages", "8.2.1 a)", true, calculated);
        judge("interpretation.uncertainty", "8.2.1 b)", true);
        require("interpretation.allocation", "8.2.1 c)", true, figures.allocates());
        judge("interpretation.limits", "8.2.1 d)", true);
        require("interpretation.sensitivity", "8.2.2 a)", false, calculated);
        judge("interpretation.uses", "8.2.2 b)", false);
        judge("interpretation.scenarios", "8.2.2 c)", false);
        judge("interpretation.advice", "8.2.2 d)", false);
    }

    private List<LineResult> own(EntryType type) {
        return counted().filter(line -> line.activity().isOwn(type)).toList();
    }
}
