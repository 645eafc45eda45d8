package org.heartwood.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.host.Release;

/**
 * The log of an unexpected error, fit to be sent to a stranger. It is made only of versions, the names of plug-ins, and
 * the failure's types and frames. Messages and paths are left out, since they may hold a study's names and figures.
 */
public record ErrorLog(String text) {
    private static final String FOLDER = "logs";

    /** A stack overflow has a thousand. */
    private static final int MOST_FRAMES = 100;

    public static ErrorLog of(Throwable failure) {
        List<String> lines = new ArrayList<>();
        lines.add("Heartwood " + Release.version());
        lines.add("Java " + properties("java.version", "java.vendor"));
        lines.add("System " + properties("os.name", "os.version", "os.arch"));
        Arrays.stream(UserBundles.context().getBundles())
                .filter(UserBundles::isUsers)
                .map(bundle -> "Plug-in " + UserBundles.release(bundle))
                .sorted()
                .forEach(lines::add);
        lines.add("");
        trace("", failure, Collections.newSetFromMap(new IdentityHashMap<>()), lines);
        return new ErrorLog(String.join(System.lineSeparator(), lines) + System.lineSeparator());
    }

    private static String properties(String... keys) {
        return Arrays.stream(keys).map(System::getProperty).collect(Collectors.joining(" "));
    }

    private static void trace(String relation, @Nullable Throwable failure, Set<Throwable> seen, List<String> lines) {
        if (failure == null || !seen.add(failure)) {
            return;
        }
        lines.add(relation + failure.getClass().getName());
        // Not the frame's own text, which starts with the name of its class loader.
        Arrays.stream(failure.getStackTrace())
                .limit(MOST_FRAMES)
                .forEach(frame -> lines.add(
                        "    at " + frame.getClassName() + "." + frame.getMethodName() + ":" + frame.getLineNumber()));
        for (Throwable suppressed : failure.getSuppressed()) {
            trace("Suppressed: ", suppressed, seen, lines);
        }
        trace("Caused by: ", failure.getCause(), seen, lines);
    }

    /** Writes it into the user's folder; empty if that fails. It is named by its content, so an error that recurs leaves one file. */
    public Optional<Path> write(UserFolder folder) {
        try {
            Path file = folder.made(FOLDER).resolve("error-%08x.txt".formatted(text.hashCode()));
            return Optional.of(Files.writeString(file, text));
        } catch (InputException | IOException e) {
            return Optional.empty();
        }
    }
}
