package org.heartwood.core.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Stage;

/**
 * How a product came to be drawn, which decides where its emissions count. The system is solved once for each channel
 * in use. A link can only lead to the same channel or a later one.
 *
 * @param stage the downstream stage of the first such line on the way, in which all that it draws counts; else null
 * @param status counted, cut off or outside the method
 */
record Channel(@Nullable Stage stage, Status status) {
    static final Channel START = new Channel(null, Status.COUNTED);
    static final List<Channel> ALL = all();

    private static List<Channel> all() {
        List<Channel> channels = new ArrayList<>();
        for (Status status : List.of(Status.COUNTED, Status.CUT_OFF, Status.OUTSIDE_METHOD)) {
            channels.add(new Channel(null, status));
            Arrays.stream(Stage.values())
                    .filter(Stage::isDownstream)
                    .forEach(stage -> channels.add(new Channel(stage, status)));
        }
        return List.copyOf(channels);
    }

    Stage stageOf(LinePart figure) {
        Stage forced = stage;
        return forced != null ? forced : figure.stage();
    }

    /** The status of a figure, but for the boundary. A memo is shown whatever the method counts. */
    Status statusOf(LinePart figure) {
        if (status == Status.OUTSIDE_METHOD || !figure.inMethod() && !figure.isMemo()) {
            return Status.OUTSIDE_METHOD;
        }
        return figure.cutOff() ? Status.CUT_OFF : status;
    }

    Channel through(Graph.Link link) {
        Stage drawn = stageOf(link.demand());
        Status after = statusOf(link.demand());
        if (after == Status.COUNTED && link.provider().block().excluded()) {
            after = Status.CUT_OFF;
        }
        return after == status && (stage != null || !drawn.isDownstream())
                ? this
                : new Channel(drawn.isDownstream() ? drawn : null, after);
    }

    /** The channel in which a downstream process starts. */
    static Channel of(Graph.Block downstream) {
        return downstream.excluded() ? new Channel(null, Status.CUT_OFF) : START;
    }
}
