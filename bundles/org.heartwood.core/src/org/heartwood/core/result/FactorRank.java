package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Optional;
import java.util.function.Predicate;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** Where a figure's factor stands in the order of sources, from the best. */
@Internal
public enum FactorRank {
    MEASURED,
    SUPPLIER,
    /** From the standard's own tables. */
    STANDARD,
    /** Officially published, or from a database. */
    DATABASE,
    OTHER_STANDARD,
    LITERATURE,
    /** The product of another of the preparer's studies. */
    OWN_STUDY,
    /** Typed, with no word on who determined it. */
    UNSTATED;

    /** The id of the library of the factors that the user has typed. */
    private static final String TYPED_BY_USER = "my";

    /** By what a line says of its typed factor. */
    static FactorRank ofTyped(Entry line) {
        return switch (line.get(Field.FACTOR_KIND)) {
            case "measured" -> MEASURED;
            case "supplier" -> SUPPLIER;
            case "database" -> DATABASE;
            case "literature" -> LITERATURE;
            default -> UNSTATED;
        };
    }

    /** The rank of a figure's emission factor; empty if it has none, as a gas that is weighed by its GWP. */
    public static Optional<FactorRank> of(LineResult line, Standard standard, Predicate<Factor> borrowed) {
        Optional<FactorRank> typed = line.typedRank();
        if (typed.isPresent()) {
            return typed;
        }
        return line.tabledFactor().map(factor -> ofTabled(factor, standard, borrowed));
    }

    private static FactorRank ofTabled(Factor factor, Standard standard, Predicate<Factor> borrowed) {
        if (factor.provenance().study().isPresent()) {
            return OWN_STUDY;
        }
        if (factor.library().equals(TYPED_BY_USER)) {
            return UNSTATED;
        }
        return factor.library().equals(standard.library())
                ? STANDARD
                : borrowed.test(factor) ? OTHER_STANDARD : DATABASE;
    }

    public boolean isPrimary() {
        return this == MEASURED || this == SUPPLIER;
    }

    public Message label() {
        return TEXT.get("rank." + Keys.of(this));
    }
}
