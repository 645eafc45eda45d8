package org.heartwood.runtime;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.AbstractPreferenceStorage;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.files.SafeFiles;
import org.osgi.service.prefs.BackingStoreException;

/** Stores the preferences of Heartwood's scope as {@code settings.properties} in the user's folder, which all windows and releases share. */
public final class SettingsFile extends AbstractPreferenceStorage {
    /** Eclipse puts this before a key that holds a slash, to tell it from the path of a child node. */
    private static final String OWN_KEY = "//";

    private final Path file = UserFolder.chosen().path().resolve("settings.properties");

    @Override
    public Properties load(@Nullable String node) {
        var stored = new Properties();
        try {
            if (Files.exists(file)) {
                stored.load(new StringReader(Files.readString(file)));
            }
        } catch (IOException | IllegalArgumentException e) {
            // The window must open all the same, with the defaults.
            ILog.of(SettingsFile.class).warn(file.toString(), e);
        }
        var settings = new Properties();
        stored.stringPropertyNames()
                .forEach(key -> settings.put(key.contains("/") ? OWN_KEY + key : key, stored.getProperty(key)));
        return settings;
    }

    @Override
    public void save(@Nullable String node, @Nullable Properties settings) throws BackingStoreException {
        var stored = new Properties();
        Objects.requireNonNull(settings)
                .forEach((key, value) -> stored.put(key.toString().replaceFirst("^" + OWN_KEY, ""), value));
        try {
            var text = new StringWriter();
            stored.store(text, null);
            Files.createDirectories(file.getParent());
            SafeFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new BackingStoreException(file.toString(), e);
        }
    }

    @Override
    public String[] childrenNames(@Nullable String node) {
        return new String[0];
    }

    @Override
    public void removed(@Nullable String node) {
        // The scope's only node is never removed.
    }
}
