package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.JsonLdArchive.assertFactor;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** openLCA's formulas and parameters. */
class JsonLdFormulaTest {
    @TempDir
    Path folder;

    private final JsonLdArchive archive = new JsonLdArchive();

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    /** What olca-formula 2.0.0 gives, with a = 2 and b_2 = 3. */
    private static final String WITNESSED = """
            -a^2 -> 4
            2^3^2 -> 64
            2^-1 -> 0.5
            1-a^2 -> -3
            2*-a -> -4
            10-4-3 -> 3
            12/3/2 -> 2
            1.5E+1+.5+2. -> 17.5
            A*B_2 -> 6
            7.6 div 2 -> 4
            -7 div 2 -> -3
            -7 mod 4 -> -3
            2+7 mod 4*2 -> 8
            if(a>1;3;4) -> 3
            IF(a<=1;3;if(a==2;5;6)) -> 5
            iif(a<>2;1;2) -> 2
            if(a!=2 || a>=2 && false;1;2) -> 2
            if(a=2 | a=3 & a=4;1;2) -> 1
            if(true xor a=2;1;2) -> 2
            if(and(a>1;not(a>3);or(false();true));1;2) -> 1
            if(a=2;7;1/0) -> 7
            if(a<>2 && 1/(a-2)>0;1;2) -> 2
            min(3;a;4)+max(3;a;4) -> 6
            sum(1;2;3)*avg(1;2)+mean(4) -> 13
            round(2.5)+round(-2.5) -> 1
            int(-2.7)+trunc(2.7)+frac(-2.25) -> -0.25
            ceil(1.2)*floor(3.8) -> 6
            sqr(3)+sqrt(16)+abs(-1) -> 14
            log(1000)+lg(10)+ln(e)+exp(0) -> 6
            pow(2;3)+power(2;2)+ipower(2;2.9) -> 16
            cos(pi)+sin(pi()/2)*3+tan(0)+arctan(1)*4/pi -> 3
            cot(pi/4)+cosh(0)+sinh(0)+tanh(0)+asin(1)/acos(0) -> 3
            1/0 -> fails
            unknown+1 -> fails
            (a>1)*2 -> fails
            if(a;1;2) -> fails
            min(1,2) -> fails
            2 a -> fails
            (1+2 -> fails
            --2 -> fails
            sqrt(-1) -> fails
            a>1 -> fails
            log10(100) -> fails
            50% -> fails
            """;

    private static final double STORED = 99;

    private static String input(String name, double value) {
        return "'name':'%s','isInputParameter':true,'value':%s".formatted(name, value);
    }

    private static String dependent(String name, String formula) {
        return "'name':'%s','isInputParameter':false,'value':77,'formula':'%s'".formatted(name, formula);
    }

    private void emitting(String id, String formula, String... parameters) {
        archive.process(
                id,
                Stream.of(parameters)
                        .map(each -> "{" + each + "}")
                        .collect(Collectors.joining(",", ",'parameters':[", "]")),
                reference("veneer", 1),
                out("CO2", STORED, ",'amountFormula':'" + formula + "'"));
    }

    @Test
    void aFormulaGivesWhatOpenLcaGivesOrElseItsStoredValueWithADoubt() throws Exception {
        List<String[]> rows = WITNESSED.lines().map(line -> line.split(" -> ")).toList();
        for (int i = 0; i < rows.size(); i++) {
            emitting("p" + i, rows.get(i)[0], input("a", 2), input(" B_2 ", 3));
        }
        archive.store(folder);
        Map<String, JsonNode> factors = factors();
        for (int i = 0; i < rows.size(); i++) {
            boolean fails = rows.get(i)[1].equals("fails");
            JsonNode factor = factors.get("p" + i);
            assertEquals(
                    fails ? STORED : Double.parseDouble(rows.get(i)[1]),
                    factor.get("kgCO2e").asDouble(),
                    1e-12,
                    rows.get(i)[0]);
            assertEquals(fails, factor.get("doubts").toString().contains("formula"), rows.get(i)[0]);
        }
    }

    @Test
    void aProcessHidesAGlobalFromItselfButNotFromOtherGlobals() throws Exception {
        archive.add("parameters", "1", dependent("twice", "base*2")).add("parameters", "2", input("base", 1));
        emitting("global", "twice", input("base", 10));
        emitting("own", "last", dependent("last", "next+twice"), dependent("next", "BASE*3"), input("base", 10));
        emitting("constant", "e*2", input("e", 4));
        archive.store(folder);
        assertFactor("global", 2, "");
        assertFactor("own", 32, "");
        assertFactor("constant", 8, "");
    }

    @Test
    void whatHasNoOneValueLeavesTheStoredAmount() throws Exception {
        archive.add("parameters", "1", input("x", 1))
                .add("parameters", "2", input("twin", 1))
                .add("parameters", "3", input("Twin", 2));
        emitting("circle", "x", dependent("x", "y"), dependent("y", "x"));
        emitting("twins", "twin");
        emitting("random", "rand()");
        emitting("deep", "(".repeat(5000) + "1" + ")".repeat(5000));
        archive.store(folder);
        for (String id : List.of("circle", "twins", "random", "deep")) {
            assertFactor(id, STORED, "formula");
        }
        assertHolds(JsonLdArchive.notices(), "jsonld.parameter-twice", "twin");
    }

    @Test
    void aParameterOfNoStatedKindIsAnInputFromVersionTwoOn() throws Exception {
        emitting("p", "x", "'name':'x','value':3,'formula':'4'");
        archive.store(folder);
        assertFactor("p", 3, "");
        assertHolds(JsonLdArchive.notices(), "jsonld.parameter-kind");
        archive.files.remove("openlca.json");
        archive.store(folder);
        assertFactor("p", 4, "");
    }
}
