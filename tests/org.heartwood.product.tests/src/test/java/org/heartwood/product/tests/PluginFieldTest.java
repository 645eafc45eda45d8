package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that declare fields, and have no code. */
class PluginFieldTest {
    private static final String WORDS = " label='Lot' labelZh='批次' meaning='As on the note.'";

    /** Each wrong declaration, with what the user is told. */
    private static final Map<String, String> WRONG = Map.of(
            "<field id='A 1' of='line' type='text'" + WORDS + "/>",
            "“A 1” cannot be an id",
            "<field id='a' of='leg' type='text'" + WORDS + "/>",
            "of is “leg”, but must be one of: study, product",
            "<field id='a' of='line' type='bool'" + WORDS + "/>",
            "text, number, yes-no, choice, date",
            "<field id='a' of='line' type='text' label='Lot'/>",
            "Give <field> the attribute meaning",
            "<field id='a' of='line' type='date' unit='kg'" + WORDS + "/>",
            "cannot have the attribute unit",
            "<field id='a' of='line' type='number' min='2' max='-1'" + WORDS + "/>",
            "min is above its max",
            "<field id='a' of='line' type='number' max='ten'" + WORDS + "/>",
            "max is “ten”, but must be a number",
            "<field id='a' of='line' lineTypes='wood' type='text'" + WORDS + "/>",
            "lineTypes is “wood”",
            "<field id='a' of='line' type='choice'" + WORDS + "/>",
            "two or more <choice> elements",
            ("<field id='a' of='line' type='text'" + WORDS + "/>").repeat(2),
            "declares the field “a” twice");

    @TempDir
    Path scratch;

    private Path plugin(String name, String fields) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", name + ";singleton:=true");
        Path file = Files.createDirectories(scratch.resolve("home/plugins")).resolve(name + ".jar");
        try (var jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("plugin.xml"));
            jar.write(("<?eclipse version='3.4'?><plugin><extension point='org.heartwood.core.fields'>" + fields
                            + "</extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    @Test
    void aWrongDeclarationIsNamedAndASoundFieldOutlivesItsPlugin() throws Exception {
        Path sound = plugin("com.sound", "<field id='lot' of='flow' type='text'" + WORDS + "/>");
        List<String> said = new ArrayList<>();
        for (var wrong : WRONG.entrySet()) {
            said.add(plugin("wrong" + said.size(), wrong.getKey()).getFileName() + " could not be loaded");
            said.add(wrong.getValue());
        }
        String sheet = "type,name,amount,unit,factor,批次\nproduct,x,1,kg,,\nmaterial,a,5,kg,2,L-";
        Files.writeString(scratch.resolve("s.csv"), sheet + "7\n");
        Files.writeString(scratch.resolve("later.csv"), sheet + "8\n");
        Product.Outcome made = Product.run(scratch, "import", "s.csv", "--standard", "iso-14067", "-o", "s.lca")
                .expect(0, said.toArray(String[]::new));
        assertFalse(made.err().contains("com.sound"), made.err());
        Product.run(scratch, "review", "sign", "s.lca", "preparer", "--by", "Li")
                .expect(0);
        Product.run(scratch, "import", "later.csv", "--into", "s.lca").expect(0, "Lot L-8");
        Product.run(scratch, "diff", "s.lca", "--since", "preparer").expect(0, "Lot", "L-7", "L-8");

        Files.delete(sound);
        Product.run(scratch, "review", "sign", "s.lca", "preparer", "--by", "Wang")
                .expect(0);
        Product.run(scratch, "calc", "s.lca").expect(0, "plug-in com.sound", "are kept");
        assertTrue(Files.readString(scratch.resolve("s.lca")).contains("key=\"com.sound.lot\" value=\"L-8\""));
    }
}
