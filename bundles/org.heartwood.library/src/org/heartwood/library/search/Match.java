package org.heartwood.library.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The proposals for a line, best first; none if nothing sound exists.
 *
 * @param lowest of the first proposal and the others that carry no caution, in the first one's unit; empty for a fuel table's entry
 */
public record Match(List<Proposal> proposals, OptionalDouble lowest, OptionalDouble highest) {
    public Match {
        proposals = List.copyOf(proposals);
    }

    public Optional<Proposal> best() {
        return proposals.stream().findFirst();
    }
}
