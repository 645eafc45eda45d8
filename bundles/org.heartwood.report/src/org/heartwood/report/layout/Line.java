package org.heartwood.report.layout;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Style;

/** One line of text, which may have subscripts. */
record Line(List<Run> runs) {
    private static final String UNIT =
            "(?:[kmMGT]?(?:[gtLJ]|Wh?|Pa)|[Nkcm]?m|h|min|ADt|kcal|°C|%|(?:year|piece|sheet|set|pair|roll)s?)(?![a-z])|[年件万张套对卷]";

    private static final String ANNEX = "Annex ";
    private static final int SHORT_VALUE = 6;

    /** A number, a space, and a unit with all that is joined to it. */
    private static final Pattern QUANTITY =
            Pattern.compile("[-+]?\\d[\\d.,×⁻⁰¹²³⁴-⁹]*+( )(?:" + UNIT + ")[^\\s\\p{IsHan}，。；、（]*");

    /** Breaks where the script allows. A word that is too long for a line runs on in the next. */
    static List<Line> wrap(List<Run> runs, Style style, double room, Surface measure) {
        var given = new Line(runs);
        if (given.text().indexOf('\n') < 0 && given.width(measure, style) <= room) {
            return List.of(given);
        }
        Line whole = given.tied(quantity -> quantity.width(measure, style) <= room);
        String text = whole.text();
        List<Line> lines = new ArrayList<>();
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        int start = 0;
        int last = 0;
        double used = 0;
        for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
            if (!whole.mayBreak(text, end)) {
                continue;
            }
            int inked = inked(text, last, end);
            double word = whole.part(last, inked).width(measure, style);
            used += last > start ? gap(text, last, style, measure) : 0;
            if (last > start && used + word > room) {
                lines.add(whole.part(start, inked(text, start, last)));
                start = last;
                used = 0;
            }
            while (word > room && text.offsetByCodePoints(start, 1) < inked) {
                int cut = text.offsetByCodePoints(start, 1);
                while (whole.part(start, text.offsetByCodePoints(cut, 1)).width(measure, style) <= room) {
                    cut = text.offsetByCodePoints(cut, 1);
                }
                lines.add(whole.part(start, cut));
                start = cut;
                word = inked - cut > room ? room + 1 : whole.part(cut, inked).width(measure, style);
            }
            used += word + (inked < end ? measure.width(" ", style) * (end - inked) : 0);
            if (text.charAt(end - 1) == '\n' || end == text.length()) {
                lines.add(whole.part(start, inked(text, start, end)));
                start = end;
                used = 0;
            }
            last = end;
        }
        return lines.isEmpty() ? List.of(whole) : lines;
    }

    /** What a surface puts between two words that meet with no space, where only one of them is Latin. */
    private static double gap(String text, int at, Style style, Surface measure) {
        String before = text.substring(at - 1, at);
        String after = text.substring(at, at + 1);
        return Run.changesScript(before.charAt(0), after.charAt(0))
                ? measure.width(before + after, style) - measure.width(before, style) - measure.width(after, style)
                : 0;
    }

    /** With a no-break space in each quantity that fits on a line. */
    Line tied(Predicate<Line> fits) {
        String text = text();
        var tied = new StringBuilder(text);
        for (Matcher quantity = QUANTITY.matcher(text); quantity.find(); ) {
            if (fits.test(part(quantity.start(), quantity.end()))) {
                tied.setCharAt(quantity.start(1), '\u00A0');
            }
        }
        List<Run> parts = new ArrayList<>(runs.size());
        int start = 0;
        for (Run run : runs) {
            parts.add(new Run(tied.substring(start, start + run.text().length()), run.face()));
            start += run.text().length();
        }
        return new Line(parts);
    }

    /** Where the text between two places ends, without its trailing space. */
    private static int inked(String text, int from, int to) {
        int end = to;
        while (end > from && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** A number keeps its sign and decimals, an annex its letter, a degree its scale, an apostrophe its s, and a symbol its subscript. */
    private boolean mayBreak(String text, int at) {
        return at == text.length()
                || text.charAt(at - 1) == '\n'
                || !(text.charAt(at - 1) == '-' && Character.isDigit(text.charAt(at)))
                        && !isInDate(text.charAt(at - 1), text.charAt(at))
                        && !(text.charAt(at - 1) == '.' && Character.isDigit(text.charAt(at)))
                        && !isInShortValue(text, at)
                        && !text.startsWith(ANNEX, at - ANNEX.length())
                        && text.charAt(at - 1) != '°'
                        && !(text.charAt(at - 1) == '’' && text.charAt(at) == 's')
                        && text.charAt(at - 1) != '\u00A0'
                        && text.charAt(at) != '\u00A0'
                        && (runs.size() == 1 || part(at, at + 1).runs.get(0).face() != Run.Face.SUBSCRIPT);
    }

    /** Whether the place is within a short Chinese name that ends a line after an English label, as in "Supplier: 供应商10". */
    private static boolean isInShortValue(String text, int at) {
        if (!Character.isIdeographic(text.charAt(at - 1))) {
            return false;
        }
        int start = at - 1;
        while (start > 0 && at - start < SHORT_VALUE && text.charAt(start - 1) != ' ') {
            start--;
        }
        if (!text.startsWith(": ", start - 2)) {
            return false;
        }
        int end = text.indexOf('\n', at);
        return (end < 0 ? text.length() : end) - start <= SHORT_VALUE;
    }

    private static boolean isInDate(char before, char after) {
        return Character.isDigit(before) && "年月日".indexOf(after) >= 0
                || "年月".indexOf(before) >= 0 && Character.isDigit(after);
    }

    String text() {
        return runs.size() == 1
                ? runs.get(0).text()
                : runs.stream().map(Run::text).collect(Collectors.joining());
    }

    private Line part(int from, int to) {
        List<Run> parts = new ArrayList<>(1);
        int start = 0;
        for (Run run : runs) {
            int end = start + run.text().length();
            if (start < to && end > from) {
                parts.add(new Run(
                        run.text().substring(Math.max(from, start) - start, Math.min(to, end) - start), run.face()));
            }
            start = end;
        }
        return new Line(parts);
    }

    double width(Surface surface, Style style) {
        double width = 0;
        for (Run run : runs) {
            width += surface.width(run.text(), style(run, style));
        }
        return width;
    }

    /** Starts at x and is centred on y. */
    void paint(Surface surface, double x, double y, Style style) {
        double at = x;
        for (Run run : runs) {
            Style own = style(run, style);
            switch (run.face()) {
                case UPRIGHT -> surface.text(run.text(), at, y, own);
                case ITALIC -> surface.italic(run.text(), at, y, own);
                case SUBSCRIPT -> surface.text(run.text(), at, y + 0.28 * style.size(), own);
            }
            at += runs.size() == 1 ? 0 : surface.width(run.text(), own);
        }
    }

    private static Style style(Run run, Style style) {
        return run.face() == Run.Face.SUBSCRIPT
                ? new Style(Math.round(0.72f * style.size()), style.bold(), style.colour())
                : style;
    }
}
