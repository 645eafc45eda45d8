package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.analysis.Supply;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Writes a figure's steps as a product that a reader can multiply out. */
record Arithmetic(Supply supply) {
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*[(（])");
    private static final Pattern OPERATION = Pattern.compile("(?<=[^eE\\s]|\\s)[-+*/^×÷−<>=≤≥≠(（]");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=.)。|(?<=\\p{Ll}{4})\\. (?=\\p{Lu})");

    /** The sections whose numbers turn an amount into activity data, though they are no multipliers themselves. */
    private static final Set<Section> CONDITIONS =
            EnumSet.of(Section.ACTIVITY, Section.PROPERTIES, Section.BIOCARBON, Section.MEASURED, Section.TRIP);

    /** The steps before allocation and scaling. */
    Message product(Entry line, List<Step> steps) {
        List<Step> own = steps.stream()
                .filter(step -> step.role() != Step.Role.SHARE && step.role() != Step.Role.SCALE)
                .toList();
        List<Message> multipliers = own.stream()
                .map(step -> multiplier(line, step, Units.inOwnUnit(digits(line, step), step.unit())))
                .toList();
        // In English, "26 (10⁴ kWh) × 10000 kWh/(10⁴ kWh)" is simply 260,000 kWh.
        List<Message> english = new ArrayList<>(multipliers);
        for (int i = 1; i < own.size(); i++) {
            if (own.get(i).role() == Step.Role.CONVERSION
                    && own.get(i).value() == Units.MYRIAD
                    && Units.isMyriad(own.get(0).unit())) {
                english.remove(i);
                english.set(
                        0,
                        multiplier(
                                line,
                                own.get(0),
                                Units.quantity(
                                        Digits.input(own.get(0).value()),
                                        own.get(0).unit())));
                break;
            }
        }
        return locale -> (Message.isChinese(locale) ? multipliers : english)
                .stream().map(each -> each.in(locale)).collect(Collectors.joining(" × "));
    }

    private static String digits(Entry line, Step step) {
        boolean calculated = step.field() == null
                ? step.role() == Step.Role.CONVERSION && !step.working().isEmpty()
                : step.field() == Field.DEDUCTED || step.field() == Field.AMOUNT && line.has(Field.DERIVED);
        return calculated ? Digits.quantity(step.value()) : Digits.input(step.value());
    }

    private Message multiplier(Entry line, Step step, Message number) {
        Optional<Message> label = label(line, step);
        String working = working(line, step);
        if (working.isEmpty()) {
            return label.map(name -> TEXT.get("bracket", number, name)).orElse(number);
        }
        return TEXT.get(
                "bracket",
                number,
                label.map(name -> TEXT.get("labelled", name, working)).orElse(Message.of(working)));
    }

    /** None where the unit says it all. */
    private static Optional<Message> label(Entry line, Step step) {
        Field field = step.field();
        Factor factor = step.factor();
        if (factor != null && factor.category() == Category.GAS) {
            return Optional.of(TEXT.get("workings.gwp", factor.name()));
        }
        if (field == null) {
            boolean conversion = step.role() == Step.Role.CONVERSION
                    && step.working().isEmpty()
                    && step.unit().contains("/");
            return conversion ? Optional.empty() : Optional.of(step.label());
        }
        if (field == Field.AMOUNT) {
            return line.has(Field.MONTHLY)
                    ? Optional.of(TEXT.get(
                            "workings.months",
                            Typed.months(line.get(Field.MONTHLY)).size()))
                    : line.has(Field.DERIVED) ? Optional.of(derived(line, step)) : Optional.empty();
        }
        if (field.holdsFactor()) {
            return Optional.of(
                    factor == null
                            ? field.label()
                            : isAssumed(line, factor) ? TEXT.get("assumed.mark", factor.name()) : factor.name());
        }
        if (field == Field.DEDUCTED) {
            return Optional.of(TEXT.get("workings.deducted"));
        }
        boolean measured = factor == null && field.section() == Section.MEASURED && line.has(field);
        return Optional.of(measured ? TEXT.get("workings.measured", step.label()) : step.label());
    }

    /** What an amount that follows the materials is made of. */
    private static Message derived(Entry line, Step step) {
        return switch (line.type()) {
            case STORAGE -> TEXT.get("workings.derived.stock", line.get(Field.MATERIAL));
            case WASTE -> TEXT.get("workings.derived.losses", line.get(Field.MATERIAL));
            default -> TEXT.get(step.working().isEmpty() ? "workings.derived" : "workings.derived.packed");
        };
    }

    private static boolean isAssumed(Entry line, Factor vehicle) {
        return line.has(Field.VEHICLE_ASSUMED) && line.get(Field.FACTOR).equals(vehicle.reference())
                || line.legs().stream()
                        .anyMatch(leg -> leg.has(Field.VEHICLE_ASSUMED)
                                && leg.get(Field.VEHICLE).equals(vehicle.reference()));
    }

    private String working(Entry line, Step step) {
        Field field = step.field();
        if (field == Field.DEDUCTED) {
            return NUMBER.matcher(step.working()).replaceAll(number -> Grouped.of(number.group()));
        }
        if (field == null || field == Field.LOSS) {
            return step.working();
        }
        return field == Field.AMOUNT && line.has(Field.MONTHLY) ? "" : evaluated(line, step.working());
    }

    /** A typed formula with its parameters' values in place of their names; "" for a single number or name. */
    String evaluated(Entry entry, String typed) {
        return Typed.tryParse(typed)
                .map(formula -> withValues(entry, formula.expression()))
                .filter(expression ->
                        expression.length() > 1 && OPERATION.matcher(expression).find(1))
                .orElse("");
    }

    /** Any text of a numeric field, with its parameters' values in place of their names. */
    String withValues(Entry entry, String typed) {
        return NAME.matcher(typed.replaceFirst("^=", ""))
                .replaceAll(name -> {
                    double value = supply.parameter(entry, name.group());
                    // Without brackets, the square of −2 would read as -2^2, which is −4.
                    return Double.isNaN(value)
                            ? name.group()
                            : value < 0 && !typed.strip().equals(name.group())
                                    ? "(" + Digits.input(value) + ")"
                                    : Digits.input(value);
                })
                .replaceAll("(?<=[\\d)%])\\s*\\*\\s*", " × ");
    }

    /** The entry's density, moisture, COD and the like, but for those that are among the steps. A price converts nothing. */
    static List<Message> conditions(Entry entry, Map<Field, Double> numbers, List<Step> steps) {
        return new TreeMap<>(numbers)
                .entrySet().stream()
                        .filter(number ->
                                CONDITIONS.contains(number.getKey().section()) && Double.isFinite(number.getValue()))
                        .filter(number -> number.getKey() != Field.PRICE)
                        .filter(number -> steps.stream().noneMatch(step -> step.field() == number.getKey()))
                        .map(number -> condition(entry, number.getKey(), number.getValue()))
                        .toList();
    }

    private static Message condition(Entry entry, Field field, double number) {
        Message value = Lines.value(field, number);
        return switch (field) {
            case MOISTURE -> TEXT.get("bracket", value, moistureBasis(entry));
            case DENSITY -> entry.has(Field.DENSITY_SOURCE) ? TEXT.get("assumed.mark", value) : value;
            case PRESSURE -> TEXT.get("bracket", value, TEXT.get("workings.absolute"));
            case UNIT_MASS ->
                massBasis(entry)
                        .map(per -> TEXT.get(
                                "property", field.label(), Units.quantity(Digits.input(number), "kg/" + per.symbol())))
                        .orElse(value);
            default -> value;
        };
    }

    /** What a unit mass is of, unless that is a piece: a square metre, or the line's own unit of length. */
    private static Optional<Unit> massBasis(Entry entry) {
        return Unit.parse(entry.get(Field.UNIT))
                .flatMap(unit -> unit.is(Dimension.AREA)
                        ? Optional.of(Dimension.AREA.baseUnit())
                        : Optional.of(unit).filter(own -> own.is(Dimension.LENGTH)));
    }

    static Message moistureBasis(Entry entry) {
        return TEXT.get(entry.get(Field.MOISTURE_BASIS).equals("wet") ? "basis.wet" : "basis.dry");
    }

    /** A name, with such conditions on a line below it. */
    static Message above(Message name, List<Message> conditions) {
        return conditions.isEmpty()
                ? name
                : locale -> name.in(locale) + "\n" + Message.list(conditions).in(locale);
    }

    /** A line's name; or a parameter's, with its process if it has one. */
    static Message name(Entry entry, ParameterScopes scopes) {
        if (entry.type() != EntryType.PARAMETER) {
            return Message.of(entry.name());
        }
        Message name = Message.of(name(entry));
        return entry.has(Field.PARAMETER_SCOPE) ? Draft.placed(name, scopes.processName(entry)) : name;
    }

    /**
     * A parameter as a reader knows it: by the first sentence of its note, or else by its name in words. A process's own is a
     * symbol in that process's formulas, and keeps it.
     */
    static String name(Entry parameter) {
        if (!parameter.has(Field.NOTE)) {
            return parameter.name().replace('_', ' ');
        }
        return sentences(parameter)[0] + (parameter.has(Field.PARAMETER_SCOPE) ? " " + parameter.name() : "");
    }

    /** What the first line of a parameter's note says beyond its {@link #name(Entry)}, or "". */
    static String remark(Entry parameter) {
        String[] sentences = sentences(parameter);
        return sentences.length > 1 ? sentences[1] : "";
    }

    private static String[] sentences(Entry parameter) {
        return SENTENCE_END.split(parameter.get(Field.NOTE).lines().findFirst().orElse(""), 2);
    }
}
