package org.heartwood.core.internal.review;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;

/** The stock and the offcuts together hold no more carbon than the materials state. With no such fraction, the dry masses tell it all. */
final class StockAndOffcuts {
    /** Cellulose has this carbon fraction, and wood and bamboo more. */
    private static final double LEAST_CARBON = 0.44;

    private final Audit audit;
    private final Ledger ledger;
    private final MassLimits masses;

    StockAndOffcuts(Audit audit, Ledger ledger, MassLimits masses) {
        this.audit = audit;
        this.ledger = ledger;
        this.masses = masses;
    }

    void review(Entry largest, List<LineResult> stocks, List<LineResult> goods, Stream<LineResult> residues) {
        if (goods.stream().noneMatch(line -> line.line().has(Field.CARBON_FRACTION))) {
            return;
        }
        double in = goods.stream()
                .filter(line -> audit.mayBeBiomass(line.line()))
                .mapToDouble(line -> ledger.mass(line)
                        * Substances.mostDry(line)
                        * fraction(line, Words.isCharred(line.line()) ? 1 : Matter.OF_BIOMASS))
                .sum();
        double stored = stocks.stream()
                .mapToDouble(line -> StoredCarbon.dry(line) * fraction(line, LEAST_CARBON))
                .sum();
        double asCut = masses.asCut();
        double offcuts = residues.mapToDouble(
                        line -> masses.leastDry(Stream.of(line), asCut) * fraction(line, LEAST_CARBON))
                .sum();
        if (stored + offcuts > MassLimits.ROUNDING * in) {
            audit.report(
                    Rule.STORED_CARBON,
                    Severity.ERROR,
                    largest,
                    Field.CARBON_FRACTION,
                    "stored.above-carbon-left",
                    Numbers.rounded(stored),
                    Numbers.rounded(in),
                    Numbers.rounded(offcuts));
        }
    }

    private static double fraction(LineResult line, double unlessStated) {
        double stated =
                EvaluatedEntry.carbonFraction(line.line(), line.activity().numbers());
        return line.line().has(Field.CARBON_FRACTION) && stated > 0 ? stated : unlessStated;
    }
}
