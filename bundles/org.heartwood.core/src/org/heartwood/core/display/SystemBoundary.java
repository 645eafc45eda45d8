package org.heartwood.core.display;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.Stage;

/** The stages that a result claims, which a report ticks and the diagram outlines. */
public record SystemBoundary(Result result) {
    /** A stage that is optional and has no data is not claimed, unless a later one has. */
    public Set<Stage> stages() {
        List<Stage> claimed = Scope.inOrder(Stream.concat(
                        Stream.concat(Stream.of(Stage.PRODUCTION), result.standard().scope().mandatory().stream()),
                        result.figures().lines().stream()
                                .filter(line -> line.counted()
                                        || line.status() == Status.CUT_OFF
                                        || line.status() == Status.FAILED)
                                .map(LineResult::stage))
                .collect(Collectors.toSet()));
        return Scope.upTo(claimed.get(claimed.size() - 1)).stream()
                .filter(result.figures().boundary()::contains)
                .collect(Collectors.toSet());
    }

    /** How far some stages reach, as the end of a message's key: "gate", "delivery" or "grave". */
    public static String reach(Set<Stage> stages) {
        return stages.contains(Stage.END_OF_LIFE) ? "grave" : stages.contains(Stage.DISTRIBUTION) ? "delivery" : "gate";
    }

    /** The stages after the gate that the result does not claim, and that other studies' products bring along in their factors. */
    public Set<Stage> inFactorsAlone() {
        Set<Stage> own = stages();
        return result.figures().fromStudies().stream()
                .flatMap(line -> line.sourceStudy().stream())
                .flatMap(study -> study.stages().stream())
                .filter(stage -> stage.isDownstream() && !own.contains(stage))
                .collect(Collectors.toSet());
    }

    /** A standard that names a use stage and counts nothing in it has the carbon stock there, if anything. */
    public boolean namesUseApart() {
        return !result.standard().scope().stages().contains(Stage.USE)
                && result.standard().messages().has("stage.use");
    }

    /** Whether the use stage is inside the boundary for the carbon stock alone. */
    public boolean hasStockInUse() {
        return namesUseApart()
                && result.figures().memos(Activity.Part.STOCK).stream()
                        .anyMatch(line -> line.value().orElse(1) != 0)
                && result.standard().outline().items().contains(Outline.Content.STORAGE);
    }
}
