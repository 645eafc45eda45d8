package org.heartwood.graphics;

import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Stage;

/** The colours of the diagram and of the charts beside it. */
public final class Colours {
    public static final int INK = 0x22302B;
    public static final int MUTED = 0x66736D;
    public static final int LINE = 0xCFD6D2;
    public static final int PAPER = 0xFFFFFF;
    public static final int OUTSIDE = 0xEFF1F0;
    public static final int ACCENT = 0x1F6B5A;
    public static final int SELECTION = 0x2272D8;
    public static final int CREDIT = 0x3E9B3E;
    public static final int ERROR = 0xC9362B;
    public static final int WARNING = 0xC77C02;
    public static final int NOTE = 0xFFF8D6;

    /** What a variant has that its base has not. */
    public static final int VARIANT = 0x7A4FC0;

    private static final int[] SERIES = {MUTED, ACCENT, VARIANT, 0xD9822B, SELECTION, 0xB25A76, 0x8A9A2B};

    private Colours() {}

    /** For the base and its variants in turn. */
    public static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    public static int of(Stage stage) {
        return switch (stage) {
            case MATERIALS -> 0xB8712C;
            case INBOUND -> 0xD3A528;
            case PRODUCTION -> 0x2C8570;
            case DISTRIBUTION -> 0x3C7EC2;
            case USE -> 0x8468B8;
            case END_OF_LIFE -> 0xB25A76;
        };
    }

    public static int of(Severity severity) {
        return severity == Severity.ERROR ? ERROR : severity == Severity.WARNING ? WARNING : MUTED;
    }

    /** The colour on white paper at the given opacity. */
    public static int tint(int colour, double opacity) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round(255 - (255 - (colour >> shift & 0xFF)) * opacity) << shift;
        }
        return mixed;
    }
}
