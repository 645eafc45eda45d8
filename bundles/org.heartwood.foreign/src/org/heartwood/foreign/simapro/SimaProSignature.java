package org.heartwood.foreign.simapro;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;

/**
 * Tells a file of SimaPro's by its start, be it one that {@link SimaProFile#read} takes or one whose fault it can name. Every
 * sheet is asked about, so it loads and compiles nothing else.
 */
public final class SimaProSignature {
    private static final int START = 200;
    private static final List<String> HEADERS = List.of("{SimaPro", "{CSV separator", "{CSV Format version");

    /** The blocks' own starts, in a file that has lost its header. */
    private static final List<String> HEADLESS = List.of(
            "Process\n\nCategory type\n",
            "Process\n\nPlatformId\n",
            "Product stage\n\nCategory type\n",
            "Literature reference\n\nName\n");

    private SimaProSignature() {}

    public static boolean matches(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, START), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .replace("\r", "")
                .stripLeading();
        return startsWithAny(start.replace("\"", ""), HEADERS) || startsWithAny(start, HEADLESS) || isPrinted(start);
    }

    private static boolean startsWithAny(String text, List<String> starts) {
        for (String start : starts) {
            if (text.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    /** What SimaPro exports to be read by people: it has other columns, and no settings. */
    static boolean isPrinted(String text) {
        return text.startsWith("SimaPro")
                && Pattern.compile(".*[;,\\t]Date:[;,\\t]").matcher(text).lookingAt();
    }

    /** False for whatever cannot be opened. */
    public static boolean matches(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return matches(in.readNBytes(START));
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether it is such a file, or an archive or a folder of just one. */
    public static boolean matches(Container files) {
        if (files.names().size() != 1) {
            return false;
        }
        String name = files.names().get(0);
        if (name.equals(String.valueOf(files.path().getFileName())) && Files.isRegularFile(files.path())) {
            return matches(files.path());
        }
        try {
            return name.toLowerCase(Locale.ROOT).matches(".*\\.(csv|txt)") && matches(files.bytes(name));
        } catch (InputException e) {
            return false;
        }
    }
}
