package org.heartwood.report.document;

import org.heartwood.diagram.Surface;

/** A drawing that fills the width that it is given. */
public interface Picture {
    /** The surface is only for measuring text. */
    int height(Surface surface, int width);

    void paint(Surface surface, int width);
}
