package org.heartwood.library;

import static org.heartwood.library.LibraryMessages.TEXT;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.display.Origins;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.factor.SourceStudy;
import org.heartwood.core.files.DamagedFile;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;

/**
 * The product of one study as a factor for others.
 *
 * @param file the study that it was calculated from
 * @param output the product's id there
 * @param variant its name, or "" for the base
 * @param method the id of the impact method that the scores belong to, or ""
 */
public record StudyProduct(
        Factor factor, Path file, String output, String variant, String method, ProductScores scores) {
    private static final int VERSION_DIGITS = 12;

    /** A factor's library version is the start of its study's hash, so that a pin tells which state it was taken from. */
    static String version(Path file) throws InputException {
        return Sha256.of(Limit.read(file)).substring(0, VERSION_DIGITS);
    }

    /** Emissions per unit, net of credits. The benefit of storing carbon is left to the study that uses it, whose standard may not net it. */
    static StudyProduct of(
            Catalog catalog,
            String id,
            Path file,
            String version,
            String variant,
            Result result,
            Optional<Assessment> assessment) {
        Footprint figures = result.figures();
        LocalDate today = LocalDate.now();
        var boundary = new SystemBoundary(result);
        List<Stage> stages = Scope.inOrder(Stream.concat(boundary.stages().stream(), boundary.inFactorsAlone().stream())
                .toList());
        Message source = TEXT.get(
                variant.isEmpty() ? "study.source" : "study.source-variant",
                String.valueOf(file.getFileName()),
                result.standard().designation(),
                stages.stream().map(result.standard()::stageName).toList(),
                today.toString(),
                variant);

        String name = ProductName.of(result).full() + (variant.isEmpty() ? "" : " (" + variant + ")");
        String unit = figures.per().unit().symbol();
        var factor = new Factor(
                StudyProducts.ID,
                id,
                Category.MATERIAL,
                new Message.Bilingual(name, name),
                figures.gross() / figures.per().value(),
                "kgCO2e/" + (unit.matches(".*[*/].*") ? "(" + unit + ")" : unit),
                null,
                Map.of(),
                provenance(
                        version,
                        inBoth(source),
                        inBoth(caution(result, stages)),
                        handedOn(stages, new Origins(result, catalog), figures)));
        return new StudyProduct(
                factor,
                file,
                Objects.requireNonNull(figures.product()).id(),
                variant,
                assessment.map(each -> each.method().id()).orElse(""),
                scores(assessment.map(Assessment::scores).orElse(List.of()), figures));
    }

    /** What the figure holds that the study which uses it may count otherwise. */
    private static Message caution(Result result, List<Stage> stages) {
        Footprint figures = result.figures();
        List<Message> cautions = new ArrayList<>();
        if (!Scope.upTo(Stage.PRODUCTION).containsAll(stages)) {
            cautions.add(TEXT.get("study.past-gate"));
        }
        RecyclingMethod method = RecyclingMethod.of(result.inventory().study());
        if (method != RecyclingMethod.CUT_OFF && result.inventory().entries().anyMatch(CircularFootprint::appliesTo)) {
            cautions.add(TEXT.get("study.recycling", method.label()));
        }
        if (figures.credits() > 0) {
            cautions.add(TEXT.get("study.credits", Numbers.rounded(figures.credits()), UnitNames.of(figures.per())));
        }
        return locale -> cautions.stream()
                .map(each -> each.in(locale))
                .collect(Collectors.joining(Message.isChinese(locale) ? "" : " "));
    }

    private static SourceStudy handedOn(List<Stage> stages, Origins origins, Footprint figures) {
        double per = figures.per().value();
        Function<Origins.Part, OptionalDouble> perUnit =
                part -> origins.value(part).stream().map(value -> value / per).findFirst();
        return new SourceStudy(
                stages,
                perUnit.apply(Origins.Part.BIOGENIC_CO2),
                perUnit.apply(Origins.Part.BIOGENIC_REMOVALS),
                origins.held() / per,
                perUnit.apply(Origins.Part.BIOGENIC_OTHER).orElse(0),
                figures.credits() / per);
    }

    /** What the source could not assess is handed on as CO2e alone: its largest part of the footprint in any indicator with a value. */
    private static ProductScores scores(List<ImpactScore> scores, Footprint figures) {
        double per = figures.per().value();
        Map<String, Double> values = new HashMap<>();
        double co2eAlone = 0;
        for (ImpactScore score : scores) {
            if (score.value().isPresent()) {
                values.put(score.indicator().key(), score.value().getAsDouble() / per);
                double share = DoubleStream.of(
                                score.unassessed().footprintShare(),
                                score.unassessed().flowFootprintShare())
                        .filter(Double::isFinite)
                        .sum();
                co2eAlone = Math.max(co2eAlone, Math.max(score.fromCo2e(), share * Math.abs(figures.gross())));
            }
        }
        return scores(values, co2eAlone / per);
    }

    private static ProductScores scores(Map<String, Double> values, double co2eAlone) {
        return new ProductScores(values, List.of(), 0, 0, co2eAlone, co2eAlone, List.of(), Map.of());
    }

    private static Provenance provenance(
            String version, Message.Bilingual source, Message.Bilingual caution, SourceStudy study) {
        return new Provenance(
                version, Provenance.Kind.LIFE_CYCLE, 0, "", source, "", "", caution, List.of(), Optional.of(study));
    }

    private static Message.Bilingual inBoth(Message text) {
        return new Message.Bilingual(text.in(Locale.CHINESE), text.in(Locale.ENGLISH));
    }

    /** Whether a pinned factor is this one, from the same state of its study. */
    boolean gives(Factor pinned) {
        return pinned.reference().equals(factor.reference())
                && pinned.value() == factor.value()
                && pinned.provenance()
                        .libraryVersion()
                        .equals(factor.provenance().libraryVersion());
    }

    void write(Path target) throws InputException {
        var stored = new Properties();
        Provenance from = factor.provenance();
        stored.setProperty("id", factor.id());
        stored.setProperty("name", factor.name().en());
        stored.setProperty("value", String.valueOf(factor.value()));
        stored.setProperty("unit", factor.unit());
        stored.setProperty("version", from.libraryVersion());
        stored.setProperty("source_zh", from.source().zh());
        stored.setProperty("source_en", from.source().en());
        stored.setProperty("caution_zh", from.caution().zh());
        stored.setProperty("caution_en", from.caution().en());
        SourceStudy study = from.study().orElseThrow();
        stored.setProperty("stages", study.stages().stream().map(Stage::key).collect(Collectors.joining(" ")));
        study.biogenicCo2().ifPresent(value -> stored.setProperty("biogenic_co2", String.valueOf(value)));
        study.removals().ifPresent(value -> stored.setProperty("removals", String.valueOf(value)));
        stored.setProperty("held", String.valueOf(study.held()));
        stored.setProperty("biogenic_other", String.valueOf(study.biogenicOther()));
        stored.setProperty("credits", String.valueOf(study.credits()));
        stored.setProperty("file", file.toString());
        stored.setProperty("output", output);
        stored.setProperty("variant", variant);
        stored.setProperty("method", method);
        stored.setProperty("co2e_alone", String.valueOf(scores.co2eAlone()));
        scores.values().forEach((key, value) -> stored.setProperty("score." + key, String.valueOf(value)));
        try {
            SafeFiles.write(target, out -> stored.store(out, null));
        } catch (IOException e) {
            throw InputException.of(target, e, true);
        }
    }

    static StudyProduct read(Path source) throws InputException {
        var stored = new Properties();
        UnaryOperator<String> text = key -> stored.getProperty(key, "");
        ToDoubleFunction<String> number = key -> new BigDecimal(text.apply(key)).doubleValue();
        Function<String, OptionalDouble> assessed =
                key -> stored.containsKey(key) ? OptionalDouble.of(number.applyAsDouble(key)) : OptionalDouble.empty();
        try (InputStream in = Files.newInputStream(source)) {
            stored.load(in);
            Map<String, Double> values = new HashMap<>();
            stored.stringPropertyNames().stream()
                    .filter(key -> key.startsWith("score."))
                    .forEach(key -> values.put(key.substring("score.".length()), number.applyAsDouble(key)));
            var factor = new Factor(
                    StudyProducts.ID,
                    text.apply("id"),
                    Category.MATERIAL,
                    new Message.Bilingual(text.apply("name"), text.apply("name")),
                    number.applyAsDouble("value"),
                    text.apply("unit"),
                    null,
                    Map.of(),
                    provenance(
                            text.apply("version"),
                            new Message.Bilingual(text.apply("source_zh"), text.apply("source_en")),
                            new Message.Bilingual(text.apply("caution_zh"), text.apply("caution_en")),
                            new SourceStudy(
                                    Stream.of(text.apply("stages").split(" "))
                                            .flatMap(key -> Stage.parse(key).stream())
                                            .toList(),
                                    assessed.apply("biogenic_co2"),
                                    assessed.apply("removals"),
                                    assessed.apply("held").orElse(0),
                                    assessed.apply("biogenic_other").orElse(0),
                                    assessed.apply("credits").orElse(0))));
            return new StudyProduct(
                    factor,
                    Path.of(text.apply("file")),
                    text.apply("output"),
                    text.apply("variant"),
                    text.apply("method"),
                    scores(values, number.applyAsDouble("co2e_alone")));
        } catch (IOException e) {
            throw InputException.of(source, e, false);
        } catch (IllegalArgumentException e) {
            throw DamagedFile.of(source, e);
        }
    }
}
