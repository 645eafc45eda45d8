package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;

/**
 * An item with what is proposed for it.
 *
 * @param offers best first
 * @param advice that there is no sound match, or what the choice needs; may be empty
 * @param range of the proposals' values, in a sentence; may be empty
 */
public record Row(Item item, List<Offer> offers, Message advice, Message range) {
    private static final double LEAST_PLAIN = 1e-4;

    /** The footprint of a kg of water, over that of most goods. */
    private static final double WATER_TO_GOODS = 1e-3;

    /** Three figures, and every whole digit; "" for NaN. */
    public static String figure(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3));
        return Math.abs(value) < LEAST_PLAIN
                ? Numbers.impact(rounded.doubleValue())
                : Grouped.brief(Math.abs(value) >= 100 ? Math.rint(value) : rounded.doubleValue());
    }

    /** The id of its first line or leg, by which it is found again after an edit. */
    public String id() {
        return item.first().id();
    }

    public Optional<Offer> best() {
        return offers.stream().findFirst();
    }

    /** Whether it is open, and its first proposal may be accepted unseen. */
    public boolean isSound() {
        return item.open() && best().filter(Offer::sound).isPresent();
    }

    /** If it is open, the library's product that its lines referred to. */
    public Optional<Offer> exactIn(String library) {
        return offers.stream()
                .filter(offer ->
                        item.open() && offer.exact() && offer.factor().library().equals(library))
                .findFirst();
    }

    /** Whether it is open, and its first proposal is a proxy. */
    public boolean hasOnlyProxy() {
        return item.open() && best().filter(Offer::proxy).isPresent();
    }

    /** A proxy for another tool's data set is a guess, to be seen first. */
    public boolean takesProxyUnseen() {
        return hasOnlyProxy() && item.meant().isEmpty();
    }

    /** Whether the supplier should be asked: it has no sound match, or counts by a proxy. */
    public boolean isUnmatched() {
        return item.kind() == Item.Kind.FLOW
                && (item.open() ? !isSound() : item.first().has(Field.PROXY));
    }

    /** The first that is not settled, else the first. */
    public Optional<Weighing> weighing() {
        return item.weighings().stream().min(Comparator.comparing(Weighing::isSettled));
    }

    public boolean needsMass() {
        return weighing().filter(weighing -> !weighing.isSettled()).isPresent();
    }

    /** Where it stands, in a word or two. */
    public Message state() {
        String key;
        if (item.open()) {
            key = offers.isEmpty()
                    ? "none"
                    : isSound() ? "sound" : offers.get(0).proxy() ? "proxy" : "doubtful";
        } else if (item.isCutOff()) {
            key = "cut-off";
        } else if (item.first().has(Field.PROXY)) {
            key = "chosen-proxy";
        } else if (item.typed().isEmpty()) {
            key = item.kind() == Item.Kind.LINKED ? "linked" : "default";
        } else {
            key = item.factor().isPresent()
                    ? "chosen"
                    : item.first().get(Field.FACTOR_KIND).equals("supplier") ? "supplier" : "typed";
        }
        return TEXT.get("state." + key);
    }

    private Optional<Factor> shown() {
        return item.open() ? best().map(Offer::factor) : item.factor();
    }

    /** Of the factor in use, or for an open item of the first proposal. */
    public Message factorName() {
        return shown().<Message>map(Factor::name).orElse(Message.of(""));
    }

    /** As {@link #factorName}. */
    public Message factorValue() {
        return shown().map(Offer::value)
                .orElse(
                        item.open()
                                ? Message.of("")
                                : TEXT.get(
                                        "with-unit",
                                        item.typed(),
                                        UnitNames.of(item.first().get(Field.FACTOR_UNIT))));
    }

    /** In kg CO2e, as {@link #factorName}; NaN if it is not known. */
    public double emissions() {
        double counted = item.usage().emitted();
        // A line that counts only once its size is confirmed has the figure that it would then get.
        return item.open() || Double.isNaN(counted) && needsMass()
                ? shown().map(item.usage()::emissions).orElse(Double.NaN)
                : counted;
    }

    /** Its emissions, or for want of a factor a guess at their size that serves only to order the rows. */
    double size() {
        if (!Double.isNaN(emissions())) {
            return Math.abs(emissions());
        }
        boolean water = item.meant()
                .map(ProductWords::new)
                .filter(ProductWords::isWater)
                .isPresent();
        return Math.abs(item.usage().roughEmissions()) * (water ? WATER_TO_GOODS : 1);
    }
}
