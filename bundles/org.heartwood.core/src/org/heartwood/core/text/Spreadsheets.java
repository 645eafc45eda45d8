package org.heartwood.core.text;

/** Text on its way into a spreadsheet. */
public final class Spreadsheets {
    private Spreadsheets() {}

    /** A spreadsheet would run text that starts like a formula; the apostrophe keeps it text. */
    public static String guarded(String text) {
        return text.matches("(?s)\\s*[-=+@].*") && !text.matches("[-+][\\d.]+([eE][-+]?\\d+)?") ? "'" + text : text;
    }
}
