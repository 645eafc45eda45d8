package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.Background;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/**
 * Small sheets under the built-in methods, with a database of two invented products. TRACI 2.1 gives 1 kg of SO2 in air 1 kg
 * SO2 eq, NOx 0.7 and ammonia 1.88; methane has 25 kg CO2 eq.
 */
final class Assessments {
    static final String TRACI = "traci-2.1";

    static final ElementaryFlow SO2 =
            Sheets.installation().catalog().flows("Sulfur dioxide", "air").get(0);
    static final ElementaryFlow DUST =
            new ElementaryFlow("x", new Message.Bilingual("木粉", "wood dust"), "", "emission/air", "kg");

    private static final String TABLE = """
            id,category,name_zh,name_en,value,unit,kind,gases
            resin,material,树脂,resin,0,kgCO2e/kg,life-cycle,CO2=3
            glue,material,胶,glue,0,kgCO2e/kg,life-cycle,CO2=1
            epd,material,声明,declared,2,kgCO2e/kg,life-cycle,
            stored,material,结果,stored,0,kgCO2e/kg,life-cycle,CO2=4
            fumigated,material,熏蒸,fumigated,0,kgCO2e/kg,direct,CO2=1;SO2F2=0.001
            split,material,分气体,split,0,tCO2e/t,direct,CO2=2;CH4=0.01
            """;

    /** One kg of resin releases so much SO2, and 0.1 kg of its 4 kg of flows is dust. Glue releases 0.05 kg. The EPD declares smog. */
    record Database(double so2OfResin) implements Background {
        private double so2(Factor factor) {
            return factor.id().equals("resin") ? so2OfResin : 0.05;
        }

        @Override
        public Optional<ProductScores> scores(Factor factor, ImpactMethod method, Matching matching) {
            if (factor.id().equals("stored")) {
                // A quarter of its footprint comes from a data set that is CO2e alone.
                return Optional.of(
                        new ProductScores(Map.of("acidification", 0.1), List.of(), 0, 3, 1, 1, List.of(), Map.of()));
            }
            if (!hasFlows(factor)) {
                return Optional.of(new ProductScores(Map.of("smog", 0.3), Map.of()))
                        .filter(any -> factor.reference().equals("db:epd"));
            }
            Map<String, Double> values = Map.of("acidification", so2(factor), "global-warming", factor.value());
            return Optional.of(
                    factor.id().equals("resin")
                            ? new ProductScores(values, List.of(DUST), 0.1, 4, 0, 0, List.of(), Map.of())
                            : new ProductScores(values, Map.of()));
        }

        @Override
        public boolean hasFlows(Factor factor) {
            return Set.of("db:resin", "db:glue").contains(factor.reference());
        }

        @Override
        public Optional<List<Amount>> flows(Map<Factor, Double> demand) {
            return Optional.of(demand.entrySet().stream()
                    .map(each -> new Amount(SO2, "", so2(each.getKey()) * each.getValue()))
                    .toList());
        }
    }

    static final Catalog WITH_DATABASE = catalog(0.02);

    private Assessments() {}

    static Catalog catalog(double so2OfResin) {
        List<FactorLibrary> libraries = new ArrayList<>(CATALOG.libraries());
        libraries.add(new FactorLibrary(
                "db",
                "1",
                Message.of("db"),
                true,
                file -> file.equals("factors.csv") ? new ByteArrayInputStream(Commands.utf8(TABLE)) : null));
        List<ImpactMethod> builtIn = Sheets.installation().catalog().methods().stream()
                .filter(method -> Set.of(TRACI, "ipcc-ar6").contains(method.id()))
                .toList();
        return new Catalog(
                CATALOG.standards(),
                libraries,
                CATALOG.importers(),
                List.of(),
                List.of(),
                builtIn,
                new Database(so2OfResin));
    }

    static Inventory study(String standard, String method, String rows) throws Exception {
        return new Calculator(WITH_DATABASE)
                .scoped(read(rows), Request.under(standard).withMethod(method, ""));
    }

    static Assessment assess(String rows) throws Exception {
        return assess(ISO, TRACI, rows);
    }

    static Assessment assess(String standard, String method, String rows) throws Exception {
        Assessment assessment = new Calculator(WITH_DATABASE).assess(study(standard, method, rows), Request.AS_STUDIED);
        complete(assessment.footprint());
        return assessment;
    }

    static ImpactScore score(Assessment assessment, String key) throws InputException {
        return assessment.score(assessment.method().indicator(key).orElseThrow());
    }

    static double value(Assessment assessment, String key) throws InputException {
        return score(assessment, key).value().orElseThrow();
    }

    /** Each unassessed line's name and reason. */
    static List<String> gaps(Unassessed unassessed) {
        return unassessed.lines().stream()
                .map(line -> line.figure().line().name() + " " + line.reason())
                .toList();
    }
}
