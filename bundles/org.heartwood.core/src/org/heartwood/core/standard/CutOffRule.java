package org.heartwood.core.standard;

import java.util.List;
import java.util.Set;
import org.heartwood.core.study.Stage;

/**
 * How much may be left out: 1 % for one item, and 5 % for all together.
 *
 * @param exactlyOnePercent whether an item of exactly 1 % may be left out
 * @param totalBinds whether the 5 % is a "shall"
 * @param groups the groups of stages that are each tested on their own
 */
public record CutOffRule(String clause, boolean exactlyOnePercent, boolean totalBinds, List<Set<Stage>> groups) {
    public static final double SINGLE_LIMIT = 0.01;
    public static final double TOTAL_LIMIT = 0.05;

    /** One test, on the whole footprint. */
    public static final List<Set<Stage>> WHOLE = List.of(Set.of(Stage.values()));
}
