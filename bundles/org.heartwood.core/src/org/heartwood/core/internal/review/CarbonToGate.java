package org.heartwood.core.internal.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.factor.SourceStudy;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Balance.Item;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;

/** The balance of biogenic carbon up to the gate. Goods that state no moisture or carbon fraction take those of the stored biomass. */
final class CarbonToGate {
    private final Audit audit;
    private final Balances masses;
    private final List<LineResult> goods;
    private final Tally tally = new Tally(Balance.Kind.BIOGENIC_CARBON);

    /** The kg of carbon, of dry matter and of moist matter in the stocks. */
    private final double stored;

    private final double dry;
    private final double moist;

    CarbonToGate(Audit audit, Balances masses, List<LineResult> goods) {
        this.audit = audit;
        this.masses = masses;
        this.goods = goods;
        List<LineResult> stocks = masses.stocks();
        stored = stocks.stream().mapToDouble(this::carbon).sum();
        dry = stocks.stream().mapToDouble(StoredCarbon::dry).sum();
        moist = stocks.stream()
                .mapToDouble(stock -> StoredCarbon.dry(stock) / Balances.dryFraction(stock))
                .sum();
    }

    /** With no stock and no release there is one only if the carbon is known to leave later, or another study states it. */
    Optional<Balance> balance(boolean leavesLater) {
        List<LineResult> released = audit.figures.memos(Activity.Part.BIOGENIC).stream()
                .filter(line -> !line.stage().isDownstream() && !audit.substitutes.isDisplaced(line))
                .toList();
        if (masses.stocks().isEmpty()
                && released.isEmpty()
                && !leavesLater
                && goods.stream().allMatch(line -> held(line) == 0)) {
            return Optional.empty();
        }
        goods.forEach(this::addGoods);
        tally.add(new Item(Term.STORED, stored, stored, false));
        var byProducts = new ByProducts(audit);
        for (Substitutes.Sold other : masses.soldOn()) {
            if (byProducts.isBiomass(other)) {
                add(Term.CO_PRODUCTS, other.line(), other.kilograms(), other.dryFraction(), other.carbonFraction());
            }
        }
        double left = Math.max(0, tally.left(Item::amount));
        released.forEach(line -> tally.add(Term.RELEASED, line.line(), carbon(line), 1, false));
        // What is burnt beyond the offcuts has been bought, as far as a line of fuel lists it.
        Predicate<LineResult> own = Balances.ownResidues(audit);
        double bought = Math.min(
                carbon(released.stream()) - left,
                carbon(released.stream().filter(line -> line.line().type() == EntryType.BIOMASS && !own.test(line))));
        if (bought > 0) {
            tally.add(new Item(Term.BIOMASS_FUEL, bought, bought, true));
        }
        return tally.balance();
    }

    private void addGoods(LineResult figure) {
        Entry line = figure.line();
        if (held(figure) > 0) {
            double co2 = held(figure) * masses.whole().of(figure).activityData();
            tally.add(Term.FROM_STUDIES, line, co2 / Gas.CO2_PER_CARBON, 1, false);
        } else if (audit.isBiomass(line)) {
            add(
                    line.type() == EntryType.AUXILIARY ? Term.AUXILIARIES : Term.MATERIALS,
                    line,
                    masses.whole().of(figure).mass().bought(),
                    Balances.dryFraction(figure),
                    EvaluatedEntry.carbonFraction(line, figure.activity().numbers()));
        }
    }

    private void add(Term term, Entry line, double kilograms, double dryFraction, double carbonFraction) {
        boolean statesMoisture = line.has(Field.MOISTURE);
        boolean statesCarbon = !Double.isNaN(carbonFraction);
        double dryMatter = kilograms * (statesMoisture || dry == 0 ? dryFraction : dry / moist);
        double fraction = statesCarbon ? carbonFraction : dry > 0 ? stored / dry : Balances.USUAL_CARBON;
        tally.add(term, line, dryMatter * fraction, 1, !statesCarbon || !statesMoisture);
    }

    /** The CO2 that a unit of the goods holds, by the study that their factor comes from. */
    private static double held(LineResult figure) {
        return figure.sourceStudy().map(SourceStudy::held).orElse(0.0);
    }

    private double carbon(Stream<LineResult> memos) {
        return memos.mapToDouble(this::carbon).filter(Double::isFinite).sum();
    }

    private double carbon(LineResult memo) {
        LineResult figure = memo.activity().part() == Activity.Part.STOCK
                ? memo
                : masses.whole().of(memo);
        return figure.value().orElse(Double.NaN) / Gas.CO2_PER_CARBON;
    }
}
