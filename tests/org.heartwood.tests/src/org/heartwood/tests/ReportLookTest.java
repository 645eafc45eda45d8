package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.program;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Request;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Positions;
import org.heartwood.report.chart.DiagramSheet;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cover, the summary, the figure of the boundary and the marks of a draft, as the files hold them. */
@SideBySide
class ReportLookTest {
    @TempDir
    Path folder;

    private Path report(Path study, String name, Object... options) {
        Path file = folder.resolve(name);
        succeed(Stream.concat(Stream.of("report", study, "-o", file), Arrays.stream(options))
                .toArray());
        return file;
    }

    private Path sheet(String rows) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), csv(rows));
    }

    private List<String> pages(Path pdf) throws Exception {
        return Stream.of(program(folder, "pdftotext", "-raw", pdf, "-").split("\f"))
                .map(page -> page.replaceAll("\\s", ""))
                .filter(page -> !page.isEmpty())
                .toList();
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theCoverHasTheTemplatesLabelsAndTheSummaryOnePage() throws Exception {
        List<String> pages = pages(report(example("wardrobe.lca"), "r.pdf", "--lang", "zh"));
        assertHolds(pages.get(0), "产品名称", "产品规格型号", "生产者名称", "报告编号", "出具报告机构", "日期2026年1月20日", "盖章处");
        assertFalse(pages.get(0).matches(".*([0-9a-f]{16}|1/).*"), pages.get(0));
        assertHolds(pages.get(1), "报告摘要", "142.05", "115.00", "主要排放源");
        assertHolds(pages.get(2), "目录", "一、概况4");
    }

    @Test
    void theContentsInWordHavePageNumbers() throws Exception {
        String body = utf8(unzip(report(example("bamboo-flooring.lca"), "r.docx", "--lang", "en"))
                .get("word/document.xml"));
        List<Integer> numbers = found("PAGEREF.*?<w:t>(\\d+)<", body).stream()
                .map(Integer::valueOf)
                .toList();
        assertEquals(found("(<w:bookmarkStart)", body).size(), numbers.size());
        // After the cover, the summary and the contents.
        assertEquals(4, numbers.get(0));
        assertEquals(numbers.stream().sorted().toList(), numbers);
        assertTrue(numbers.get(numbers.size() - 1) > 10);
        assertEquals(
                List.of("portrait", "landscape", "portrait", "landscape", "portrait"),
                found("w:orient=\"(\\w+)", body));
        assertHolds(body, "<w:lang ", "<w:titlePg", "w:val=\"subscript\"");
    }

    @Test
    void aDraftsCoverGivesNoReasonThatIsUntrue() throws Exception {
        String cover = pages(report(sheet(withProduct("material,oak,2,kg,factor=1")), "r.pdf", "--standard", GBT))
                .get(0);
        assertHolds(cover, "Draft:thestudydoesnotyetmeeteveryrequirementofthestandard.");
        assertFalse(cover.contains("signed"), cover);
    }

    @Test
    void aDraftIsMarkedOnEveryPageAndOnItsLabel() throws Exception {
        Path sheet = sheet(withProduct("material,oak,2,kg,factor=1"));
        List<String> pages = pages(report(sheet, "r.pdf", "--standard", GBT));
        assertEquals(
                List.of(),
                pages.stream().filter(page -> !page.endsWith("DRAFT")).toList());
        Map<String, byte[]> word = unzip(report(sheet, "r.docx", "--standard", GBT));
        assertHolds(utf8(word.get("word/header1.xml")), "string=\"DRAFT\"");
        assertHolds(utf8(word.get("word/header2.xml")), "string=\"DRAFT\"");
        assertHolds(Files.readString(report(sheet, "label.svg", "--standard", GBT, "--label")), ">DRAFT<");
        assertEquals(
                1,
                pages(report(sheet, "public.pdf", "--standard", GBT, "--public"))
                        .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bamboo-flooring.lca", "shelf-to-grave.lca"})
    void thePublicSummaryIsOnePage(String study) throws Exception {
        assertEquals(1, pages(report(example(study), "public.pdf", "--public")).size());
    }

    @Test
    void aLabelSaysThatItsFigureIsNetOfStorage() throws Exception {
        String net = Files.readString(report(example("bamboo-flooring.lca"), "net.svg", "--label"));
        assertHolds(net, "627.73", "Net of storage", "799.94", "172.21", "20 years", "14067", "Self-declaration");
        assertFalse(Files.readString(report(example("wardrobe.lca"), "gross.svg", "--label"))
                .contains("Net"));
    }

    @Test
    void aLabelsPageIsNoLargerThanTheLabel() throws Exception {
        String about = program(folder, "pdfinfo", report(example("wardrobe.lca"), "label.pdf", "--label"));
        // An A4 page is 842 points high.
        assertTrue(
                Double.parseDouble(
                                found("Page size: +[\\d.]+ x ([\\d.]+)", about).get(0))
                        < 350,
                about);
    }

    @Test
    void theLogoIsOnTheCoverAndInTheArchive() throws Exception {
        byte[] logo = Files.readAllBytes(example("../docs/images/workbench.png"));
        String name = Sha256.of(logo) + ".png";
        Files.write(Files.createDirectory(folder.resolve("s.evidence")).resolve(name), logo);
        Path study = folder.resolve("s.lca");
        Studies.save(StudyMaker.of(Studies.read(example("shelf-to-grave.lca")).withStudy(Field.LOGO, name)), study);
        Path archive = report(study, "all.zip");
        Map<String, byte[]> files = unzip(archive);
        assertArrayEquals(logo, files.get("study.evidence/" + name));
        String page = utf8(files.get("report.html"));
        assertHolds(page.substring(0, page.indexOf("<h1>")), "data:image/png");
        succeed("verify", archive);
    }

    /** A chain of so many steps, each with a material. */
    private Path chain(int steps) throws IOException {
        return sheet(IntStream.range(0, steps)
                .mapToObj(i -> "Step%1$d,product,part%1$d,1,kg\nStep%1$d,material,resin%1$d,1,kg,factor=2".formatted(i)
                        + (i + 1 < steps ? "\nStep%d,material,part%d,1,kg".formatted(i, i + 1) : ""))
                .collect(Collectors.joining("\n")));
    }

    private String boundary(Path study, Object... options) throws IOException {
        Path page = report(
                study,
                "r.html",
                Stream.concat(Stream.of("--standard", ISO, "--product", "part0"), Arrays.stream(options))
                        .toArray());
        return found("<div class=\"wide\">(.*?)</div>", Files.readString(page)).stream()
                .filter(svg -> svg.contains(">System boundary<"))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 30})
    void theBoundaryShowsEveryProcessLegibly(int steps) throws Exception {
        String figure = boundary(chain(steps));
        IntStream.range(0, steps).forEach(i -> assertHolds(figure, ">Step" + i + "<", ">resin" + i + "<"));
        List<String> widths = found("<svg x=[^>]*width=\"([\\d.]+)", figure);
        assertEquals(1, widths.size());
        double scale = Double.parseDouble(widths.get(0))
                / Double.parseDouble(
                        found("<svg x=[^>]*viewBox=\"\\d+ \\d+ (\\d+)", figure).get(0));
        found("font-size=\"(\\d+)\"[^>]*>Step", figure)
                .forEach(size -> assertTrue(scale * Integer.parseInt(size) >= 8, size + " at " + scale));
    }

    @Test
    void theMillsNamesArePrintedAtSixAndAHalfPoints() throws Exception {
        Result mill = Sheets.CALCULATOR.calculate(
                Sheets.CATALOG.read(Sheets.CHECKOUT.resolve("examples/glulam-mill.csv")), Request.under(ISO));
        List<DiagramSheet> sheets = DiagramSheet.of(Drawings.draw(mill, Drawings.laidOut(mill, Positions.NONE)));
        assertEquals(1, sheets.size());
        // A name is 13 pixels high, and a pixel is three quarters of a point.
        assertTrue(sheets.get(0).largest() * 13 * 0.75 >= 6.5);
    }

    @Test
    void theBoundaryIsThePictureOfTheSvgFile() throws Exception {
        Path study = chain(4);
        String file = Files.readString(report(study, "d.svg", "--standard", ISO, "--product", "part0"));
        String shapes = "(<(?:text|path|polygon) .*?</\\w+>)";
        assertHolds(file, ">Step3<", "<path ");
        assertEquals(found(shapes, file), found(shapes, boundary(study)));
    }

    @Test
    void aDiagramThatNoPageHoldsIsCutBetweenItsBoxes() throws Exception {
        List<String> sheets = pages(report(chain(90), "r.pdf", "--standard", ISO, "--product", "part0")).stream()
                .filter(page -> page.contains("Systemboundary(sheet"))
                .toList();
        assertTrue(sheets.size() > 1 && sheets.size() <= 8, () -> sheets.size() + " sheets");
        assertEquals(90, found("(Step)", String.join("", sheets)).size());
    }

    @Test
    void anExcludedProcessIsDrawnUnderTheBoundary() throws Exception {
        String figure = boundary(sheet("""
                Desk,product,part0,1,piece
                Desk,material,oak,20,kg,factor=1
                Desk,material,handle,1,kg
                Casting,product,handle,1,kg,cut off=yes,cut-off reason=tiny
                Casting,material,zinc,0.01,kg,factor=3"""));
        assertHolds(figure, ">Casting<", ">Cut off<", "but not counted");
    }

    @Test
    void theBoundaryHasTheReportedVariantsLinesAlone() throws Exception {
        Path study = sheet("""
                Desk,product,part0,1,piece
                Desk,material,oak,20,kg,factor=1,variant: light=0
                Desk,material,pine,0,kg,factor=1,variant: light=15""");
        String base = boundary(study);
        String light = boundary(study, "--variant", "light");
        assertEquals(
                List.of(true, false, false, true),
                List.of(
                        base.contains(">oak<"),
                        base.contains(">pine<"),
                        light.contains(">oak<"),
                        light.contains(">pine<")));
    }

    @Test
    void theBoundaryShowsWasteAndItsTextTheEnergy() throws Exception {
        String figure = boundary(sheet("""
                Desk,product,part0,1,piece
                Desk,electricity,saws,5,kWh,factor=1
                Desk,waste,offcuts,2,kg,factor=1"""));
        assertHolds(figure, ">offcuts<", ">Waste<");
        assertHolds(Files.readString(folder.resolve("r.html")), "the use of electricity");
    }

    @Test
    void aDistanceWithNoBoxBeforeItNamesItsGoods() throws Exception {
        String page = Files.readString(report(example("bamboo-flooring.lca"), "r.html", "--lang", "zh"));
        assertEquals(
                List.of("胶水（运输）"),
                found(">([^<]+)</text>\\s*<text [^>]*>[\\d.]+</text>\\s*<text [^>]*>210.km<", page).stream()
                        .distinct()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"en, Arial", "zh, Microsoft YaHei"})
    void inWordQuotationMarksHaveOneFontAndNumbersKeepTheirUnits(String language, String font) throws Exception {
        Path sheet = sheet(withProduct("material,“橡木”,2,kg,factor=1"));
        String body = utf8(unzip(report(sheet, "r.docx", "--standard", GBT, "--lang", language))
                .get("word/document.xml"));
        List<String> marks = found("<w:r>(.*?)</w:r>", body).stream()
                .filter(run -> run.contains("“") || run.contains("”"))
                .toList();
        assertFalse(marks.isEmpty());
        marks.forEach(run -> assertHolds(run, "w:hAnsi=\"" + font, "w:eastAsia=\"" + font));
        assertHolds(body, "2\u00A0kg");
    }

    @Test
    void theClientsBoundaryNamesNoStepOrMaterial() throws Exception {
        String figure = boundary(chain(3), "--client");
        assertHolds(figure, ">part0<", ">Processes<", ">Materials<");
        assertFalse(figure.matches("(?s).*(Step|resin|part[12]).*"));
    }

    @Test
    void aGroupsNameIsWithheldWithTheRecipeAndLosesASuppliersName() throws Exception {
        Path study = sheet("""
                Desk,product,part0,1,piece
                Desk,material,leg,4,piece
                Turning,product,leg,1,piece,group=Legs by Zebulon
                Turning,material,blank,1,piece
                Sawing,product,blank,1,piece,group=Legs by Zebulon
                Sawing,material,oak,2,kg,factor=1,supplier=Zebulon,distance=137,vehicle=0.1""");
        assertHolds(boundary(study), ">Legs by Zebulon<", "137");
        assertFalse(boundary(study, "--client").contains("Legs"));
        Path shown = folder.resolve("shown.lca");
        Studies.save(StudyMaker.of(Sheets.CATALOG.read(study).withStudy(Field.CLIENT_RECIPE, "shown")), shown);
        String figure = boundary(shown, "--client");
        assertHolds(figure, ">Legs by ", ">oak<", ">Turning<");
        assertFalse(figure.matches("(?s).*(Zebulon|137.km).*"), figure);
    }
}
