package org.heartwood.tests;

import static org.heartwood.tests.Commands.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.heartwood.core.Request;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.result.Result;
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
    @CsvSource(delimiter = '|', textBlock = """
            if(a>1 and not(b=3); 1; 2)       | 2
            IF(AND(a>1,b<4),10,20)           | 10
            if(a>1,2,3)                      | 2
            if（a≥8；1；0）+if(b≠3;1;0)        | 1
            if(zero=0; 0; 5/zero)            | 0
            zero<>0 and 5/zero>1             | 0
            zero=0 or 5/zero>1               | 1
            1 or 0 and 0                     | 1
            or(0; 0; b)+and(a; b)+and(b)     | 3
            not a<b                          | 1
            not(zero)*4                      | 4
            a>1 and -b<0                     | 1
            2*if(a<=7; 1; if(b>=3; 5; 6))+1  | 11
            (a>b)*5+(a<b)                    | 5
            0.1+0.2=0.3                      | 1
            0.1+0.2>0.3                      | 0
            min(3,2,1)                       | 1
            max(a, b, 9)+min(a)              | 17
            max(0,a)+min(b,5)                | 11
            abs(-2)+sqrt(16)+log10(1000)     | 9
            sin(atan(0.75))+10*cos(atan(0.75))+100*tan(atan(0.75)) | 83.6
            acos(0.5)/asin(0.5)              | 2
            sinh(ln(2))+10*cosh(ln(2))+100*tanh(ln(2)) | 73.25
            ln(exp(2))                       | 2
            round(2.5)-round(-2.5)           | 6
            round(2.675,2)                   | 2.68
            round(1250; -2)                  | 1300
            floor(-1.5)+ceil(1.2)*10+trunc(-1.7)*100 | -82
            min(min; 5)*min+not-1            | 10
            """)
    void callsFunctions(String text, double expected) throws Exception {
        Map<String, Double> values = Map.of("a", 8.0, "b", 3.0, "zero", 0.0, "min", 2.0, "not", 7.0);
        assertEquals(expected, Formula.parse(text).evaluate(values), 1e-12);
    }

    @Test
    void aRenameLeavesTheFunctionOfThatName() {
        assertEquals(
                "min(low; 2) kg;if(low>1; 2; low)", Typed.rename("min(min; 2) kg;if(min>1; 2; min)", "min", "low"));
    }

    /** A factor of 2 on 3 kg gives 6, and any other reading gives something else. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ,  | "if(n>1,3,4)",kg,2           | 6
            ,  | "max(1,3,n)",kg,"min(n,7)"   | 6
            ,  | if(n>1;3;4) kg,,if(n=2;2;9)  | 6
            ;  | "max(1,5; 0,5)*2";kg;2,0     | 6
            ;  | sqrt(2,25)*2;kg;2,0          | 6
            ;  | if(n>1,3,4);kg;2,0           | 6
            ,  | "max(1,3)",kg,2              |
            ,  | 1.5*n=3,kg,2                 |
            """)
    void aSheetHoldsCalls(String delimiter, String cells, Double footprint) throws Exception {
        String head = "type,name,amount,unit,factor\nparameter,n,2,,\nproduct,p,1,kg,\nmaterial,m,";
        Result result = Sheets.CALCULATOR.calculate(
                Sheets.read("s.csv", utf8(head.replace(",", delimiter) + cells)), Request.under(Sheets.ISO));
        assertEquals(footprint, result.complete() ? (Double) result.footprint() : null);
    }

    @Test
    void aMonthMayCallAFunction() throws Exception {
        String sheet =
                "type,name,amount,unit,factor,month 1,month 2\nproduct,p,1,kg,,,\nelectricity,e,,kWh,2,max(1;3),if(1>2;9;4)";
        assertEquals(
                14,
                Sheets.complete(Sheets.CALCULATOR.calculate(
                                Sheets.read("s.csv", utf8(sheet)), Request.under(Sheets.ISO)))
                        .footprint());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max(1,5)|ARGUMENT_COMMA",
                "max(1,5; 2)|ARGUMENT_COMMA",
                "max(2, 1,200)|ARGUMENT_COMMA",
                "min(1,200,000)|ARGUMENT_COMMA",
                "if(1; 2)|ARGUMENTS",
                "sqrt(1; 2)|ARGUMENTS",
                "max()|ARGUMENTS",
                "sum(1; 2)|UNKNOWN_FUNCTION",
                "if(1; 2; typo)|UNKNOWN_NAME",
                "1<2<3|UNEXPECTED",
                "if(1; 2; 3|UNFINISHED",
                "sqrt(-1)|NOT_FINITE",
                "asin(2)|NOT_FINITE",
                "ln(0)|NOT_FINITE",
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
