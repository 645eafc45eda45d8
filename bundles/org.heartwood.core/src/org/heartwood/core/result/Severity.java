package org.heartwood.core.result;

import java.util.Comparator;
import java.util.List;
import org.heartwood.core.annotation.Internal;

/** How much a finding matters. An error is bad input or a broken "shall". */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    @Internal
    public static final Comparator<Severity> GRAVEST_FIRST =
            Comparator.comparingInt(List.of(ERROR, WARNING, INFO)::indexOf);
}
