package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Balance.Item;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Formula;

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
        boolean leavesLater = audit.lines.with(Trait.DOWNSTREAM).stream()
                .anyMatch(line -> line.activity().part() == Activity.Part.BIOGENIC || isWasteWithCarbon(line));
        return toGate.carbon(leavesLater)
                .map(gate -> new CarbonCycle(audit, toGate).extend(gate))
                .filter(balance -> !balance.items().isEmpty());
    }

    /** With a factor alone, nothing tells whether a waste's carbon stays or goes. */
    private static boolean isWasteWithCarbon(LineResult line) {
        return line.activity().isOwn(EntryType.WASTE)
                && Audit.isInSystem(line.status())
                && line.line().has(Field.CARBON_FRACTION);
    }

    private Balance extend(Balance gate) {
        gases();
        boolean stated = items.containsKey(Term.TAKEN_UP);
        boolean ends = audit.lines.with(Trait.DOWNSTREAM).stream()
                .anyMatch(line -> line.stage() == Stage.END_OF_LIFE && Audit.isInSystem(line.status()));
        for (Item item : gate.items()) {
            if (item.term().isInput() ? !stated : item.term() == Term.CO_PRODUCTS) {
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
            if (!stated) {
                packaging();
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

    private void packaging() {
        audit.goods(EntryType.PACKAGING)
                .map(whole::of)
                .filter(line -> held(line) > 0 && Words.isBiomass(line.line()))
                .forEach(line -> {
                    add(Term.PACKAGING, held(line), isEstimate(line));
                    if (CircularFootprint.hasEndOfLife(line.line())) {
                        add(Term.PACKAGING_DISCARDED, held(line), isEstimate(line));
                    }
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
        return line.activity()
                .numbers()
                .getOrDefault(
                        Field.CARBON_FRACTION, Formula.plainNumber(line.line().get(Field.CARBON_FRACTION)));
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
