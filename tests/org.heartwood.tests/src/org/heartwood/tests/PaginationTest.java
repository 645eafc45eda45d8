package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Svg;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Document;
import org.heartwood.report.document.Span;
import org.heartwood.report.layout.Drawing;
import org.heartwood.report.layout.Pages;
import org.heartwood.report.layout.Paper;
import org.heartwood.report.layout.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up documents, with each thing that must hold tried at every height on the page. */
class PaginationTest {
    /** More lines of 27 pixels than a page of 963 holds. */
    private static final int LINES = 40;

    private record Blank(int pixels, Paper paper) implements Drawing {
        @Override
        public int height(Surface surface, int width) {
            return pixels;
        }

        @Override
        public void paint(Surface surface, int width) {
            surface.box(new Box(0, 0, width, pixels), 0, 0, Surface.Stroke.NO);
        }
    }

    private static List<Block> lines(int count) {
        return IntStream.range(0, count)
                .<Block>mapToObj(i -> new Paragraph("line " + i, Tone.BODY))
                .toList();
    }

    private static Block.Table table(int columns, int rows, String cell, Block.Use use) {
        return new Block.Table(
                "caption",
                Collections.nCopies(columns, new Block.Column("heading", false)),
                Collections.nCopies(rows, Collections.nCopies(columns, new Paragraph(cell, Tone.BODY))),
                use);
    }

    /** With so many lines before the blocks, and two pages of lines after them. */
    private static Pages pages(int before, Block... blocks) {
        List<Block> all = Stream.of(lines(before), List.of(blocks), lines(2 * LINES))
                .flatMap(List::stream)
                .toList();
        var pages =
                new Pages(new Document("t", "head", "foot", false, Locale.ENGLISH, all), Svg.measure(), Progress.NONE);
        assertEquals(all.size(), pages.placements().size());
        return pages;
    }

    private static Pages.Placement place(Pages pages, Block block) {
        return pages.placements().stream()
                .filter(placed -> placed.block() == block)
                .findFirst()
                .orElseThrow();
    }

    private static String page(Pages pages, int page) {
        return Svg.of(1, 1, surface -> pages.paint(page, surface));
    }

    private static int count(String page, String word) {
        return page.split(">" + word + "<", -1).length - 1;
    }

    /** How far down its text each page but the last reaches, as a fraction. */
    private static void assertFull(Pages pages, double least) {
        for (int page = 1; page < pages.count(); page++) {
            int lowest = Pattern.compile(" y=\"(\\d+)")
                    .matcher(page(pages, page).replaceAll("(?s)<text [^>]*>head<.*", ""))
                    .results()
                    .mapToInt(y -> Integer.parseInt(y.group(1)))
                    .max()
                    .orElse(0);
            assertTrue(
                    lowest - pages.paper(page).top() > least * pages.paper(page).textHeight(),
                    "page " + page + " ends at " + lowest);
        }
    }

    /** One line more or less before it would otherwise move all of it, and with it the pages that the contents give. */
    @Test
    void inWordATableThatBarelyFitsStartsAPage() {
        for (int before = 1; before < 30; before++) {
            Block.Table whole = table(2, 10, "cell", Block.Use.DATA);
            var after = new Paragraph("after", Tone.BODY);
            List<Block> all = Stream.concat(lines(before).stream(), Stream.<Block>of(whole, after))
                    .toList();
            Pages pages = Pages.flowing(
                    new Document("t", "head", "foot", false, Locale.ENGLISH, all), Svg.measure(), Progress.NONE);
            // The lines take 27 pixels each less 6, and the table 12 + 23 + 26 + 10 × 24 = 301: within 4 % of 963.
            assertEquals(before >= 24 && before <= 26, place(pages, whole).newPage(), before + " lines");
        }
    }

    @Test
    void aTurnedFigureCutsNoLaterSectionInTwo() {
        for (int before = 1; before < LINES; before++) {
            var figure = new Block.Figure("figure", new Blank(400, Paper.LANDSCAPE));
            var heading = new Block.Heading(2, "section");
            List<Block> section = lines(8);
            Pages pages = pages(
                    before,
                    Stream.of(List.<Block>of(figure, heading), section, List.<Block>of(new Block.Heading(2, "next")))
                            .flatMap(List::stream)
                            .toArray(Block[]::new));
            int page = place(pages, figure).page();
            assertEquals(
                    place(pages, heading).page() < page,
                    place(pages, section.get(7)).page() < page,
                    before + " lines");
        }
    }

    @Test
    void inWordAnAnnexRunsOnAfterAFewLines() {
        for (int before : List.of(3, 25)) {
            var annex = new Block.Heading(1, "B");
            List<Block> all = Stream.of(
                            List.of(new Block.Heading(1, "chapter"), lines(1).get(0), new Block.PageBreak()),
                            List.of(new Block.Heading(1, "A")),
                            lines(before),
                            List.of(annex),
                            lines(2))
                    .<Block>flatMap(List::stream)
                    .toList();
            Pages pages = Pages.flowing(
                    new Document("t", "head", "foot", false, Locale.ENGLISH, all), Svg.measure(), Progress.NONE);
            assertEquals(before == 25, place(pages, annex).newPage());
        }
    }

    @Test
    void aHeadingStaysWithTheFirstRowsUnderIt() {
        for (int before = 0; before < LINES; before++) {
            var chapter = new Block.Heading(1, "chapter");
            Pages pages = pages(before, chapter, new Block.Heading(2, "section"), table(2, 30, "cell", Block.Use.DATA));
            String page = page(pages, place(pages, chapter).page());
            assertEquals(
                    List.of(1, 1, 1), List.of(count(page, "chapter"), count(page, "section"), count(page, "caption")));
            assertTrue(count(page, "cell") >= 4, "two rows");
        }
    }

    @Test
    void aTableRepeatsItsHeadingsAndLosesNoRow() {
        Pages pages = pages(5, table(2, 100, "cell", Block.Use.DATA));
        List<String> withRows = IntStream.rangeClosed(1, pages.count())
                .mapToObj(page -> page(pages, page))
                .filter(page -> count(page, "cell") > 0)
                .toList();
        assertEquals(
                List.of(2, 2, 2),
                withRows.stream().map(page -> count(page, "heading")).toList());
        assertEquals(
                200, withRows.stream().mapToInt(page -> count(page, "cell")).sum());
    }

    @Test
    void aTableSaysOnEachFurtherPageThatItContinues() {
        Pages pages = pages(5, table(2, 100, "cell", Block.Use.DATA));
        assertEquals(
                List.of(0, 1, 1, 0),
                IntStream.rangeClosed(1, 4)
                        .mapToObj(page -> count(page(pages, page), "caption \\(continued\\)"))
                        .toList());
    }

    @Test
    void aTableOfADozenRowsIsNeverDivided() {
        Block.Table table = table(2, 12, "cell", Block.Use.DATA);
        for (int before = 0; before < LINES; before++) {
            Pages pages = pages(before, table);
            assertEquals(24, count(page(pages, place(pages, table).page()), "cell"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"142.05 kgCO₂e", "240 °C", "10 t", "20 年", "0.052 kgCO₂e/kWh"})
    void aNumberStaysWithItsUnitIfALineHoldsBoth(String quantity) {
        var style = new Surface.Style(12, false, 0);
        for (int room = 130; room < 260; room += 3) {
            List<String> lines =
                    Typesetter.balanced("it is as much as " + quantity + " in all", style, room, Svg.measure());
            assertTrue(
                    lines.stream().anyMatch(line -> line.replace('\u00A0', ' ').contains(quantity)), lines::toString);
        }
        assertEquals(List.of("1234567", "kgCO₂e"), Typesetter.balanced("1234567 kgCO₂e", style, 70, Svg.measure()));
    }

    @Test
    void signaturesStayWithTheirSection() {
        for (int before = 0; before < LINES; before++) {
            var heading = new Block.Heading(1, "signatures");
            Pages pages = pages(
                    before,
                    heading,
                    new Paragraph("a", Tone.BODY),
                    new Paragraph("b", Tone.BODY),
                    table(4, 3, "name", Block.Use.SIGNATURES));
            assertEquals(12, count(page(pages, place(pages, heading).page()), "name"));
        }
    }

    @Test
    void aWideTableTurnsItsPagesAndNoOthers() {
        // Nine words of some 95 pixels need more than the 658 of an upright page.
        Block.Table wide = table(9, 4, "characterisation", Block.Use.DATA);
        for (int before = 0; before < LINES; before++) {
            Pages pages = pages(before, wide);
            assertEquals(Paper.LANDSCAPE, place(pages, wide).paper());
            assertEquals(36, count(page(pages, place(pages, wide).page()), "characterisation"));
            assertEquals(Paper.PORTRAIT, pages.paper(pages.count()));
            assertFull(pages, 0.5);
        }
        Block.Table narrow = table(9, 4, "1.5", Block.Use.DATA);
        assertEquals(Paper.PORTRAIT, place(pages(3, narrow), narrow).paper());
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void theTextAfterALargeFigureFillsThePageBeforeIt(Paper paper) {
        var figure = new Block.Figure("caption", new Blank(paper.textHeight() * 7 / 8, paper));
        for (int before = 1; before < LINES; before++) {
            Pages pages = pages(before, figure);
            assertEquals(paper, place(pages, figure).paper());
            assertFull(pages, 0.7);
        }
    }

    @Test
    void theSectionsAroundATurnedFigureOrTableStayUpright() {
        for (Block wide : List.of(
                new Block.Figure("caption", new Blank(300, Paper.LANDSCAPE)),
                table(9, 4, "characterisation", Block.Use.DATA))) {
            for (int before = 1; before < LINES; before++) {
                var earlier = new Paragraph("earlier", Tone.BODY);
                var next = new Block.Heading(2, "next");
                Pages pages = pages(
                        before, earlier, new Block.Heading(2, "own"), new Paragraph("lead", Tone.BODY), wide, next);
                assertEquals(Paper.LANDSCAPE, place(pages, wide).paper());
                assertEquals(Paper.PORTRAIT, place(pages, earlier).paper());
                assertEquals(Paper.PORTRAIT, place(pages, next).paper());
            }
        }
    }

    @Test
    void aPlateHoldsItsFigureAndNothingElse() {
        var figure = new Block.Figure("caption", new Blank(300, Paper.PLATE));
        Pages pages = pages(5, figure);
        assertEquals(
                List.of(figure),
                pages.placements().stream()
                        .filter(placed -> placed.paper() == Paper.PLATE)
                        .map(Pages.Placement::block)
                        .toList());
    }

    @Test
    void aWordThatIsLongerThanALineLosesNoLetter() {
        Pages pages = pages(0, new Paragraph("Q".repeat(500) + " end\nnext", Tone.BODY));
        assertEquals(500, page(pages, 1).chars().filter(c -> c == 'Q').count());
        assertEquals(1, count(page(pages, 1), "next"));
    }

    @Test
    void aFormatThatKnowsNoSpansReadsPlainText() {
        Paragraph equation =
                Paragraph.equation(Span.marked("E_{fuel} = m × GWP_{CH" + Span.marked("_{4}") + "} + CO_{2}"), "(3)");
        assertEquals("E_fuel = m × GWP_CH₄ + CO₂    (3)", equation.text());
        assertEquals(
                List.of("fuel", "CH₄", "2"),
                equation.spans().stream()
                        .filter(span -> span.kind() == Span.Kind.SUBSCRIPT)
                        .map(Span::text)
                        .toList());
        assertEquals(List.of(new Span("a_{b}", Span.Kind.PLAIN)), new Paragraph("a_{b}", Tone.BODY).spans());
    }
}
