package org.heartwood.core.internal.study;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;

/** The properties in which the import of another tool's model leaves word for the calculation and the report. */
public final class Imported {
    /** On the study: the format of the model that it was made of. */
    public static final String FORMAT = "org.heartwood.model.format";

    /** On a process: its percentages are the model's economic shares. */
    public static final String ECONOMIC = "org.heartwood.model.economic";

    /** On a line that stands for a damaged part of the file. It has no amount, so it is a fault wherever its properties are dropped too. */
    public static final String LOST = "org.heartwood.model.lost";

    /** What the properties start with that say which data set a line referred to. */
    public static final String REFERENCE = "org.heartwood.open.";

    private Imported() {}

    public static boolean isLost(Entry line) {
        return line.properties().containsKey(LOST);
    }

    /** It is not known which products a loss concerns, so each is reported for the whole study. */
    public static void reportLosses(Inventory whole, Findings findings) {
        for (ProcessEntry process : whole.processes()) {
            for (Entry line : process.lines()) {
                if (isLost(line)) {
                    findings.fault(line, null, "model.lost");
                }
            }
        }
    }

    /** Whether the process is allocated by percentages that came in as economic shares. */
    public static boolean hasEconomicShares(ProcessEntry process) {
        return process.entry().properties().containsKey(ECONOMIC)
                && process.basis().equals("percent");
    }

    /** The name and the place of the data set that a line referred to; "" if the file named only its product. */
    public static String dataSet(Entry line) {
        String named = Stream.of("name", "location", "database")
                .map(key -> line.properties().getOrDefault(REFERENCE + key, ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" | "));
        return named.equals(line.properties().get(REFERENCE + "product")) ? "" : named;
    }
}
