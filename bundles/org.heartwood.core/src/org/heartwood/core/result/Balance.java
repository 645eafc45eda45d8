package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.study.Entry;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/**
 * What goes into the making of one declared unit and what comes out, up to the gate. Under a standard that states the
 * origins apart, the balance of biogenic carbon covers the whole boundary.
 *
 * @param items those that are not zero, the inputs first
 * @param unknown the lines and outputs that are left out, because their amount cannot be put in the balance's unit
 * @param inputLines the lines that its inputs are added up from
 */
public record Balance(
        Kind kind,
        @Internal List<Item> items,
        @Internal List<Entry> unknown,
        @Internal List<Entry> inputLines) {
    public enum Kind {
        /** Without packaging. */
        MASS("kg"),
        BIOGENIC_CARBON("kgC"),
        ENERGY("MJ");

        private final String unit;

        Kind(String unit) {
            this.unit = unit;
        }

        public String unit() {
            return unit;
        }

        public Message label() {
            return TEXT.get("balance." + Keys.of(this));
        }

        /** What the inputs less the outputs are. */
        @Internal
        public Message remainder() {
            return TEXT.get("balance." + Keys.of(this) + ".remainder");
        }
    }

    @Internal
    public enum Term {
        /** As lines of biogenic CO2 with a negative amount state it. */
        TAKEN_UP(true),
        /** What the products of other studies hold, as those studies state it. */
        FROM_STUDIES(true),
        MATERIALS(true),
        AUXILIARIES(true),
        PACKAGING(true),
        ELECTRICITY(true),
        GREEN_POWER(true),
        FUEL(true),
        VEHICLE_FUEL(true),
        BIOMASS_FUEL(true),
        HEAT(true),
        PRODUCT(false),
        /** The other outputs of a process that is not shared by mass, and so is shown whole. */
        CO_PRODUCTS(false),
        WASTE(false),
        /** The biomass that is burnt, as far as the materials leave that much over. */
        OFFCUTS_BURNT(false),
        /** The rest of the offcuts, under a standard that takes only a share of them as burnt. */
        OFFCUTS_LEFT(false),
        STORED(false),
        RELEASED(false),
        METHANE(false),
        /** As CO2 and methane, after the gate. */
        RELEASED_LATER(false),
        /** By the recovery share on a material's own line. No line lists that CO2. */
        BURNT_LATER(false),
        /** What the waste after use holds beyond what its process releases or recycles, as in a landfill. */
        DISPOSED(false),
        RECYCLED(false),
        /** This and the next two are by the shares on the packaging's own line. */
        PACKAGING_RECYCLED(false),
        PACKAGING_BURNT(false),
        PACKAGING_DISPOSED(false),
        POWER_SOLD(false),
        HEAT_SOLD(false);

        private final boolean input;

        Term(boolean input) {
            this.input = input;
        }

        public boolean isInput() {
            return input;
        }

        public Message label() {
            return TEXT.get("balance.term." + Keys.of(this));
        }
    }

    /**
     * @param dry a mass without the moisture that is stated; otherwise the amount
     * @param estimated whether it rests on a usual value that the study does not state, such as a calorific value
     */
    @Internal
    public record Item(Term term, double amount, double dry, boolean estimated) {}

    public Balance {
        items = List.copyOf(items);
        unknown = List.copyOf(unknown);
        inputLines = List.copyOf(inputLines);
    }

    @Internal
    public double of(Term term) {
        return sum(item -> item.term == term, Item::amount);
    }

    @Internal
    public double inputs(ToDoubleFunction<Item> figure) {
        return sum(item -> item.term.input, figure);
    }

    @Internal
    public double outputs(ToDoubleFunction<Item> figure) {
        return sum(item -> !item.term.input, figure);
    }

    @Internal
    public double remainder(ToDoubleFunction<Item> figure) {
        double inputs = inputs(figure);
        double left = inputs - outputs(figure);
        // A balance that closes leaves only rounding.
        return Math.abs(left) < 1e-12 * inputs ? 0 : left;
    }

    /** Whether any moisture is stated, so that the dry masses differ. */
    @Internal
    public boolean hasDryBasis() {
        return items.stream().anyMatch(item -> item.dry != item.amount);
    }

    private double sum(Predicate<Item> which, ToDoubleFunction<Item> figure) {
        return items.stream().filter(which).mapToDouble(figure).sum();
    }
}
