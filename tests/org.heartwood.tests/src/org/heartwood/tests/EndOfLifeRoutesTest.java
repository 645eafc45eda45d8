package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Request;
import org.heartwood.core.display.Origins;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.heartwood.edit.drawing.EndOfLife;
import org.heartwood.edit.drawing.Questions;
import org.heartwood.edit.drawing.Trial;
import org.heartwood.edit.session.Session;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A crate of 12 kg of one material, whose making emits 12. */
class EndOfLifeRoutesTest {
    private static final String PHYSICAL = "(plausibility|line|biogenic|end-of-life|amount|formula|parameter).*";

    private final HeadlessWindow window = new HeadlessWindow();
    private Session session;

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        window.close();
    }

    private void open(String material) throws Exception {
        session = window.open(Files.writeString(folder.resolve("crate.csv"), """
                process,type,name,amount,unit,factor,unit mass (kg)
                Shop,product,crate,1,piece,,12
                Shop,material,%s,12,kg,1,
                """.formatted(material)));
    }

    private void add(String answers) {
        Map<String, String> typed = Stream.of(answers.split(" "))
                .collect(Collectors.toMap(answer -> answer.split("=")[0], answer -> answer.split("=")[1]));
        var route = new EndOfLife(session.snapshot().processes().get(0).id());
        assertTrue(Trial.make(session, route, typed).isPresent());
    }

    private Result result(String method) throws Exception {
        return CALCULATOR.calculate(session.snapshot().withStudy(Field.RECYCLING_METHOD, method), Request.AS_STUDIED);
    }

    private Result accepted(String method) throws Exception {
        Result result = complete(result(method));
        assertEquals(
                List.of(),
                result.findings().stream()
                        .filter(finding -> finding.severity() != Severity.INFO
                                && finding.rule().matches(PHYSICAL))
                        .map(Sheets::text)
                        .toList());
        return result;
    }

    /** 12 kg × DOC × 0.5 × MCF of carbon decay. Half is methane at 16/12 and a GWP of 27, and running the site emits 0.12. */
    @ParameterizedTest
    @CsvSource({
        "wood, managed, 0, 1.72, 4.73",
        "wood, managed, 50, 0.86, 7.095",
        "paper, semi, 0, 0.8, 2.2",
        "textiles, deep, 0, 0.768, 2.112",
        "rubber, shallow, 0, 0.624, 1.716",
        "wood, uncategorised, 0, 1.032, 2.838",
        "plastics, managed, 0, 0, 0"
    })
    void aLandfillReleasesWhatDecays(String material, String site, int captured, double methane, double co2)
            throws Exception {
        open(material);
        add("route=landfill mass=12 factor=0.01 waste=%s site=%s captured=%d".formatted(material, site, captured));
        Result result = accepted("");
        assertClose(12.12 + 27 * methane, result.footprint());
        assertClose(co2, result.figures().biogenicCo2());
    }

    /** 12 kg × dry matter × carbon × 44/12, divided by the fossil share. Running the site emits 0.24. */
    @ParameterizedTest
    @CsvSource({
        "wood, 0, 18.7",
        "paper, 0.18216, 18.03384",
        "textiles, 3.52, 14.08",
        "rubber, 4.95264, 19.81056",
        "plastics, 33, 0"
    })
    void anIncineratorReleasesAllTheCarbon(String material, double fossil, double biogenic) throws Exception {
        open(material);
        add("route=incineration mass=12 recovery-factor=0.02 waste=" + material);
        Result result = accepted("");
        assertClose(12.24 + fossil, result.footprint());
        assertClose(biogenic, result.figures().biogenicCo2());
    }

    /** Of the route's waste. */
    private void state(Map<Field, String> values) {
        String id = session.snapshot().processes().get(1).lines().get(0).id();
        values.forEach((field, value) -> session.set(id, field, value));
    }

    /** 12 kg × 15 MJ × 20 % are 10 kWh, at 0.5. */
    @Test
    void theRecyclingMethodDecidesTheCreditForEnergy() throws Exception {
        open("wood");
        add("route=incineration mass=12 recovery-factor=0.02");
        state(Map.of(Field.RECOVERY_LHV, "15", Field.RECOVERED_POWER, "20", Field.DISPLACED_POWER, "0.5"));
        assertClose(12.24, accepted("cut-off").footprint());
        assertClose(7.24, accepted("substitution").footprint());
    }

    /** 3 kg of rejects at 0.1. With A = 0.2, 9 kg are recycled at 0.3 and displace 0.85 kg each at 1. */
    @Test
    void recyclingFollowsTheMethodAndPassesTheCarbonOn() throws Exception {
        open("paper");
        add("route=recycling waste=paper mass=12 recycled-share=75 factor=0.1");
        assertClose(12.3, accepted("cut-off").footprint());
        assertFalse(result("cff").complete());
        state(Map.of(Field.RECYCLING_FACTOR, "0.3", Field.DISPLACED_FACTOR, "1"));
        assertClose(12.3 + 0.8 * 9 * (0.3 - 0.85), accepted("cff").footprint());
        assertClose(
                9 * 0.9 * 0.46 * 0.99,
                Origins.balance(result("cff")).orElseThrow().of(Balance.Term.RECYCLED));
    }

    /** 5.1 kg of carbon. Half is burnt, and of the other half 1.29 kg decay, to 0.86 kg of methane and 2.365 of CO2. */
    @Test
    void theCarbonOfSharedRoutesIsReleasedOrStays() throws Exception {
        open("wood");
        add("route=landfill mass=12 factor=0.01 captured=0 share=50");
        add("route=incineration mass=12 recovery-factor=0.02 share=50");
        Result result = accepted("");
        Balance balance = Origins.balance(result).orElseThrow();
        assertClose(3.84, balance.of(Balance.Term.RELEASED_LATER));
        assertClose(1.26, balance.of(Balance.Term.DISPOSED));
        assertClose(
                12.18 + 23.22 + 9.35 + 2.365 - 18.7,
                new Origins(result, CATALOG).value(Origins.Part.WITH_BIOGENIC).orElseThrow());
    }

    /** 3 kg of rejects at 0.1. With steel's A of 0.2, 9 kg are recycled at 0.3 and displace as much at 1. */
    @ParameterizedTest
    @CsvSource({"steel, 0.8", "钢材, 0.8", "glass, 0.8", "brass, 0.5"})
    void anyOtherMaterialTakesTheUsersFactorsAlone(String material, double borne) throws Exception {
        open(material);
        add("route=recycling mass=12 recycled-share=75 factor=0.1 waste=" + material);
        assertEquals(1, session.snapshot().parameters().size());
        assertEquals(1, session.snapshot().processes().get(1).lines().size());
        state(Map.of(Field.RECYCLING_FACTOR, "0.3", Field.DISPLACED_FACTOR, "1"));
        assertClose(12.3 + borne * 9 * (0.3 - 1), accepted("cff").footprint());
    }

    private Questions.Row row(String id, Map<String, String> typed) {
        var route = new EndOfLife(session.snapshot().processes().get(0).id());
        return Trial.of(session, route, typed).rows().stream()
                .filter(row -> row.blanks().get(0).id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theCardProposesWhatEarlierRoutesSayAndLeave() throws Exception {
        open("wood");
        add("route=incineration mass=11 recovery-factor=0.02");
        assertEquals("11", row("mass", Map.of()).blanks().get(0).text());
        assertEquals("", row("mass", Map.of("waste", "paper")).blanks().get(0).text());
        assertEquals("0", row("share", Map.of()).blanks().get(0).text());
        Commands.assertHolds(
                row("share", Map.of("share", "20")).after().in(Locale.ENGLISH), "120 % in all is too much");
        assertEquals(
                "All its emissions",
                row("factor", Map.of("waste", "foam")).label().in(Locale.ENGLISH));
    }

    @Test
    void theReportGivesTheScenarioWithItsSymbolsAndSource() throws Exception {
        open("wood");
        add("route=landfill mass=12 factor=0.01 captured=0 share=40");
        add("route=incineration recovery-factor=0.02");
        Path study = folder.resolve("crate.lca");
        Studies.save(StudyMaker.of(session.snapshot()), study);
        String text = Printed.of(study, folder).text().replaceAll("[\\s\u00A0]+", " ");
        Commands.assertHolds(
                text,
                "End-of-life scenario",
                "mass × DOC × DOCf × MCF",
                "Fraction of the degradable carbon that decays DOCf (Wood to landfill)",
                "Gases released at the end of life: 2006 IPCC Guidelines",
                "none can change alone");
        assertFalse(text.contains("× 0 kgCO2e/kg"), text);
    }

    @Test
    void theCardNamesItsOwnBlankFields() throws Exception {
        open("wood");
        var route = new EndOfLife(session.snapshot().processes().get(0).id());
        var trial = (Trial.Possible) Trial.of(session, route, Map.of("mass", "12"));
        assertEquals(
                List.of("Gas captured", "Running the site"),
                trial.unfilled().stream().map(label -> label.in(Locale.ENGLISH)).toList());
    }

    private List<String> aboutRoutes() throws Exception {
        return result("").findings().stream()
                .filter(finding -> finding.rule().startsWith("end-of-life."))
                .map(finding -> finding.severity() + " " + Sheets.text(finding))
                .toList();
    }

    private void assertOneFinding(String... words) throws Exception {
        assertEquals(1, aboutRoutes().size(), aboutRoutes().toString());
        Commands.assertHolds(aboutRoutes().get(0), words);
    }

    @Test
    void sharesAddUpForEachMaterial() throws Exception {
        open("wood");
        add("route=incineration waste=wood mass=11 recovery-factor=0.02 share=60");
        add("route=incineration waste=paper mass=1 recovery-factor=0.02");
        assertOneFinding("WARNING", "“Wood” add up to 60 %");
        add("route=landfill waste=wood mass=11 factor=0.01 captured=0");
        assertEquals(
                "40", session.snapshot().processes().get(3).outputs().get(0).get(Field.SHARE));
        assertEquals(List.of(), aboutRoutes());
        add("route=recycling waste=paper mass=1 recycled-share=100 factor=0.1 share=30");
        assertOneFinding("ERROR", "“Paper and board” add up to 130 %");
    }

    @Test
    void aRouteWithNoMaterialTakesThemAllAndGoodsAreNotDisposedOfTwice() throws Exception {
        session = window.open(Files.writeString(folder.resolve("stool.csv"), Sheets.csv("""
                Shop,product,stool,1,piece
                Shop,material,wood,5,kg,factor=1
                Shop,packaging,carton,1,kg,factor=1,material=paper
                Burn,downstream,stool,1,piece,stage=end-of-life,share=60
                Burn,emission,CO2 biogenic,9,kg
                """)));
        add("route=landfill waste=wood mass=5 factor=0.01 captured=0");
        assertOneFinding("WARNING", "“Paper and board” add up to 60 %");
        add("route=incineration waste=paper mass=1 recovery-factor=0.02 share=100");
        assertOneFinding("ERROR", "add up to 160 %", "60 % is from routes that name no material");
        session.set(session.snapshot().processes().get(1).outputs().get(0).id(), Field.ROUTE_MATERIAL, "木材");
        assertEquals(List.of(), aboutRoutes());
        session.set(session.snapshot().processes().get(0).lines().get(1).id(), Field.RECYCLED_SHARE, "100");
        assertOneFinding("WARNING", "also has a route for “Paper and board”");
    }

    /** Each route is its material and its share, and its waste line is of another material. */
    @ParameterizedTest
    @CsvSource({
        ":60 :40, ''",
        "wood:60 paper:40, 60 40",
        "wood:60 paper:60 :40, ''",
        "wood:100 :100, 200",
        "wood:60 木材:40 纸和纸板:100, ''",
        "frame:70 Frame:30 seat:90, 90",
        "wood:40 paper:100 :60, 160"
    })
    void everyTotalThatIsNotWholeIsSaid(String routes, String totals) throws Exception {
        var rows = new StringBuilder("Shop,product,stool,1,piece\nShop,emission,CO2,1,kg\n");
        int number = 0;
        for (String route : routes.split(" ")) {
            rows.append("""
                    R%d,downstream,stool,1,piece,stage=end-of-life,share=%s,route material=%s,note=a route
                    R%1$d,waste,rest,1,kg,factor=0.1,material=M%1$d
                    """.formatted(number++, route.split(":")[1], route.split(":")[0]));
        }
        assertEquals(
                totals,
                Sheets.calc(Sheets.ISO, rows.toString()).findings().stream()
                        .filter(finding -> finding.rule().equals("end-of-life.shares"))
                        .map(finding -> Sheets.text(finding).replaceAll(".*add up to (\\d+) %.*", "$1"))
                        .collect(Collectors.joining(" ")));
    }

    /** 12 kg × 15 MJ × 20 % are 10 kWh, at 0.5. */
    @Test
    void theCardAsksForWhatTheMethodCredits() throws Exception {
        open("wood");
        session.set(session.snapshot().study().id(), Field.RECYCLING_METHOD, "substitution");
        add("route=incineration mass=12 recovery-factor=0.02 recovery-lhv=15 recovered-power=20 displaced-power=0.5");
        assertClose(7.24, accepted("substitution").footprint());
        session.undo();
        add("route=recycling mass=12 recycled-share=100 factor=0.1 recycling-factor=0.3 displaced-factor=0.5");
        assertClose(12 + 12 * (0.3 - 0.5), accepted("substitution").footprint());
    }

    @ParameterizedTest
    @CsvSource({"route=landfill mass=12 factor=0.01", "route=incineration mass=12", "route=recycling mass=12"})
    void whatHasNoSourceIsLeftOpen(String answers) throws Exception {
        open("wood");
        add(answers);
        assertFalse(result("").complete());
    }
}
