package org.heartwood.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Strongly connected components, after Tarjan (1972), with an explicit stack so that a long chain cannot overflow.
 *
 * <p>A component comes after all those that its rows refer to. Within one, members are in the order in which the search
 * left them, which keeps most references pointing backwards and so speeds Gauss-Seidel.
 */
final class Components {
    private Components() {}

    static List<int[]> of(SparseMatrix graph) {
        int size = graph.size();
        int[] index = new int[size];
        int[] low = new int[size];
        int[] edge = graph.start().clone();
        int[] path = new int[size];
        int[] left = new int[size];
        int[] leftBefore = new int[size];
        boolean[] assigned = new boolean[size];
        List<int[]> components = new ArrayList<>();
        int visited = 0;
        int leftCount = 0;
        for (int root = 0; root < size; root++) {
            int depth = index[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int node = path[depth];
                if (index[node] == 0) {
                    index[node] = ++visited;
                    low[node] = visited;
                    leftBefore[node] = leftCount;
                }
                if (edge[node] < graph.start()[node + 1]) {
                    int next = graph.column()[edge[node]++];
                    if (index[next] == 0) {
                        path[++depth] = next;
                    } else if (!assigned[next]) {
                        low[node] = Math.min(low[node], index[next]);
                    }
                    continue;
                }
                left[leftCount++] = node;
                depth--;
                if (low[node] == index[node]) {
                    int[] members = Arrays.copyOfRange(left, leftBefore[node], leftCount);
                    leftCount = leftBefore[node];
                    for (int member : members) {
                        assigned[member] = true;
                    }
                    components.add(members);
                } else {
                    low[path[depth]] = Math.min(low[path[depth]], low[node]);
                }
            }
        }
        return components;
    }
}
