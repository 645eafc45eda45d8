package org.heartwood.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Span;

/** Text in one face, as every format sets it. */
public record Run(String text, Face face) {
    public enum Face {
        UPRIGHT,
        ITALIC,
        SUBSCRIPT
    }

    /** The symbols of quantities. Σ, Π and Δ are operators, and stay upright like words and units. */
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-zα-ω]+");

    private static final Pattern WORD = Pattern.compile("[a-z]{3,}|k[gm]|kWh|[A-Z][a-z]{3,}");

    /** A hyphen that is a number's sign. Word would end a line after it, and a saving would read as a rise. */
    private static final Pattern MINUS = Pattern.compile("(?<=^|[\\s（(>～])-(?=\\d)");

    private static final String BULLET = "• ";

    public static List<Run> of(String text) {
        return List.of(new Run(text, Face.UPRIGHT));
    }

    /** An equation's number is left out. */
    public static List<Run> of(List<Span> spans) {
        return spans.stream()
                .filter(span -> span.kind() != Span.Kind.EQUATION_NUMBER)
                .map(span -> new Run(span.text(), span.kind() == Span.Kind.SUBSCRIPT ? Face.SUBSCRIPT : Face.UPRIGHT))
                .toList();
    }

    /** As on paper, with a true minus before a negative number. */
    public static List<Run> printed(List<Span> spans) {
        return of(spans).stream()
                .map(run -> run.text.indexOf('-') < 0 ? run : new Run(withMinus(run.text), run.face))
                .toList();
    }

    public static String withMinus(String text) {
        return MINUS.matcher(text).replaceAll("−");
    }

    /** With the symbols of quantities in italics, as ISO 80000-1 sets them. */
    public static List<Run> formula(List<Span> spans) {
        List<Run> runs = new ArrayList<>();
        for (Run run : of(spans)) {
            int end = 0;
            Matcher symbol = SYMBOL.matcher(run.text);
            while (run.face == Face.UPRIGHT && symbol.find()) {
                if (!WORD.matcher(symbol.group()).matches()) {
                    runs.add(new Run(run.text.substring(end, symbol.start()), Face.UPRIGHT));
                    runs.add(new Run(symbol.group(), Face.ITALIC));
                    end = symbol.end();
                }
            }
            runs.add(new Run(run.text.substring(end), run.face));
        }
        return runs.stream().filter(run -> !run.text.isEmpty()).toList();
    }

    /** With a no-break space between each number and its unit. */
    public static List<Run> tied(List<Run> runs) {
        return new Line(runs).tied(quantity -> true).runs();
    }

    /** The text of an item in a list, which is an ordinary paragraph that starts with a bullet. */
    public static Optional<List<Run>> afterBullet(Block.Paragraph paragraph) {
        if (paragraph.tone() != Block.Tone.BODY || !paragraph.text().startsWith(BULLET)) {
            return Optional.empty();
        }
        List<Run> runs = new ArrayList<>(of(paragraph.spans()));
        runs.set(0, new Run(runs.get(0).text.substring(BULLET.length()), Face.UPRIGHT));
        return Optional.of(runs);
    }

    /** The number of an equation, with its brackets. */
    public static String number(Block.Paragraph equation) {
        return equation.spans().get(equation.spans().size() - 1).text();
    }

    /** Whether a Chinese character meets a Latin letter or a digit, which a word processor sets slightly apart. */
    public static boolean changesScript(char before, char after) {
        char latin = before < after ? before : after;
        return latin < 128 && Character.isLetterOrDigit(latin) && Character.isIdeographic(Math.max(before, after));
    }
}
