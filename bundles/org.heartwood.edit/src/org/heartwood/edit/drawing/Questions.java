package org.heartwood.edit.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.Edits;
import org.heartwood.edit.FormulaSite;
import org.heartwood.edit.Refusal;
import org.heartwood.model.Exchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;

/** What one run of a gesture has asked, with the answers that it got. */
public final class Questions {
    static final Messages TEXT = new Messages(Questions.class);

    /** The id of the blank that {@link #amount} asks for. */
    static final String AMOUNT = "amount";

    public enum Kind {
        NAME,
        NUMBER,
        UNIT,
        CHOICE
    }

    /**
     * @param text what was typed, or else the usual answer
     * @param chosen the index among the choices that the text stands for, or -1
     * @param site of a number
     */
    public record Blank(
            String id,
            Kind kind,
            Message spoken,
            String text,
            List<String> choices,
            int chosen,
            Optional<FormulaSite> site) {}

    /** A label, its fields, and some words after them. */
    public record Row(Message label, List<Blank> blanks, Message after) {}

    private static final Message NOTHING = Message.of("");

    private final Map<String, String> typed;
    private final Locale locale;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> afterthoughts = new ArrayList<>();
    /** Kept until the end, so that a mistake in one field does not take the later ones away. */
    private final List<Message> mistakes = new ArrayList<>();

    private final List<Message> unfilled = new ArrayList<>();

    private boolean wanting;

    Questions(Map<String, String> typed, Locale locale) {
        this.typed = typed;
        this.locale = locale;
    }

    List<Row> rows() {
        return Stream.concat(rows.stream(), afterthoughts.stream()).toList();
    }

    /** The labels of the blank figures that the study will know by other names. */
    List<Message> unfilled() {
        return List.copyOf(unfilled);
    }

    void requireSound() throws Refusal {
        if (!mistakes.isEmpty()) {
            throw want(mistakes.get(0));
        }
    }

    /** Whether it was an answer, and not the gesture itself, that was refused. */
    boolean isWanting() {
        return wanting;
    }

    private Refusal want(Message reason) {
        wanting = true;
        return new Refusal(reason);
    }

    String say(String key, Object... arguments) {
        return TEXT.get(key, arguments).in(locale);
    }

    String say(Message message) {
        return message.in(locale);
    }

    private Blank blank(String id, Kind kind, Message spoken, String usual) {
        return new Blank(id, kind, spoken, typed.getOrDefault(id, usual), List.of(), -1, Optional.empty());
    }

    private Blank number(String id, Message spoken, String usual, Exchange entry, Field field) {
        return new Blank(
                id,
                Kind.NUMBER,
                spoken,
                typed.getOrDefault(id, usual),
                List.of(),
                -1,
                Optional.of(FormulaSite.of(entry, field)));
    }

    /** The name of a new process, which no other may have. */
    String processName(Edits edits, String usual) {
        List<UnitProcess> others = edits.study().getSystem().getProcesses();
        Blank blank = blank("name", Kind.NAME, TEXT.get("process"), Edits.unused(usual, others));
        rows.add(new Row(blank.spoken, List.of(blank), NOTHING));
        String name = blank.text.strip();
        if (name.isEmpty()) {
            mistakes.add(TEXT.get("unnamed"));
        } else if (!Edits.unused(name, others).equals(name)) {
            mistakes.add(TEXT.get("name-taken", name));
        }
        return name.isEmpty() ? usual : name;
    }

    /** Asks for the name, amount and unit of a new output, and sets them. */
    void output(Edits edits, Exchange output) throws Refusal {
        Blank name = blank("product", Kind.NAME, Field.NAME.label(), Fields.get(output, Field.NAME));
        boolean taken = ((UnitProcess) output.eContainer())
                .getOutputs().stream()
                        .anyMatch(other -> other != output
                                && Names.key(Fields.get(other, Field.NAME)).equals(Names.key(name.text)));
        if (name.text.isBlank() || taken) {
            mistakes.add(TEXT.get(taken ? "output-taken" : "output-unnamed", name.text.strip()));
        } else {
            edits.set(output.getId(), Field.NAME, name.text);
        }
        List<Blank> blanks = new ArrayList<>(List.of(name));
        blanks.addAll(quantity(edits, output, "made", "made-unit"));
        rows.add(new Row(TEXT.get(Elements.type(output) == EntryType.TREATMENT ? "treats" : "makes"), blanks, NOTHING));
    }

    /** Asks for the amount and unit of an entry, and sets them. */
    void amount(Edits edits, Exchange entry, Message label, Message after) throws Refusal {
        rows.add(new Row(label, quantity(edits, entry, AMOUNT, "unit"), after));
    }

    /** A unit that is typed after the number, as in "20 kWh", goes to its own field. */
    private List<Blank> quantity(Edits edits, Exchange entry, String amountId, String unitId) throws Refusal {
        Blank amount = number(amountId, Field.AMOUNT.label(), Fields.get(entry, Field.AMOUNT), entry, Field.AMOUNT);
        Optional<Typed> withUnit =
                formula(entry, amount.text).filter(formula -> !formula.unit().isEmpty() && typed.containsKey(amountId));
        Blank unit = blank(
                unitId, Kind.UNIT, Field.UNIT.label(), withUnit.map(Typed::unit).orElse(Fields.get(entry, Field.UNIT)));
        if (Unit.parse(unit.text).isEmpty()) {
            mistakes.add(TEXT.get("unit-unknown", unit.text.strip()));
        } else if (withUnit.isPresent() && !withUnit.get().unit().equals(unit.text.strip())) {
            mistakes.add(TEXT.get("two-units", withUnit.get().unit(), unit.text.strip()));
        }
        if (typed.containsKey(amountId)) {
            edits.set(entry.getId(), Field.MONTHLY, "");
        }
        edits.set(entry.getId(), Field.AMOUNT, withUnit.map(Typed::expression).orElse(amount.text));
        edits.set(entry.getId(), Field.UNIT, unit.text);
        // The amount's value is shown in the unit that has just been set.
        return List.of(number(amountId, amount.spoken, amount.text, entry, Field.AMOUNT), unit);
    }

    /** An input is drawn as a link instead. */
    EntryType lineType() throws Refusal {
        List<EntryType> types = Stream.of(EntryType.values())
                .filter(type -> type.isLine() && type != EntryType.INPUT)
                .toList();
        return choose("type", types, type -> say(type.label()), types.indexOf(EntryType.MATERIAL));
    }

    /** Asks for a new line's name, and sets it. */
    void name(Edits edits, Exchange line, String usual) throws Refusal {
        Blank name = blank("name", Kind.NAME, Field.NAME.label(), usual);
        rows.add(new Row(name.spoken, List.of(name), NOTHING));
        if (name.text.isBlank()) {
            mistakes.add(TEXT.get("line-unnamed"));
        }
        edits.set(line.getId(), Field.NAME, name.text);
    }

    /** Asks for a new line's factor, and sets it. A library's entry is chosen in Details, which can search. */
    void factor(Edits edits, Exchange line) throws Refusal {
        Blank factor = number("factor", Field.FACTOR.label(), "", line, Field.FACTOR);
        boolean bare = formula(line, factor.text).map(Typed::unit).orElse("").isEmpty();
        Message after = TEXT.get(factor.text.isBlank() ? "factor.blank" : "factor.bare", factorUnit(line));
        rows.add(new Row(factor.spoken, List.of(factor), bare ? after : NOTHING));
        edits.set(line.getId(), Field.FACTOR, factor.text);
    }

    /** Of a factor that is a bare number. */
    private static Message factorUnit(Exchange line) {
        String per = switch (Elements.type(line)) {
            case TRANSPORT -> Unit.TONNE_KM.symbol();
            case MACHINE -> Unit.KWH.symbol();
            default -> Fields.get(line, Field.UNIT);
        };
        return UnitNames.of(UnitNames.per("kgCO2e", per));
    }

    /** Asks how much of the product passes through a downstream process, and sets it. */
    void share(Edits edits, Exchange base) throws Refusal {
        share(edits, base, "100", percent -> TEXT.get("share.after", Fields.get(base, Field.NAME)));
    }

    /** {@code after} is given the percentage that is typed, or NaN for a formula. */
    void share(Edits edits, Exchange base, String usual, DoubleFunction<Message> after) throws Refusal {
        Blank share = number("share", TEXT.get("share"), usual, base, Field.SHARE);
        formula(base, share.text);
        rows.add(new Row(
                share.spoken,
                List.of(share),
                after.apply(share.text.isBlank() ? 100 : Formula.plainNumber(share.text.strip()))));
        edits.set(base.getId(), Field.SHARE, share.text.strip().equals("100") ? "" : share.text);
    }

    /** Asks for one field of a new line, and sets it. */
    void field(Edits edits, Exchange line, Field field, Message label, Message after) throws Refusal {
        edits.set(line.getId(), field, figure(field.key(), label, "", line, field, after));
    }

    /** Asks for the value of a new parameter of the line's process, and sets it. It is typed like that field of the line. */
    void value(Edits edits, String parameter, String id, String usual, Exchange line, Field like, Message after)
            throws Refusal {
        edits.set(parameter, Field.AMOUNT, figure(id, TEXT.get("route." + id), usual, line, like, after));
    }

    private String figure(String id, Message label, String usual, Exchange line, Field field, Message after) {
        Blank blank = number(id, label, usual, line, field);
        formula(line, blank.text);
        if (blank.text.isBlank()) {
            unfilled.add(label);
        }
        rows.add(new Row(label, List.of(blank), after));
        return blank.text;
    }

    /** A blank is no mistake: the study then shows that the amount is missing. */
    private Optional<Typed> formula(Exchange entry, String text) {
        Optional<Typed> formula = Typed.tryParse(text.strip())
                .filter(parsed -> parsed.formula().names().stream()
                        .allMatch(name -> Elements.parameter(entry, name).isPresent()));
        if (formula.isEmpty() && !text.isBlank()) {
            mistakes.add(TEXT.get("no-number", text.strip()));
        }
        return formula;
    }

    Stage stage(List<Stage> stages, Stage usual) {
        return stages.get(afterthought(
                "stage", stages.stream().map(stage -> say(stage.label())).toList(), stages.indexOf(usual)));
    }

    /** The index of one of the names. Its row comes last, since it is seldom changed, though the other rows may depend on it. */
    int afterthought(String id, List<String> names, int usual) {
        Row row = choice(id, distinct(names), usual);
        afterthoughts.add(row);
        Blank blank = row.blanks.get(0);
        if (blank.chosen < 0) {
            mistakes.add(unchosen(blank));
        }
        return blank.chosen < 0 ? usual : blank.chosen;
    }

    private static List<String> distinct(List<String> names) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> numbered = new ArrayList<>();
        for (String name : names) {
            int count = seen.merge(Names.key(name), 1, Integer::sum);
            numbered.add(count == 1 ? name : name + " (" + count + ")");
        }
        return numbered;
    }

    /**
     * One of the options, by its name or a part of it. Nothing more can be asked until it is chosen.
     *
     * @param usual the index of the option that is taken if nothing is typed, or -1
     */
    <T> T choose(String id, List<T> options, Function<T, String> naming, int usual) throws Refusal {
        if (options.isEmpty()) {
            throw new Refusal(TEXT.get("choice." + id + ".none"));
        }
        Row row = choice(id, distinct(options.stream().map(naming).toList()), usual);
        rows.add(row);
        Blank blank = row.blanks.get(0);
        if (blank.chosen < 0) {
            throw want(unchosen(blank));
        }
        return options.get(blank.chosen);
    }

    /** As {@link #choose}, but a name that fits none of the list stands for itself. */
    String chooseOrName(String id, List<String> names) throws Refusal {
        Row row = choice(id, names, 0);
        rows.add(row);
        Blank blank = row.blanks.get(0);
        if (blank.text.isBlank()) {
            throw want(unchosen(blank));
        }
        return blank.chosen < 0 ? blank.text.strip() : names.get(blank.chosen);
    }

    private Row choice(String id, List<String> names, int usual) {
        String text = typed.getOrDefault(id, usual < 0 ? "" : names.get(usual));
        int chosen = text.isBlank() ? -1 : find(names, Names.key(text));
        Message label = TEXT.get("choice." + id);
        return new Row(
                label, List.of(new Blank(id, Kind.CHOICE, label, text, names, chosen, Optional.empty())), NOTHING);
    }

    private static Message unchosen(Blank blank) {
        return TEXT.get(blank.text.isBlank() ? "choose" : "no-match", blank.text.strip());
    }

    private static int find(List<String> names, String wanted) {
        return Stream.<BiPredicate<String, String>>of(String::equals, String::startsWith, String::contains)
                .flatMapToInt(fits ->
                        IntStream.range(0, names.size()).filter(i -> fits.test(Names.key(names.get(i)), wanted)))
                .findFirst()
                .orElse(-1);
    }
}
