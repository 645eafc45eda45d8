package org.heartwood.core.impact;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** A set of indicators with their characterisation factors. The factors are read on first use, and any thread may ask for them. */
public interface ImpactMethod {
    /** What follows {@code --method}, in lower case. */
    String id();

    String version();

    Message name();

    /** Whose work it is, as a report cites it. */
    Message credit();

    List<Indicator> indicators();

    /** What an indicator is called in the file that it was imported from, such as its UUID in ILCD; else "". */
    @Internal
    default String sourceId(Indicator indicator) {
        return "";
    }

    /** The first is the usual one. */
    @Internal
    List<Weighting> weightings();

    /** The flows that it knows, with or without a factor. */
    @Internal
    FlowList flows();

    /**
     * Empty if the method does not know the flow, or cannot convert its unit. The flow is then unassessed.
     *
     * @param location the exchange's, such as {@code CN}. Where the method does not list it, or it is "", the default counts
     */
    @Internal
    Optional<FlowFactors> factors(ElementaryFlow flow, String location, Matching matching);

    /**
     * For 1 kg of a greenhouse gas released to air. Only the {@link Indicator#isClimate climate} indicators have a factor.
     *
     * @param gas a key of {@code Factor.gases}, an {@code Activity.gas} such as {@code ch4-biogenic}, or a name
     */
    @Internal
    Optional<FlowFactors> gas(String gas);

    /** For a flow that it does not know: those of its own with the same CAS number, in the nearest compartment. */
    @Internal
    List<ElementaryFlow> proposals(ElementaryFlow flow);

    /** Changes whenever an answer of {@link #factors} may, so scores can be cached under it. Letters and digits only. */
    @Internal
    String fingerprint();

    /** Reads the factors, and says what is wrong with them. A damaged method knows no flow. */
    @Internal
    Optional<Message> problem();

    /** By its key, or its name in either language. */
    default Optional<Indicator> indicator(String key) {
        return indicators().stream()
                .filter(each -> Names.spellings(each.key(), each.name()).contains(Names.keyword(key)))
                .findFirst();
    }
}
