package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.heartwood.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a plug-in's Maven project from the templates in this bundle's folder {@code project}. */
@Command(name = "new", sortOptions = false)
final class NewPluginCommand extends Subcommand {
    private static final Pattern BLANK = Pattern.compile("@([a-z]+)@");
    private static final List<String> FILES = List.of(
            "README.md",
            "pom.xml",
            "src/main/java/@package@/LineCounts.java",
            "src/main/java/@package@/CountCommand.java",
            "src/main/java/@package@/CountSection.java",
            "src/main/java/@package@/CountView.java",
            "src/main/java/@package@/MarkChecked.java",
            "src/main/resources/plugin.xml",
            "src/main/resources/@package@/messages.properties",
            "src/main/resources/@package@/messages_zh.properties",
            "src/test/java/@package@/LineCountsTest.java");

    @Parameters(paramLabel = "FOLDER", descriptionKey = "help.plugin-folder")
    Path folder = Path.of("");

    @Option(names = "--id", paramLabel = "ID", descriptionKey = "help.plugin-id")
    String chosenId = "";

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        String id = chosenId.isEmpty() ? usualId() : chosenId;
        if (!isId(id)) {
            throw new InputException(TEXT.get("plugin.bad-id", id));
        }
        String name = id.substring(id.lastIndexOf('.') + 1);
        Path product = Path.of(System.getProperty("heartwood.examples")).resolveSibling("");
        Map<String, String> values = Map.of(
                "id",
                id,
                "name",
                name,
                "package",
                id.replace('.', '/'),
                "product",
                product.toString().replace("&", "&amp;").replace("<", "&lt;"));
        try {
            requireEmpty();
            for (String file : FILES) {
                Path target = folder.resolve(filled(file, values)).toAbsolutePath();
                Files.createDirectories(target.getParent());
                Files.writeString(target, filled(template(String.valueOf(target.getFileName())), values));
            }
        } catch (IOException e) {
            throw InputException.of(folder, e, true);
        }
        Listing.printOne(
                console,
                format,
                Json.object("id", id, "folder", folder.toString()),
                console.text(
                        "plugin.written", id, folder, folder.resolve("target").resolve(name + ".jar")));
        return Console.DONE;
    }

    /** From the folder's name, if that can name a package. */
    private String usualId() {
        String id = "org.example."
                + Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]", "");
        return isId(id) ? id : "org.example.plugin";
    }

    /** The id is also the package, and its last word starts the name of the command. */
    private static boolean isId(String id) {
        return id.matches("(?!java\\.|org\\.(heartwood|eclipse)\\b)[a-z][a-z0-9]*(\\.[a-z][a-z0-9]*)+")
                && SourceVersion.isName(id);
    }

    private void requireEmpty() throws InputException, IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isEmpty()) {
                    return;
                }
            }
        }
        if (Files.exists(folder)) {
            throw new InputException(TEXT.get("plugin.folder-taken", folder));
        }
    }

    private static String template(String name) throws IOException {
        try (InputStream in = NewPluginCommand.class.getResourceAsStream("/project/" + name + ".in")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String filled(String template, Map<String, String> values) {
        return BLANK.matcher(template).replaceAll(blank -> Matcher.quoteReplacement(values.get(blank.group(1))));
    }
}
