package org.heartwood.core.text;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;

/**
 * The spelling of an enum constant in sheets, files and JSON: END_OF_LIFE is end-of-life. That is safe for the API's enums,
 * whose constants are never renamed. Any other enum that reaches a file declares its keys.
 */
public final class Keys {
    private Keys() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends @NonNull Enum<E>> Optional<E> find(E[] constants, String key) {
        for (E constant : constants) {
            if (key.length() == constant.name().length() && of(constant).equals(key)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }
}
