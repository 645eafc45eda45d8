package org.heartwood.core.assessment;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/**
 * What a figure leaves out for want of data.
 *
 * @param lines those with the largest footprints first
 * @param massShare the lines' part of the materials and fuels that are bought, as far as their masses are known, from 0 to
 *     1; NaN if none of theirs is
 * @param known the base of that share
 * @param footprintShare their part of the carbon footprint, with credits counted by their size; NaN if there is none
 * @param flows those in the supply chains of assessed lines that the method does not know
 * @param flowMassShare their part of the mass of all those chains' flows; NaN if there is none
 * @param flowFootprintShare their part of the carbon footprint, with that of the chains' data sets in CO2e alone
 */
public record Unassessed(
        List<Line> lines,
        double massShare,
        @Internal KnownMass known,
        double footprintShare,
        List<ElementaryFlow> flows,
        @Internal double flowMassShare,
        @Internal double flowFootprintShare) {
    @Internal
    public static final Unassessed NONE = new Unassessed(List.of(), 0, new KnownMass(0, 0), 0, List.of(), 0, 0);

    /** Why a line is unassessed. */
    public enum Reason {
        /** Its factor is in CO2e alone. */
        CO2E_ONLY,
        /** Only its greenhouse gases are known. */
        GASES_ONLY,
        /** Its database is not installed, has changed, or was imported with greenhouse gases only. */
        NO_FLOWS,
        /** Its EPD does not declare the indicator. */
        NOT_DECLARED,
        /** Its EPD gives scores, and no flows for an inventory. */
        SCORES_ONLY,
        /** The method knows none of the flows of its database's product. */
        NO_MATCH,
        /** The method does not know the line's own flow. */
        UNKNOWN_FLOW,
        /** Its unit does not convert to its flow's. */
        UNIT,
        /** It cannot be calculated. */
        FAULT;

        public Message label() {
            return TEXT.get("unassessed." + Keys.of(this));
        }
    }

    /** {@code figure} is the line in the carbon footprint. */
    public record Line(LineResult figure, Reason reason) {}

    /** The kg of materials and fuels bought per declared unit, and how many of their lines have no mass and are not in it. */
    @Internal
    public record KnownMass(double kilograms, int linesWithout) {}

    @Internal
    public Unassessed withoutFlows() {
        return new Unassessed(lines, massShare, known, footprintShare, List.of(), 0, 0);
    }

    /** The lines' shares in brackets, to follow their count. */
    @Internal
    public Message lineShares() {
        return shares(
                known.linesWithout == 0
                        ? "unassessed.mass"
                        : known.linesWithout == 1 ? "unassessed.mass-but-one" : "unassessed.mass-in-part",
                massShare,
                footprintShare);
    }

    public boolean isEmpty() {
        return lines.isEmpty() && !isInSupplyChains();
    }

    /** Whether the supply chains of assessed lines hold unknown flows, or data sets in CO2e alone. */
    @Internal
    public boolean isInSupplyChains() {
        return !flows.isEmpty() || flowFootprintShare > 0;
    }

    /** In sentences, to stand beside the figure. */
    public Message describe() {
        Message ofLines =
                TEXT.get(lines.size() == 1 ? "unassessed.line" : "unassessed.lines", lines.size(), lineShares());
        if (!isInSupplyChains()) {
            return lines.isEmpty() ? TEXT.get("unassessed.none") : ofLines;
        }
        Message ofFlows = flows.isEmpty()
                ? TEXT.get("unassessed.data-sets", shares("", Double.NaN, flowFootprintShare))
                : TEXT.get(
                        flows.size() == 1 ? "unassessed.flow" : "unassessed.flows",
                        flows.size(),
                        shares("unassessed.flow-mass", flowMassShare, flowFootprintShare));
        return lines.isEmpty() ? ofFlows : TEXT.get("unassessed.both", ofLines, ofFlows);
    }

    /** Something must not read as nothing. */
    private static String percent(double share) {
        return share > 0 && share < 0.0005 ? "<0.1%" : Numbers.percent(share, 1);
    }

    private Message shares(String massKey, double mass, double footprint) {
        List<Message> shares = new ArrayList<>();
        if (!Double.isNaN(mass)) {
            shares.add(TEXT.get(massKey, percent(mass), Numbers.rounded(known.kilograms), known.linesWithout));
        }
        if (!Double.isNaN(footprint)) {
            shares.add(TEXT.get("unassessed.footprint", percent(footprint)));
        }
        return shares.isEmpty() ? Message.of("") : TEXT.get("unassessed.shares", shares);
    }
}
