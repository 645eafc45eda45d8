package org.heartwood.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a {@link Field} holds. */
record Content(Kind kind, Optional<Measure> measure, List<String> choices) {
    enum Kind {
        TEXT,
        PROSE,
        FLAG,
        FORMULA
    }

    static final Content TEXT = of(Kind.TEXT);
    static final Content PROSE = of(Kind.PROSE);
    static final Content FLAG = of(Kind.FLAG);

    /** A formula that is not always one number of one measure: it may name a library's entry, or carry any unit. */
    static final Content FORMULA = of(Kind.FORMULA);

    static final Content STAGES =
            oneOf(Arrays.stream(Stage.values()).map(Stage::key).toArray(String[]::new));
    static final Content ROLES =
            oneOf(Arrays.stream(ProcessRole.values()).map(ProcessRole::key).toArray(String[]::new));
    static final Content DISTRIBUTIONS = oneOf("lognormal", "normal", "triangular", "uniform");

    private static Content of(Kind kind) {
        return new Content(kind, Optional.empty(), List.of());
    }

    static Content number(Measure measure) {
        return new Content(Kind.FORMULA, Optional.of(measure), List.of());
    }

    static Content oneOf(String... keywords) {
        return new Content(Kind.TEXT, Optional.empty(), List.of(keywords));
    }
}
