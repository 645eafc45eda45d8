package org.heartwood.core.standard;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/**
 * A standard's declared unit and system boundary.
 *
 * @param declaredUnits those it allows; none if it allows any
 * @param stages those it counts
 * @param mandatory those that a study may not leave out
 */
public record Scope(
        List<Quantity> declaredUnits,
        String unitClause,
        Set<Stage> stages,
        Set<Stage> mandatory,
        String boundaryClause) {
    /** Every stage, in the order of a product's life. */
    public static final List<Stage> LIFE_CYCLE =
            List.of(Stage.MATERIALS, Stage.INBOUND, Stage.PRODUCTION, Stage.DISTRIBUTION, Stage.USE, Stage.END_OF_LIFE);

    public Scope {
        declaredUnits = List.copyOf(declaredUnits);
        stages = Set.copyOf(stages);
        mandatory = Set.copyOf(mandatory);
    }

    /** The stages from the materials up to and including the last. */
    public static Set<Stage> upTo(Stage last) {
        return new LinkedHashSet<>(LIFE_CYCLE.subList(0, LIFE_CYCLE.indexOf(last) + 1));
    }

    /** Each of the stages once, in the order of {@link #LIFE_CYCLE}. */
    @Internal
    public static List<Stage> inOrder(Collection<Stage> stages) {
        return LIFE_CYCLE.stream().filter(stages::contains).toList();
    }

    /** One of each unit. */
    public static List<Quantity> oneOf(Unit... units) {
        return Arrays.stream(units).map(unit -> new Quantity(1, unit)).toList();
    }
}
