package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.util.Map;
import java.util.Optional;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.internal.formula.ElementaryLine;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.quantity.Unit;

/**
 * The unit that a study writes an exchange in: the file's own, wherever Heartwood converts that as the file does.
 *
 * @param times what the file's amount is multiplied by
 * @param standIn whether pieces stand in for a unit that no product can have, such as EUR
 */
record StudyUnit(String symbol, double times, boolean standIn) {
    private static final double EXACT = 1e-12;

    /** An open line has no result yet that a rounded size could change. */
    private static final double ROUNDED = 1e-2;

    static StudyUnit of(ForeignExchange exchange, boolean open) {
        String stated = exchange.unit();
        String reference = exchange.flow().unit();
        boolean elementary = exchange.kind().isElementary();
        double size = exchange.inReferenceUnit();
        boolean known = elementary ? ElementaryLine.isKnownUnit(stated) : isKnown(stated);
        boolean agrees = Math.abs(FlowUnits.ratio(stated, reference) / size - 1) <= (open ? ROUNDED : EXACT);
        if (!Double.isFinite(size) || known && (agrees || open && !isKnown(reference))) {
            return new StudyUnit(own(stated), 1, false);
        }
        return elementary || isKnown(reference)
                ? new StudyUnit(own(reference), size, false)
                : new StudyUnit(Unit.PIECE.symbol(), size, true);
    }

    /** openLCA's word for pieces would stand beside ours in the window and the report. */
    private static String own(String unit) {
        return unit.equalsIgnoreCase("Item(s)") ? Unit.PIECE.symbol() : unit;
    }

    private static boolean isKnown(String unit) {
        return Unit.parse(unit).isPresent();
    }

    /** The library counts in pieces what the study does. */
    static DataSet.Flow listed(DataSet.Flow flow) {
        String name = flow.name().en() + " [" + flow.unit() + "]";
        return isKnown(flow.unit())
                ? flow
                : new DataSet.Flow(flow.id(), new Message.Bilingual(name, name), Unit.PIECE.symbol());
    }

    /** What a reader of the report and of the line's note must be told. */
    Optional<Message> change(ForeignExchange exchange) {
        if (standIn) {
            return Optional.of(TEXT.get("unit.pieces", exchange.flow().unit()));
        }
        return times == 1 ? Optional.empty() : Optional.of(TEXT.get("unit.converted", exchange.unit(), symbol));
    }

    /** The flow's mass, as the field that converts this unit to one. */
    Map<Field, String> mass(ForeignFlow flow) {
        Optional<Unit> reference = Unit.parse(flow.unit());
        if (reference.isEmpty()
                || !(flow.kilogramsPerUnit() > 0)
                || !Double.isFinite(flow.kilogramsPerUnit() / reference.get().size())) {
            return Map.of();
        }
        String kilograms =
                Cells.number(flow.kilogramsPerUnit() / reference.get().size());
        return switch (reference.get().dimension()) {
            case VOLUME -> Map.of(Field.DENSITY, kilograms);
            case COUNT, AREA -> Map.of(Field.UNIT_MASS, kilograms);
            default -> Map.of();
        };
    }
}
