package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.program;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Sheets.ANJI;
import static org.heartwood.tests.Sheets.CCIASD;
import static org.heartwood.tests.Sheets.CPQS;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.lines;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.heartwood.core.Catalog;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

/** Each format is read back by something other than its writer. The figures are those of the reference cases. */
@SideBySide
class ReportTest {
    private static final String HOSTILE = "=1+1 <script>alert(1)</script> {0}&amp;";

    @TempDir
    Path folder;

    private Path report(Path study, String name, Object... options) {
        Path file = folder.resolve(name);
        succeed(Stream.concat(Stream.of("report", study, "-o", file), Arrays.stream(options))
                .toArray());
        return file;
    }

    private static org.w3c.dom.Document xml(byte[] content) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(content));
    }

    /** Without white space, because lines break where they will. */
    private String words(Path file) throws Exception {
        StringBuilder text = new StringBuilder();
        switch (Catalog.extension(file)) {
            case "pdf" -> text.append(program(folder, "pdftotext", "-raw", file, "-"));
            case "html", "svg" ->
                text.append(xml(Files.readAllBytes(file)).getDocumentElement().getTextContent());
            default -> {
                for (var part : unzip(file).entrySet()) {
                    text.append(
                            part.getKey().matches("word/(document|header|footer).*xml|xl/worksheets/.*xml")
                                    ? xml(part.getValue()).getDocumentElement().getTextContent()
                                    : "");
                }
            }
        }
        return squeezed(text.toString());
    }

    private static String squeezed(String text) {
        return text.replaceAll("[\\s\\u00A0]", "").replace('₂', '2');
    }

    private static void assertItems(String words, String items) {
        assertEquals(
                List.of(),
                Arrays.stream(items.split("[;\n]"))
                        .filter(item -> !words.contains(squeezed(item)))
                        .toList());
    }

    static Stream<Arguments> standards() {
        return Stream.of(
                Arguments.of("wardrobe", "zh", """
                        家具产品碳足迹量化报告;报告编号;出具报告机构;一、概况;法定代表人;联系电话;企业概况;产品功能;依据标准;二、量化目的;三、量化范围;声明单位
                        ☑生产阶段;图1系统边界;取舍准则;2023年1月1日;四、清单分析;初级数据;次级数据;分配依据;分配程序;64.419%;表1生命周期碳排放清单;活动数据;排放因子
                        数据质量评价;五、影响评价;100 年全球变暖潜势;六、结果解释;表2生命周期各阶段碳足迹;图2;总计142.05;76.98;52.27;115.00;8%（干基）;假设和局限性;改进建议
                        减排潜力;敏感性;不确定性;95%;胶合板柜体;149.39;133.39;舍弃项清单;封边胶;碳氧化率按小数代入;符合性检查;签字"""),
                Arguments.of("container-floor", "en", """
                        Prepared by;Unified social credit code;Product standard;Performance and test results;Manufacturing process;Density;Product picture
                        Raw material acquisition (A);Raw material transport (B);Production (C);Figure 1 System boundary;Cut-off principle;Secondary data;Procedure
                        Table 1 Life-cycle inventory;Table 2 Footprint by stage;Disclosure of biogenic carbon;Its storage benefit;Performance tracking
                        No other GWP is applied;keeps the GWPs of its source;Completeness;Consistency;Sensitivity;Uncertainty;Recommendations;Conclusions;Departures from the printed text"""),
                Arguments.of("chair", "zh", """
                        生产企业描述;产品描述;附加物与包装的用量;45 × 50 × 82 cm;评价范围;报告覆盖的时间段;功能单位;系统边界;数据收集清单;A1原材料2.36;B1电力4.85;C6;D1
                        碳足迹10.06;11.19;生物源CO2;附加信息;质量管理体系;碳排放比较说明;征求意见稿"""),
                Arguments.of("copy-paper-draft", "en", """
                        DRAFT;[to be filled in];Standard use scenario [to be filled in];Declared unit;T/CPQS ZC005-2025;☑ Manufacturing;Figure 1 System boundary
                        Table 1 Life-cycle inventory;Table 2 Footprint by stage;Materials acquisition;End of life;Allocation;Cut-off register;pallet return;1.89%;FAILED
                        Data-quality scores;Weighted by emissions;1 is best;Activity data and their records;Emission factors, parameters and their sources;Monte Carlo"""),
                Arguments.of("bamboo-flooring", "zh", """
                        产品类型、规格及功能单位;含水率;密度;生产场地;从摇篮到大门;图1系统边界;数据收集和调查方法;碳储量核算;1133.0;799.94;172.21;627.73;减排潜力
                        表A.1;百公里能耗;表A.2;空转功率;表A.3;附加物使用量;表A.4;理论寿命;碳足迹标识;二维码"""));
    }

    @ParameterizedTest
    @MethodSource("standards")
    void everyFormatHoldsWhatTheStandardAsksFor(String name, String language, String items) throws Exception {
        boolean draft = name.endsWith("-draft");
        Path study = draft ? Commands.testCase(name + ".lca") : example(name + ".lca");
        Map<String, byte[]> archive = unzip(report(study, "all.zip", "--lang", language));
        JsonNode result = succeed("calc", study, "--format", "json").json();
        for (String format : List.of("report.pdf", "report.docx", "report.html")) {
            String words = words(Files.write(folder.resolve(format), archive.get(format)));
            assertItems(words, items);
            assertHolds(words, Sha256.of(archive.get("record.txt")));
            for (String figure : List.of("footprint", "gross")) {
                assertHolds(words, Numbers.rounded(result.get(figure).asDouble()));
            }
            assertEquals(draft, words.matches("(?s).*(DRAFT|草稿).*"));
            assertFalse(words.matches("(?is).*(verified|carbonneutral|碳中和|已核查|\\{\\d}|NaN\\b).*"));
        }
    }

    @Test
    void theTracesRecalculateInLibreOfficeWithoutTheirStoredValues() throws Exception {
        List<String> names =
                List.of("wardrobe", "container-floor", "chair", "copy-paper", "bamboo-flooring", "shelf-to-grave");
        List<Object> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("office").toUri(),
                "--headless",
                "--convert-to",
                "csv"));
        for (String name : names) {
            Path trace = report(example(name + ".lca"), name + ".xlsx");
            Map<String, byte[]> parts = unzip(trace);
            parts.replaceAll((part, content) -> utf8(utf8(content).replaceAll("</f><v>[^<]*</v>", "</f>")));
            assertHolds(utf8(parts.get("xl/worksheets/sheet2.xml")), "<f>J2*L2</f></c>");
            command.add(zip(trace, parts));
        }
        program(folder, command.toArray());
        for (String name : names) {
            double expected = succeed("calc", example(name + ".lca"), "--format", "json")
                    .json()
                    .get("footprint")
                    .asDouble();
            String row = Files.readAllLines(folder.resolve(name + ".csv"), StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.startsWith("Footprint,"))
                    .findFirst()
                    .orElseThrow();
            assertEquals(expected, Double.parseDouble(row.split(",")[1]), 1e-9 * expected, name);
        }
    }

    private String code(Path study) throws Exception {
        BufferedImage image = ImageIO.read(
                report(study, "label.png", "--label", "--lang", "zh").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return new QRCodeReader()
                .decode(new BinaryBitmap(
                        new HybridBinarizer(new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels))))
                .getText();
    }

    @Test
    void theQrCodeHoldsTheAddressElseTheResultAndItsFingerprint() throws Exception {
        Path study = example("bamboo-flooring.lca");
        String fingerprint = succeed("report", study, "-o", folder.resolve("d.svg"), "--format", "json")
                .json()
                .get("fingerprint")
                .asText();
        assertHolds(code(study), "竹地板", "627.73", fingerprint);
        Path published = folder.resolve("published.lca");
        Studies.save(
                StudyMaker.of(Studies.read(study).withStudy(Field.WEB_ADDRESS, "https://example.com/竹?a=1&b=2")),
                published);
        assertEquals("https://example.com/竹?a=1&b=2", code(published));
    }

    private Path sheet(String rows) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), csv(rows));
    }

    @Test
    void thePublicSummaryKeepsTradeSecrets() throws Exception {
        Path sheet = sheet(
                "Secret step,product,desk,1,piece\nSecret step,material,secret resin,7.319,kg,factor=2,supplier=Secret Ltd,source=secret invoice");
        assertItems(words(report(sheet, "full.html", "--standard", GBT)), "secret resin;7.319;Secret Ltd;Secret step");
        String page = Files.readString(report(sheet, "public.html", "--standard", GBT, "--public"));
        assertHolds(page, "14.638", "DRAFT");
        assertFalse(page.matches("(?is).*(secret|7\\.319).*"));
        assertRefused(run("report", sheet, "--standard", GBT, "--public", "-o", folder.resolve("x.zip")), ".html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "docx", "pdf", "xlsx", "svg"})
    void usersTextStaysText(String format) throws Exception {
        Path file = report(
                sheet(HOSTILE + ",product," + HOSTILE + ",1,piece\n,material," + HOSTILE
                        + "\u0001,1,kg,factor=2,source=" + HOSTILE),
                "r." + format,
                "--standard",
                GBT);
        assertHolds(words(file), squeezed(format.equals("svg") ? "=1+1 <script>" : HOSTILE));
        if (format.equals("html")) {
            assertEquals(
                    0,
                    xml(Files.readAllBytes(file)).getElementsByTagName("script").getLength());
            assertFalse(Files.readString(file).matches("(?s).*(src|href)=\"(?!#|data:).*"));
        } else if (format.equals("xlsx")) {
            NodeList formulas = xml(unzip(file).get("xl/worksheets/sheet2.xml")).getElementsByTagName("f");
            assertTrue(IntStream.range(0, formulas.getLength())
                    .noneMatch(i -> formulas.item(i).getTextContent().contains("1+1")));
        }
    }

    @Test
    void greenPowerIsShownWithoutItsClaimToo() throws Exception {
        // 10 kWh at 0.55, and then all 14.
        Path sheet = sheet(
                withProduct(
                        "electricity,grid,10,kWh,factor=china-electricity:east-2023\nelectricity,roof,4,kWh,factor=electricity-non-fossil"));
        assertItems(
                words(report(sheet, "r.html", "--standard", GBT)),
                "is 5.5000 kgCO2e;the footprint would be 7.7000 kgCO2e");
    }

    @Test
    void aStageWithoutDataIsNotClaimed() throws Exception {
        String words = words(report(sheet(withProduct("material,a,1,kg,factor=2")), "r.html", "--standard", ISO));
        assertItems(words, "Cradle to gate;□ End of life");
        assertFalse(words.contains("grave"));
    }

    @ParameterizedTest
    @ValueSource(strings = {GBT, TSNR, CCIASD, CPQS, ANJI, ISO})
    void anIncompleteStudyIsRefusedOrWithPartialIsADraft(String standard) throws Exception {
        Path sheet = sheet(withProduct("material,unobtainium,1,kg"));
        assertRefused(run("report", sheet, "--standard", standard, "-o", folder.resolve("r.html")), "row 3");
        assertItems(
                words(report(sheet, "r.html", "--standard", standard, "--partial")),
                "DRAFT;e (incomplete);cannot be calculated");
        assertItems(words(report(sheet, "r.xlsx", "--standard", standard, "--partial")), "Incomplete");
        assertItems(
                words(report(sheet("P,material,a,1,kg,factor=1"), "r.html", "--standard", standard, "--partial")),
                "DRAFT");
    }

    @Test
    void aFileThatCannotBeWrittenLeavesNothing() throws Exception {
        Path study = example("chair.lca");
        assertRefused(run("report", study, "-o", folder.resolve("absent/r.html")), "folder");
        assertRefused(run("report", study, "-o", Files.createDirectory(folder.resolve("r.html"))), "folder");
        assertRefused(run("report", study, "-o", folder.resolve("r.doc")), ".docx");
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(1, left.count());
        }
        Path workbook = folder.resolve("data.xlsx");
        succeed("template", "--standard", GBT, "-o", workbook);
        assertRefused(run("report", workbook, "-o", workbook), "the file being read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fuel,diesel,2,kg,ncv=40 MJ/kg,carbon content=0.03,oxidation=100 | 2 kg | 4.4 kgCO2e/kg
            transport,t,1,kg,factor=3,distance=200,fuel use=30,load share=50 | 30 L | 3 kgCO2e/L
            material,m,420,g,factor=20,factor unit=tCO2e/t                  | 0.42 kg | 20 kgCO2e/kg
            """)
    void aLineIsShownAsActivityTimesFactorInOneUnit(String line, String activity, String factor) throws Exception {
        LineResult shown = lines(ISO, line).figures().contributors().get(0);
        assertEquals(
                List.of(activity, factor),
                List.of(
                        shown.describeActivity().in(Locale.ENGLISH),
                        shown.describeFactor().in(Locale.ENGLISH)));
    }
}
