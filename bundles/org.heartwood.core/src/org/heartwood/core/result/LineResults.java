package org.heartwood.core.result;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A footprint's lines, unmodifiable. It keeps the few that every total and every scene ask for, once they are found. Threads that
 * race to find them find the same.
 */
final class LineResults extends AbstractList<LineResult> implements RandomAccess {
    private final List<LineResult> all;
    private volatile @Nullable List<LineResult> fromStudies;
    private volatile @Nullable List<LineResult> memos;

    LineResults(List<LineResult> lines) {
        all = List.copyOf(lines);
    }

    List<LineResult> fromStudies() {
        List<LineResult> known = fromStudies;
        if (known == null) {
            known = all.stream()
                    .filter(line -> line.counted() && line.sourceStudy().isPresent() && line.activityData() > 0)
                    .toList();
            fromStudies = known;
        }
        return known;
    }

    List<LineResult> memos() {
        List<LineResult> known = memos;
        if (known == null) {
            known = all.stream().filter(line -> line.status() == Status.MEMO).toList();
            memos = known;
        }
        return known;
    }

    @Override
    public LineResult get(int index) {
        return all.get(index);
    }

    @Override
    public int size() {
        return all.size();
    }

    @Override
    public Iterator<LineResult> iterator() {
        return all.iterator();
    }
}
