package org.heartwood.core.library;

import static org.heartwood.core.library.DeclaredResults.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.InputException;
import org.heartwood.core.annotation.Internal;

/**
 * The modules of an EPD that a line counts, and under which scenarios. It is written {@code A1-A3+C3@S1}.
 *
 * @param modules single ones, in the order of {@link #ALL}
 */
public record ModuleChoice(List<String> modules, List<String> scenarios) {
    /** The modules of EN 15804. */
    public static final List<String> ALL = List.of(
            "A1", "A2", "A3", "A4", "A5", "B1", "B2", "B3", "B4", "B5", "B6", "B7", "C1", "C2", "C3", "C4", "D");

    /** The product stage, from cradle to gate. */
    public static final ModuleChoice PRODUCTION = new ModuleChoice(ALL.subList(0, 3), List.of());

    private static final Pattern RANGE = Pattern.compile("(([ABC])\\d)[-–—~_.]+([ABC]?\\d|D)");
    private static final Pattern LIST = Pattern.compile("(?:(?:[ABC]\\d|D)\\W*){1,17}");
    private static final Pattern MODULE = Pattern.compile("[ABC]\\d|D");

    public ModuleChoice {
        modules = ALL.stream().filter(modules::contains).toList();
        scenarios = List.copyOf(scenarios);
    }

    @Internal
    public static ModuleChoice parse(String text) throws InputException {
        List<String> parts = List.of(text.split("@", -1));
        List<String> modules = new ArrayList<>();
        for (String term : parts.get(0).split("[+,]", -1)) {
            List<String> named = modulesOf(term);
            if (named.isEmpty()) {
                throw new InputException(TEXT.get("epd.no-module", term));
            }
            modules.addAll(named);
        }
        return new ModuleChoice(modules, parts.subList(1, parts.size()));
    }

    /** What a label such as C3, A1-A3, A1-3 or A1A2A3 stands for; nothing if it names no modules. */
    public static List<String> modulesOf(String label) {
        String text = label.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            int first = ALL.indexOf(range.group(1));
            int last =
                    ALL.indexOf((Character.isDigit(range.group(3).charAt(0)) ? range.group(2) : "") + range.group(3));
            return first < 0 || last < first ? List.of() : ALL.subList(first, last + 1);
        }
        List<String> listed = LIST.matcher(text).matches()
                ? MODULE.matcher(text).results().map(found -> found.group()).toList()
                : List.of();
        // Without a plus or a comma, modules that are no neighbours might be a range.
        boolean plain = text.contains("+") || text.contains(",") || Collections.indexOfSubList(ALL, listed) >= 0;
        return plain && ALL.containsAll(listed)
                ? ALL.stream().filter(listed::contains).toList()
                : List.of();
    }

    /** Neighbours within a stage are written as a range. */
    public static String label(List<String> modules) {
        List<String> terms = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < modules.size(); i++) {
            String module = modules.get(i);
            boolean goesOn = i + 1 < modules.size()
                    && modules.get(i + 1).charAt(0) == module.charAt(0)
                    && ALL.indexOf(modules.get(i + 1)) == ALL.indexOf(module) + 1;
            if (!goesOn) {
                terms.add(start == i ? module : modules.get(start) + "-" + module);
                start = i + 1;
            }
        }
        return String.join("+", terms);
    }

    /** As {@link #parse} reads it. */
    @Internal
    public String text() {
        var text = new StringBuilder(label(modules));
        scenarios.forEach(scenario -> text.append('@').append(scenario.replace("@", "")));
        return text.toString();
    }
}
