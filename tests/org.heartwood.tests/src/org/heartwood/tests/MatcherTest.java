package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.EntryType;
import org.heartwood.library.search.Choices;
import org.heartwood.library.search.Density;
import org.heartwood.library.search.Indexes;
import org.heartwood.library.search.Match;
import org.heartwood.library.search.Matcher;
import org.heartwood.library.search.Proposal;
import org.heartwood.library.search.Wanted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proposing factors for lines. */
class MatcherTest {
    private static final Matcher MATCHER = installation().matcher(CATALOG, Progress.NONE);

    @TempDir
    Path home;

    private static Wanted material(String code, String name, String material) {
        return new Wanted(code, name, "", material, EntryType.MATERIAL, "kg", true);
    }

    private static Match match(Matcher matcher, Wanted wanted) throws Exception {
        return matcher.match(wanted, CATALOG.standard(GBT));
    }

    private static String first(Match match) {
        return match.best()
                .map(best -> best.factor().reference() + " " + best.quality())
                .orElse("none");
    }

    private static Factor factor(String reference) {
        return installation()
                .factorIndex(CATALOG, Progress.NONE)
                .search(reference, "")
                .factors()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            material|座板(多层弯曲板)|1220*2440*12|杨木胶合板|张|gbt-46486:wood-plywood SAME
            material|定型海绵|500*480*60 55D|PU|块|gbt-46486:pu-edge-foam SAME
            material|网布|幅宽1.5m 380g/㎡|涤纶|米|tw-moenv:polyester-yarn PROXY
            material|PP|K8003|聚丙烯|公斤|tw-moenv:pp SAME
            material|背框|''|PP|个|uk-desnz:pp-formed SAME
            material|黑色母|2014|PE/炭黑|克|gbt-51366:hdpe PROXY
            material|冷轧钢管|Φ25*1.5*6000|Q195|米|gbt-46486:welded-steel-pipe SAME
            material|3D扶手|FS-3D|PA6+GF30|对|gbt-46486:nylon PROXY
            material|底盘|T2.5|冷轧钢板|个|gbt-46486:cold-rolled-steel PROXY
            material|螺丝|M6|304|个|tw-moenv:stainless-coil PROXY
            material|玻璃铰链|''|''|个|gbt-46486:cold-rolled-steel PROXY
            material|侧板 胡桃木色|430*304*18|''|块|none
            material|升降电机|24V|钢/铜|个|none
            packaging|五层瓦楞纸箱|K=K|瓦楞纸|个|gbt-46486:corrugated-box SAME
            electricity|外购电量|''|''|万kWh|gbt-46486:electricity-grid SAME
            electricity|德国仓库|''|''|kWh|ember-grid:germany-2025 SAME
            electricity|光伏自发自用|''|''|kWh|gbt-46486:electricity-non-fossil SAME
            export|光伏上网|''|''|kWh|gbt-46486:electricity-grid SAME
            fuel|天然气|''|''|m3|gbt-46486:natural-gas SAME
            vehicle-fuel|叉车柴油|''|''|升|gbt-46486:diesel SAME
            water|自来水|''|''|吨|gbt-51366:tap-water SAME
            steam|外购蒸汽|''|''|吨|gbt-46486:heat SAME
            waste|废钢|回收|''|吨|uk-desnz:metal-recycling SAME
            waste|废海绵|焚烧|''|吨|us-epa:plastic-incineration SAME
            waste|漆渣|危废焚烧|''|吨|fr-ademe:hazardous-incineration SAME
            waste|杂物|填埋|''|吨|tw-moenv:landfill-industrial PROXY
            waste|废钢|''|''|吨|none
            wastewater|生活污水|纳管|''|吨|tw-moenv:wastewater-municipal SAME
            transport|安吉-宁波北仑港|40HQ集卡|''|km|gbt-46486:truck-diesel-30t SAME
            transport|宁波-汉堡|集装箱海运|''|km|fr-ademe:container-asia-north-europe SAME
            transport|汉堡-客户仓|卡车|''|km|gbt-46486:truck-diesel-18t SAME
            transport|8吨汽油货车|''|''|km|gbt-46486:truck-gasoline-8t SAME
            """)
    void proposesFirst(String type, String name, String specification, String material, String unit, String expected)
            throws Exception {
        EntryType kind = EntryType.parse(type).orElseThrow();
        assertEquals(
                expected,
                first(match(MATCHER, new Wanted("", name, specification, material, kind, unit, kind.isMaterial()))));
    }

    /** The verdicts are model-labelled. Those of the set "measure" were given before anything was tuned on it, and docs/factors.md counts them. */
    @Test
    void rowsThatWereJudgedSoundKeepTheirFirstProposal() throws Exception {
        List<CSVRecord> sound =
                OpenFactorsTest.rows(CHECKOUT.resolve("tests/org.heartwood.tests/judged-rows.csv")).stream()
                        .filter(row -> row.get("verdict").equals("sound"))
                        .toList();
        assertEquals(
                99,
                sound.stream().filter(row -> row.get("set").equals("measure")).count());
        for (CSVRecord row : sound) {
            var wanted = new Wanted(
                    "",
                    row.get("name"),
                    row.get("specification"),
                    row.get("material"),
                    EntryType.MATERIAL,
                    row.get("unit"),
                    true);
            assertEquals(row.get("first"), first(match(MATCHER, wanted)), row.get("name"));
        }
    }

    @Test
    void aProxySaysWhatItStandsInForAndLeavesOut() throws Exception {
        Proposal arm = match(MATCHER, new Wanted("", "armrest", "", "PA6+GF30", EntryType.MATERIAL, "piece", true))
                .best()
                .orElseThrow();
        assertEquals(
                "This is a factor for nylon 6. It stands in for the finished “armrest”, and leaves out its moulding or extrusion."
                        + " It stands in for the whole mass, and leaves out the difference made by the glass fibre.",
                arm.why().in(Locale.ENGLISH));
    }

    @Test
    void everySubjectsProxiesAndGapsExistAndItsNameIsUnderstood() throws Exception {
        Path folder = CHECKOUT.resolve("bundles/org.heartwood.library/src/org/heartwood/library/search");
        String messages = Files.readString(folder.resolve("messages.properties"));
        for (CSVRecord row : OpenFactorsTest.rows(folder.resolve("subjects.csv"))) {
            for (String key : List.of(row.get("gap"), row.get("making"))) {
                assertTrue(key.matches("|none") || messages.contains("\ngap." + key + "="), key);
            }
            assertEquals(row.get("proxies").isEmpty(), row.get("gap").isEmpty(), row.get("id"));
            if (!row.get("proxies").isEmpty() && row.get("category").equals("material")) {
                assertFalse(
                        match(MATCHER, material("", row.get("name_en"), ""))
                                .proposals()
                                .isEmpty(),
                        row.get("id"));
            }
        }
    }

    @Test
    void theRangeIsInTheFirstOnesUnitAndLeavesOutTheDoubtful() throws Exception {
        // The standard's 2,530 per tonne, and Taiwan's 2.5 and 2.94 per kg. GB/T 51366 repeats the first.
        Match steel = match(MATCHER, material("", "冷轧钢板", "SPCC"));
        assertEquals(3, steel.proposals().size());
        assertClose(2500, steel.lowest().orElseThrow());
        assertClose(2940, steel.highest().orElseThrow());
        Match pvc = match(MATCHER, material("", "PVC", ""));
        assertEquals(
                "gbt-51366:pvc",
                pvc.proposals().get(pvc.proposals().size() - 1).factor().reference());
        assertClose(2.571, pvc.highest().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"委外加工：喷塑钢脚架(委外)", "Outsourced processing: steel frame", "铝型材加工费"})
    void workOnAPartIsNotMatchedToThePartsMaterial(String name) throws Exception {
        assertEquals(List.of(), match(MATCHER, material("", name, "")).proposals());
    }

    @Test
    void offersOnlyUnitsThatTheLineCanBeConvertedTo() throws Exception {
        assertEquals(
                "tw-moenv:opp-tape SAME",
                first(match(MATCHER, new Wanted("", "胶带", "", "", EntryType.PACKAGING, "m2", false))));
        var counted = new Wanted("", "螺丝", "", "", EntryType.MATERIAL, "个", false);
        assertEquals("none", first(match(MATCHER, counted)));
        assertTrue(MATCHER.whyNone(counted, CATALOG.standard(GBT))
                .in(Locale.ENGLISH)
                .contains("Give its unit mass"));
        Wanted board = material("", "刨花板", "");
        Proposal byVolume = match(MATCHER, board).best().orElseThrow();
        assertEquals("kgCO2e/m3", byVolume.factor().unit());
        assertTrue(byVolume.why().in(Locale.ENGLISH).endsWith("650 kg/m³ is usual."));
    }

    @Test
    void aFuelsSupplyIsAskedForApart() throws Exception {
        var gas = new Wanted("", "天然气", "", "", EntryType.FUEL, "Nm3", false);
        assertEquals("tw-moenv:natural-gas-supply SAME", first(MATCHER.supply(gas, CATALOG.standard(ISO))));
    }

    @Test
    void aDatabaseIsOfferedWhatItHasOfTheVeryThingAndNoZero() throws Exception {
        Matcher matcher = installation()
                .matcher(
                        FactorSearchTest.with(FactorSearchTest.library(
                                "db",
                                FactorSearchTest.entry("db", "zero", "油墨", 0, "CN", ""),
                                FactorSearchTest.entry("db", "can", "油墨清洗剂", 1, "CN", ""),
                                FactorSearchTest.entry("db", "ink", "Printing ink, offset", 3, "CN", ""))),
                        Progress.NONE);
        Match ink = match(matcher, material("", "黑色油墨", ""));
        assertEquals("db:ink SAME", first(ink));
        assertEquals(
                1,
                ink.proposals().stream()
                        .filter(proposal -> proposal.factor().library().equals("db"))
                        .count());
    }

    @Test
    void aDatabasesEntryFarFromThePublishedTablesIsNotOffered() throws Exception {
        Matcher matcher = installation()
                .matcher(
                        FactorSearchTest.with(FactorSearchTest.library(
                                "db",
                                FactorSearchTest.entry("db", "farm", "aluminium | a whole wind farm", 12388, "CN", ""),
                                FactorSearchTest.entry("db", "step", "aluminium | casting", 0.2, "CN", ""),
                                FactorSearchTest.entry("db", "ingot", "aluminium | smelter", 16, "CN", ""))),
                        Progress.NONE);
        assertEquals(
                List.of("db:ingot", "tw-moenv:aluminium", "fr-ademe:aluminium", "gbt-51366:aluminium"),
                match(matcher, material("", "铝锭", "")).proposals().stream()
                        .map(proposal -> proposal.factor().reference())
                        .toList());
    }

    @Test
    void knowsDensitiesWithTheirSources() {
        assertClose(7850, MATCHER.density("Q195", "冷轧钢管").orElseThrow().kgPerCubicMetre());
        assertClose(2700, MATCHER.density("6063", "拉手").orElseThrow().kgPerCubicMetre());
        assertClose(920, MATCHER.density("LDPE", "PE袋").orElseThrow().kgPerCubicMetre());
        assertEquals(
                "This is a usual value for plywood, not a measurement.",
                MATCHER.density("杨木胶合板", "座板").orElseThrow().source().in(Locale.ENGLISH));
        Density diesel = MATCHER.density("", "叉车柴油").orElseThrow();
        assertClose(845, diesel.kgPerCubicMetre());
        assertTrue(diesel.source().in(Locale.CHINESE).contains("ADEME"));
        assertTrue(MATCHER.density("白橡木", "桌腿")
                .orElseThrow()
                .source()
                .in(Locale.ENGLISH)
                .contains("Quercus"));
        assertEquals(Optional.empty(), MATCHER.density("PU", "海绵"));
        assertEquals(Optional.empty(), MATCHER.density("PP", "无纺布"));
    }

    @ParameterizedTest
    @CsvSource({
        "Q235,7850",
        "铸铁,7200",
        "SUS304,7930",
        "6063,2700",
        "黄铜,8500",
        "紫铜,8900",
        "锌合金,6600",
        "HDPE,950",
        "PE,920",
        "LLDPE,920",
        "PP,910",
        "PVC,1400",
        "ABS,1050",
        "PS,1050",
        "PC,1200",
        "PET,1380",
        "PA6,1140",
        "POM,1410",
        "PMMA,1190",
        "玻璃,2500",
        "柴油,845",
        "汽油,755",
        "煤油,800"
    })
    void offersTheDensityThatTheCalculationWouldAssume(String material, double density) throws Exception {
        var litre = Sheets.attempt(
                Sheets.ISO,
                "P,product,thing,1,piece\nP,material," + material + ",1,L,factor=1 kgCO2e/kg,material=" + material);
        assertClose(density, MATCHER.density(material, material).orElseThrow().kgPerCubicMetre());
        assertClose(density / 1000, litre.footprint());
    }

    @Test
    void aChoiceIsRememberedByCodeAndByNameInAnotherRun() throws Exception {
        new Indexes(home).choices().remember(material("M1", "脚轮, 大", "PA6"), factor("tw-moenv:pa66"), true);
        var later = new Indexes(home);
        Matcher matcher = later.matcher(CATALOG, Progress.NONE);
        for (Wanted again : List.of(material("M1", "万向轮", "PA6"), material("X9", "腳輪, 大", "pa6"))) {
            assertEquals("tw-moenv:pa66 REMEMBERED", first(match(matcher, again)));
            assertTrue(matcher.isProxy(again, match(matcher, again).best().orElseThrow()));
        }
        assertEquals("tw-moenv:pp SAME", first(match(matcher, material("M1", "PP", "聚丙烯"))), "another factory's M1");
        later.choices().remember(material("M1", "脚轮, 大", "PA6"), factor("tw-moenv:pa6"), false);
        assertEquals(
                Optional.of(new Choices.Choice("tw-moenv:pa6", false)),
                later.choices().recall(material("M1", "脚轮, 大", "PA6")));
        later.choices().forget(material("M1", "脚轮, 大", "PA6"));
        assertEquals(Optional.empty(), later.choices().recall(material("M1", "脚轮, 大", "PA6")));
    }

    @Test
    void damagedChoicesAreReportedAndKept() throws Exception {
        Path file = Files.writeString(home.resolve("choices.csv"), "name\n\"unclosed");
        var indexes = new Indexes(home);
        Matcher matcher = indexes.matcher(CATALOG, Progress.NONE);
        assertEquals("tw-moenv:pp SAME", first(match(matcher, material("", "PP", ""))));
        assertTrue(matcher.problems().get(0).in(Locale.ENGLISH).contains("choices.csv"));
        assertThrows(
                InputException.class,
                () -> indexes.choices().remember(material("", "PP", ""), factor("tw-moenv:pp"), false));
        assertEquals("name\n\"unclosed", Files.readString(file));
    }
}
