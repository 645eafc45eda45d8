package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Balance.Item;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;

/** Carries the balance of biogenic carbon from the gate to the whole boundary: taken up = released + stored + sold on. */
final class CarbonCycle {
    private static final String RULE = "biogenic.balance";

    private final Audit audit;
    private final Balances toGate;
    private final WholeProcesses whole;
    private final ByProducts byProducts;
    private final Map<Term, Item> items = new EnumMap<>(Term.class);
    private final List<Entry> inputLines = new ArrayList<>();

    /** By the process's id, the kg of carbon that is released after the gate. */
    private final Map<String, Double> releasedLater = new HashMap<>();

    private CarbonCycle(Audit audit, Balances toGate) {
        this.audit = audit;
        this.toGate = toGate;
        whole = toGate.whole();
        byProducts = new ByProducts(audit);
    }

    /** Reports a balance that does not close. */
    static Optional<Balance> of(Audit audit, Balances toGate) {
        List<GoodsFate> fates = GoodsFate.of(audit);
        boolean leavesLater = !fates.isEmpty()
                || audit.lines.with(Trait.DOWNSTREAM).stream()
                        .anyMatch(line -> line.activity().part() == Activity.Part.BIOGENIC || isWasteWithCarbon(line));
        return toGate.carbon(leavesLater)
                .map(gate -> new CarbonCycle(audit, toGate).extend(gate, fates))
                .filter(balance -> !balance.items().isEmpty());
    }

    /** With a factor alone, nothing tells whether a waste's carbon stays or goes. */
    private static boolean isWasteWithCarbon(LineResult line) {
        return line.activity().isOwn(EntryType.WASTE)
                && Audit.isInSystem(line.status())
                && line.line().has(Field.CARBON_FRACTION);
    }

    private Balance extend(Balance gate, List<GoodsFate> fates) {
        gases();
        boolean stated = items.containsKey(Term.TAKEN_UP);
        boolean ends = !fates.isEmpty()
                || audit.lines.with(Trait.DOWNSTREAM).stream()
                        .anyMatch(line -> line.stage() == Stage.END_OF_LIFE && Audit.isInSystem(line.status()));
        for (Item item : gate.items()) {
            if (item.term() == Term.CO_PRODUCTS
                    || item.term() == Term.FROM_STUDIES
                    || item.term().isInput() && !stated) {
                add(item.term(), item.amount(), item.estimated());
            }
        }
        if (!stated) {
            inputLines.addAll(gate.inputLines());
        }
        audit.beforeGate(EntryType.WASTE)
                .filter(byProducts::isBiomass)
                .forEach(line -> add(Term.WASTE, held(whole.of(line)), isEstimate(line)));
        if (ends) {
            wasteAfterUse();
            materialsAfterUse(fates.stream().filter(fate -> !fate.isPackaging()).toList(), gate.of(Term.STORED));
            if (!stated) {
                packaging(fates);
            }
        } else {
            add(Term.STORED, Math.max(0, gate.of(Term.STORED) - amount(Term.RELEASED_LATER)), false);
        }
        var balance = new Balance(gate.kind(), List.copyOf(items.values()), gate.unknown(), inputLines);
        // With neither an uptake nor a stock, what is left over is simply the product's own carbon.
        if (stated || gate.of(Term.STORED) > 0 && balance.inputs(Item::amount) > 0) {
            review(balance, stated ? Severity.WARNING : Severity.INFO);
        }
        return balance;
    }

    private void gases() {
        for (LineResult line : audit.figures.memos(Activity.Part.BIOGENIC)) {
            double carbon = toCount(line).value().orElse(0) / Gas.CO2_PER_CARBON;
            if (audit.substitutes.isDisplaced(line)) {
                continue;
            }
            if (carbon < 0) {
                add(Term.TAKEN_UP, -carbon, false);
            } else {
                release(Term.RELEASED, line, carbon);
            }
        }
        for (LineResult line : audit.lines.with(Trait.GAS)) {
            if (line.activity().gas().equals(GasFlow.BIOGENIC_CH4.fullId()) && !audit.substitutes.isDisplaced(line)) {
                release(Term.METHANE, line, CarbonLimits.carbon(toCount(line)));
            }
        }
    }

    /** What happens after the gate is the product's alone. */
    private LineResult toCount(LineResult line) {
        return line.stage().isDownstream() ? line : whole.of(line);
    }

    private void release(Term beforeGate, LineResult line, double carbon) {
        if (!line.stage().isDownstream()) {
            add(beforeGate, carbon, false);
        } else if (carbon > 0) {
            add(Term.RELEASED_LATER, carbon, false);
            releasedLater.merge(line.process().id(), carbon, Double::sum);
        }
    }

    private void wasteAfterUse() {
        Map<String, Double> left = new HashMap<>();
        for (LineResult line : audit.lines.with(Trait.DOWNSTREAM)) {
            if (isWasteWithCarbon(line) && held(line) > 0) {
                double recycled = held(line) * line.activity().numbers().getOrDefault(Field.RECYCLED_SHARE, 0.0) / 100;
                add(Term.RECYCLED, recycled, false);
                left.merge(line.process().id(), held(line) - recycled, Double::sum);
            }
        }
        left.forEach((process, carbon) -> {
            double stays = carbon - releasedLater.getOrDefault(process, 0.0);
            // Burning leaves only rounding.
            add(Term.DISPOSED, stays > 1e-9 * carbon ? stays : 0, false);
        });
    }

    /** The amounts of materials may include offcuts, so a stock caps what reaches the end of life. */
    private void materialsAfterUse(List<GoodsFate> fates, double stock) {
        double all = fates.stream().mapToDouble(GoodsFate::carbon).sum();
        double kept = stock > 0 ? Math.min(1, stock / all) : 1;
        fates.forEach(fate -> add(fate, kept, Term.RECYCLED, Term.BURNT_LATER, Term.DISPOSED));
    }

    private void add(GoodsFate fate, double kept, Term recycled, Term burnt, Term disposed) {
        double carbon = kept * fate.carbon();
        add(recycled, carbon * fate.recycled(), fate.estimated());
        add(burnt, carbon * fate.burnt(), fate.estimated());
        add(disposed, carbon * fate.disposed(), fate.estimated());
    }

    private void packaging(List<GoodsFate> fates) {
        fates.stream()
                .filter(GoodsFate::isPackaging)
                .forEach(fate -> add(fate, 1, Term.PACKAGING_RECYCLED, Term.PACKAGING_BURNT, Term.PACKAGING_DISPOSED));
        audit.goods(EntryType.PACKAGING)
                .filter(line -> held(line) > 0 && audit.isBiomass(line.line()))
                .forEach(line -> {
                    add(Term.PACKAGING, held(line), isEstimate(line));
                    inputLines.add(line.line());
                });
    }

    /** The kg of carbon in a line's goods; NaN if their mass is unknown. */
    private static double held(LineResult line) {
        return Balances.kilograms(line)
                * Balances.dryFraction(line)
                * (isEstimate(line) ? Balances.USUAL_CARBON : statedFraction(line));
    }

    private static boolean isEstimate(LineResult line) {
        return Double.isNaN(statedFraction(line));
    }

    private static double statedFraction(LineResult line) {
        return EvaluatedEntry.carbonFraction(line.line(), line.activity().numbers());
    }

    private double amount(Term term) {
        Item item = items.get(term);
        return item == null ? 0 : item.amount();
    }

    private void add(Term term, double carbon, boolean estimated) {
        if (carbon > 0) {
            Item earlier = items.get(term);
            double sum = amount(term) + carbon;
            items.put(term, new Item(term, sum, sum, estimated || earlier != null && earlier.estimated()));
        }
    }

    private void review(Balance balance, Severity severity) {
        Entry product = audit.figures.product();
        double in = balance.inputs(Item::amount);
        if (product != null && Math.abs(balance.remainder(Item::amount)) > Balances.CLOSES * in) {
            String taken = Numbers.rounded(in);
            String out = Numbers.rounded(balance.outputs(Item::amount));
            List<String> doubtful = Audit.names(toGate.soldOn().stream()
                    .filter(other -> !byProducts.isBiomass(other) && ByProducts.mayBeBiomass(other.line()))
                    .map(Substitutes.Sold::line));
            audit.report(
                    RULE,
                    severity,
                    "",
                    Finding.Cause.OTHER,
                    product,
                    null,
                    doubtful.isEmpty() || balance.remainder(Item::amount) < 0
                            ? Audit.TEXT.get(RULE, taken, out)
                            : Audit.TEXT.get("biogenic.balance.co-products", taken, out, doubtful));
        }
    }
}
