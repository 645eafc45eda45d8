package org.heartwood.product.tests;

import static org.heartwood.product.tests.ProductWindow.xdotool;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Views, pages, commands and sections of strangers' plug-ins in the built product, sound ones and faulty ones. */
class PluginPartsTest {
    private static final String IMPORTS = """
            import java.util.*; import org.eclipse.core.commands.AbstractHandler; import org.eclipse.core.commands.ExecutionEvent;
            import org.eclipse.swt.*; import org.eclipse.swt.widgets.Composite; import org.eclipse.swt.widgets.Control;
            import org.eclipse.swt.widgets.Label; import org.eclipse.ui.PlatformUI; import org.heartwood.cli.api.*;
            import org.heartwood.core.*; import org.heartwood.core.study.*; import org.heartwood.core.text.*;
            import org.heartwood.report.document.*; import org.heartwood.ui.api.*;
            """;
    private static final String BOOM = "if (true) throw new IllegalStateException(\"boom\");";
    private static final String SECTION =
            "<extension point='org.heartwood.report.sections'><section id='ID' name='ID' class='ID.Part'/></extension>";
    private static final String COMMAND =
            "<extension point='org.heartwood.cli.commands'><command id='ID' arguments='WORD...' description='100% ID' class='ID.Part'/></extension>";
    private static final String VIEW =
            "<extension point='org.heartwood.ui.views'><view id='ID' name='ID' class='ID.Part'/></extension>";
    private static final String PAGE =
            "<extension point='org.heartwood.ui.pages'><page id='ID' order='1' name='ID' class='ID.Part'/></extension>";

    @TempDir
    Path scratch;

    /** 2 kg × 3 = 6 kg CO2e. */
    @BeforeEach
    void writeTheSheet() throws IOException {
        Files.writeString(
                scratch.resolve("stool.csv"),
                "type,name,amount,unit,factor\nproduct,stool,1,piece,\nmaterial,seat,2,kg,3\n");
    }

    /** A plug-in of one class, Part. In its extensions, ID stands for its name. */
    private void plugin(String name, String extensions, String declaration) throws IOException {
        Path folder = scratch.resolve(name);
        Files.writeString(
                Files.createDirectories(folder.resolve("src")).resolve("Part.java"),
                "package " + name + ";" + IMPORTS + "public class Part " + declaration);
        Files.writeString(
                folder.resolve("plugin.xml"),
                "<?eclipse version='3.4'?><plugin>" + extensions.replace("ID", name) + "</plugin>");
        Files.writeString(
                Files.createDirectory(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + ";singleton:=true\n"
                        + "Require-Bundle: org.heartwood.core,org.eclipse.core.runtime,org.eclipse.ui\n"
                        + "Import-Package: org.heartwood.cli.api,org.heartwood.ui.api,org.heartwood.report.document\n");
        Jdk.install(scratch, folder);
    }

    private static String command(String body) {
        return "implements Command { public int run(Invocation call) throws InputException {" + body + "} }";
    }

    private static String section(String body) {
        return "implements ReportSection { public List<Block> write(Report report) {" + body + "} }";
    }

    private static String page(String making, String refreshing) {
        return "implements PageFactory { public Page create(Composite parent, PageSite site) {"
                + "var study = site.study(); var label = new Label(parent, SWT.NONE);" + making
                + "return new Page() { public Control control() { return label; } public void refresh() {" + refreshing
                + "} }; } }";
    }

    private static String handler(String body) {
        return "extends AbstractHandler { public Object execute(ExecutionEvent event) {"
                + "var study = PlatformUI.getWorkbench().getService(ActiveStudy.class).get().orElseThrow();" + body
                + "return null; } }";
    }

    private static String onKey(String key) {
        return "<extension point='org.eclipse.ui.commands'><command id='ID.run' name='ID' defaultHandler='ID.Part'/></extension>"
                + "<extension point='org.eclipse.ui.bindings'><key schemeId='org.heartwood.keys' sequence='" + key
                + "' commandId='ID.run'/></extension>";
    }

    @Test
    void commandsAndSectionsWorkAndThoseThatFailAreNamed() throws Exception {
        plugin("echo", COMMAND, command("""
                if (call.arguments().isEmpty()) throw new InputException(Message.of("Say a word."));
                call.out().print(call.arguments() + call.format() + call.locale()); return 1;"""));
        plugin("crash", COMMAND, command(BOOM + "return 0;"));
        plugin("twice", SECTION, section("""
                var cell = new Block.Paragraph("Twice: " + 2 * report.result().footprint(), Block.Tone.BODY);
                return List.of(new Block.Heading(2, "Doubled"),
                        new Block.Table("Sum", List.of(new Block.Column("kg", true)), List.of(List.of(cell))));"""));
        plugin("misspelt", SECTION.replace("name=", "only='LCA' name="), section("return List.of();"));
        plugin("silent", SECTION, section("return List.of();"));
        plugin("broken", SECTION, section(BOOM + "return null;"));
        plugin(
                "ragged",
                SECTION,
                section(
                        "return List.of(new Block.Table(\"\", List.of(new Block.Column(\"kg\", true)), List.of(List.of())));"));
        plugin("usurper", COMMAND.replace("id='ID'", "id='calc'"), command("return 0;"));

        Product.run(scratch, "calc", "stool.csv", "--standard", "iso-14067")
                .expect(0, "6.0", "usurper.jar", "“calc” belongs");
        try (var product = new RunningProduct(scratch)) {
            product.run("--help").expect(0, "100% echo");
            product.run("echo", "--help").expect(0, "heartwood echo WORD...");
            assertEquals(
                    "[a, --per, 1 kg, -x]jsonzh",
                    product.run("echo", "a", "--per", "1 kg", "--format", "json", "-x", "--lang", "zh")
                            .expect(1)
                            .out());
            product.run("echo").expect(2, "Say a word.");
            assertFalse(product.run("crash")
                    .expect(
                            2,
                            "crash.jar has failed and is set aside",
                            "boom",
                            "stack trace is in " + scratch.resolve("home/logs"))
                    .err()
                    .contains("\tat "));

            product.run("report", "stool.csv", "--standard", "iso-14067", "-o", "full.html", "--lang", "en")
                    .expect(
                            0,
                            "broken.jar has failed",
                            "boom",
                            "ragged.jar has failed",
                            "a cell for each",
                            "misspelt.jar",
                            "footprint or lca");
            String full = Files.readString(scratch.resolve("full.html"));
            assertTrue(
                    full.matches(
                            "(?s).*Annex ([A-Z])\\W+twice.*\\1\\.1\\W+Doubled.*Table \\1\\.1\\W+Sum.*Twice: 12\\.0.*"),
                    full);
            assertTrue(full.contains("This annex is missing, because the plug-in broken.jar has failed."));
            assertTrue(full.contains("written by the plug-in twice 0.0.0"));
            assertFalse(full.contains("silent"));
            product.run("report", "stool.csv", "--standard", "iso-14067", "--client", "-o", "client.html")
                    .expect(0);
            assertFalse(Files.readString(scratch.resolve("client.html")).contains("Twice"));
            product.run("report", "stool.csv", "--standard", "iso-14067", "--method", "ipcc-ar6", "-o", "lca.html")
                    .expect(0);
            assertTrue(Files.readString(scratch.resolve("lca.html")).contains("Twice: 12.0"));
        }
    }

    /** Closes the messages that name these plug-ins. */
    private static void dismiss(ProductWindow window, String... plugins) throws Exception {
        for (String plugin : plugins) {
            window.until(
                    plugin,
                    () -> window.screen()
                            .lines()
                            .anyMatch(line ->
                                    line.contains(plugin + ".jar has failed") && line.contains("go on working")));
        }
        window.until("the window", () -> {
            xdotool("key", "Escape", "sleep", "0.3");
            return !window.screen().contains("go on working");
        });
        window.untilFront("stool");
    }

    private void installFaultyOnes() throws IOException {
        plugin("page", PAGE, page(BOOM, ""));
        plugin("view", VIEW, page("", "refresh();"));
        plugin(
                "widget",
                VIEW,
                page(
                        "label.addDisposeListener(event -> {" + BOOM + "}); label.getDisplay().asyncExec(() -> {" + BOOM
                                + "});",
                        ""));
        plugin("listener", VIEW, page("study.onResult(result -> { if (result.footprint() > 6) {" + BOOM + "} });", ""));
        plugin(
                "composed",
                VIEW,
                page(
                        "java.util.function.Consumer<org.heartwood.core.result.Result> none = result -> {};"
                                + "study.onResult(none.andThen(result -> { if (result.footprint() > 6) {" + BOOM
                                + "} }));",
                        ""));
        plugin(
                "selection",
                VIEW,
                page(
                        "PlatformUI.getWorkbench().getWorkbenchWindows()[0].getSelectionService()"
                                + ".addSelectionListener((part, selected) -> { if (!selected.isEmpty()) {" + BOOM
                                + "} });",
                        ""));
        plugin("handler", onKey("F6"), handler("""
                study.set(study.inventory().study().id(), Field.NAME, study.inventory().study().name() + "!");""" + BOOM));
        plugin("classless", onKey("F7").replace("ID.Part", "ID.Absent"), "{}");
        plugin(
                "job",
                onKey("F8"),
                handler(
                        "org.eclipse.core.runtime.jobs.Job.create(\"job\", monitor -> { study.select(List.of()); }).schedule();"));
    }

    @Test
    void theWindowOutlivesEachKindOfFailure() throws Exception {
        Jdk.install(scratch, "probe");
        installFaultyOnes();
        plugin(
                "sound",
                onKey("F9")
                        + "<extension point='org.heartwood.core.fields'><field id='lot' of='line' type='text' label='Lot' meaning='Lot'/></extension>",
                handler("""
                var process = study.inventory().processes().get(0);
                String seat = process.lines().get(0).id();
                study.select(List.of(seat));
                boolean made = study.edit("Refused", changes -> { changes.delete(seat); changes.set("absent", Field.AMOUNT, "1"); });
                study.onResult(result -> System.out.println("Result: " + made + " " + result.footprint() + " " + result.inventory().toString().matches("(?s).*L-6.*L-7\\\\b.*")));
                study.edit("Add legs", changes -> {
                    changes.set(seat, Field.AMOUNT, "3");
                    changes.set(study.inventory().entry(seat).orElseThrow().id(), "sound.lot", "L-6");
                    String legs = changes.addLine(process.id(), EntryType.MATERIAL, "legs", Map.of(Field.AMOUNT, "500", Field.UNIT, "g", Field.FACTOR, "4 kgCO2e/kg"));
                    changes.set(legs, "sound.lot", "L-7" + study.variant());
                });"""));
        Product.run(scratch, "import", "stool.csv", "--standard", "iso-14067", "-o", "stool.lca")
                .expect(0);

        try (var window = new ProductWindow(scratch, "stool.lca", "--lang", "en")) {
            dismiss(window, "page", "view", "widget");
            window.see(
                    "The plug-in page.jar has failed and is set aside: java.lang.IllegalStateException: boom", " 6.0");
            xdotool("key", "F7");
            dismiss(window, "classless");
            xdotool("key", "F8");
            dismiss(window, "job");
            // 3 kg × 3 + 0.5 kg × 4 = 11, and one Undo takes back all the changes.
            xdotool("key", "F9");
            dismiss(window, "selection", "listener", "composed");
            window.see(" 11.0");
            xdotool("key", "ctrl+z");
            window.see(" 6.0");
            xdotool("key", "F6");
            dismiss(window, "handler");
            window.quitAfter("F6", "ctrl+s");
        }
        assertEquals(
                List.of("Result: false 11.0 true", "Result: false 6.0 false"),
                Files.readAllLines(scratch.resolve("output")).stream()
                        .filter(line -> line.startsWith("Result"))
                        .limit(2)
                        .toList());
        String saved = Files.readString(scratch.resolve("stool.lca"));
        assertTrue(
                saved.contains("!\"") && !saved.contains("!!"),
                "The command of a plug-in that is set aside has run again");
    }
}
