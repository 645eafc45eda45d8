package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.text.Numbers;
import org.heartwood.graphics.Shortened;
import org.heartwood.graphics.TextWidth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortenedTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.83034263E-7|13|2.83034263E-7",
                "2.83034263E-7|10|2.83034E-7",
                "2.83034263E-7|7|2.83E-7",
                "2.83034263E-7|5|…",
                "0.000000283034|8|2.83E-7",
                "-1234.5678|6|-1235",
                "123456789|7|1.235E8",
                "99999.99|5|1E5",
                "(0.000000283)|9|(2.83E-7)",
                "12.3456%|5|12.3%",
                "2.83034263E-7 kg|10|2.83E-7 kg",
                "oak 2.83034263E-7 kg|14|oak …",
                "1200*0.7234567|10|1200*…",
                "rate*1,250,000|10|rate*…",
                "1.2345678万|9|…",
                "1.2345×10⁻³|9|…",
                "particleboard|9|particle…"
            })
    void aNumberIsRoundedOrLeftOutButNeverCut(String text, int cells, String shown) {
        assertEquals(shown, Shortened.fit(text, cells, String::length));
    }

    /** 1.000005 and 0.1234565 are ties as they are written, though their doubles lie to one side. */
    @ParameterizedTest
    @CsvSource({
        "1.000005,1.00001",
        "-0.1234565,-0.123457",
        "0.12345649,0.123456",
        "9.9999996,10",
        "999999.7,1000000",
        "1234567.5,1234568",
        "2.5E-30,2.5E-30",
        "4.9E-324,4.9E-324",
        "1.2345678E20,1.23457E+20"
    })
    void sixFiguresAreRoundedHalfUp(double value, String shown) {
        assertEquals(shown, Numbers.brief(value));
    }

    @Test
    void aTinyFigureIsNotShownAsZeros() {
        assertEquals("2.8303E-13", Numbers.aligned(2.83034263E-13, 2.83034263E-13));
    }

    @Test
    void aLineEndsBeforeANegativeNumberAndNotInIt() {
        assertEquals(List.of("falls", "(−0.3%)"), TextWidth.wrap("falls (−0.3%)", 10, String::length));
    }

    @Test
    void largeFiguresAreGroupedAndStillNeverCut() {
        assertEquals(
                List.of("2530", "-12,345.6", "2,914,841"),
                List.of(Grouped.brief(2530), Grouped.brief(-12345.6), Grouped.brief(2914841.44)));
        assertEquals("+37,394,905", Grouped.signed(37394905.2, 37394905.2));
        assertEquals("7.76E9 btu", Shortened.fit("7,760,000,000 btu", 14, String::length));
    }
}
