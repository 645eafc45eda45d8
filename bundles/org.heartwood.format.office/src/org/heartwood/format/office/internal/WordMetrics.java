package org.heartwood.format.office.internal;

import java.util.Arrays;
import java.util.List;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.TextWidth;
import org.heartwood.report.layout.Run;

/** Measures text as Word sets it in Arial and a Chinese font, whatever fonts this machine has. It draws nothing. */
record WordMetrics(boolean chinese) implements Surface {
    /** Arial's advances in thousandths of its size, from the space to the tilde. */
    private static final int[] REGULAR = advances("""
            278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 278 278 584 584 584 556
            1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611 722 667 944 667 667 611 278 278 278 469 556
            333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584""");

    private static final int[] BOLD = advances("""
            278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 333 333 584 584 584 611
            975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611 722 667 944 667 667 611 333 278 333 584 556
            333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611 611 611 389 556 333 611 556 778 556 556 500 389 280 389 584""");

    /** LibreOffice leaves this space whatever the styles say, so they ask Word for it too. */
    private static final int BETWEEN_SCRIPTS = 200;

    private static int[] advances(String numbers) {
        return Arrays.stream(numbers.split("\\s+")).mapToInt(Integer::parseInt).toArray();
    }

    /** Word's sizes are in half points, of which a pixel has one and a half. */
    @Override
    public double width(String text, Style style) {
        int[] ascii = style.bold() ? BOLD : REGULAR;
        int thousandths = text.codePoints()
                .map(c -> c >= ' ' && c <= '~' ? ascii[c - ' '] : advance(c))
                .sum();
        for (int i = 1; i < text.length(); i++) {
            thousandths += Run.changesScript(text.charAt(i - 1), text.charAt(i)) ? BETWEEN_SCRIPTS : 0;
        }
        return thousandths * Math.round(1.5 * style.size()) / 1500.0;
    }

    private int advance(int character) {
        if ("“”‘’".indexOf(character) >= 0) {
            return chinese ? 1000 : 300;
        } else if ("·²³•\u00A0".indexOf(character) >= 0 || character >= '₀' && character <= '₉') {
            return 340;
        }
        return "—…→□☑".indexOf(character) >= 0 || TextWidth.cells(Character.toString(character)) == 2 ? 1000 : 584;
    }

    @Override
    public void box(Box box, int radius, int fill, Stroke stroke) {}

    @Override
    public void curve(List<Double> points, Stroke stroke) {}

    @Override
    public void polygon(int fill, double... points) {}

    @Override
    public void text(String text, double x, double y, Style style) {}
}
