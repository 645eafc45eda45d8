package org.heartwood.diagram.paint;

import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;

/** The small shapes that tell roles apart without colour. */
record Signs(Surface surface) {
    /** Of utilities: their tags, ports and buses. */
    static final int UTILITY = 0x4F6684;

    static final int TAG = Colours.tint(UTILITY, 0.14);
    /** Of the tag for lines that have no room in their own lane. */
    static final int MATERIALS = Colours.tint(Colours.of(Stage.MATERIALS), 0.14);

    /** Of the tag for a line that has a large share. */
    static final int MAJOR = Colours.tint(Colours.of(Stage.MATERIALS), 0.38);

    /** Of a box that has a large share. */
    static final int HOT = 0xFFF4D6;

    static final int WASTE = 0x7A6652;

    /** Round a point: a disc for a product, a diamond for a co-product, a funnel for waste, a minus for a credit and a cross for a cut-off. */
    void mark(Role role, int x, int y, int radius, int colour) {
        var pen = new Pen(surface);
        var disc = new Box(x - radius, y - radius, 2 * radius, 2 * radius);
        double r = radius;
        switch (role) {
            case PRODUCT -> surface.box(disc, radius, colour, Stroke.solid(Colours.PAPER, 1));
            case CO_PRODUCT -> {
                diamond(x, y, r + 1.5, colour);
                diamond(x, y, r - 0.8, Colours.PAPER);
            }
            case WASTE -> surface.polygon(colour, x - r - 0.5, y - r + 0.5, x + r + 0.5, y - r + 0.5, x, y + r + 0.5);
            case CREDIT -> {
                surface.box(disc, radius, colour, Stroke.NO);
                pen.line(Stroke.solid(Colours.PAPER, 2), x - r + 2, y, x + r - 2, y);
            }
            case CUT_OFF -> {
                pen.line(Stroke.solid(colour, 2), x - r + 1, y - r + 1, x + r - 1, y + r - 1);
                pen.line(Stroke.solid(colour, 2), x - r + 1, y + r - 1, x + r - 1, y - r + 1);
            }
        }
    }

    private void diamond(double x, double y, double r, int colour) {
        surface.polygon(colour, x - r, y, x, y - r, x + r, y, x, y + r);
    }

    /** The shape of an off-page connector, which flow sheets use for a line that is not drawn. */
    void connector(Box box, int fill) {
        double middle = box.y() + box.height() / 2.0;
        surface.polygon(
                fill,
                box.x(),
                box.y(),
                box.right() - 3,
                box.y(),
                box.right(),
                middle,
                box.right() - 3,
                box.bottom(),
                box.x(),
                box.bottom());
    }

    /** The tag of a utility in a compact box. */
    void letter(String letter, Box box) {
        surface.box(box, 3, TAG, Stroke.NO);
        new Pen(surface)
                .centred(
                        letter,
                        box.x() + box.width() / 2.0,
                        box.y() + box.height() / 2.0 - 0.5,
                        box.width(),
                        new Style(Sizes.PLAIN_NAME.size(), false, UTILITY));
    }

    static int colour(Role role, int usual) {
        return switch (role) {
            case PRODUCT, CO_PRODUCT -> usual;
            case WASTE -> WASTE;
            case CREDIT -> Colours.CREDIT;
            case CUT_OFF -> Colours.MUTED;
        };
    }
}
