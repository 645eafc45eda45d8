package org.heartwood.core.internal.review;

import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** In use, a product draws no more power than the rating in its specification, for every hour of its life. */
final class RatedUse {
    private static final double HOURS_OF_YEAR = 8784;

    /** In years, where the study states no life. */
    private static final double LONGEST_LIFE = 100;

    /** A rating that is given out, such as a motor's, takes up to this many times as much. */
    private static final double LOSSES = 3;

    /** Loaded only for a study that has power in use. */
    private static final class Figures {
        static final Pattern WATTS = Pattern.compile(
                "(?<![\\w.,])(\\d{1,3}(?:,\\d{3})+|\\d+(?:\\.\\d+)?) ?(?:([kK][wW]|千瓦)|W|瓦)(?![·.* ]?[a-zA-Z时/]\\b|[a-zA-Z时/]| ?[×*])");

        /** With these words a rating need not be that of the whole product. */
        static final Pattern PARTIAL = Words.words(
                "待机|每|[×*] ?[\\d.]+ ?k?w", "stand-?by|idle|each|\\bper\\b|\\dx ?[\\d.]+ ?k?w|\\d x [\\d.]+ ?k?w");

        static final Pattern OUTPUT =
                Words.words("输出|轴功率|电动?机|泵|音[箱响]|微波", "output|shaft|motor|pump|speaker|microwave");
        static final Pattern YEARS = Pattern.compile("(?i)(?<![\\d.])(\\d{1,2}(?:\\.\\d+)?)[ -]?(?:年|years?)");

        private Figures() {}
    }

    private RatedUse() {}

    static void review(Audit audit, Ledger ledger) {
        Entry product = audit.figures.product();
        String specification = audit.study.get(Field.SPECIFICATION);
        if (product == null
                || specification.isEmpty()
                || !audit.figures.per().unit().is(Dimension.COUNT)) {
            return;
        }
        List<LineResult> used = audit.own(EntryType.ELECTRICITY, EntryType.MACHINE)
                .filter(line -> line.stage() == Stage.USE)
                .toList();
        double kilowatts = used.isEmpty() ? 0 : kilowatts(specification);
        if (kilowatts > 0) {
            double pieces =
                    audit.figures.per().value() * audit.figures.per().unit().size();
            double losses =
                    Figures.OUTPUT.matcher(product.name() + " " + specification).find() ? LOSSES : MassLimits.ROUNDING;
            ledger.breaks(
                    Rule.ENERGY,
                    "energy.rated-use",
                    used,
                    line -> Energies.megajoules(line) / Unit.KWH.size(),
                    () -> losses * pieces * kilowatts * HOURS_OF_YEAR * years(audit.study));
        }
    }

    /** Of all the ratings together; 0 if none can be relied on. */
    private static double kilowatts(String specification) {
        return Figures.PARTIAL.matcher(specification).find()
                ? 0
                : Figures.WATTS
                        .matcher(specification)
                        .results()
                        .mapToDouble(found ->
                                Double.parseDouble(found.group(1).replace(",", "")) / (found.start(2) < 0 ? 1000 : 1))
                        .sum();
    }

    private static double years(Entry study) {
        return Figures.YEARS
                .matcher(study.get(Field.FUNCTIONAL_UNIT) + " " + study.get(Field.USE_SCENARIO))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .max()
                .orElse(LONGEST_LIFE);
    }
}
