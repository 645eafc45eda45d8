package org.heartwood.diagram;

import java.util.List;
import org.heartwood.graphics.Box;

/**
 * The key to the signs that a scene uses, and to no others.
 *
 * @param title what is written above a printed picture
 * @param basis what the figures and the widths stand for, in lines that are not broken
 * @param box of a size from {@link Sizes#legend}
 */
public record Legend(Title title, List<Item> items, String basis, Ranking ranking, Box box) {
    public static final Legend NONE = new Legend(Title.NONE, List.of(), "", Ranking.NONE, Box.NONE);

    /** What a sample shows. */
    public enum Sign {
        PRODUCT,
        CO_PRODUCT,
        WASTE,
        CREDIT,
        CUT_OFF,
        UTILITY,
        LETTER,
        /** The dark tag of a utility in the box that makes it. */
        SUPPLY,
        MAJOR,
        INCLUDED,
        /** The count that ends a tag. */
        MORE,
        FOLDED,
        BUS,
        NOT_COUNTED,
        NO_FIGURE,
        UNASSESSED,
        CUMULATIVE,
        HOT_SPOT
    }

    /** @param draft says so if the study does not meet its standard; else "" */
    public record Title(String text, String standard, String draft) {
        public static final Title NONE = new Title("", "", "");
    }

    /** @param linked whether a link has the sign. If none does, the sample is the sign alone */
    public record Item(Sign sign, String name, boolean linked) {}

    public Legend at(Box newBox) {
        return new Legend(title, items, basis, ranking, newBox);
    }
}
