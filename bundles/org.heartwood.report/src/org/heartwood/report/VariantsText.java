package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Supply;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.display.Decimals;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block.Tone;

/** What each variant changes, so that a reader can calculate it from the base. */
final class VariantsText {
    private static final int MOST_ROWS = 200;

    private final Draft draft;
    private final Subject subject;
    private final Namesakes namesakes;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, Message> names = new HashMap<>();

    VariantsText(Draft draft, Subject subject) {
        this.draft = draft;
        this.subject = subject;
        namesakes = new Namesakes(subject.study());
        var scopes = new ParameterScopes(subject.study());
        subject.study().entries().forEach(entry -> {
            entries.put(entry.id(), entry);
            names.putIfAbsent(entry.id(), namesakes.placed(Arithmetic.name(entry, scopes), entry.id()));
            entry.legs()
                    .forEach(leg -> names.put(
                            leg.id(), namesakes.placed(TEXT.get("variants.haulage", entry.name()), entry.id())));
        });
        names.put(subject.study().study().id(), TEXT.get("variants.scope"));
    }

    void definitions() throws InputException {
        Draft.Rows table = draft.table(TEXT.get("variants.table"), "variant", "item", "what", "in-base", "in-variant");
        var base = new Side(subject.calculations(), "");
        var outputs = new ReferenceOutputs(subject.figures());
        for (VariantEntry variant : subject.study().variants()) {
            var side = new Side(subject.calculations(), variant.name());
            List<VariantEntry.Difference> changes = variant.differences().stream()
                    .filter(change -> entries.containsKey(change.target())
                            && !change.field().section().isDisclosure())
                    .filter(change -> change.field().section() != Section.PLUGINS
                            || !declared(change).isEmpty())
                    .toList();
            if (changes.isEmpty()) {
                table.add(variant.name(), "-", TEXT.get("variants.same"), "-", "-");
            }
            for (VariantEntry.Difference change : changes.subList(0, Math.min(MOST_ROWS, changes.size()))) {
                Entry was = entries.get(change.target());
                Entry now = VariantEntry.apply(
                        was,
                        changes.stream()
                                .filter(other -> other.target().equals(was.id()))
                                .toList());
                String first = change == changes.get(0) ? variant.name() : "";
                if (change.field().section() == Section.PLUGINS) {
                    declared(change)
                            .forEach(field -> table.add(
                                    first,
                                    names.get(was.id()),
                                    field.heading(),
                                    base.value(was, field),
                                    side.value(now, field)));
                    continue;
                }
                table.add(
                        first,
                        names.get(was.id()),
                        change.field() == Field.OFF
                                ? TEXT.get("variants.presence")
                                : change.field() == Field.AMOUNT
                                        ? outputs.under(change.field().heading(), was)
                                        : change.field().heading(),
                        base.value(was, change.field()),
                        side.value(now, change.field()));
            }
            if (changes.size() > MOST_ROWS) {
                table.add("", TEXT.get("others", changes.size() - MOST_ROWS), "", "", "");
            }
        }
    }

    /** The plug-ins' fields that a change sets. One whose plug-in is absent has no part in the results. */
    private List<PluginField> declared(VariantEntry.Difference change) {
        return PluginTexts.of(subject.catalog().fields(), change.field(), change.value()).keySet().stream()
                .filter(subject.catalog().fields()::contains)
                .toList();
    }

    /** For the annex: the lines that a variant has and the base lacks, which no other table works out. */
    void workings() throws InputException {
        var base = new Side(subject.calculations(), "");
        List<List<Object>> rows = new ArrayList<>();
        for (VariantEntry variant : subject.study().variants()) {
            var side = new Side(subject.calculations(), variant.name());
            variant.differences().stream()
                    .map(VariantEntry.Difference::target)
                    .filter(base::lacks)
                    .flatMap(id -> side.figures.getOrDefault(id, List.of()).stream())
                    .filter(line -> (line.counted() || line.status() == Status.MEMO) && line.activityData() != 0)
                    .distinct()
                    .forEach(line -> rows.add(List.of(
                            variant.name(),
                            namesakes.placed(
                                    line.activity().label(), line.line().id()),
                            side.arithmetic.product(line.line(), line.steps()),
                            Digits.quantity(line.perDeclaredUnit()),
                            Decimals.result(line.value().orElse(Double.NaN)))));
        }
        if (!rows.isEmpty()) {
            Draft.Rows table = draft.table(
                    TEXT.get("variants.workings", subject.each()), "variant", "item", "working", ">scale", ">figure");
            rows.stream().limit(MOST_ROWS).forEach(row -> table.add(Tone.BODY, row));
            if (rows.size() > MOST_ROWS) {
                draft.note("more", rows.size() - MOST_ROWS);
            }
        }
    }

    /** The base or one variant, with the values that its calculation used. */
    private final class Side {
        private final Arithmetic arithmetic;
        private final Result result;
        private final Map<String, List<LineResult>> figures = new HashMap<>();

        Side(Calculations calculations, String variant) throws InputException {
            arithmetic = new Arithmetic(new Supply(calculations, variant));
            result = calculations.result(variant, Progress.NONE);
            for (LineResult line : result.figures().lines()) {
                Entry leg = line.activity().leg();
                Stream.of(line.line().id(), line.process().id(), leg == null ? "" : leg.id())
                        .forEach(id -> figures.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(line));
            }
        }

        /** Whether a line or a process is switched off, unused or at an amount of zero. */
        boolean lacks(String id) {
            return figures.getOrDefault(id, List.of()).stream()
                    .noneMatch(figure ->
                            (figure.counted() || figure.status() == Status.MEMO) && figure.activityData() != 0);
        }

        Message value(Entry entry, Field field) {
            String text = entry.get(field);
            if (field == Field.OFF) {
                return text.isEmpty() ? present(entry) : TEXT.get("variants.absent");
            }
            Optional<Step> looked = figures.getOrDefault(entry.id(), List.of()).stream()
                    .flatMap(line -> line.step(field).stream())
                    .filter(step -> step.role() == Step.Role.FACTOR || field == Field.AMOUNT)
                    .findFirst();
            if (looked.isPresent()) {
                Factor factor = looked.get().factor();
                Message number = Units.quantity(
                        Digits.input(looked.get().value()), looked.get().unit());
                return factor == null ? number : TEXT.get("bracket", number, factor.name());
            }
            return text.isEmpty() ? Message.of("-") : typed(entry, field, text);
        }

        Message value(Entry entry, PluginField field) {
            String text = field.textOf(entry);
            return PluginTexts.calculated(field, result.values(entry)).orElse(field.shown(text.isEmpty() ? "-" : text));
        }

        private Message typed(Entry entry, Field field, String text) {
            if (field.isFlag()) {
                return TEXT.get("yes");
            }
            return switch (field) {
                case PROVIDER, PRODUCT -> names.getOrDefault(text, Message.of("-"));
                case UNIT, FACTOR_UNIT -> Units.of(text);
                case AMOUNT -> Units.quantity(arithmetic.withValues(entry, text), entry.get(Field.UNIT));
                case RECYCLING_METHOD ->
                    RecyclingMethod.named(text).map(RecyclingMethod::label).orElse(Message.of(text));
                case STAGES_LEFT_OUT ->
                    Message.list(Arrays.stream(text.split(" "))
                            .map(Field.STAGE::choiceLabel)
                            .toList());
                default -> field.takesFormula() ? formula(entry, text) : field.choiceLabel(text);
            };
        }

        /** A cell that takes a formula may name a fuel, whose steps are its properties. */
        private Message formula(Entry entry, String text) {
            return figures.getOrDefault(entry.id(), List.of()).stream()
                    .flatMap(line -> line.factors().stream())
                    .filter(factor ->
                            factor.reference().equals(text) || factor.id().equals(text))
                    .<Message>map(Factor::name)
                    .findFirst()
                    .orElse(Message.of(arithmetic.withValues(entry, text)));
        }

        private Message present(Entry entry) {
            return entry.has(Field.AMOUNT) ? value(entry, Field.AMOUNT) : TEXT.get("variants.present");
        }
    }
}
