package org.heartwood.library;

import static org.heartwood.library.LibraryMessages.TEXT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.commons.text.StringEscapeUtils;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Factor;

/** A library's factors as a plug-in, which holds no code. */
public final class LibraryJar {
    private LibraryJar() {}

    public static byte[] of(String name, String version, List<Factor> factors) throws InputException, IOException {
        if (!version.matches("\\d{1,9}(\\.\\d{1,9}){0,2}")) {
            throw new InputException(TEXT.get("plugin.version", version));
        }
        String id = Libraries.id(name);
        String title = name.strip().replaceAll("\\p{Cc}", " ");
        var manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-Name",
                        title,
                        "Bundle-Version",
                        version,
                        // A bundle's name is ASCII.
                        "Bundle-SymbolicName",
                        "factors."
                                + (id.matches("[a-z][\\w-]*")
                                        ? id
                                        : "u" + HexFormat.of().formatHex(id.getBytes(StandardCharsets.UTF_8)))
                                + ";singleton:=true")
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(header -> manifest.getMainAttributes().putValue(header.getKey(), header.getValue()));
        var headers = new ByteArrayOutputStream();
        manifest.write(headers);
        Map<String, byte[]> files = new LinkedHashMap<>(Map.of(JarFile.MANIFEST_NAME, headers.toByteArray()));
        files.put("plugin.xml", """
                <?xml version="1.0" encoding="UTF-8"?>
                <?eclipse version="3.4"?>
                <plugin>
                  <extension point="org.heartwood.core.factorLibraries">
                    <library id="%s" version="%s" folder="tables" general="true" name="%s"/>
                  </extension>
                </plugin>
                """.formatted(id, version, StringEscapeUtils.escapeXml10(title))
                .getBytes(StandardCharsets.UTF_8));
        files.put("tables/factors.csv", FactorRows.text(factors).getBytes(StandardCharsets.UTF_8));
        return Container.zip(files);
    }
}
