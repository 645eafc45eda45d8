package org.heartwood.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.core.annotation.Internal;

/** The text of {@link Field#GROUP}: the names of the groups that hold a process, the outermost first, as in {@code Seat > Cushion}. */
public final class GroupPath {
    /** How deep groups nest. */
    public static final int MOST_LEVELS = 8;

    private static final Pattern SEPARATOR = Pattern.compile("[>＞]");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cntrl}]+");

    private GroupPath() {}

    public static List<String> names(String path) {
        return Arrays.stream(SEPARATOR.split(path))
                .map(GroupPath::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** What lies deeper than {@link #MOST_LEVELS} belongs to the deepest group that there can be. */
    public static String of(List<String> names) {
        return String.join(
                " > ", names.stream().limit(MOST_LEVELS).map(GroupPath::name).toList());
    }

    /** Any text as the name of one group: on one line, and with nothing that would part it in two. */
    @Internal
    public static String name(String text) {
        return SPACE.matcher(SEPARATOR.matcher(text).replaceAll("›"))
                .replaceAll(" ")
                .strip();
    }
}
