package org.heartwood.diagram;

import java.util.List;
import org.heartwood.core.study.Stage;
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
        /** A link in the colour of a stage before production, and of one after it. */
        MATERIAL,
        LATER,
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
        FOLDED,
        BUS,
        NOT_COUNTED,
        NOTHING,
        NO_FIGURE,
        UNASSESSED,
        CUMULATIVE,
        HOT_SPOT
    }

    /** @param draft says so if the study does not meet its standard; else "" */
    public record Title(String text, String standard, String draft) {
        public static final Title NONE = new Title("", "", "");
    }

    /** @param stages those of the links that have the sign, and so their colours. If there are none, the sample is the sign alone */
    public record Item(Sign sign, String name, List<Stage> stages) {
        public boolean linked() {
            return !stages.isEmpty();
        }
    }

    public Legend at(Box newBox) {
        return new Legend(title, items, basis, ranking, newBox);
    }
}
