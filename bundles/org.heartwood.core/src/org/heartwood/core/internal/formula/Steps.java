package org.heartwood.core.internal.formula;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import org.heartwood.core.result.Step;

/** An unmodifiable list of steps that knows their product. A figure's are its part's, then its factor's and then its scale's. */
public final class Steps extends AbstractList<Step> implements RandomAccess {
    private static final Steps NONE = new Steps(new Step[0], 1);

    private final Step[] steps;
    private final double product;

    private Steps(Step[] steps, double product) {
        this.steps = steps;
        this.product = product;
    }

    public static Steps copyOf(List<Step> steps) {
        return steps instanceof Steps same ? same : NONE.and(steps);
    }

    /** These, and then others. */
    public Steps and(List<Step> others) {
        int count = others.size();
        if (count == 0) {
            return this;
        }
        Step[] joined = new Step[steps.length + count];
        System.arraycopy(steps, 0, joined, 0, steps.length);
        double all = product;
        for (int i = 0; i < count; i++) {
            Step step = others.get(i);
            joined[steps.length + i] = step;
            all *= step.value();
        }
        return new Steps(joined, all);
    }

    /** As {@link Step#product}. */
    public double product() {
        return product + 0.0;
    }

    @Override
    public Step get(int index) {
        return steps[index];
    }

    @Override
    public int size() {
        return steps.length;
    }

    /** The inherited one is shared with all other lists, and so is never compiled into its loop. */
    @Override
    public Iterator<Step> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < steps.length;
            }

            @Override
            public Step next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return steps[next++];
            }
        };
    }
}
