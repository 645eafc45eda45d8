package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A cell's text in runs, which may be struck out or raised. */
record RichText(List<Run> runs) {
    private static final Pattern NUMBER = Pattern.compile("\\P{L}*[\\d%]\\s*");
    private static final Pattern WHOLE_POWER = Pattern.compile("[-−–+]?\\d+");
    private static final Pattern DECIMAL_POWER = Pattern.compile("[-−+]?\\d+\\.\\d+");

    enum Font {
        PLAIN,
        STRUCK,
        RAISED,
        /** The run has none of its own. */
        OF_CELL;

        static Font of(boolean struck, boolean raised) {
            return struck ? STRUCK : raised ? RAISED : PLAIN;
        }
    }

    record Run(String text, Font font) {}

    static RichText of(String text) {
        return new RichText(List.of(new Run(text, Font.OF_CELL)));
    }

    /** The text that stands, with raised digits as Unicode's superscripts. What else there is goes to {@code marks}. */
    String read(Font ofCell, int column, List<Mark> marks) {
        if (runs.size() == 1 && runs.get(0).font == Font.OF_CELL && ofCell != Font.STRUCK) {
            return runs.get(0).text;
        }
        List<Run> standing = new ArrayList<>();
        var struck = new StringBuilder();
        for (Run run : runs) {
            Font font = run.font == Font.OF_CELL ? ofCell : run.font;
            if (font == Font.STRUCK) {
                struck.append(run.text);
            } else if (!standing.isEmpty() && standing.get(standing.size() - 1).font == font) {
                standing.add(new Run(standing.remove(standing.size() - 1).text + run.text, font));
            } else {
                standing.add(new Run(run.text, font));
            }
        }
        String text = join(standing, column, marks);
        String gone = Table.trim(struck.toString());
        if (gone.isEmpty()) {
            return text;
        }
        boolean all = Table.trim(text).isEmpty();
        marks.add(new Mark(column, all ? Mark.Kind.STRUCK : Mark.Kind.PARTLY_STRUCK, gone));
        return all ? gone : text;
    }

    private static String join(List<Run> runs, int column, List<Mark> marks) {
        var text = new StringBuilder();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            String mark = run.text.strip();
            if (run.font != Font.RAISED || mark.isEmpty() || runs.size() == 1) {
                text.append(run.text);
            } else if (DECIMAL_POWER.matcher(mark).matches()) {
                text.append('^').append(run.text);
            } else if (i == runs.size() - 1
                    && !WHOLE_POWER.matcher(mark).matches()
                    && NUMBER.matcher(text).matches()) {
                marks.add(new Mark(column, Mark.Kind.FOOTNOTE, mark));
            } else {
                text.append(Superscripts.raised(run.text));
            }
        }
        return text.toString();
    }
}
