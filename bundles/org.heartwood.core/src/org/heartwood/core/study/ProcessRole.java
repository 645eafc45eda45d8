package org.heartwood.core.study;

import java.util.Arrays;
import java.util.Optional;

/** What a process is in a factory's study. The next import finds its place by this. */
public enum ProcessRole {
    /** It makes one of the factory's products, by the top level of a bill of materials. */
    MODEL("model"),
    /** A row of a bill of materials that has rows under it. */
    ASSEMBLY("assembly"),
    /** It holds the plant's meters, and has an output for each model's share of them. */
    PLANT("plant"),
    /** It carries 1 kg of any model to the customer. */
    DELIVERY("delivery");

    private final String key;

    ProcessRole(String key) {
        this.key = key;
    }

    public static Optional<ProcessRole> parse(String key) {
        return Arrays.stream(values()).filter(role -> role.key.equals(key)).findFirst();
    }

    public String key() {
        return key;
    }
}
