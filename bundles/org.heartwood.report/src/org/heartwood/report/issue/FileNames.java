package org.heartwood.report.issue;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names for the reports of many products in one folder, which Windows accepts and tells apart. */
public final class FileNames {
    private static final int LONGEST = 70;
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Set<String> taken = new HashSet<>();

    public String of(String product, String extension) {
        String safe = product.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_")
                .codePoints()
                .limit(LONGEST)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .replaceAll("^[. ]+|[. ]+$", "");
        String stem = safe.isEmpty() || DEVICE.matcher(safe).matches() ? "_" + safe : safe;
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + " " + number;
        }
        return name + "." + extension;
    }
}
