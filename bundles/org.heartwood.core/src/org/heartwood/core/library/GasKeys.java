package org.heartwood.core.library;

import java.util.Optional;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasNames;

/** The keys under which a reader gives the {@link LibraryBuilder.Given#gases} of a factor. */
public final class GasKeys {
    private GasKeys() {}

    /** The key of the greenhouse gas or blend that has this name, formula or refrigerant number. */
    public static Optional<String> of(String name) {
        return GasNames.named(name).map(Gas::key);
    }

    /** Whether a name seems to be that of a greenhouse gas or a group of them, and so must not be dropped in silence. */
    public static boolean suggestsGreenhouseGas(String name) {
        return GasNames.suggestsGreenhouseGas(name);
    }
}
