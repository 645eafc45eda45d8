package org.heartwood.tests;

import static org.heartwood.tests.Commands.program;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.installation;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.diagram.Positions;
import org.heartwood.format.pdf.internal.Shapes;
import org.heartwood.graphics.Surface;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Document;
import org.heartwood.report.document.Report;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.report.layout.Drawing;
import org.heartwood.report.layout.Paper;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfCharactersTest {
    /** Chess symbols came with Unicode 12, and none of the fonts that reports use has them. */
    private static final String RARE = Character.toString(0x1FA00);

    /** Sources, messages and tables, apart from those of the window and the command line, and the search's ranges of scripts. */
    private static final Pattern WORDED = Pattern.compile(
            "(?!.*heartwood\\.(ui|app|cli|nl)\\b|.*heartwood[\\w.]+.target\\b|.*search.Words).*\\.(java|properties|csv)");

    private record Enlarged(String text) implements Drawing {
        @Override
        public int height(Surface surface, int width) {
            return 200;
        }

        @Override
        public void paint(Surface surface, int width) {
            surface.text(text, 20, 100, new Surface.Style(160, false, 0));
        }
    }

    private record Figured(Drawing drawing) implements Report {
        @Override
        public Result result() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Locale locale() {
            return Locale.CHINESE;
        }

        @Override
        public String fingerprint() {
            return "";
        }

        @Override
        public Document document() {
            // A figure that stands alone is taken for a label, and its page is cropped.
            return new Document(
                    "",
                    "",
                    "",
                    false,
                    locale(),
                    List.of(new Block.Figure("", drawing), new Block.Paragraph("-", Block.Tone.BODY)));
        }
    }

    /** The share of a picture that is dark. */
    private static double ink(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(pixel -> 255 - (pixel & 255))
                .average()
                .orElseThrow();
    }

    /** These have so many stems that their outlines are easily cut short. Java draws them from the whole font. */
    @ParameterizedTest
    @ValueSource(strings = {"開", "聯", "勸", "晌"})
    void aCharacterKeepsAllItsStrokes(String character, @TempDir Path folder) throws Exception {
        var drawing = new Enlarged(character);
        Files.write(
                folder.resolve("c.pdf"),
                Edition.formats(installation()).get("pdf").write(new Figured(drawing)));
        program(folder, "pdftoppm", "-r", "96", "-png", "-singlefile", "c.pdf", "c");
        double printed = ink(ImageIO.read(folder.resolve("c.png").toFile())
                .getSubimage(Paper.PORTRAIT.margin(), Paper.PORTRAIT.top(), 200, 216));
        double whole =
                ink(ImageIO.read(new ByteArrayInputStream(drawing.png(200).content())));
        assertEquals(whole * 200 / 216, printed, 0.03 * whole);
    }

    /** SimSun and Microsoft YaHei are published as covering the code pages 936 (GBK) and 1252. */
    @Test
    void aChineseFontAloneCanSetAllThatTheProductSays() throws Exception {
        var used = new BitSet();
        try (Stream<Path> files = Files.walk(Sheets.CHECKOUT.resolve("bundles"))) {
            for (Path file : files.filter(each -> WORDED.matcher(
                                    Sheets.CHECKOUT.relativize(each).toString())
                            .matches())
                    .toList()) {
                Files.readString(file).codePoints().forEach(used::set);
            }
        }
        assertTrue(used.get('⁻') && used.get('碳'));
        var noto = new Font("Noto Sans CJK SC", Font.PLAIN, 1);
        CharsetEncoder gbk = Charset.forName("GBK").newEncoder();
        CharsetEncoder western = Charset.forName("windows-1252").newEncoder();
        Predicate<Integer> inWindowsFonts =
                shape -> gbk.canEncode(Character.toString(shape)) || western.canEncode(Character.toString(shape));
        assertEquals(
                List.of(),
                used.stream()
                        .filter(c -> c > '~' && Character.getType(c) != Character.FORMAT)
                        .filter(c -> Shapes.of(c).stream().noneMatch(shape -> noto.canDisplay(shape.intValue()))
                                || Shapes.of(c).stream().noneMatch(inWindowsFonts))
                        .mapToObj(Character::toString)
                        .toList());
    }

    @Test
    void anExponentIsCopiedAsOne(@TempDir Path folder) throws Exception {
        Files.write(
                folder.resolve("c.pdf"),
                Edition.formats(installation()).get("pdf").write(new Figured(new Enlarged("10⁻⁶ⁿ"))));
        String text = program(folder, "pdftotext", "-raw", "c.pdf", "-");
        assertTrue(text.contains("10⁻⁶ⁿ"), text);
    }

    @Test
    void aSymbolThatNoFontHasIsNamedWithItsPlace() throws Exception {
        Inventory study =
                saveAndLoad(read(withProduct("material,oak " + RARE + " top,2,kg,factor=1")), Request.under(ISO));
        var dossier = new Dossier(
                CATALOG, study, Positions.of(StudyMaker.of(study)), "", evidence -> Optional.empty(), Progress.NONE);
        InputException refusal = assertThrows(
                InputException.class,
                () -> new Edition(installation(), dossier, Locale.ENGLISH, Edition.Kind.FULL)
                        .content(Path.of("r.pdf")));
        assertTrue(
                refusal.getMessage()
                        .matches("(?s).*\\(U\\+1FA00\\), first on page [1-9]\\d*, in “.*oak " + RARE + " top.*"),
                refusal.getMessage());
    }
}
