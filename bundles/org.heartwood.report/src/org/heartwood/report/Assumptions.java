package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.ItemSize;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.SoldEnergy;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** What the import, the matching and the calculation took by default where the records are silent. */
record Assumptions(Subject subject) {
    private static final int MOST_NAMES = 4;

    /** A sentence or two for each, with the items and the share of the emissions that rest on it. */
    List<Message> all() {
        List<Message> all = new ArrayList<>();
        each(all, line -> vehicle(line).map(vehicle -> TEXT.get("assumed.vehicle", vehicle)));
        each(
                all,
                line -> density(line).map(density -> TEXT.get("assumed.density", density, densitySource(line.line()))));
        where(all, "assumed.nominal", Assumptions::isFromSpecification);
        where(all, "assumed.normal-volume", line -> converts(line, Dimension.VOLUME, Dimension.NORMAL_VOLUME));
        where(all, "assumed.water", Assumptions::isWaterByMass);
        where(
                all,
                "assumed.saturated",
                line -> line.activity().isOwn(EntryType.STEAM)
                        && line.line().has(Field.PRESSURE)
                        && !line.line().has(Field.TEMPERATURE));
        where(all, "assumed.route", line -> line.process().is(ProcessRole.DELIVERY));
        where(
                all,
                "assumed.certificates",
                line -> line.process().is(ProcessRole.PLANT) && line.line().has(Field.CERTIFICATE));
        where(
                all,
                "assumed.losses",
                line -> line.activity().isOwn(EntryType.WASTE) && line.line().has(Field.DERIVED));
        if (losesIntoTheLedgersWaste()) {
            all.add(TEXT.get("assumed.losses-within"));
        }
        all.addAll(readings());
        return all;
    }

    /** For the data sources, so that these do not pass for primary data. */
    Optional<Message> amongTheData() {
        List<Message> kinds = new ArrayList<>();
        if (subject.listed().stream().anyMatch(line -> vehicle(line).isPresent())) {
            kinds.add(TEXT.get("assumed.vehicles"));
        }
        if (subject.listed().stream().anyMatch(line -> density(line).isPresent())) {
            kinds.add(TEXT.get("assumed.densities"));
        }
        return kinds.isEmpty() ? Optional.empty() : Optional.of(TEXT.get("assumed.data", Draft.semicolons(kinds)));
    }

    private void where(List<Message> all, String key, Predicate<LineResult> which) {
        each(all, line -> which.test(line) ? Optional.of(TEXT.get(key)) : Optional.empty());
    }

    /** The figures whose assumption reads the same share a sentence. */
    private void each(List<Message> all, Function<LineResult, Optional<Message>> assumption) {
        Map<String, List<LineResult>> alike = new LinkedHashMap<>();
        for (LineResult line : subject.listed()) {
            assumption
                    .apply(line)
                    .ifPresent(said -> alike.computeIfAbsent(said.in(Locale.ENGLISH), absent -> new ArrayList<>())
                            .add(line));
        }
        for (List<LineResult> lines : alike.values()) {
            List<Message> sentences =
                    new ArrayList<>(List.of(assumption.apply(lines.get(0)).orElseThrow()));
            List<Message> names = lines.stream()
                    .map(line -> line.line().name())
                    .distinct()
                    .map(Message::of)
                    .toList();
            double emissions = LineResult.beforeCredits(lines);
            if (emissions > 0) {
                sentences.add(
                        subject.hides(Secret.RECIPE)
                                ? TEXT.get("assumed.share", share(emissions))
                                : TEXT.get("assumed.items", Draft.some(names, MOST_NAMES), share(emissions)));
            }
            if (lines.stream().anyMatch(this::givesAStock)) {
                sentences.add(TEXT.get("assumed.stock"));
            }
            all.add(Draft.sentences(sentences));
        }
    }

    /** A sentence has "less than" in words. */
    private Message share(double emissions) {
        String share = subject.share(emissions).in(Locale.ENGLISH);
        return share.startsWith("<") ? TEXT.get("assumed.under", share.substring(1)) : TEXT.get("assumed.of", share);
    }

    /** Whether it is a material's own figure, and a carbon stock is worked out from that material's mass. */
    private boolean givesAStock(LineResult figure) {
        return figure.activity().isOwn(EntryType.MATERIAL)
                && subject.stocks().stream()
                        .map(LineResult::line)
                        .anyMatch(stock -> stock.has(Field.DERIVED)
                                && Names.key(stock.get(Field.MATERIAL))
                                        .equals(Names.key(figure.line().name())));
    }

    /** The name of a trip's vehicle, if no record gives it. */
    static Optional<Message> vehicle(LineResult figure) {
        Entry leg = figure.activity().leg();
        return figure.activity().isTransport() && (leg == null ? figure.line() : leg).has(Field.VEHICLE_ASSUMED)
                ? figure.tabledFactor().map(factor -> factor.name())
                : Optional.empty();
    }

    /** With its unit, if the figure's mass rests on an assumed one. */
    static Optional<Message> density(LineResult figure) {
        Entry line = figure.line();
        double density = !line.has(Field.UNIT_MASS) && isWeighed(figure) ? ItemSize.assumedDensity(line) : Double.NaN;
        return density > 0 ? Optional.of(Units.quantity(Digits.input(density), "kg/m3")) : Optional.empty();
    }

    static Message densitySource(Entry line) {
        return Field.DENSITY_SOURCE.choiceLabel(
                line.has(Field.DENSITY_SOURCE) ? line.get(Field.DENSITY_SOURCE) : "usual-value");
    }

    /** Whether its amount is converted to a mass, or from one to a volume. */
    private static boolean isWeighed(LineResult figure) {
        return is(figure.line().get(Field.UNIT), Dimension.MASS)
                ? converts(figure, Dimension.MASS, Dimension.VOLUME)
                : conversions(figure).anyMatch(step -> yields(step, Dimension.MASS));
    }

    private static boolean isFromSpecification(LineResult figure) {
        return !is(figure.line().get(Field.UNIT), Dimension.VOLUME)
                && figure.line().has(Field.ITEM_SPECIFICATION)
                && conversions(figure)
                        .anyMatch(step ->
                                yields(step, Dimension.MASS) && !step.working().isEmpty());
    }

    private static boolean isWaterByMass(LineResult figure) {
        return (figure.activity().isOwn(EntryType.WATER) || figure.activity().isOwn(EntryType.WASTEWATER))
                && !figure.line().has(Field.DENSITY)
                && (converts(figure, Dimension.MASS, Dimension.VOLUME)
                        // The mass of COD in wastewater has a working, and is no mass of the water.
                        || is(figure.line().get(Field.UNIT), Dimension.VOLUME)
                                && conversions(figure)
                                        .anyMatch(step -> yields(step, Dimension.MASS)
                                                && step.working().isEmpty()));
    }

    private static boolean converts(LineResult figure, Dimension from, Dimension to) {
        return is(figure.line().get(Field.UNIT), from) && conversions(figure).anyMatch(step -> yields(step, to));
    }

    private static Stream<Step> conversions(LineResult figure) {
        return figure.steps().stream().filter(step -> step.role() == Step.Role.CONVERSION && step.field() == null);
    }

    private static boolean yields(Step step, Dimension dimension) {
        Unit basis = step.basis();
        return basis != null && basis.is(dimension);
    }

    private static boolean is(String unit, Dimension dimension) {
        return Unit.parse(unit).filter(known -> known.is(dimension)).isPresent();
    }

    private boolean losesIntoTheLedgersWaste() {
        List<LineResult> waste = subject.listed().stream()
                .filter(line -> line.activity().isOwn(EntryType.WASTE))
                .toList();
        return waste.stream().anyMatch(line -> line.process().is(ProcessRole.PLANT))
                && waste.stream().noneMatch(line -> line.line().has(Field.DERIVED))
                && subject.listed().stream()
                        .anyMatch(line -> line.step(Field.LOSS).isPresent());
    }

    /** Those with no wording bear on no figure: they named something, or left a blank that has since been filled. */
    private List<Message> readings() {
        List<String> readings = subject.figures().processes().stream()
                .flatMap(each ->
                        Stream.of(each.process().entry().get(Field.READINGS).split(" ")))
                .distinct()
                .toList();
        List<Message> sold = readings.stream()
                .flatMap(reading -> SoldEnergy.parse(reading).stream())
                .map(energy -> TEXT.get(
                        "property", energy.name(), Units.quantity(Digits.input(energy.amount()), energy.unit())))
                .toList();
        List<Message> all = new ArrayList<>(readings.stream()
                .map(rule -> "reading." + rule)
                .filter(TEXT::has)
                .map(key -> TEXT.get(key))
                .toList());
        if (!sold.isEmpty()) {
            all.add(subject.hidesAny() ? TEXT.get("assumed.sold.unnamed") : TEXT.get("assumed.sold", sold));
        }
        return all;
    }
}
