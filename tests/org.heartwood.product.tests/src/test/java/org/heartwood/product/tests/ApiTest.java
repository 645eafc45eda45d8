package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The built API against that of each release. */
class ApiTest {
    /** @param sha256 of the jar that it shipped, so that no later build can take its place */
    record Release(int minor, String folder, String sha256) {
        Path jar() {
            return Product.RELEASE_ONE.resolveSibling(folder).resolve("heartwood-api.jar");
        }
    }

    static List<Release> releases() {
        return List.of(
                new Release(0, "release-1.0", "fa1d9b62d3cd89733102ca6ac16aa1e54d2db700b074d6c621d64e53c1b00e77"),
                new Release(1, "format-2", "1adb25d9716f291811a499cb60512af962cf42d6a0b4318e72f1bf7e395cd165"));
    }

    /** Plug-ins are handed these records and do not make them, so they may gain components. */
    private static final Set<String> HANDED_OUT = Set.of(
            "org.heartwood.core.Catalog",
            "org.heartwood.core.result.Check",
            "org.heartwood.core.result.Coverage",
            "org.heartwood.core.result.CutOffItem",
            "org.heartwood.core.result.Erratum",
            "org.heartwood.core.result.Footprint",
            "org.heartwood.core.result.LineResult",
            "org.heartwood.core.result.LinkResult",
            "org.heartwood.core.result.ProcessResult",
            "org.heartwood.core.result.Result",
            "org.heartwood.core.standard.Activity",
            "org.heartwood.core.study.PluginField",
            "org.heartwood.report.document.Document");

    @TempDir
    Path scratch;

    private static Path built() throws IOException {
        return Product.folder().resolve("heartwood-api.jar");
    }

    /** The packages that the manifests export with a version, and that version. */
    private static Map<String, String> exported() throws IOException {
        Map<String, String> versions = new TreeMap<>();
        for (Bundle bundle : Bundle.all()) {
            for (String clause : bundle.header("Export-Package")) {
                Matcher export = Pattern.compile("(org\\.heartwood[\\w.]+);version=\"(.+)\"")
                        .matcher(clause);
                if (export.matches()) {
                    versions.put(export.group(1), export.group(2));
                }
            }
        }
        return versions;
    }

    private static List<String> classes(Path jar) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.contains("package-info"))
                    .map(name -> name.replace(".class", "").replace('/', '.'))
                    .toList();
        }
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingOfAReleaseIsBroken(Release release) throws Exception {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(release.jar()));
        assertEquals(release.sha256, HexFormat.of().formatHex(hash), "This is not the jar that was released");
        assertEquals(List.of(), new ApiChanges(release.jar(), built()).breaks(HANDED_OUT));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void anAdditionRaisesItsPackagesMinorVersion(Release release) throws Exception {
        Map<String, String> versions = exported();
        assertEquals(
                List.of(),
                new ApiChanges(release.jar(), built())
                        .grownPackages().stream()
                                .filter(name ->
                                        Integer.parseInt(versions.get(name).split("\\.")[1]) <= release.minor)
                                .toList(),
                "These have grown since that release: raise their minor version in MANIFEST.MF");
        versions.forEach((name, version) -> assertTrue(version.startsWith("1."), name + " has left 1.x"));
    }

    @Test
    void theJarHoldsTheExportedPackagesAndNoOthers() throws Exception {
        assertEquals(
                exported().keySet(),
                classes(built()).stream().map(ApiTest::packageOf).collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void theJavadocBesideItCoversThosePackagesAndNoOthers() throws Exception {
        try (var zip =
                new ZipFile(built().resolveSibling("heartwood-api-javadoc.jar").toFile())) {
            assertEquals(
                    exported().keySet(),
                    zip.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith("/package-summary.html"))
                            .map(name ->
                                    name.replace("/package-summary.html", "").replace('/', '.'))
                            .collect(Collectors.toCollection(TreeSet::new)));
            byte[] page = zip.getInputStream(zip.getEntry("org/heartwood/ui/api/OpenStudy.html"))
                    .readAllBytes();
            assertTrue(new String(page, StandardCharsets.UTF_8).contains("as one step that can be undone"));
            assertNull(zip.getEntry("org/heartwood/core/result/FactorRank.html"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "core.result.Finding, x.message(), true",
        "core.result.Finding, x.cause(), false",
        "core.result.Finding, x.isGap(), false",
        "core.result.Finding.Cause, x, false",
        "core.result.FactorRank, x.label(), false"
    })
    void aPlugInCannotCompileAgainstWhatIsMarkedInternal(String type, String use, boolean compiles) throws Exception {
        Path source = Files.writeString(
                scratch.resolve("A.java"),
                "class A { Object a(org.heartwood." + type + " x) { return " + use + "; } }");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, OutputStream.nullOutputStream(), "-cp", built().toString(), source.toString());
        assertEquals(compiles, status == 0);
    }

    @Test
    void theApiNamesNothingInternal() throws Exception {
        String listing = Jdk.run(
                "javap",
                Stream.concat(Stream.of("-protected", "-cp", built()), classes(built()).stream())
                        .toArray());
        Set<String> packages = exported().keySet();
        Pattern qualifiedName = Pattern.compile("([a-z]\\w*\\.)+[A-Z][\\w$]*");
        assertEquals(
                List.of(),
                Pattern.compile("(?ms)^public .*?^}")
                        .matcher(listing)
                        .results()
                        .flatMap(type -> qualifiedName.matcher(type.group()).results())
                        .map(name -> name.group())
                        .filter(name -> !name.startsWith("java")
                                && !name.startsWith("org.w3c.")
                                && !name.startsWith("org.eclipse.swt.")
                                && !packages.contains(packageOf(name)))
                        .distinct()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interface A { void a(); }|interface A {}|p.A.a: METHOD_REMOVED",
                "interface A {}|interface A { void a(); }|p.A.a: METHOD_ADDED_TO_INTERFACE",
                "interface A {} interface B { void b(); }|interface A extends B {} interface B { void b(); }|METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE",
                "interface A { default void a() {} }|interface A { void a(); }|p.A.a: METHOD_NOW_ABSTRACT",
                "abstract class A {}|abstract class A { protected abstract void a(); }|p.A.a: METHOD_ABSTRACT_ADDED_TO_CLASS",
                "enum A { X, Y }|enum A { X }|p.A.Y: FIELD_REMOVED",
                "record A(int a) {}|record A(int a, int b) {}|p.A: CONSTRUCTOR_REMOVED",
                "interface A { interface B {} }|interface A {}|p.A$B: CLASS_REMOVED"
            })
    void theCheckFindsEachKindOfBreak(String earlier, String later, String found) throws Exception {
        List<String> breaks = new ApiChanges(jar(earlier), jar(later)).breaks(Set.of());
        assertTrue(breaks.stream().anyMatch(each -> each.endsWith(found)), breaks::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interface A {}|interface A { default void a() {} }",
                "interface A {}|interface A extends B { default void b() {} } interface B { void b(); }",
                "enum A { X }|enum A { X, Y }",
                "record A(int a) {}|record A(int a, int b) { public A(int a) { this(a, 0); } }"
            })
    void theCheckTakesAnAdditionForGrowth(String earlier, String later) throws Exception {
        var changes = new ApiChanges(jar(earlier), jar(later));
        assertEquals(List.of(), changes.breaks(Set.of()));
        assertEquals(Set.of("p"), changes.grownPackages());
    }

    private Path jar(String declaration) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "api");
        Jdk.run("javac", "-d", folder, Files.writeString(folder.resolve("A.java"), "package p; public " + declaration));
        Jdk.run("jar", "cf", folder.resolve("a.jar"), "-C", folder, "p");
        return folder.resolve("a.jar");
    }
}
