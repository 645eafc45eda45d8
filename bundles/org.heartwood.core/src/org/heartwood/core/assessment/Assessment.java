package org.heartwood.core.assessment;

import java.util.List;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;

/** A study under an impact method. Its system is solved once and characterised on demand. Any thread may ask it. */
public interface Assessment {
    /** The standard's carbon footprint, which the method does not change. */
    Result footprint();

    /** As the study has pinned it, if it has. It then need not be installed. */
    ImpactMethod method();

    @Internal
    Matching matching();

    /**
     * The whole result in one of the method's indicators, or in {@link Result#FOOTPRINT}. Its lines are the footprint's, in
     * the same order. Its findings and checks are the footprint's too, since standards judge only that.
     */
    Result result(Indicator indicator);

    ImpactScore score(Indicator indicator);

    /** In the order of the method's indicators. */
    default List<ImpactScore> scores() {
        return method().indicators().stream().map(this::score).toList();
    }

    /** The elementary flows of one declared unit. */
    LifeCycleInventory inventory();

    /** What each flow adds to an indicator, largest first. The rest of the score comes from lines that give no flows. */
    @Internal
    List<FlowContribution> flows(Indicator indicator);

    /** The same for one line, of the result in any indicator. */
    @Internal
    List<FlowContribution> flows(Indicator indicator, LineResult line);

    /** What a reader should be told besides the footprint's findings. None is a fault. */
    List<Finding> findings();
}
