package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.analysis.Alternative;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Reduction;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Sensitivity.Effect;
import org.heartwood.analysis.Sweep;
import org.heartwood.core.display.Shares;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.graphics.Colours;
import org.heartwood.report.chart.BarChart;
import org.heartwood.report.chart.BarChart.Span;
import org.heartwood.report.chart.Ink;
import org.heartwood.report.chart.LineChart;
import org.heartwood.report.document.Block;

/** The sensitivity to inputs and to choices of method, the reduction potential, and sweeps of a parameter. */
public final class SensitivityText {
    private static final int MOST_BARS = 12;
    private static final double PERCENT = 100 * Sensitivity.STEP;

    private final Draft draft;
    private final Sensitivity sensitivity;
    private final double scale;
    private final Measured measured;
    private final Shares shares;

    public SensitivityText(Draft draft, Sensitivity sensitivity) {
        this.draft = draft;
        this.sensitivity = sensitivity;
        shares = Shares.of(sensitivity.result().figures());
        measured = Measured.of(sensitivity.result());
        scale = shares.scale();
    }

    static Message name(Draft draft, Input input) {
        if (input.kind() == Input.Kind.OUTPUT
                && draft.isIssued()
                && !OutputNames.model(input.entry()).equals(input.entry().name())) {
            return Draft.placed(Message.of(OutputNames.model(input.entry())), input.process());
        }
        if (input.kind() == Input.Kind.PARAMETER && draft.isIssued()) {
            Message name = Message.of(Arithmetic.name(input.entry()));
            return input.process().isEmpty() ? name : Draft.placed(name, input.process());
        }
        return input.factor() != null
                        || input.process().isEmpty()
                        || input.process().equals(input.entry().name())
                ? input.name()
                : Draft.placed(
                        input.name(),
                        Lines.laterStage(input.entry())
                                .filter(any -> draft.isIssued())
                                .map(draft::show)
                                .orElse(input.process()));
    }

    private static Message kind(Input input) {
        Factor factor = input.factor();
        return factor != null && factor.category() == Category.GAS
                ? Message.of("GWP")
                : input.kind().label();
    }

    /** The chart of the largest effects, and a table of as many as asked for. */
    public void tornado(int most) {
        List<Effect> effects = sensitivity.effects();
        if (effects.isEmpty()) {
            measured.say(draft, "sensitivity.none");
            return;
        }
        measured.say(
                draft,
                "sensitivity.lead",
                PERCENT,
                draft.number(sensitivity.result().footprint(), scale),
                Units.per(sensitivity.result().figures().per()),
                effects.size());
        Map<Label, List<Input>> namesakes = namesakes(effects);
        draft.figure(
                measured.text("sensitivity.chart", PERCENT),
                new BarChart(
                        effects.stream()
                                .limit(MOST_BARS)
                                .map(effect -> new BarChart.Row(
                                        barLabel(
                                                effect.input(),
                                                namesakes.getOrDefault(label(effect.input()), List.of())),
                                        false,
                                        List.of(
                                                new Span(0, effect.low(), Colours.SELECTION),
                                                new Span(0, effect.high(), Colours.WARNING)),
                                        change(effect, effect.low()) + " / " + change(effect, effect.high())))
                                .toList(),
                        List.of(
                                new Ink.Key(draft.text("column.low"), Colours.SELECTION),
                                new Ink.Key(draft.text("column.high"), Colours.WARNING))));
        Draft.Rows table = draft.table(measured.text("sensitivity.table"), "input", "kind", ">value", ">low", ">high");
        var outputs = new ReferenceOutputs(sensitivity.result().figures());
        effects.stream()
                .limit(most)
                .forEach(effect -> table.add(
                        name(draft, effect.input()),
                        kind(effect.input()),
                        value(effect.input(), outputs),
                        change(effect, effect.low()),
                        change(effect, effect.high())));
        if (!EndOfLifeText.routes(sensitivity.result().figures()).isEmpty()) {
            draft.note("sensitivity.routes.note");
        }
        if (effects.size() > most && !draft.isIssued()) {
            draft.note("more", effects.size() - most);
        }
        if (effects.stream()
                .limit(Math.max(most, MOST_BARS))
                .anyMatch(effect -> effect.calculated() && !effect.complete())) {
            draft.note("sensitivity.no-solution.note");
        }
        long left = effects.stream().filter(effect -> !effect.calculated()).count();
        if (left > 0 && !draft.isIssued()) {
            draft.note("sensitivity.not-calculated.note", left);
        }
    }

    /** A factor has five digits at most here. The annexes give it whole. */
    private Message value(Input input, ReferenceOutputs outputs) {
        Message value = Units.quantity(
                draft.typed(
                        input.kind() == Input.Kind.FACTOR || input.factor() != null
                                ? Digits.quantity(input.value())
                                : Digits.input(input.value())),
                input.unit());
        return input.kind() == Input.Kind.AMOUNT && draft.isIssued() ? outputs.under(value, input.entry()) : value;
    }

    /** With its kind, unless the name tells it, and with its value if its process has another of that name. */
    private String barLabel(Input input, List<Input> alike) {
        String name = draft.show(
                input.kind() == Input.Kind.PARAMETER
                                || input.kind() == Input.Kind.OUTPUT && draft.isIssued()
                                || alike.size() > 1
                        ? name(draft, input)
                        : input.name());
        if (alike.stream()
                .anyMatch(
                        other -> other != input && other.process().equals(input.process()) && other.factor() == null)) {
            name += " " + draft.show(Units.quantity(Digits.input(input.value()), input.unit()));
        }
        String kind = draft.show(kind(input));
        return input.kind() == Input.Kind.CARBON_FRACTION && name.contains(kind)
                ? name
                : draft.text("labelled", kind, name);
    }

    private record Label(Input.Kind kind, String name) {}

    private Label label(Input input) {
        return new Label(input.kind(), input.name().in(draft.locale()));
    }

    /** For each bar's label, all inputs that have it, be they among the bars or not. */
    private Map<Label, List<Input>> namesakes(List<Effect> effects) {
        Map<Label, List<Input>> namesakes = new HashMap<>();
        effects.stream().limit(MOST_BARS).forEach(bar -> namesakes.put(label(bar.input()), new ArrayList<>()));
        for (Effect effect : effects) {
            List<Input> alike = namesakes.get(label(effect.input()));
            if (alike != null) {
                alike.add(effect.input());
            }
        }
        return namesakes;
    }

    static String signedPercent(double change, double footprint) {
        return (change > 0 ? "+" : "") + Numbers.percent(change, Math.abs(footprint));
    }

    private String change(Effect effect, double change) {
        if (!effect.calculated()) {
            return draft.text("sensitivity.not-calculated");
        }
        return Double.isNaN(change) ? draft.text("sensitivity.no-solution") : draft.signed(change, scale);
    }

    /** A service life changes only the storage benefit, so those figures are net of it, and stand apart from the footprints. */
    public void alternatives(List<Alternative> all) {
        alternatives(all, MethodChoice.of(all));
    }

    void alternatives(List<Alternative> all, List<MethodChoice> choices) {
        choices(choices);
        gridNotes(all);
        List<Alternative> lives = all.stream()
                .filter(each -> each.topic() == Alternative.Topic.LIFE)
                .toList();
        if (!lives.isEmpty()) {
            Draft.Rows table = draft.table(TEXT.get("lives.table"), "service-life", ">net", ">change");
            Footprint own = sensitivity.result().figures();
            if (draft.isIssued()) {
                table.total(ownLife(own), draft.number(own.gross() - own.storageBenefit(), scale), "-");
            }
            lives.forEach(each -> table.add(
                    draft.show(each.choice()).split("[,，]")[0],
                    draft.number(each.footprint(), scale),
                    draft.signed(each.change(), scale)));
        }
    }

    private static Message ownLife(Footprint figures) {
        List<Message> lives = figures.memos(Activity.Part.BENEFIT).stream()
                .flatMap(line -> Optional.ofNullable(line.activity().numbers().get(Field.LIFE)).stream())
                .distinct()
                .map(years -> Units.quantity(Digits.input(years), Measure.YEARS.unit()))
                .toList();
        return lives.isEmpty() ? TEXT.get("lives.own") : TEXT.get("bracket", TEXT.get("lives.own"), lives);
    }

    private void choices(List<MethodChoice> alternatives) {
        if (!alternatives.isEmpty()) {
            Draft.Rows table = draft.table(TEXT.get("alternatives.table"), "topic", "choice", ">footprint", ">change");
            for (int i = 0; i < alternatives.size(); i++) {
                MethodChoice each = alternatives.get(i);
                table.add(
                        i > 0 && draft.show(alternatives.get(i - 1).topic()).equals(draft.show(each.topic()))
                                ? ""
                                : each.topic(),
                        each.choice(),
                        Double.isNaN(each.change())
                                ? draft.text("alternatives.no-data")
                                : draft.number(each.footprint(), scale),
                        draft.isIssued()
                                ? draft.text(
                                        "with-share",
                                        draft.signed(each.change(), scale),
                                        signedPercent(
                                                each.change(),
                                                sensitivity.result().footprint()))
                                : draft.signed(each.change(), scale));
            }
        }
    }

    /** Which power the other factors are for, and where they are published. */
    private void gridNotes(List<Alternative> alternatives) {
        List<Message> notes = new ArrayList<>();
        alternatives.stream()
                .filter(each -> each.topic() == Alternative.Topic.ELECTRICITY)
                .findFirst()
                .ifPresent(grid -> notes.add(
                        TEXT.get("alternatives.electricity", grid.scope().orElse(TEXT.get("alternatives.all-power")))));
        Map<String, List<Message>> bySource = new LinkedHashMap<>();
        alternatives.stream()
                .flatMap(each -> each.grid().stream())
                .forEach(grid -> bySource.computeIfAbsent(
                                draft.show(FactorsText.publication(grid)), first -> new ArrayList<>())
                        .add(TEXT.get("quoted", gridName(grid))));
        if (draft.isIssued()) {
            bySource.forEach((source, values) -> notes.add(TEXT.get("alternatives.source", values, source)));
        }
        draft.note(notes);
    }

    /** As its row has it. */
    private Message gridName(Factor grid) {
        Standard standard = sensitivity.result().standard();
        boolean isDefault = grid.library().equals(standard.library())
                && standard.defaultFactor(Category.ELECTRICITY, "")
                        .filter(grid.id()::equals)
                        .isPresent();
        return isDefault ? TEXT.get("alternatives.default", grid.name()) : grid.name();
    }

    public void reductions(List<Reduction> measures) {
        if (measures.isEmpty()) {
            draft.say("reduction.none");
            return;
        }
        Draft.Rows table = draft.table(
                TEXT.get("reduction.table"),
                ">rank",
                "measure",
                ">saving",
                shares.credits() > 0 ? ">of-before-credits" : ">of-gross");
        for (int i = 0; i < measures.size(); i++) {
            Reduction measure = measures.get(i);
            table.add(
                    i + 1, measure.measure(), draft.number(measure.saving(), scale), shares.percent(measure.saving()));
        }
        draft.note("reduction.note");
    }

    public void sweep(Sweep sweep) {
        List<String> names = List.copyOf(sweep.footprints().keySet());
        draft.figure(
                measured.text("sweep.chart", sweep.parameter(), sweep.entered()),
                new LineChart(
                        sweep.values(),
                        names.stream()
                                .map(name -> new LineChart.Curve(
                                        new Ink.Key(
                                                draft.show(Comparison.variantName(name)),
                                                Colours.series(names.indexOf(name))),
                                        sweep.footprints().get(name)))
                                .toList(),
                        sweep.breakEvens().stream()
                                .map(even -> new LineChart.Mark(even.value(), even.footprint()))
                                .toList(),
                        sweep.parameter()));
        sweep.breakEvens()
                .forEach(even -> measured.say(
                        draft,
                        "sweep.break-even",
                        sweep.parameter(),
                        even.value(),
                        draft.number(even.footprint(), scale),
                        Comparison.variantName(even.lowerBelow()),
                        Comparison.variantName(even.lowerAbove())));
        if (sweep.breakEvens().isEmpty() && names.size() > 1) {
            draft.say("sweep.no-break-even");
        }
        Draft.Rows table = draft.table(
                measured.text("sweep.table", sweep.parameter()),
                Stream.concat(
                                Stream.of(new Block.Column(sweep.parameter(), false)),
                                names.stream()
                                        .map(name -> new Block.Column(draft.show(Comparison.variantName(name)), true)))
                        .toList());
        for (int step = 0; step < sweep.values().size(); step += 5) {
            int at = step;
            table.add(
                    Block.Tone.BODY,
                    Stream.concat(
                                    Stream.of(Numbers.brief(sweep.values().get(at))),
                                    names.stream()
                                            .map(name -> draft.number(
                                                    sweep.footprints().get(name).get(at), scale)))
                            .toList());
        }
    }
}
