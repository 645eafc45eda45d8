package org.heartwood.core;

import java.util.concurrent.CancellationException;
import org.heartwood.core.text.Message;

/** Hears how far long work has come, and can stop it. Any thread may call it. */
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Names what is being done now. */
    default void begin(Message task) {}

    /** From 0 to 1. */
    default void reached(double share) {}

    /** Call it often enough that work stops well within a second. */
    default void check() throws CancellationException {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Checks, and says that so many of the steps are done. */
    default void advance(long done, long steps) throws CancellationException {
        check();
        reached((double) done / steps);
    }

    /** The progress of one of several equal steps, counted from 0. */
    default Progress step(int step, int steps) {
        return part((double) step / steps, (step + 1.0) / steps);
    }

    /** The progress of a step that takes the work from one share to another. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }

            @Override
            public void begin(Message task) {
                whole.begin(task);
            }

            @Override
            public void reached(double share) {
                whole.reached(from + share * (to - from));
            }
        };
    }
}
