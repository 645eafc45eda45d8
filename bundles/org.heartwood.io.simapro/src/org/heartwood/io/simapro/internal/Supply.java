package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Place;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.Provider;

/**
 * A product or a treatment that a row can name.
 *
 * @param unit that of its flow
 * @param maker the id of the process that has it, or "" if the file lacks that
 * @param wasteType what a material counts as in a waste scenario, or ""
 */
record Supply(
        ForeignFlow flow, Units.Measure unit, boolean treatment, Provider provider, String maker, String wasteType) {
    /** ecoinvent's reliability, completeness, time, place and technology, and perhaps the sample's size. */
    private static final Pattern PEDIGREE = Pattern.compile(
            "\\((?:(?:[1-5]|n\\.?a\\.?) ?[,;] ?){2}([1-5]|n\\.?a\\.?) ?[,;] ?([1-5]|n\\.?a\\.?) ?[,;] ?([1-5]|n\\.?a\\.?)"
                    + "(?: ?[,;] ?(?:[1-5]|n\\.?a\\.?))?\\)");

    /** So much of it, as a line or as the product itself. */
    ForeignExchange exchange(String id, Kind kind, Amount amount, Units.Measure stated, String comment, Place place)
            throws InputException {
        ForeignExchange exchange =
                exchange(id, kind, flow, amount, stated, stated.in(unit), provider, "", comment, place);
        boolean listed = !stated.reference().isEmpty() && !unit.reference().isEmpty();
        if (Double.isNaN(listed ? exchange.size() : exchange.inReferenceUnit())) {
            throw new InputException(TEXT.get("unit.unfit", stated.symbol(), unit.symbol()));
        }
        return exchange;
    }

    /** SimaPro writes a line's pedigree at the start of its comment. */
    static ForeignExchange exchange(
            String id,
            Kind kind,
            ForeignFlow flow,
            Amount amount,
            Units.Measure unit,
            double size,
            Provider provider,
            String location,
            String comment,
            Place place) {
        Matcher scores = PEDIGREE.matcher(comment);
        boolean scored = scores.lookingAt();
        return new ForeignExchange(
                id,
                kind,
                flow,
                amount,
                unit.symbol(),
                size,
                provider,
                location,
                scored
                        ? new ForeignExchange.Quality(
                                score(scores.group(1)), score(scores.group(2)), score(scores.group(3)), scores.group())
                        : ForeignExchange.Quality.NONE,
                scored ? comment.substring(scores.end()).replaceFirst("^[;,\\s]+", "") : comment,
                place);
    }

    private static int score(String text) {
        return text.length() == 1 ? Integer.parseInt(text) : 0;
    }
}
