package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.study.Typed;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource({
        "2.5*10^3,2500",
        "-2^2,-4",
        "2^3^2,512",
        "2^-1,0.5",
        "(1+2)*3,9",
        "10-4-3,3",
        "12/3/2,2",
        "1e-3,0.001",
        ".5,0.5",
        "2*-3,-6",
        "（１＋２）×３,9",
        "=a/4,2",
        "出材率*100,42"
    })
    void evaluates(String text, double expected) throws Exception {
        assertEquals(expected, Formula.parse(text).evaluate(Map.of("a", 8.0, "出材率", 0.42)), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1+|UNFINISHED",
                "(1|UNFINISHED",
                "1 2|UNEXPECTED",
                "1,250|COMMA",
                "10³|UNEXPECTED",
                "1/0|DIVISION_BY_ZERO",
                "10^999|NOT_FINITE",
                "1e999|NOT_FINITE",
                "(-8)^0.5|NOT_FINITE",
                "NaN|UNKNOWN_NAME",
                "0x10|UNEXPECTED",
                "1d|UNEXPECTED"
            })
    void refuses(String text, FormulaException.Reason reason) {
        assertEquals(
                reason,
                assertThrows(FormulaException.class, () -> Formula.parse(text).evaluate(Map.of()))
                        .reason());
    }

    @Test
    void limitsNestingButNotLength() throws Exception {
        assertEquals(
                FormulaException.Reason.TOO_DEEP,
                assertThrows(FormulaException.class, () -> Formula.parse("(".repeat(100_000)))
                        .reason());
        assertEquals(100_001, Formula.parse("1" + "+1".repeat(100_000)).evaluate(Map.of()));
    }

    @Test
    void renamesWholeNamesAndKeepsTheRest() {
        assertEquals("yield * ab +yield", Typed.rename("a * ab +a", "a", "yield"));
        assertEquals("2*b m", Typed.rename("2*m m", "m", "b"));
        assertEquals("b;;2", Typed.rename("a;;2", "a", "b"));
    }

    @ParameterizedTest
    @CsvSource({
        "万kWh,kWh,10000",
        "万Nm3,Nm³,10000",
        "10⁴ Nm³,Nm3,10000",
        "吨,g,1e6",
        "度,MJ,3.6",
        "kW·h,MJ,3.6",
        "tkm,t*km,1",
        "t·km,kg*km,1000",
        "m³,L,1000",
        "KG,kg,1",
        "Mg,mg,1e9",
        "件,pcs,1",
        "ｋｇ,g,1000",
        "㎡,m2,1",
        "min,h,0.016666666666666666",
        "万件,piece,10000"
    })
    void convertsUnits(String from, String to, double expected) throws Exception {
        assertEquals(
                expected,
                FlowProperties.NONE.convert(
                        Unit.parse(from).orElseThrow(), Unit.parse(to).orElseThrow()),
                1e-12 * expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MG", "ML", "ton", "mt", "kW", ""})
    void doesNotGuessUnits(String text) {
        assertTrue(Unit.parse(text).isEmpty());
    }

    @Test
    void aPlainNumberIsReadAsJavaReadsIt() {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            String text = BigDecimal.valueOf(random.nextLong(100_000_000_000_000L), random.nextInt(14))
                    .toPlainString();
            assertEquals(Double.parseDouble(text), Formula.plainNumber(text), text);
        }
        for (String other : List.of("", ".", "1.2.3", "-1", "1e3", "1234567890.1234567")) {
            assertEquals(Double.NaN, Formula.plainNumber(other), other);
        }
    }
}
