package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.InputException;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.foreign.ForeignProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SimaPro's CSV as a model and as a library. */
@SideBySide
class SimaProTest extends SimaProCase {
    @Test
    void itsHeaderTellsItFromASheet() throws Exception {
        String sheet = "type;name;amount;unit~product;Chair;1;kg~emission;CO2;2;kg~";
        assertEquals(2, net(csv("Made with SimaPro~" + sheet), "--standard", "iso-14067"));
        assertRefused(run("calc", csv(HEADER + sheet)), "row 10", "ends before");
    }

    @Test
    void aLifeCycleSendsItsAssemblysMaterialsThroughItsWasteScenario() throws Exception {
        Path file = csv(chair() + twoChairs());
        assertEquals(24.26, net(file), 1e-9);
        JsonNode report = imported(file);
        assertEquals("Two chairs", report.get("system").asText());
        assertEquals(24.26, net(study()), 1e-9);
        assertEquals(
                4.76,
                succeed("calc", study(), "--format", "json")
                        .json()
                        .at("/stages/end-of-life")
                        .asDouble(),
                1e-9);
        // Legs of 1 kg: 2 × (13.5 + 2.78) + 0.5. With no plastic burnt, a kg of it comes to 0.52.
        assertEquals(33.06, netWith("wall", 4), 1e-9);
        assertEquals(24.26 - 3 * 0.8, netWith("burnt", 0), 1e-9);
        assertEquals("In mm", entry("wall").get(Field.NOTE));
    }

    private double netWith(String parameter, double value) throws IOException {
        return succeed("sensitivity", study(), "--sweep", parameter, "--from", value, "--to", 50, "--format", "json")
                .json()
                .at("/sweep/variants/base/0")
                .asDouble();
    }

    @Test
    void aDisposalScenarioDisassemblesAndReuses() throws Exception {
        Path file = csv(chair() + twoChairs() + takeBack());
        assertRefused(run("calc", file), "Two chairs", "Leased chair", "--system");
        assertHolds(
                imported(file, "--system", "leased chair").get("changed").toString(),
                "takes out 3 of “Leg”",
                "one new assembly");
        double expected = 9.5 + 0.1 + 0.5 * 2.38 + 0.3 * 2.23 + 0.2 * (0.2 - 9.5);
        assertEquals(expected, net(study()), 1e-9);
        imported(file, "--system", "Leased chair", "--foreground", "Leased chair");
        assertEquals(expected, net(study()), 1e-9);
        Databases.load(file);
        assertEquals(expected, factor("Leased chair"), 1e-9);
    }

    @Test
    void aTreatmentIsOfTheEndOfLifeUnlessProductionUsesItToo() throws Exception {
        imported(csv(chair().replace(co2(3), co2(3) + "~~Waste to treatment~Burning;kg;0.2") + twoChairs()));
        assertEquals(24.26 + 3 * 0.2 * 2.5, net(study()), 1e-9);
        assertEquals(
                4.76,
                succeed("calc", study(), "--format", "json")
                        .json()
                        .at("/stages/end-of-life")
                        .asDouble(),
                1e-9);
        assertEquals(
                Set.of("Recycling", "Landfill", "Chair → Town", "Leg → Town", "Town (Plastics)", "Town (Ferro metals)"),
                model(folder.resolve("model.csv")).processes().stream()
                        .filter(process -> process.stage() == Stage.END_OF_LIFE)
                        .map(ForeignProcess::name)
                        .collect(Collectors.toSet()));
    }

    @Test
    void aDisposalThatNoLifeCycleUsesAddsNothingToItsAssembly() throws Exception {
        String disposal = takeBack().substring(takeBack().indexOf("End~~") + "End~~".length());
        assertEquals(9.5, net(csv(chair() + disposal), "--product", "Chair"), 1e-9);
    }

    private static double factor(String product) throws InputException {
        return installation().catalog().library("db").orElseThrow().factors().stream()
                .filter(factor -> factor.name().in(Locale.ENGLISH).startsWith(product))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Test
    void aWasteKeepsItsTypeThroughNestedScenariosAndItsMaterialComesFirst() throws Exception {
        String county = block(
                "Process",
                "Category type~waste scenario",
                "Waste scenario~County;kg;1;All waste types;Own;",
                "Separated waste~Landfill;Plastic;50;~Recycling;Plastics;20;",
                "Remaining waste~Town;;100;");
        JsonNode report = imported(csv(chair() + county + twoChairs().replace("Town", "County")));
        assertEquals(19.5 + 4 * 0.2 + 3 * (0.5 * 0.5 + 0.1 * 0.1 + 0.4 * 1.32), net(study()), 1e-9);
        assertHolds(report.get("changed").toString(), "simapro.separated-twice");
        report = imported(csv(chair().replace("Landfill;;100", "Landfill;;50") + twoChairs()));
        assertHolds(report.get("changed").toString(), "90 % of the waste", "70 % of the waste");
    }

    @Test
    void whatTheFileLacksStaysOpen() throws Exception {
        String steel = "Steel, low-alloyed {GLO}| market for | Cut-off, U";
        Path file = csv(chair().replace("~Steel;kg;mass", "~" + steel + ";ton;mass")
                        .replace("~Truck;tkm;10", "~Lorry/RER/I U;tkm;10")
                + twoChairs());
        assertRefused(run("import", file, "-o", study()), "--partial");
        assertHolds(imported(file, "--partial").get("changed").toString(), "simapro.waste-type");
        OpenLine open = OpenLine.of(entry(steel)).orElseThrow();
        assertEquals(
                List.of(steel, "GLO", "t", "Ecoinvent 3 - cut-off - unit"),
                List.of(open.name(), open.location(), open.unit(), open.database()));
        assertEquals("RER", OpenLine.of(entry("Lorry/RER/I U")).orElseThrow().location());
        assertHolds(
                imported(csv(chair() + twoChairs().replace("Town", "Waste (NL)")), "--partial")
                        .get("open")
                        .toString(),
                "Waste (NL)",
                "\"g\"",
                "\"kg\"");
    }

    /** (100 + 10 × 0.5 − 5 × 2) × 0.75 ÷ 600. */
    @Test
    void allocationAvoidedProductsAndWasteCountTheSameInALibrary() throws Exception {
        Path file = csv(chair()
                + block(
                        "Process",
                        "Process name~Sawing",
                        "Date~2/3/21",
                        "Comment~One\u007fshift",
                        "Geography~Unspecified",
                        "Products~Board;kg;600;100*a/(a+b);Wood;Own;~Chips;ton;0.4;25%;Wood;Own;",
                        "Avoided products~steel;g;5000;Undefined;0;0;0;",
                        "Emissions to air~Carbon dioxide, fossil;high. pop.;kg;100;Normal;10;0;0;(1,2,3,4,5,na) Metered",
                        "Waste to treatment~Landfill;kg;10;Triangle;0;8;14;",
                        "Input parameters~a;750;Undefined;0;0;0;No;~b;250;Undefined;0;0;0;No;"));
        imported(file, "--product", "Board");
        assertEquals(0.11875, net(study()), 1e-12);
        assertEquals(
                "One\nshift\nCategory: Own\nDate: 2021-02-03", entry("Sawing").get(Field.NOTE));
        Entry gas = entry("Carbon dioxide, fossil");
        assertEquals(
                List.of("5", "3", "4", "5", "Air/high. pop."),
                Stream.of(Field.SD, Field.TIR, Field.GER, Field.TER, Field.COMPARTMENT)
                        .map(gas::get)
                        .toList());
        assertEquals("8", entry("Landfill").get(Field.MIN));
        Databases.load(file);
        assertEquals(0.11875, factor("Board"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                ".#Iff(Größe>=2, 3, 4)#3",
                ",#iff((größe<>2,5) and (1<2);0,5;4)#0.5",
                ".#max(1,5)#5",
                ",#max(1,5;1)#1.5",
                ".#7 mod 4 + 7 div 2#6",
                ".#sqr(3)+log(100)+ln(exp(1))#12",
                ",#1,5E-1*2#0.3",
                ".#(-größe)^2 - 2^-1#3.5",
                ".#10-4#6",
                ".#trunc(pi)#3",
                ",#0.25#0.25",
                ".#local+other#47"
            })
    void formulasAreInSimaProsDialectAndScopes(String decimal, String formula, double expected) throws Exception {
        String text = HEADER.replace("separator: .", "separator: " + decimal)
                + material("A", "", co2('"' + formula + '"'), "Input parameters~LOCAL;7")
                + block("Project Input parameters", "Größe;2~local;1~shared;4")
                + block("Database Input parameters", "shared;100")
                + block("Database Calculated parameters", "other;10*shared");
        assertEquals(expected, net(csv(text)), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Steel;kg;1,250#number of thousands", "Steel;kg;x*2#“x”, which is no parameter",
                        "Steel;kg;-2^2#two readings", "Steel;kg;2^3^2#two readings",
                "Steel;kg;1/0#has no value", "Steel;kg;rand()#no formula", "Steel;kg#number is expected",
                        "Steel;tkm;1#does not convert",
                "\"Steel;kg;1#do not pair up", "Steel;kg;1;5;Undefined#none of SimaPro’s distributions", ";kg;1#no name"
            })
    void aDamagedRowIsNamedAndTheRestComesIn(String row, String reason) throws Exception {
        Path file = csv(HEADER
                + material("A", "", "Materials/fuels~" + row + "~\"Steel\";kg;3")
                + material("Steel", "", co2(2)));
        assertRefused(run("import", file, "-o", study()), "row 19", reason);
        assertRefused(run("calc", file), "row 19", reason);
        JsonNode report = imported(file, "--partial");
        assertEquals(1, report.get("damaged").size());
        assertEquals(6, net(study(), "--partial"), 1e-12);
        assertHolds(Databases.load(file).toString(), "row 19", "factor would be incomplete");
        assertEquals(Set.of("Steel", "Steel/steel"), Databases.factors().keySet());
    }

    @Test
    void aBlankBoundAMethodAndARowOfNoDisposalAreNotPassedOver() throws Exception {
        String a = material("A", "", co2(2).replace("Undefined;0;0;0", "Uniform;0;;3"));
        JsonNode report = imported(csv(HEADER + a + block("Method", "Name~Own")));
        assertHolds(report.get("notHeld").toString(), "model.distribution", "simapro.method");
        assertEquals("", entry("Carbon dioxide, fossil").get(Field.DISTRIBUTION));
        assertRefused(
                run("calc", csv(chair() + takeBack().replace("type~disassembly", "type~dismantling"))),
                "Taking apart › Town",
                "Only a disposal scenario");
    }

    @Test
    void damageToTheBlocksLosesNoFigureUnsaid() throws Exception {
        String a = material("A", "", co2(2));
        String b = material("B", "", "Input parameters~x;y~y;x", co2(3));
        assertHolds(
                imported(csv(HEADER + a + b.replace("End", "")), "--partial")
                        .get("damaged")
                        .toString(),
                "ends before",
                "[B]");
        assertRefused(run("calc", csv(HEADER + b)), "circle");
        assertRefused(run("calc", csv(HEADER + a + a.replace("Process", "Proces"))), "belong to no process");
        assertRefused(run("calc", csv(HEADER + a.replace("to air", "to aer"))), "row 18", "no heading");
        assertRefused(run("calc", csv(HEADER + a.replace("to air~", "to air~~"))), "row 20", "no heading");
        assertEquals(2, net(csv(HEADER + material("A", "", "Comment~Smith;2005;12", co2(2)))));
        assertEquals(2, net(csv(HEADER + a.replace("~~Emissions", "~Emissions"))));
        assertRefused(run("calc", csv(HEADER + a.replace("Own", "x".repeat(40_000)))), "row 16", "32767");
        assertRefused(run("calc", csv(HEADER + a.replace("Own", ";".repeat(3000)))), "row 16", "2000 columns");
        assertRefused(
                run("calc", csv(HEADER + material("A", "", co2("(".repeat(9000) + "1" + ")".repeat(9000))))),
                "no formula");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,Bois séché µg,Tab", "GB18030,中密度纤维板,Comma", "UTF-8,胶合板 µg,Semicolon"})
    void theEncodingAndTheSeparatorAreTheFiles(String charset, String name, String separator) throws Exception {
        String text = (HEADER.replace("Semicolon", separator)
                        + material(name, "", "Comment~\"Two~~lines; \"\"quoted\"\"\"", co2(2)))
                .replace(", fossil", "")
                .replace(
                        ";", Map.of("Tab", "\t", "Comma", ",", "Semicolon", ";").get(separator))
                .replace("~", "\r\n");
        Path file = Commands.zip(folder.resolve("model.zip"), Map.of("EXPORT.CSV", text.getBytes(charset)));
        ForeignProcess process = model(file).processes().get(0);
        assertEquals(name, process.name());
        assertHolds(process.documentation().get(""), "Two\n\nlines", "\"quoted\"");
        assertEquals(2, net(file));
    }

    /** TRACI's factor for ammonia is 1.88. Only its CAS number says that "Azane" is ammonia too. */
    @Test
    void elementaryFlowsReachAMethodByNameOrByCasNumber() throws Exception {
        Path file = csv(HEADER
                + material(
                        "A",
                        "",
                        "Emissions to air~Ammonia, CN;(unspecified);g;500~Azane;;kg;2~Laughing stuff;;kg;1~Carbon dioxide, biogenic;;kg;9",
                        "Resources~Carbon dioxide, in air;in air;kg;9",
                        "Final waste flows~Slags;;kg;1",
                        "Economic issues~Value added;;EUR2003;5")
                + block("Airborne emissions", "Azane;kg;007664-41-7;~Laughing stuff;kg;010024-97-2;"));
        imported(file);
        assertEquals(273, net(study()), 1e-9);
        assertEquals("CN", entry("Ammonia").get(Field.FLOW_LOCATION));
        assertEquals(0.5 * 1.88, acidification(), 1e-9);
        Databases.load(file);
        assertEquals(273, factor("A"), 1e-9);
        try {
            succeed("methods", "match", "traci-2.1", "--study", file, "--accept");
            assertEquals(2.5 * 1.88, acidification(), 1e-9);
            assertEquals(
                    2.5 * 1.88,
                    Databases.factors("--method", "traci-2.1")
                            .values()
                            .iterator()
                            .next()
                            .at("/impacts/acidification")
                            .asDouble(),
                    1e-9);
        } finally {
            succeed("methods", "forget", "traci-2.1");
        }
    }

    private double acidification() throws IOException {
        return succeed("calc", study(), "--method", "traci-2.1", "--indicator", "acidification", "--format", "json")
                .json()
                .at("/impacts/0/value")
                .asDouble();
    }
}
