package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** How the burdens and credits of recycling are divided between a product and the ones before and after it. */
@Internal
public enum RecyclingMethod {
    CUT_OFF("cut-off", "recycledcontent", "100:0", "截止法", "截断法"),
    SUBSTITUTION("substitution", "avoidedburden", "0:100", "替代法"),
    FIFTY_FIFTY("50:50", "50/50", "5050"),
    CFF("cff", "circularfootprintformula", "循环足迹公式");

    private final String key;
    private final List<String> otherNames;

    RecyclingMethod(String key, String... otherNames) {
        this.key = key;
        this.otherNames = List.of(otherNames);
    }

    /** Empty for a blank, and for words that name none of them. */
    public static Optional<RecyclingMethod> named(String text) {
        String name = Names.keyword(text);
        return Arrays.stream(values())
                .filter(method -> method.key.equals(text)
                        || method.otherNames.contains(name)
                        || Names.spellings(method.key, method.label()).contains(name))
                .findFirst();
    }

    /** Cut-off, unless the study names another. */
    public static RecyclingMethod of(Entry study) {
        return named(study.get(Field.RECYCLING_METHOD)).orElse(CUT_OFF);
    }

    /** Its name in files, sheets and JSON. */
    public String key() {
        return key;
    }

    public Message label() {
        return TEXT.get("recycling." + key.replace(':', '-'));
    }
}
