package org.heartwood.core.gas;

import java.util.Locale;
import org.heartwood.core.text.Names;

/**
 * A gas released to the air, with the origin of its carbon. The API and the stored files spell it in two ways, which are
 * read and written here alone.
 *
 * @param id of its GWP, such as {@code ch4}
 */
public record GasFlow(String id, boolean biogenic) {
    public static final String BIOGENIC_SUFFIX = "-biogenic";
    public static final GasFlow CO2 = new GasFlow("co2", false);
    public static final GasFlow BIOGENIC_CO2 = new GasFlow("co2", true);
    public static final GasFlow BIOGENIC_CH4 = new GasFlow("ch4", true);

    /** From a key of {@code Factor.gases}, such as {@code CH4 biogenic}. */
    public static GasFlow ofKey(String key) {
        return new GasFlow(Names.key(key.replace(Gas.BIOGENIC, "")), key.endsWith(Gas.BIOGENIC));
    }

    /** From {@code Activity.gas} or the id of a GWP, such as {@code ch4-biogenic}. */
    public static GasFlow ofId(String id) {
        return new GasFlow(id.replace(BIOGENIC_SUFFIX, ""), id.endsWith(BIOGENIC_SUFFIX));
    }

    /** As {@code Activity.gas} has it. */
    public String fullId() {
        return biogenic ? id + BIOGENIC_SUFFIX : id;
    }

    /** Such as CH4. */
    public String formula() {
        return id.toUpperCase(Locale.ROOT);
    }

    /** As {@link Gas#isTabled}. */
    public boolean isTabled() {
        return Gas.TABLED.stream().anyMatch(id::equalsIgnoreCase);
    }
}
