package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.internal.formula.Size;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.library.search.Density;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * The mass of one unit of an item, where it is derived or missing. Lines of one item that differ in unit or size have one each.
 *
 * @param line the first of the lines
 * @param field that the user types to settle it: the unit mass or the density
 * @param kilograms of one unit; NaN if it is missing
 * @param cubicMetres of one unit, if its specification gives that; else NaN
 * @param density that is proposed where one is missing
 */
public record Weighing(
        Entry line,
        List<String> lines,
        State state,
        Field field,
        double kilograms,
        double cubicMetres,
        String working,
        Optional<Density> density) {
    /** How far it is settled. */
    public enum State {
        MISSING,
        ESTIMATED,
        CONFIRMED
    }

    /** Empty if the line states its mass, or needs none. */
    static Optional<Weighing> of(LineResult figure, Optional<Size> derived, List<Finding> findings, boolean open) {
        Entry line = figure.line();
        Optional<Unit> unit = Unit.parse(line.get(Field.UNIT));
        if (unit.isEmpty()) {
            return Optional.empty();
        }
        Optional<Size> size = derived.filter(any -> !line.has(Field.UNIT_MASS));
        double kilograms =
                size.map(Size::kilograms).orElse(Double.NaN) * unit.get().size();
        double volume =
                size.map(Size::cubicMetres).orElse(Double.NaN) * unit.get().size();
        String working = size.map(Size::working).orElse("");
        Optional<Field> missing = findings.stream()
                .filter(finding -> finding.cause() == Finding.Cause.NO_MASS)
                .flatMap(finding -> Stream.ofNullable(finding.place().field()))
                .findFirst();
        // Until it has a factor, nothing asks for a material's mass; but nearly every factor is per kg.
        // A model's line means a data set in its own unit.
        boolean willNeed = open
                && OpenLine.of(line).isEmpty()
                && line.type().isMaterial()
                && !(kilograms > 0)
                && !line.has(Field.UNIT_MASS)
                && (FlowProperties.hasMass(unit.get()) || unit.get().is(Dimension.LENGTH))
                && Double.isNaN(figure.mass().bought())
                && (line.has(Field.AMOUNT) || line.has(Field.MONTHLY))
                && !line.stage().equals(Optional.of(Stage.PRODUCTION));
        if (missing.isPresent() || willNeed) {
            Field field =
                    missing.orElse(volume > 0 || unit.get().is(Dimension.VOLUME) ? Field.DENSITY : Field.UNIT_MASS);
            return Optional.of(
                    new Weighing(line, List.of(), State.MISSING, field, Double.NaN, volume, working, Optional.empty()));
        }
        boolean estimated = findings.stream().anyMatch(finding -> finding.cause() == Finding.Cause.ESTIMATE);
        return kilograms > 0
                ? Optional.of(new Weighing(
                        line,
                        List.of(),
                        estimated ? State.ESTIMATED : State.CONFIRMED,
                        Field.UNIT_MASS,
                        kilograms,
                        volume,
                        working,
                        Optional.empty()))
                : Optional.empty();
    }

    /** The same for the lines that one answer settles. */
    List<Object> key() {
        return List.of(state, field, line.get(Field.UNIT), line.get(Field.ITEM_SPECIFICATION), working);
    }

    Weighing of(List<String> ids) {
        return new Weighing(line, List.copyOf(ids), state, field, kilograms, cubicMetres, working, density);
    }

    Weighing with(Optional<Density> proposed) {
        double derived = cubicMetres * proposed.map(Density::kgPerCubicMetre).orElse(Double.NaN);
        return new Weighing(line, lines, state, field, derived, cubicMetres, working, proposed);
    }

    Weighing confirmed() {
        return new Weighing(line, lines, State.CONFIRMED, field, kilograms, cubicMetres, working, density);
    }

    public boolean isSettled() {
        return state == State.CONFIRMED;
    }

    /** Whether there is a figure that the user need only agree to. */
    public boolean canBeConfirmed() {
        return state == State.ESTIMATED || state == State.MISSING && density.isPresent();
    }

    /** The ways to settle it by typing. The first is in the unit of its {@link #figure}. */
    public List<Weighing> ways() {
        List<Field> fields = !(cubicMetres > 0)
                        || Unit.parse(line.get(Field.UNIT))
                                .filter(unit -> unit.is(Dimension.VOLUME))
                                .isPresent()
                ? List.of(field)
                : kilograms > 0 || field == Field.UNIT_MASS
                        ? List.of(Field.UNIT_MASS, Field.DENSITY)
                        : List.of(Field.DENSITY, Field.UNIT_MASS);
        return fields.stream()
                .map(each -> new Weighing(line, lines, state, each, kilograms, cubicMetres, working, density))
                .toList();
    }

    /** Of what is typed into {@link #field}. */
    public Message unit() {
        return field == Field.DENSITY ? Message.of("kg/m³") : perUnit();
    }

    private Message perUnit() {
        return locale -> "kg/" + UnitNames.of(line.get(Field.UNIT)).in(locale);
    }

    /** The figure with its unit, or what is missing. */
    public Message figure() {
        return kilograms > 0
                ? TEXT.get("with-unit", Numbers.rounded(kilograms), perUnit())
                : density.map(usual -> TEXT.get("with-unit", usual.kgPerCubicMetre(), unit()))
                        .orElse(TEXT.get(field == Field.DENSITY ? "mass.no-density" : "mass.no-unit-mass"));
    }

    /** The sum that gives the figure; "" if there is none. */
    public String sum() {
        return working.isEmpty() || density.isEmpty()
                ? working
                : working + " × " + Numbers.brief(density.get().kgPerCubicMetre()) + " kg/m³";
    }

    /** In whole sentences. */
    public Message explanation() {
        if (density.isPresent()) {
            return kilograms > 0
                    ? TEXT.get("mass.by-density", sum(), figure(), density.get().source())
                    : TEXT.get("mass.density", figure(), density.get().source());
        }
        return state == State.MISSING
                ? TEXT.get(
                        field == Field.DENSITY ? "mass.enter-density" : "mass.enter-unit-mass",
                        UnitNames.of(line.get(Field.UNIT)))
                : TEXT.get(isSettled() ? "mass.confirmed" : "mass.estimated", working, figure());
    }
}
