package org.heartwood.tests;

import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.heartwood.core.Catalog;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.EntryType;
import org.heartwood.library.search.Matcher;
import org.heartwood.library.search.Wanted;
import org.junit.jupiter.api.Test;

/** Times the search with 20,000 products installed. Only {@code releng/benchmark-search} runs it. */
class SearchBenchmark {
    private static final List<String> MATERIALS = List.of(
            "steel", "aluminium", "polypropylene", "pine", "nylon", "不锈钢", "聚乙烯", "刨花板", "涤纶", "瓦楞纸", "sorbitol");
    private static final List<String> FORMS = List.of(" sheet", " tube", ", granulate", " bracket", "制品", "生产", "");
    private static final List<String> TEXTS = List.of(
            "",
            "s",
            "st",
            "ste",
            "steel",
            "steel tube",
            "钢",
            "不鏽鋼",
            "海绵",
            "网布",
            "PA6+GF30",
            "Q195",
            "propyl",
            "海运",
            "plant 77",
            "material");

    private static Factor product(Random random) {
        String name = MATERIALS.get(random.nextInt(MATERIALS.size())) + FORMS.get(random.nextInt(FORMS.size()))
                + ", production mix, at plant " + random.nextInt(1000);
        String id = new UUID(random.nextLong(), random.nextLong()).toString();
        return FactorSearchTest.entry("big", id, name, random.nextInt(8), random.nextBoolean() ? "CN" : "RER", "");
    }

    /** The thread's processor time, which is the wait on an idle machine and does not grow on a busy one. */
    private static double milliseconds(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }

    @Test
    void search() throws Exception {
        var random = new Random(1);
        Catalog catalog = FactorSearchTest.with(FactorSearchTest.library(
                "big", IntStream.range(0, 20_000).mapToObj(i -> product(random)).toArray(Factor[]::new)));
        System.out.printf(
                "Search, indexing the built-in libraries: %.0f ms%n",
                milliseconds(() -> installation().factorIndex(Sheets.CATALOG, Progress.NONE)));
        System.out.printf(
                "Search, indexing 20,000 products: %.0f ms%n",
                milliseconds(() -> installation().factorIndex(catalog, Progress.NONE)));
        for (int round = 1; round <= 10; round++) {
            List<Double> times = new ArrayList<>();
            for (String text : TEXTS) {
                times.add(milliseconds(() -> assertFalse(
                        installation()
                                .factorIndex(catalog, Progress.NONE)
                                .search(text, GBT)
                                .factors()
                                .isEmpty(),
                        text)));
            }
            String slowest = TEXTS.get(times.indexOf(Collections.max(times)));
            Collections.sort(times);
            System.out.printf(
                    "Search, round %d: median %.1f ms, slowest %.1f ms (%s)%n",
                    round, times.get(times.size() / 2), Collections.max(times), slowest);
        }
        Matcher matcher = installation().matcher(catalog, Progress.NONE);
        Standard standard = catalog.standard(GBT);
        System.out.printf(
                "Search, matching 1,000 rows: %.0f ms%n",
                milliseconds(() -> IntStream.range(0, 1000)
                        .forEach(row -> matcher.match(
                                new Wanted(
                                        "M" + row,
                                        "支架",
                                        "",
                                        MATERIALS.get(row % MATERIALS.size()),
                                        EntryType.MATERIAL,
                                        "个",
                                        true),
                                standard))));
    }
}
