package org.heartwood.io.sheet.internal;

/**
 * What a cell's look adds to its text.
 *
 * @param column counted from 0
 * @param detail as each kind says, or ""
 */
record Mark(int column, Kind kind, String detail) {
    enum Kind {
        /** All of the cell is struck out. It keeps its text. */
        STRUCK,
        /** The detail is struck out, and is not in the cell's text. */
        PARTLY_STRUCK,
        /** The detail is a raised mark after a number, and is not in the cell's text. */
        FOOTNOTE,
        /** Its number format shows nothing. */
        CONCEALED,
        /** Its number format shows another number, which is the detail. */
        SCALED,
        /** Its number format shows the detail beside the number, which may be a unit. */
        LABELLED,
        /** It is indented, by spaces or by its format. The detail is the width, in spaces. */
        INDENTED,
        /** Its text holds what look like further rows, as after a stray quotation mark. The detail is its first line. */
        SWALLOWED_ROWS
    }
}
