package org.heartwood.report.document;

import org.heartwood.diagram.Surface;
import org.heartwood.diagram.Svg;

/** A drawing that fills the width that it is given. */
public interface Picture {
    /** The surface is only for measuring text. */
    int height(Surface surface, int width);

    void paint(Surface surface, int width);

    default String svg(int width) {
        return Svg.of(width, height(Svg.measure(), width), surface -> paint(surface, width));
    }
}
