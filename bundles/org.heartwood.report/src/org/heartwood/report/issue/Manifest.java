package org.heartwood.report.issue;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Lists of hashes, in the form that {@code sha256sum -c} reads. */
final class Manifest {
    static final String NAME = "manifest.sha256";
    private static final Pattern LINE = Pattern.compile("(?m)^([0-9a-f]{64}) [ *](.+)$");

    private Manifest() {}

    static String line(String hash, String file) {
        return hash + "  " + file + "\n";
    }

    /** Hashes by file. Other lines are passed over. */
    static Map<String, String> read(String text) {
        Map<String, String> hashes = new TreeMap<>();
        LINE.matcher(text).results().forEach(line -> hashes.put(line.group(2), line.group(1)));
        return hashes;
    }
}
