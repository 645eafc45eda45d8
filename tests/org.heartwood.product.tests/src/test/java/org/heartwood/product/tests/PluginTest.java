package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Strangers' plug-ins in the built product. */
class PluginTest {
    @TempDir
    Path scratch;

    private Path plugins() throws IOException {
        return Files.createDirectories(scratch.resolve("home/plugins"));
    }

    private void build(String project, String option) throws Exception {
        Product.finish(
                        Product.program(
                                scratch,
                                "bash",
                                Product.CHECKOUT.resolve("releng/mvn"),
                                "-f",
                                project + "/pom.xml",
                                "package",
                                option),
                        Map.of())
                .expect(0);
    }

    @Test
    void theExampleIsBuiltWithPlainMavenAndCalculatesAndShowsItsView() throws Exception {
        Product.finish(
                        Product.program(scratch, "cp", "-R", Product.CHECKOUT.resolve("examples/plugin"), "doors"),
                        Map.of())
                .expect(0);
        build("doors", "-Dheartwood=" + Product.folder());
        Files.copy(scratch.resolve("doors/target/doors.jar"), plugins().resolve("门 1.jar"));
        JsonNode result = Product.run(
                        scratch, "calc", "doors/door.csv", "--standard", "example-doors", "--format", "json")
                .expect(0, "“Hinge” names no supplier")
                .json();
        assertEquals(
                (0.08 * 250 + 0.5 * 3) * 1.05 + 10 * 0.6,
                result.get("footprint").asDouble(),
                1e-12);
        Product.run(scratch, "import", "doors/door.csv", "--standard", "example-doors", "-o", "door.lca")
                .expect(0);
        Product.run(scratch, "report", "door.lca", "-o", "door.html", "--lang", "zh")
                .expect(0);
        assertTrue(Files.readString(scratch.resolve("door.html")).contains("EX/D 1（示例）"));
        Product.run(scratch, "plugins").expect(0, "com.example.doors", "checks, factors, fields, standard, views");
        Assumptions.assumingThat(OS.LINUX.isCurrentOs(), this::useTheView);
        Product.run(scratch, "plugins", "remove", "com.example.doors").expect(0);
        Product.run(scratch, "calc", "door.lca").expect(2, "“example-doors” is not installed", "plug-in");
    }

    /** The core is 0.08 × 250 × 1.05 = 21, and the hinge 0.5 × 3 × 1.05 = 1.575. */
    private void useTheView() throws Exception {
        Jdk.install(scratch, "probe");
        try (var window = new ProductWindow(scratch, "door.lca", "--lang", "zh")) {
            window.untilFront("door");
            window.click("[供货商]");
            window.see("Example Boards|21\n", "未注明|1.575");
            window.click("未注明|");
            window.click("[详情]");
            window.click(" 500");
            ProductWindow.xdotool("key", "ctrl+a", "type", "2000\n");
            window.click("[供货商]");
            window.see("未注明|6.3");
            // The middle button closes a tab.
            ProductWindow.xdotool("click", "2");
            window.quitAfter("ctrl+s");
        }
        try (var window = new ProductWindow(scratch, "door.lca", "--lang", "en")) {
            window.untilFront("door");
            window.see("[Inventory]", "[Details]");
            assertFalse(window.screen().contains("[Suppliers]"), "The view that was closed is back");
            window.quitAfter();
        }
        assertEquals("", ProductWindow.log(scratch));
    }

    @Test
    void aNewProjectBuildsAndPassesItsTestAndRuns() throws Exception {
        Product.run(scratch, "plugins", "new", "我的 Tools").expect(0, "org.example.tools");
        Product.run(scratch, "plugins", "new", "我的 Tools").expect(2, "not an empty folder");
        Files.move(scratch.resolve("我的 Tools"), scratch.resolve("tools"));
        assertFalse(Files.readString(scratch.resolve("tools/pom.xml")).contains("://"));
        Path pom = scratch.resolve("tools/pom.xml");
        Files.writeString(pom, Files.readString(pom).replace("<version>1.0.0<", "<version>1.1.0-SNAPSHOT<"));
        build("tools", "-q");
        assertTrue(
                Files.readString(scratch.resolve("tools/target/surefire-reports/org.example.tools.LineCountsTest.txt"))
                        .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0"));
        Files.copy(scratch.resolve("tools/target/tools.jar"), plugins().resolve("tools.jar"));
        Path door = Product.example("plugin/door.csv");
        assertEquals(
                List.of("原料：2", "电力：1", "运输：1"),
                Product.run(scratch, "tools-lines", door, "--lang", "zh")
                        .expect(0)
                        .out()
                        .lines()
                        .toList());
        Product.run(scratch, "report", Product.example("chair.lca"), "-o", "r.html", "--lang", "en")
                .expect(0);
        assertTrue(Files.readString(scratch.resolve("r.html"))
                .matches("(?s).*Lines by type.*plug-in org.example.tools 1.1.0.SNAPSHOT.*"));
    }

    @Test
    void aFactorTableBecomesAPluginWithOneCommand() throws Exception {
        Files.writeString(scratch.resolve("t.csv"), "名称,排放因子,单位\n竹板,0.4,kgCO2e/kg\n");
        Files.writeString(
                scratch.resolve("s.csv"), "type,name,amount,unit,factor\nproduct,x,1,kg,\nmaterial,a,5,kg,协会:竹板\n");
        Product.run(scratch, "plugins", "pack", "t.csv", "--name", "协会", "-o", "t.jar")
                .expect(0);
        Product.run(scratch, "plugins", "add", "t.jar").expect(0);
        assertEquals(
                2,
                Product.run(scratch, "calc", "s.csv", "--standard", "iso-14067", "--format", "json")
                        .expect(0)
                        .json()
                        .get("footprint")
                        .asDouble());
    }

    /** A plug-in of one class, Part, with the given declaration and contribution. */
    private void plugin(String name, String requires, String declaration, String extension) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve(name));
        Files.writeString(
                folder.resolve("Part.java"),
                "package p; import java.util.*; import org.heartwood.core.*; import org.heartwood.core.result.*; import org.heartwood.core.standard.*;"
                        + "import org.heartwood.core.study.*; import org.heartwood.report.document.*; public class Part "
                        + declaration);
        Files.writeString(
                folder.resolve("plugin.xml"),
                "<?eclipse version='3.4'?><plugin><extension point='org.heartwood." + extension
                        + "/></extension></plugin>");
        Files.writeString(
                folder.resolve("headers"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name
                        + ";singleton:=true\nRequire-Bundle: org.heartwood.core," + requires + "\n");
        Jdk.run(
                "javac",
                "-cp",
                Product.folder().resolve("heartwood-api.jar"),
                "-d",
                folder,
                folder.resolve("Part.java"));
        Jdk.run("jar", "cfm", plugins().resolve(name + ".jar"), folder.resolve("headers"), "-C", folder, ".");
    }

    @Test
    void whatFailsIsNamedAndTheRestWorks() throws Exception {
        String report = "org.heartwood.report";
        Files.writeString(plugins().resolve("junk.jar"), "no jar");
        plugin("needy", "org.absent", "{}", "core.checks'><check class='p.Part'");
        plugin("classless", report, "{}", "core.standards'><standard class='p.Absent'");
        plugin("tableless", report, "{}", "core.factorLibraries'><library id='t' version='1' name='t' folder='t'");
        plugin(
                "usurper",
                report,
                "implements Importer { public void read(java.nio.file.Path f, InventoryBuilder s) {} }",
                "core.importers'><importer extensions='csv' class='p.Part'");
        plugin(
                "thrower",
                report,
                "implements Checker { public void review(Standard s, Footprint f, Review r) { throw new IllegalStateException(\"boom\"); } }",
                "core.checks'><check class='p.Part'");
        plugin(
                "sinker",
                report,
                "implements ReportFormat { public byte[] write(Report r) { return write(r); } }",
                "report.formats'><format extensions='odt' class='p.Part'");
        plugin(
                "sound",
                report,
                "implements ReportFormat { public byte[] write(Report r) throws InputException { return r.document().title().getBytes(); } }",
                "report.formats'><format extensions='md' class='p.Part'");
        // The second start finds them in the framework's stored state.
        for (int start = 0; start < 2; start++) {
            Product.Outcome outcome = Product.run(
                            scratch, "calc", Product.example("wardrobe.csv"), "--standard", "gbt-46486")
                    .expect(
                            0,
                            "142.05",
                            "junk.jar",
                            "needy.jar",
                            "org.absent",
                            "classless.jar",
                            "tableless.jar",
                            "usurper.jar",
                            "thrower.jar has failed",
                            "boom");
            assertFalse(outcome.err().contains("\tat ") || outcome.err().contains("sound"), outcome.err());
        }
        Product.run(scratch, "report", Product.example("chair.lca"), "-o", "r.odt")
                .expect(2, "sinker.jar has failed", "StackOverflowError");
        Product.run(scratch, "report", Product.example("chair.lca"), "-o", "r.md")
                .expect(0);
        assertTrue(Files.readString(scratch.resolve("r.md")).contains("竹木椅"));
    }
}
