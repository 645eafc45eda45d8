package org.heartwood.edit.session;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.heartwood.analysis.Contribution;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Result;
import org.heartwood.library.Libraries;

/** The part of a result's contribution tree that is open. A branch into a database reads and solves it, so this is for tasks only. */
public record ContributionTree(List<Contribution> roots, Map<Contribution, List<Contribution>> branches) {
    public static final ContributionTree EMPTY = new ContributionTree(List.of(), Map.of());

    /** @param open the nodes whose children are wanted, beside the roots; they may be those of an earlier result */
    public static ContributionTree of(Workspace workspace, Result result, Set<Contribution> open, Progress progress)
            throws InputException {
        Libraries libraries = workspace.installation().libraries();
        List<Contribution> roots = Contribution.roots(workspace.catalog(), libraries, result);
        Map<Contribution, List<Contribution>> branches = new HashMap<>();
        Queue<Contribution> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            progress.check();
            Contribution node = waiting.remove();
            if (!node.isProcess()) {
                load(libraries, result, node.element(), progress);
            }
            List<Contribution> children = node.children();
            branches.put(node, children);
            children.stream()
                    .filter(child -> child.opens() && open.contains(child))
                    .forEach(waiting::add);
        }
        return new ContributionTree(roots, branches);
    }

    /** A node would read its database by itself, but could neither be cancelled nor say that the database is damaged. */
    private static void load(Libraries libraries, Result result, String line, Progress progress) throws InputException {
        for (Factor factor : result.figures().lines().stream()
                .filter(each -> each.line().id().equals(line))
                .flatMap(each -> each.factors().stream())
                .filter(Libraries::mayBeProduct)
                .toList()) {
            libraries.product(factor, progress);
        }
    }
}
