package org.heartwood.ui.diagram.internal;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.MarginBorder;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.TextWidth;
import org.heartwood.ui.Ui;

/** A tooltip's figure, wrapped to a readable width. */
final class Tooltips {
    private static final int CELLS = 72;

    private Tooltips() {}

    static IFigure of(String text) {
        var label = new Label(String.join("\n", TextWidth.wrap(text, CELLS, TextWidth::cells)));
        label.setFont(Ui.font(12, false));
        label.setOpaque(true);
        label.setForegroundColor(Ui.colour(Colours.INK));
        label.setBackgroundColor(Ui.colour(Colours.NOTE));
        label.setBorder(new MarginBorder(6));
        return label;
    }
}
