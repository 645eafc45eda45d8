package org.heartwood.core.result;

import java.util.Set;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Stage;

/**
 * An excluded line or process with all that is drawn through it, in one of the groups of stages that the rule tests.
 *
 * @param estimate kg CO2e per declared unit
 * @param share its size as a fraction of the rule's base in that group, together with the sizes of all its estimates
 */
public record CutOffItem(Entry entry, Set<Stage> stages, double estimate, double share) {}
