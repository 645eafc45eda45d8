package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Message;
import org.heartwood.library.search.FactorIndex;
import org.heartwood.library.search.Indexes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searching by the trade's words. */
class FactorSearchTest {
    @TempDir
    Path home;

    static Factor entry(String library, String id, String name, double value, String region, String caution) {
        var from = new Provenance(
                "1",
                Provenance.Kind.LIFE_CYCLE,
                2020,
                region,
                new Message.Bilingual("", ""),
                "",
                "",
                new Message.Bilingual(caution, caution),
                List.of());
        return new Factor(
                library,
                id,
                Category.MATERIAL,
                new Message.Bilingual(name, name),
                value,
                "kgCO2e/kg",
                null,
                Map.of(),
                from);
    }

    static FactorLibrary library(String id, Factor... entries) {
        return new FactorLibrary(id, "1", Message.of(id), () -> List.of(entries));
    }

    static Catalog with(FactorLibrary... added) {
        return new Catalog(
                CATALOG.standards(),
                Stream.concat(CATALOG.libraries().stream(), Stream.of(added)).toList(),
                Map.of(),
                List.of());
    }

    private static FactorIndex.Found search(String text) {
        return installation().factorIndex(CATALOG, Progress.NONE).search(text, GBT);
    }

    private static List<String> references(FactorIndex.Found found) {
        return found.factors().stream().map(Factor::reference).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "海绵,gbt-46486:pu-edge-foam", "聚丙烯,tw-moenv:pp", "涤纶,tw-moenv:polyester-yarn", "PU漆,fr-ademe:pu-lacquer",
                "绿证,gbt-46486:electricity-non-fossil",
        "海运,gbt-46486:ship-container-200teu", "卡车,gbt-46486:truck-diesel-18t", "螺丝,tw-moenv:screws",
                "不锈钢,tw-moenv:stainless-coil", "胶带,tw-moenv:opp-tape",
        "Q195,gbt-46486:carbon-steel", "spcc,gbt-46486:cold-rolled-steel", "ADC12,tw-moenv:aluminium",
                "PA6+GF30,gbt-46486:nylon", "K=K,tw-moenv:corrugated-ab",
        "ＥＰＥ,gbt-46486:epe-foam", "BOPP,uk-desnz:pp-formed", "304,tw-moenv:stainless-coil",
                "不鏽鋼,tw-moenv:stainless-coil", "保麗龍,tsnr-001:eps-foam",
        "aluminum,tw-moenv:aluminium", "fiberboard,gbt-46486:mdf", "galvanized steel,gbt-51366:galvanised-steel",
                "polyprop,tw-moenv:pp", "R410A,ipcc-ar6:r-410a",
        "浙江 2022,china-electricity:zhejiang-2022", "越南,ember-grid:vietnam-2024", "gbt-51366:pvc,gbt-51366:pvc"
    })
    void findsTheThingItselfFirst(String text, String first) {
        FactorIndex.Found found = search(text);
        assertEquals(first, references(found).get(0));
        assertEquals(List.of(), found.notes());
    }

    @ParameterizedTest
    @CsvSource({
        "网布,tw-moenv:polyester-yarn,weaving",
        "粉末,tw-moenv:polyester-resin,pigments",
        "白乳胶,tw-moenv:vinyl-acetate-copolymer,additives",
        "蜂窝,tw-moenv:corrugated-ab,fibre"
    })
    void saysWhenOnlyAProxyExists(String text, String first, String gap) {
        FactorIndex.Found found = search(text);
        assertEquals(first, references(found).get(0));
        assertTrue(found.proxies().contains(found.factors().get(0)));
        assertTrue(found.notes().get(0).in(Locale.ENGLISH).matches(".*as a proxy, but leaves out .*" + gap + ".*"));
    }

    @Test
    void saysWhenNothingExistsAndStillListsWhatHoldsTheWord() {
        FactorIndex.Found found = search("电镀");
        assertTrue(found.notes().get(0).in(Locale.ENGLISH).startsWith("No installed library has a factor for plating"));
        assertTrue(references(found).contains("gbt-51366:electro-galvanised-steel"));
    }

    @Test
    void theCommandMarksProxies() {
        assertTrue(Commands.succeed("library", "search", "网布").out().contains("Polyester textured yarn (proxy)"));
        assertTrue(Commands.succeed("library", "search", "网布", "--format", "json")
                .out()
                .matches("(?s).*\"proxy\" ?: true.*"));
        assertTrue(Commands.succeed("library", "search", "纸箱", "--standard", TSNR, "--format", "csv")
                .out()
                .lines()
                .toList()
                .get(1)
                .startsWith("tsnr-001:corrugated-box"));
    }

    @Test
    void ranksBySourceThenRegionAndPutsDoubtsAndZerosLast() {
        Catalog catalog = with(
                library(
                        "db",
                        entry("db", "zero", "尼龙", 0, "CN", ""),
                        entry("db", "doubtful", "尼龙", 5, "CN", "An input is cut off."),
                        entry("db", "us", "Nylon, at plant", 6, "US", ""),
                        entry("db", "cn", "聚酰胺", 8, "CN", "")),
                library("my", entry("my", "own", "锦纶", 9, "", "")));
        List<String> found =
                references(installation().factorIndex(catalog, Progress.NONE).search("nylon", GBT));
        assertEquals(
                List.of("my:own", "db:cn", "gbt-46486:nylon", "tw-moenv:pa", "db:us", "fr-ademe:nylon"),
                found.subList(0, 6));
        assertEquals(List.of("db:doubtful", "db:zero"), found.subList(found.size() - 2, found.size()));
    }

    @Test
    void oddTextFindsNothing() {
        for (String text : List.of("***", "\"(", "?", "zzqq ".repeat(5000), "龘".repeat(5000))) {
            assertEquals(List.of(), search(text).factors());
        }
    }

    @Test
    void theUsersSynonymsCountAsSoonAsTheyAreSaved() throws Exception {
        var indexes = new Indexes(home);
        Catalog catalog = with(library("db", entry("db", "k", "kenaf", 1, "CN", "")));
        assertEquals(
                List.of(), indexes.of(catalog, Progress.NONE).search("飞龙料", "").factors());
        Files.writeString(home.resolve("synonyms.txt"), "\uFEFF# ours\n聚丙烯，飞龙料, XJ-9\n\n洋红槿, kenaf\n");
        FactorIndex index = indexes.of(catalog, Progress.NONE);
        assertEquals("tw-moenv:pp", references(index.search("飞龙料", "")).get(0));
        assertEquals("tw-moenv:pp", references(index.search("xj9", "")).get(0));
        assertEquals(List.of("db:k"), references(index.search("洋红槿", "")));
    }

    @Test
    void synonymsInAnotherEncodingAreReportedAndTheSearchGoesOn() throws Exception {
        Files.writeString(home.resolve("synonyms.txt"), "聚丙烯,飞龙料", Charset.forName("GBK"));
        FactorIndex.Found found = new Indexes(home).of(CATALOG, Progress.NONE).search("PP", "");
        assertEquals("tw-moenv:pp", references(found).get(0));
        assertTrue(found.notes().get(0).in(Locale.ENGLISH).matches(".*synonyms.txt.*UTF-8."));
    }
}
