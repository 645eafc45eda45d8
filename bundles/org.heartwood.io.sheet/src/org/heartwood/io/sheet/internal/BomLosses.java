package org.heartwood.io.sheet.internal;

import java.util.List;
import java.util.Optional;

/** Reads a column of losses in percent, whether it writes 8%, 8 or 0.08. The whole column decides for a bare number. */
final class BomLosses {
    /** A factory seldom loses half of a material. */
    private static final double MOST_LOST = 0.5;
    /** Nor does it record a loss of under a tenth of a percent. */
    private static final double LEAST_PERCENT = 0.1;

    private enum Scale {
        PERCENT,
        FRACTION,
        /** 1.08 for a loss of 8 %. */
        MULTIPLIER,
        AMBIGUOUS
    }

    private final FactorySheet sheet;
    private final Heading column;
    private final Scale scale;
    private final boolean stated;
    private final boolean perMille;

    BomLosses(FactorySheet sheet, Heading column, List<Table.Row> rows) {
        this.sheet = sheet;
        this.column = column;
        var bare = rows.stream()
                .flatMap(row -> sheet.peek(row, column).stream())
                .filter(figure -> figure.unit().isEmpty() && figure.value() > 0)
                .mapToDouble(Figure::value)
                .summaryStatistics();
        String heading = Words.fold(column.text());
        boolean headed = heading.matches(".*(%|百分|percent|pct).*");
        perMille = heading.contains("‰");
        stated = headed && bare.getMax() >= MOST_LOST;
        if (headed) {
            scale = Scale.PERCENT;
        } else if (heading.matches(".*(系数|factor).*") && bare.getMin() >= 1 && bare.getMax() < 2) {
            scale = Scale.MULTIPLIER;
        } else if (bare.getMax() >= 1) {
            scale = bare.getMin() < LEAST_PERCENT ? Scale.AMBIGUOUS : Scale.PERCENT;
        } else {
            scale = bare.getMax() < MOST_LOST || bare.getMin() < LEAST_PERCENT ? Scale.FRACTION : Scale.AMBIGUOUS;
        }
    }

    /** Empty for no loss. */
    Optional<Figure> percent(Table.Row row) {
        Optional<Figure> read = sheet.figure(row, column).filter(figure -> figure.value() != 0);
        if (read.isEmpty()) {
            return read;
        }
        Figure figure = read.get();
        Remarks.Spot spot = sheet.at(row, column);
        if (figure.value() < 0 || !figure.unit().matches("[%‰]?")) {
            spot.quoting(row.text(column.index())).skipped("factory.number");
            return Optional.empty();
        }
        if (!figure.unit().isEmpty() || perMille) {
            return Optional.of(figure.scaled(figure.unit().equals("%") ? 1 : 0.1));
        }
        return switch (scale) {
            case PERCENT -> {
                if (!stated) {
                    spot.assumed("bom.loss-percent");
                }
                yield read;
            }
            case FRACTION -> {
                spot.assumed("bom.loss-fraction");
                yield Optional.of(figure.scaled(100));
            }
            case MULTIPLIER -> {
                spot.assumed("bom.loss-multiplier");
                yield Optional.of(figure.plus(Figure.of(-1)).scaled(100)).filter(loss -> loss.value() > 0);
            }
            case AMBIGUOUS -> {
                spot.quoting(figure.text() + "% / " + figure.scaled(100).text() + "%")
                        .refused("bom.loss-ambiguous");
                yield Optional.empty();
            }
        };
    }

    /** A yield or a share in percent. A bare number up to 1 is a fraction, since no yield is as low as 1 %. */
    static Figure share(Figure figure) {
        return figure.scaled(figure.unit().isEmpty() && figure.value() <= 1 ? 100 : 1);
    }

    /** The loss in percent that makes {@code net} into {@code gross}. */
    static Figure between(Figure net, Figure gross) {
        return Figure.of(100).times(gross.over(net).minus(Figure.ONE));
    }
}
