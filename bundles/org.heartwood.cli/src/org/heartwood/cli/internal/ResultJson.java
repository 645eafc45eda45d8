package org.heartwood.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.display.Origins;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Place;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;

/** A result as the JSON of {@code calc} and {@code check}. Its names are public: add to them, never change them. */
final class ResultJson {
    private ResultJson() {}

    /** What was calculated, and its totals: the head of the JSON, and the columns of a batch. */
    static Map<String, @Nullable Object> totals(Result result) {
        Footprint figures = result.figures();
        return Json.object(
                "standard",
                result.standard().id(),
                "product",
                figures.productName(),
                "per",
                figures.per().toString(),
                "functionalUnit",
                orNull(result.inventory().study().get(Field.FUNCTIONAL_UNIT)),
                "complete",
                result.complete(),
                "footprint",
                result.footprint(),
                "gross",
                figures.gross(),
                "credits",
                figures.credits(),
                "carbonStock",
                figures.carbonStock(),
                "storageBenefit",
                figures.storageBenefit(),
                "biogenicCo2",
                figures.biogenicCo2());
    }

    static Map<String, @Nullable Object> of(Result result, Console console) {
        Locale locale = console.locale();
        Footprint figures = result.figures();
        Map<String, Double> stages = new LinkedHashMap<>();
        figures.stages().forEach((stage, value) -> stages.put(stage.key(), value));
        Map<Boolean, List<LineResult>> stored = figures.lines().stream()
                .collect(Collectors.partitioningBy(line -> line.line().type() == EntryType.STORAGE));
        Map<String, @Nullable Object> json = totals(result);
        json.putAll(Json.object(
                "stages",
                stages,
                "terms",
                result.terms(),
                "dqr",
                figures.dqr().orElse(Double.NaN),
                "lines",
                stored.get(false).stream().map(line -> traced(line, locale)).toList(),
                "storage",
                stored.get(true).stream().map(line -> traced(line, locale)).toList(),
                "cutOff",
                figures.cutOff().stream().map(ResultJson::cutOff).toList(),
                "checks",
                result.checks().stream().map(check -> check(check, locale)).toList(),
                "sources",
                result.sources().stream()
                        .map(each -> Json.object(
                                "source",
                                Keys.of(each.source()),
                                "shall",
                                each.shall(),
                                "state",
                                Keys.of(each.state()),
                                "reason",
                                orNull(each.reason())))
                        .toList(),
                "findings",
                result.findings().stream()
                        .map(finding -> finding(finding, locale))
                        .toList(),
                "errata",
                result.errata().stream()
                        .map(erratum -> Json.object(
                                "code",
                                erratum.code(),
                                "standard",
                                erratum.standard(),
                                "reading",
                                erratum.reading().in(locale)))
                        .toList(),
                "borrowed",
                result.borrowed().stream().map(factor -> factor(factor, locale)).toList()));
        Origins.stated(result, console.catalog()).ifPresent(origins -> json.put("origins", origins(result, origins)));
        return json;
    }

    private static Map<String, @Nullable Object> origins(Result result, Origins origins) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        for (Origins.Part part : Origins.Part.values()) {
            String name = switch (part) {
                case FOSSIL -> "fossil";
                case UNSPLIT -> "unsplit";
                case FOSSIL_REMOVALS -> "fossilRemovals";
                case BIOGENIC_OTHER -> "biogenicOther";
                case LAND_USE -> "landUse";
                case CREDITS -> "credits";
                case AIRCRAFT -> "aircraft";
                case BIOGENIC_CO2 -> "biogenicCo2";
                case BIOGENIC_REMOVALS -> "biogenicRemovals";
                case WITH_BIOGENIC -> "withBiogenic";
                case FROM_STUDIES -> "stockFromStudies";
            };
            json.put(name, origins.value(part).orElse(Double.NaN));
        }
        json.put("balance", null);
        Origins.balance(result).ifPresent(balance -> json.put("balance", CheckCommand.balance(balance)));
        return json;
    }

    private static Map<String, @Nullable Object> cutOff(CutOffItem item) {
        return Json.object(
                "name",
                item.entry().name(),
                "stages",
                Scope.inOrder(item.stages()).stream().map(Stage::key).toList(),
                "estimate",
                item.estimate(),
                "share",
                item.share());
    }

    static Map<String, @Nullable Object> line(LineResult line) {
        Activity activity = line.activity();
        String part =
                activity.part() == Activity.Part.OWN && activity.isHaulage() ? "haulage" : Keys.of(activity.part());
        return Json.object(
                "process",
                line.process().name(),
                "name",
                line.line().name(),
                "type",
                line.line().type().key(),
                "part",
                part,
                "stage",
                line.stage().key(),
                "term",
                orNull(line.term()),
                "value",
                line.value().orElse(Double.NaN),
                "counted",
                line.counted(),
                "status",
                Keys.of(line.status()));
    }

    static Map<String, @Nullable Object> check(Check check, Locale locale) {
        return Json.object(
                "rule",
                check.rule(),
                "clause",
                check.clause(),
                "shall",
                check.shall(),
                "outcome",
                Keys.of(check.outcome()),
                "requirement",
                check.requirement().in(locale));
    }

    static Map<String, @Nullable Object> factor(Factor factor, Locale locale) {
        Provenance from = factor.provenance();
        Map<String, @Nullable Object> json = Json.object(
                "reference",
                factor.reference(),
                "library",
                factor.library(),
                "id",
                factor.id(),
                "name",
                factor.name().in(locale),
                "nameZh",
                factor.name().zh(),
                "nameEn",
                factor.name().en(),
                "category",
                Keys.of(factor.category()),
                "value",
                factor.value(),
                "unit",
                factor.unit(),
                "kind",
                Keys.of(from.kind()),
                "year",
                from.year() == 0 ? null : Integer.valueOf(from.year()),
                "region",
                from.region(),
                "source",
                from.source().in(locale),
                "table",
                orNull(from.table()),
                "printed",
                orNull(from.printed()),
                "caution",
                orNull(from.caution().in(locale)),
                "errata",
                from.errata(),
                "libraryVersion",
                from.libraryVersion());
        Factor.Combustion fuel = factor.combustion();
        if (fuel != null) {
            json.putAll(Json.object("carbonContent", fuel.carbonContent(), "oxidation", fuel.oxidation()));
        }
        return json;
    }

    static Map<String, @Nullable Object> traced(LineResult line, Locale locale) {
        Map<String, @Nullable Object> json = line(line);
        json.putAll(Json.object(
                "code",
                line.activity().isOwn(line.line().type()) ? orNull(line.line().get(Field.CODE)) : null,
                "mass",
                line.mass().bought(),
                "data",
                line.secondary() ? "secondary" : "primary",
                "dqr",
                line.dqr().orElse(Double.NaN),
                "clause",
                orNull(line.clause()),
                "trace",
                line.steps().stream().map(step -> step(step, locale)).toList()));
        return json;
    }

    private static Map<String, @Nullable Object> step(Step step, Locale locale) {
        Map<String, @Nullable Object> json =
                Json.object("step", step.label().in(locale), "value", step.value(), "unit", step.unit());
        Factor factor = step.factor();
        if (!step.working().isEmpty()) {
            json.put("working", step.working());
        }
        if (factor != null) {
            json.putAll(Json.object(
                    "factor",
                    factor.reference(),
                    "source",
                    factor.provenance().citation().in(locale)));
        }
        return json;
    }

    static Map<String, @Nullable Object> input(Input input, Locale locale) {
        Factor library = input.factor();
        return Json.object(
                "kind",
                input.kind().key(),
                "name",
                input.name().in(locale),
                "process",
                library == null ? orNull(input.process()) : null,
                "factor",
                library == null ? null : library.reference(),
                "value",
                input.value(),
                "unit",
                input.unit());
    }

    static Map<String, @Nullable Object> finding(Finding finding, Locale locale) {
        Place place = finding.place();
        return Json.object(
                "rule",
                finding.rule(),
                "severity",
                Keys.of(finding.severity()),
                "clause",
                finding.clause(),
                "where",
                place.text().in(locale),
                "message",
                finding.message().in(locale),
                "row",
                place.row() == 0 ? null : Integer.valueOf(place.row()),
                "column",
                orNull(place.column()));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
