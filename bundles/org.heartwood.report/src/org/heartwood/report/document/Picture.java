package org.heartwood.report.document;

import java.io.IOException;
import org.heartwood.core.InputException;

/** A chart or a photograph, which fills the width that it is given, in pixels at 96 to the inch. */
public interface Picture {
    String svg(int width);

    /** A bitmap, which may be finer than its size in the document. */
    Png png(int width) throws InputException, IOException;

    /** With its size in the document's pixels. */
    record Png(byte[] content, int width, int height) {}
}
