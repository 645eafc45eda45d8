package org.heartwood.foreign.simapro;

import java.util.List;

/**
 * A row of a file.
 *
 * @param line where it starts, counted from 1
 * @param cells stripped, and without the empty ones at the end
 * @param paired whether its quotation marks pair up. If not, its cells are a guess
 */
public record Row(int line, List<String> cells, boolean paired) {
    /** "" past its end. */
    public String get(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Its only cell, as a heading has; else "". */
    public String alone() {
        return cells.size() == 1 ? cells.get(0) : "";
    }
}
