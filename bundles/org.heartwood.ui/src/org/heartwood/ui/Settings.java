package org.heartwood.ui;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.runtime.Installation;

/** The language, the recent files and the meanings of unfamiliar headings, kept in the user's folder. */
public final class Settings {
    private static final int MOST_RECENT = 8;
    private static final String HEADING = "heading.";

    private Settings() {}

    /** "zh", "en", or "" to follow the system. */
    public static String language() {
        return read().getProperty("language", "");
    }

    public static void language(String language) {
        write(Map.of("language", language));
    }

    public static List<Path> recent() {
        return read().getProperty("recent", "")
                .lines()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    static void opened(Path file) {
        write(Map.of(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n"))));
    }

    public static Importer.Mapping mapping() {
        Properties settings = read();
        return new Importer.Mapping(
                settings.stringPropertyNames().stream()
                        .filter(key -> key.startsWith(HEADING))
                        .collect(Collectors.toMap(key -> key.substring(HEADING.length()), settings::getProperty)),
                Optional.empty());
    }

    public static void remember(Importer.Mapping mapping) {
        write(mapping.headings().entrySet().stream()
                .collect(Collectors.toMap(heading -> HEADING + heading.getKey(), Map.Entry::getValue)));
    }

    private static Path file() {
        return Installation.running().folder().path().resolve("settings.properties");
    }

    private static Properties read() {
        var settings = new Properties();
        try {
            if (Files.exists(file())) {
                settings.load(new StringReader(Files.readString(file())));
            }
        } catch (IOException | IllegalArgumentException e) {
            // The window must open all the same, with the defaults.
            ILog.of(Settings.class).warn(file().toString(), e);
        }
        return settings;
    }

    private static void write(Map<String, String> changes) {
        Properties settings = read();
        settings.putAll(changes);
        try {
            var text = new StringWriter();
            settings.store(text, null);
            Files.createDirectories(Installation.running().folder().path());
            SafeFiles.write(file(), text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            Ui.error(InputException.of(file(), e, true).text());
        }
    }
}
