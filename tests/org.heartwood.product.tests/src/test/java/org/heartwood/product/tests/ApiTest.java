package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/**
 * What plug-ins may use is listed in tests/api.txt. A line that has been released is never removed or changed. After an
 * addition, copy target/api.txt over it.
 */
class ApiTest {
    /** Plug-ins are handed these records and do not make them, so they may gain components. */
    private static final String HANDED_OUT =
            "Catalog|Result|Footprint|LineResult|LinkResult|ProcessResult|Check|Coverage|CutOffItem|Erratum|Activity|Document";

    @Test
    void theApiIsWhatWasPromised() throws Exception {
        Path jar = Product.folder().resolve("heartwood-api.jar");
        var text = new StringWriter();
        try (var zip = new ZipFile(jar.toFile())) {
            Stream<String> classes = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.contains("package-info"))
                    .map(name -> name.replace(".class", ""));
            assertEquals(
                    0,
                    ToolProvider.findFirst("javap")
                            .orElseThrow()
                            .run(
                                    new PrintWriter(text),
                                    new PrintWriter(System.err),
                                    Stream.concat(Stream.of("-protected", "-cp", jar.toString()), classes)
                                            .toArray(String[]::new)));
        }
        assertFalse(
                text.toString()
                        .matches(
                                "(?s).*public [^\n]*org\\.heartwood\\.(core\\.(background|calc|display|internal|store)|diagram|engine|model|report\\.layout)\\..*"),
                "The API names what is not exported");
        Set<String> members = new TreeSet<>();
        String type = "";
        for (String line : text.toString()
                .replaceAll("\\b(org\\.heartwood|java(\\.[a-z]+)+)\\.(?=\\w)", "")
                .lines()
                .toList()) {
            if (line.endsWith("{")) {
                type = line.startsWith("public") ? line.replaceFirst(".*?(class|interface) (\\S+).*", "$2") : "";
            } else if (!type.isEmpty()
                    && line.startsWith("  ")
                    && !line.matches(".* (toString|hashCode|equals|values|valueOf)\\(.*|  public [a-z.]+(" + HANDED_OUT
                            + ")\\(.*")) {
                members.add(type + ":"
                        + line.replaceAll("\\b(public |final |([a-z]+\\.)+(?=[A-Z]))", "")
                                .substring(1));
            }
        }
        Files.write(Path.of("target/api.txt"), members);
        List<String> promised = Files.readAllLines(Product.CHECKOUT.resolve("tests/api.txt"));
        assertEquals(
                List.of(),
                promised.stream().filter(member -> !members.contains(member)).toList(),
                "Removed or changed");
        assertEquals(
                List.of(),
                members.stream().filter(member -> !promised.contains(member)).toList(),
                "Added");
    }
}
