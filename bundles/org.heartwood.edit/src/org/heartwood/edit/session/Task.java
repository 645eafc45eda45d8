package org.heartwood.edit.session;

import org.heartwood.core.InputException;
import org.heartwood.core.Progress;

/** Long work. It reports to its progress, and stops when that is cancelled. */
@FunctionalInterface
public interface Task<T> {
    T run(Progress progress) throws InputException;
}
