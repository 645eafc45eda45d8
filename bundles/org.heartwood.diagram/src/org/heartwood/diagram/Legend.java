package org.heartwood.diagram;

import java.util.List;
import org.heartwood.graphics.Box;

/**
 * The key to the signs that a scene uses, and to no others.
 *
 * @param title what is written above a printed picture; else ""
 * @param basis what the figures and the widths stand for, in lines that are not broken
 * @param box of a size from {@link Sizes#legend}
 */
public record Legend(String title, List<Item> items, String basis, Ranking ranking, Box box) {
    public static final Legend NONE = new Legend("", List.of(), "", Ranking.NONE, Box.NONE);

    /** What a sample shows. */
    public enum Sign {
        PRODUCT,
        CO_PRODUCT,
        WASTE,
        CREDIT,
        CUT_OFF,
        UTILITY,
        LETTER,
        ELSEWHERE,
        BUS,
        NOT_COUNTED,
        NO_FIGURE,
        UNASSESSED,
        CUMULATIVE
    }

    public record Item(Sign sign, String name) {}

    public Legend without(Sign sign) {
        return new Legend(
                title, items.stream().filter(item -> item.sign != sign).toList(), basis, ranking, box);
    }

    public Legend at(Box newBox) {
        return new Legend(title, items, basis, ranking, newBox);
    }
}
