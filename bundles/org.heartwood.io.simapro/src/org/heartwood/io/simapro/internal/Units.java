package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.foreign.simapro.Row;
import org.heartwood.foreign.simapro.SimaProNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The file's table of units. Without one, Heartwood's own sizes hold. */
final class Units {
    private static final double EXACT = 1e-12;

    /**
     * @param symbol as Heartwood spells it
     * @param reference the unit of its quantity, or "" if the table lacks it
     * @param size in that unit
     */
    record Measure(String symbol, String reference, double size) {
        /** NaN unless the table converts the two. */
        double in(Measure other) {
            if (symbol.equals(other.symbol)) {
                return 1;
            }
            return reference.equals(other.reference) ? size / other.size : Double.NaN;
        }

        /** What a flow is kept in: this unit, unless Heartwood does not know it or gives it another size. */
        Measure kept() {
            Optional<Unit> own = Unit.parse(symbol);
            Optional<Unit> base = Unit.parse(reference);
            boolean agrees = own.isPresent()
                    && base.isPresent()
                    && own.get().is(base.get().dimension())
                    && Math.abs(own.get().size() / base.get().size() / size - 1) <= EXACT;
            return agrees || reference.isEmpty() ? this : new Measure(reference, reference, 1);
        }

        boolean isMass() {
            return Unit.parse(kept().symbol)
                    .filter(unit -> unit.is(Dimension.MASS))
                    .isPresent();
        }
    }

    static final Measure PIECE = new Measure(Unit.PIECE.symbol(), Unit.PIECE.symbol(), 1);

    private final Map<String, Measure> table = new HashMap<>();

    /** A row is a name, its quantity, its size, and the unit of that size. */
    Units(Source source, List<Row> rows) {
        source.each(rows, row -> {
            double size = source.number(row.get(2));
            if (size <= 0 || row.get(3).isEmpty()) {
                throw new InputException(TEXT.get("unit.size"));
            }
            table.putIfAbsent(
                    row.get(0), new Measure(SimaProNames.unit(row.get(0)), SimaProNames.unit(row.get(3)), size));
        });
    }

    Measure measure(String name) throws InputException {
        if (name.isEmpty()) {
            throw new InputException(TEXT.get("unit.none"));
        }
        return table.computeIfAbsent(name, absent -> new Measure(SimaProNames.unit(name), "", Double.NaN));
    }
}
