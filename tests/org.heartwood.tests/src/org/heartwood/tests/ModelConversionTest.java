package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas, shares, signs, units and distributions of an imported model. */
class ModelConversionTest extends ModelCase {
    /** With a = 2.5 and b = −2.5. */
    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            -a^2 -> (-a)^2 -> 6.25
            A^3^2 -> (a^3)^2 -> 244.140625
            1-(a-b) -> 1-(a-b) -> -4
            10/sum(a;a) -> 10/(a+a) -> 2
            10/avg(a;1.5) -> 10/((a+1.5)/2) -> 5
            -sqr(a) -> -a^2 -> -6.25
            round(b) -> floor(b+0.5) -> -2
            log(40*a) -> log10(40*a) -> 2
            2*(b mod 2) -> 2*(b-2*trunc(b/2)) -> -1
            7 div a -> trunc(floor(7+0.5)/floor(a+0.5)) -> 2
            iff(a>1 && b!=0 || false; 3; 4) -> if(or(and(a>1; b<>0); 0); 3; 4) -> 3
            if(a>1 xor b>1; 3; 4) -> if((a>1)<>(b>1); 3; 4) -> 3
            ln(e)*ipower(a; 2.9) -> ln(exp(1))*a^trunc(2.9) -> 6.25
            10-20 -> =10-20 -> -10
            4*cos(a+b) -> 4*cos(a+b) -> 4
            6/cotan(arctan(a)) -> 6/(1/tan(atan(a))) -> 15
            a*unknown -> 7 -> 7
            rand() -> 7 -> 7
            """)
    void aFormulaIsTranslatedOrFrozenAndReported(String formula, String translated, double value) throws Exception {
        JsonNode report = report(new JsonLdArchive()
                .add("parameters", "a", "'value':2.5")
                .add("parameters", "b", "'value':-2.5")
                .process("Peeling", "", reference("veneer", 1), out("CO2", 7, ",'amountFormula':'" + formula + "'")));
        assertEquals(translated, entry("Carbon dioxide, fossil").get(Field.AMOUNT));
        assertEquals(value, report.get("gross").asDouble(), 1e-12);
        assertEquals(translated.matches("\\d"), report.get("changed").toString().contains("model.formula-frozen"));
    }

    @Test
    void anAbsentNumberIsZeroOnlyWithAWordAndNeverInPlaceOfAFormula() throws Exception {
        JsonLdArchive archive = new JsonLdArchive()
                .process("Peeling", "", reference("veneer", 1), out("CO2", 2), "{'flow':{'@id':'CO2'}}");
        JsonNode report = report(archive);
        assertEquals(2, report.get("gross").asDouble());
        assertHolds(report.get("notHeld").toString(), "counts as zero");
        archive.process("Peeling", "", reference("veneer", 1), "{'flow':{'@id':'CO2'},'amountFormula':'2*lost'}");
        assertRefused(attempt(archive), "2*lost", "not a number");
    }

    @Test
    void aStoredResultLosesNoFlowUnsaid() throws Exception {
        JsonLdArchive archive =
                new JsonLdArchive().process("Peeling", "", reference("veneer", 1), in("resin", 2, from("EPD")));
        String flows = "'flowResults':[" + reference("resin", 1) + "," + out("CO2", 3) + ",";
        archive.add("results", "EPD", flows + in("cores", 1, "") + "]");
        JsonNode report = report(archive);
        assertEquals(6, report.get("gross").asDouble());
        assertHolds(report.get("notHeld").toString(), "jsonld.result-doubt", "cores");
        archive.add("results", "EPD", flows + out("lost gas", 1) + "]");
        assertRefused(attempt(archive), "lost gas", "with its flows");
    }

    @Test
    void aSystemWhoseReferenceIsNoProductSaysWhichIsTaken() throws Exception {
        JsonLdArchive archive = new JsonLdArchive()
                .process("Peeling", "", reference("veneer", 1), out("CO2", 2))
                .add("product_systems", "S", "'refProcess':{'@id':'Peeling'},'refExchange':{'internalId':9}");
        assertHolds(report(archive).get("changed").toString(), "“veneer” is taken");
    }

    @Test
    void processesKeepTheirOwnParametersOfOneName() throws Exception {
        JsonLdArchive archive = new JsonLdArchive()
                .add("parameters", "k", "'value':100")
                .add("parameters", "twice", "'formula':'2*k','isInputParameter':false")
                .process(
                        "Peeling",
                        ",'parameters':[{'name':'k','value':3}]",
                        reference("veneer", 1),
                        in("resin", 1, ""),
                        out("CO2", 0, ",'amountFormula':'k+twice'"))
                .process(
                        "Resin",
                        ",'parameters':[{'name':'k','value':5}]",
                        reference("resin", 1),
                        out("CO2", 0, ",'amountFormula':'k'"));
        assertVeneer(3 + 200 + 5, archive);
    }

    /** Peeling emits 100 for 1 kg of veneer and 3 of cores. */
    @Test
    void sharesCountAsTheyDoInALibrary() throws Exception {
        Function<String, JsonLdArchive> peeling = shares -> new JsonLdArchive()
                .add("parameters", "p", "'value':0.4")
                .process(
                        "Peeling",
                        shares,
                        reference("veneer", 1),
                        out("cores", 3),
                        out("CO2", 60, ",'internalId':1"),
                        out("CO2", 40, ",'internalId':2"));
        assertVeneer(25, peeling.apply(""));
        assertVeneer(100, peeling.apply(shared("NO")));
        assertVeneer(
                7,
                peeling.apply(shared(
                        "PHYSICAL", share("PHYSICAL", "veneer", 0.07, ""), share("PHYSICAL", "cores", 0.5, ""))));
        assertVeneer(
                40,
                peeling.apply(shared(
                        "PHYSICAL",
                        share("PHYSICAL", "veneer", 0, ",'formula':'p'"),
                        share("PHYSICAL", "cores", 0, ",'formula':'1-p'"))));
        assertEquals(
                "100*p",
                Studies.read(study()).processes().get(1).outputs().get(0).get(Field.ALLOCATION_SHARE));
        String first = ",'exchange':{'internalId':1}";
        String second = ",'exchange':{'internalId':2}";
        assertVeneer(
                0.9 * 60 + 0.2 * 40,
                peeling.apply(shared(
                        "CAUSAL",
                        share("CAUSAL", "veneer", 0.9, first),
                        share("CAUSAL", "cores", 0.1, first),
                        share("CAUSAL", "veneer", 0.2, second),
                        share("CAUSAL", "cores", 0.8, second))));
        JsonNode scaled = report(peeling.apply(
                shared("PHYSICAL", share("PHYSICAL", "veneer", 1, ""), share("PHYSICAL", "cores", 0.25, ""))));
        assertEquals(80, scaled.get("gross").asDouble(), 1e-9);
        assertHolds(scaled.get("changed").toString(), "125 %");
    }

    @Test
    void avoidedProductsAreCreditsAndNegativeTreatmentsBurdens() throws Exception {
        assertVeneer(
                20 - 2 * 3 - 4 * 0.5 + 10 * 0.25,
                new JsonLdArchive()
                        .process(
                                "Peeling",
                                "",
                                reference("veneer", 1),
                                out("CO2", 20),
                                in("resin", 2, ",'isAvoidedProduct':true"),
                                out("offcuts", 4, ",'isAvoidedProduct':true"),
                                in("cores", -10, ""))
                        .process("Resin", "", reference("resin", 1), out("CO2", 3))
                        .process("Burning", "", in("offcuts", 1, ""), out("CO2", 0.5))
                        .process("Landfill", "", reference("cores", -1), out("CO2", 0.25)));
        assertEquals(EntryType.AVOIDED_PRODUCT, entry("resin").type());
        assertEquals(
                8,
                Math.abs(succeed("calc", study(), "--format", "json")
                        .json()
                        .get("credits")
                        .asDouble()),
                1e-12);
    }

    @Test
    void aUnitThatHeartwoodLacksOrSizesOtherwiseIsConvertedAsTheFileDoes() throws Exception {
        JsonLdArchive archive = new JsonLdArchive()
                .add("unit_groups", "money", "'units':[{'name':'EUR','conversionFactor':1,'isRefUnit':true}]")
                .add(
                        "unit_groups",
                        "masses",
                        "'units':[{'name':'kg','conversionFactor':1,'isRefUnit':true},{'name':'lb','conversionFactor':0.45}]")
                .add("flow_properties", "Value", "'unitGroup':{'@id':'money'}")
                .add(
                        "flows",
                        "service",
                        "'flowType':'PRODUCT_FLOW','flowProperties':[{'flowProperty':{'@id':'Value'},'isRefFlowProperty':true}]")
                .process(
                        "Peeling",
                        "",
                        reference("veneer", 1),
                        in("service", 30, ""),
                        out("CO2", 10, ",'unit':{'name':'lb'}"))
                .process("Office", "", reference("service", 100), out("CO2", 20));
        assertVeneer(4.5 + 6, archive);
        assertEquals("10*0.45", entry("Carbon dioxide, fossil").get(Field.AMOUNT));
        assertHolds(entry("service").get(Field.NOTE), "one piece is 1 EUR");
    }

    /** With a GSD of 2 the median is exp(−ln²2 / 2) = 0.7864 of the mean, in the foreground and in the background. */
    @ParameterizedTest
    @CsvSource({"all", "Top"})
    void aLognormalKeepsItsAmountAsItsMean(String foreground) throws Exception {
        report(
                new JsonLdArchive()
                        .process("Top", "", reference("veneer", 1), in("resin", 1, ""))
                        .process(
                                "Resin",
                                "",
                                reference("resin", 1),
                                out(
                                        "CO2",
                                        100,
                                        ",'uncertainty':{'distributionType':'LOG_NORMAL_DISTRIBUTION','geomMean':100,'geomSd':2}")),
                "--foreground",
                foreground);
        assertEquals(100, gross(study()), 1e-12);
        JsonNode drawn = succeed("simulate", study(), "--runs", 20000, "--seed", 1, "--format", "json")
                .json();
        assertEquals(100, drawn.findValue("mean").asDouble(), 2);
        assertEquals(78.64, drawn.findValue("median").asDouble(), 2);
    }

    @Test
    void pedigreeScoresAndRangesComeIn() throws Exception {
        String scores = "'scores':[{},{},{},{},{}]";
        JsonNode report = report(new JsonLdArchive()
                .add(
                        "dq_systems",
                        "pedigree",
                        "'indicators':[{'name':'Temporal correlation','position':3,%s},{'name':'Geographical correlation','position':4,%1$s},{'name':'Further technological correlation','position':5,%1$s}]"
                                .formatted(scores))
                .process(
                        "Peeling",
                        ",'exchangeDqSystem':{'@id':'pedigree'}",
                        reference("veneer", 1),
                        out(
                                "CO2",
                                5,
                                ",'dqEntry':'(1;1;2;3;4)','uncertainty':{'distributionType':'TRIANGLE_DISTRIBUTION','minimum':4,'mode':5,'maximum':8}"),
                        out(
                                "CO2",
                                5,
                                ",'uncertainty':{'distributionType':'UNIFORM_DISTRIBUTION','minimum':6,'maximum':8}")));
        Entry line = entry("Carbon dioxide, fossil");
        assertEquals(
                List.of("2", "3", "4", "triangular", "4", "8"),
                Stream.of(Field.TIR, Field.GER, Field.TER, Field.DISTRIBUTION, Field.MIN, Field.MAX)
                        .map(line::get)
                        .toList());
        assertEquals(List.of("model.distribution"), report.get("notHeld").findValuesAsText("rule"));
    }
}
