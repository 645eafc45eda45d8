package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.PlantShare;
import org.heartwood.analysis.Simulation;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.FactorRank;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/** What the result does not cover, and where its data are weak. */
record LimitsText(Draft draft, Subject subject) {
    private static final int MOST_NAMES = 8;

    /** Tells a factor for the grid's mix from those for one way of generating power, which are national too. */
    private static final Pattern GRID_MIX = Pattern.compile("(?i)\\bgrid\\b|^China (electricity|excl)");

    private void bullet(String key, Object... arguments) {
        draft.say("bullet", TEXT.get(key, arguments));
    }

    void write(Progress progress) throws InputException {
        Result result = subject.result();
        bullet("limits.category");
        if (!subject.boundary().contains(Stage.END_OF_LIFE)) {
            bullet("limits.partial", subject.stages().span());
        }
        List<Message> outside = draft.distinct(subject.figures().lines().stream()
                .filter(line ->
                        line.status() == Status.OUTSIDE_METHOD && line.value().orElse(1) != 0)
                .map(subject::name));
        if (!outside.isEmpty() && !subject.hides(Secret.RECIPE)) {
            bullet("limits.outside", Draft.some(outside, MOST_NAMES));
        }
        dataLimits().forEach(limit -> draft.say("bullet", limit));
        nationalGrid(progress.part(0, 0.1));
        residualGrid(progress.part(0.1, 0.2));
        energyWithoutUpstream();
        burntBiomass();
        scoredSpreads(progress.part(0.2, 1));
        new EstimatesText(draft, subject).limits();
        PlantShare.of(subject.figures()).stream()
                .filter(share -> !share.others().isEmpty())
                .forEach(share ->
                        bullet("limits.plant", Lines.basis(share.plant().process())));
        if (!subject.hidesAny()) {
            if (!result.borrowed().isEmpty()) {
                bullet(
                        "limits.borrowed",
                        Draft.some(draft.distinct(result.borrowed().stream().map(Factor::name)), MOST_NAMES));
            }
            cautions();
            if (!result.errata().isEmpty()) {
                new ShownOutline(subject)
                        .annexWith(Outline.Content.ERRATA)
                        .ifPresent(annex -> bullet("limits.errata", annex));
            }
        }
        bullet("limits.comparison");
    }

    /** How much of the emissions has no document behind it, and how much rests on published factors. */
    List<Message> dataLimits() {
        List<Message> limits = new ArrayList<>();
        BiConsumer<String, Predicate<LineResult>> limit = (key, which) -> {
            double emissions = LineResult.beforeCredits(
                    subject.listed().stream().filter(which).toList());
            if (emissions > 0) {
                limits.add(TEXT.get(key, subject.share(emissions)));
            }
        };
        if (!subject.listed().isEmpty()
                && subject.listed().stream().noneMatch(line -> line.line().isEvidenced())) {
            limits.add(TEXT.get("quality.no-evidence"));
        } else {
            limit.accept("limits.unevidenced", LineResult::lacksEvidence);
        }
        limit.accept("limits.published", this::isPublished);
        limit.accept("limits.own-study", line -> line.sourceStudy().isPresent());
        return limits;
    }

    boolean isPublished(LineResult line) {
        return Lines.rank(line, subject.standard(), factor -> false)
                .filter(rank -> !rank.isPrimary() && rank != FactorRank.UNSTATED && rank != FactorRank.OWN_STUDY)
                .isPresent();
    }

    /** China publishes a factor for each regional grid, beside the national averages. */
    private void nationalGrid(Progress progress) throws InputException {
        List<LineResult> national = subject.listed().stream()
                .filter(line -> line.isElectricity() && !line.stage().isDownstream())
                .filter(line ->
                        line.tabledFactor().filter(LimitsText::isNationalGrid).isPresent())
                .toList();
        // It is no shortcoming to use the life-cycle factor that the standard both asks for and prints.
        boolean prescribed =
                subject.result().checks().stream().anyMatch(check -> check.topic() == Check.Topic.LIFE_CYCLE_GRID)
                        && national.stream()
                                .flatMap(line -> line.tabledFactor().stream())
                                .allMatch(factor -> factor.library()
                                        .equals(subject.standard().library()));
        if (national.isEmpty() || prescribed) {
            return;
        }
        List<Factor> regional = Stream.of(Field.REGION, Field.SITE, Field.ADDRESS)
                .map(field -> new Grids(subject.catalog().libraries(), subject.get(field)))
                .filter(site -> !site.regional().isEmpty())
                .limit(1)
                .flatMap(site -> site.regional().stream()
                        .flatMap(grid -> site.latest(Provenance.Kind.CO2_ONLY, grid, Integer.MAX_VALUE).stream()))
                .toList();
        Message share = subject.share(LineResult.beforeCredits(national));
        if (regional.isEmpty()) {
            bullet("limits.national-grid", share);
            return;
        }
        List<Message> factors = regional.stream()
                .map(factor -> TEXT.get(
                        "labelled", factor.name(), Units.quantity(Digits.input(factor.value()), factor.unit())))
                .toList();
        List<Message> sentences = new ArrayList<>(List.of(TEXT.get("limits.regional-grid", share, factors)));
        new Departures(subject).from(Check.Topic.REGIONAL_GRID).ifPresent(sentences::add);
        if (regional.size() == 1 && subject.has(Outline.Content.SENSITIVITY)) {
            subject.analyses().alternatives(progress).stream()
                    .filter(each -> each.grid().filter(regional::contains).isPresent())
                    .findFirst()
                    .ifPresent(each ->
                            sentences.add(TEXT.get("limits.regional-result", subject.number(each.footprint()))));
        }
        draft.say("bullet", Draft.sentences(sentences));
    }

    private void residualGrid(Progress progress) throws InputException {
        Optional<Message> departure = new Departures(subject).from(Check.Topic.RESIDUAL_GRID);
        if (departure.isEmpty()) {
            return;
        }
        List<Message> sentences = new ArrayList<>(List.of(departure.get()));
        sentences.addAll(new Departures(subject).effects(Check.Topic.RESIDUAL_GRID, progress));
        draft.say("bullet", Draft.sentences(sentences));
    }

    /** Bought power and heat whose factor is the CO2 of generation alone. */
    private void energyWithoutUpstream() {
        List<LineResult> lines = subject.listed().stream()
                .filter(line -> line.isElectricity() || line.line().type().isHeat())
                .filter(Lines::lacksUpstream)
                .toList();
        if (!lines.isEmpty()) {
            bullet(
                    "limits.co2-only",
                    Draft.some(draft.distinct(lines.stream().map(subject::name)), MOST_NAMES),
                    subject.share(LineResult.beforeCredits(lines)));
        }
    }

    private void burntBiomass() {
        if (!Lines.burntUncounted(subject.figures()).isEmpty()) {
            bullet("limits.burnt");
        }
    }

    private static boolean isNationalGrid(Factor factor) {
        return factor.provenance().region().equals("CN")
                && GRID_MIX.matcher(factor.name().en()).find();
    }

    /** Scores stand in for distributions only if the study states none, so then every distribution comes from them. */
    private void scoredSpreads(Progress progress) throws InputException {
        if (subject.figures().dqr().isEmpty() || !subject.has(Outline.Content.UNCERTAINTY)) {
            return;
        }
        Simulation draws = subject.analyses().simulation(progress);
        if (draws.settings().fromScores() && draws.isUncertain()) {
            List<Message> scored = draft.distinct(subject.listed().stream()
                    .filter(line -> line.dqr().orElse(1) > 1)
                    .map(line -> subject.names().placed(Message.of(line.line().name()), line)));
            bullet(
                    draws.samplesDatabase() ? "limits.scored-own-spreads" : "limits.scored-spreads",
                    Draft.some(scored, MOST_NAMES),
                    new ShownOutline(subject)
                            .annexWith(Outline.Content.SCORES)
                            .map(annex -> TEXT.get("limits.scores-in", annex))
                            .orElse(Message.of("")));
        }
    }

    /** Each caution once, with the factors that it is about. */
    private void cautions() {
        subject.listed().stream()
                .flatMap(line -> line.factors().stream())
                .distinct()
                .collect(Collectors.groupingBy(
                        factor -> draft.show(factor.provenance().caution()), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(caution -> !caution.getKey().isEmpty())
                .limit(MOST_NAMES)
                .forEach(caution -> bullet(
                        "limits.caution",
                        Draft.some(draft.distinct(caution.getValue().stream().map(Factor::name)), MOST_NAMES),
                        caution.getKey()));
    }
}
