package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Numbers;
import org.heartwood.library.StoredLibrary;
import org.heartwood.runtime.Installation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Factor tables as people write them. All figures are illustrative. In a table, ¶ ends a row. */
class FactorTableTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private Path table(String rows) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), rows.replace("¶", "\n"));
    }

    private static List<Factor> factors() throws InputException {
        return installation().libraries().get("db").library().factors();
    }

    /** As "2.66/L 3.2/kg". */
    private static String values() throws InputException {
        return factors().stream()
                .map(factor -> Numbers.brief(factor.value()).replace(",", "")
                        + factor.unit().replace("kgCO2e", ""))
                .collect(Collectors.joining(" "));
    }

    private static String rules(JsonNode report) {
        return report.get("findings").findValuesAsText("rule").stream()
                .map(rule -> rule.replace("factors.", ""))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            name,factor,unit¶Steel,1.9,kgCO2e/kg | 1.9/kg | ''
            name,unit,factor¶Steel,kg,1.9 | 1.9/kg | assumed-unit
            name;unit;kgCO2e¶Steel;t;1.234 | 1.234/t | point
            Grid factors (gCO2e/kWh)¶region,2023¶North,581¶South,570 | 0.581/kWh 0.57/kWh | guessed
            Emission factors in t CO2e per unit¶name,unit,factor¶Cement,t,0.8 | 800/t | ''
            Factors¶Unit:,gCO2e/kWh¶¶name,factor¶Grid,581 | 0.581/kWh | ''
            排放因子表¶单位：吨二氧化碳当量/兆瓦时¶名称,排放因子¶电网,0.581 | 581/兆瓦时 | ''
            name,factor (g/kWh),unit¶Grid,581,kWh | 0.581/kWh | assumed-gas
            name,factor {lb CO2e/MWh}¶Grid,1000 | 453.592/MWh | ''
            名称,排放因子【克CO2当量/千克】¶纸,900 | 0.9/千克 | ''
            名称,碳足迹（万吨二氧化碳当量/亿千瓦时）¶电,0.006 | 60000/亿千瓦时 | ''
            name,factor¶,tCO2e/t¶Cement,0.8 | 800/t | ''
            name,ef_g_co2e_per_km¶Van,250 | 0.25/km | ''
            name,CO2e (g),unit¶Van,250,km | 0.25/km | ''
            name,CO2e per km (g)¶Van,250 | 0.25/km | ''
            name,GWP [kg CO2-eq. kg-1]¶Steel,1.9 | 1.9/kg | ''
            name,factor,Einheit¶Cement,0.8,t CO2e/t | 800/t | ''
            name,activity unit,factor,factor unit¶Cement,t,0.8,tCO2e | 800/t | ''
            名称,热值,单位,排放因子,单位¶煤,20,GJ/t,2.1,tCO2e/t | 2100/t | column
            name,factor¶Grid,581 gCO2e/kWh¶Steel,1.9 kg CO2e per kg | 0.581/kWh 1.9/kg | ''
            name,factor,unit¶Car,17,kgCO2e/100 km¶Glue,3×10⁻²,kgCO2e/kg¶Gas,2.2万,kgCO2e/万Nm3 | 0.17/km 0.03/kg 22000/万Nm3 | ''
            name,factor,unit¶Lorry,76,g CO2e/t/km¶Clinker,0.8,t CO2e/t clinker | 0.076/(t*km) 800/t | ''
            name,unit,factor¶Cement,t,0.8¶Note: all values are in t CO2e. | 800/t | unit-in-note
            name,unit,factor,notes¶Cement,t,0.8,in tCO2e | 800/t | ''
            name,factor¶Metals (tCO2e/t)¶Steel,1.9¶Power (gCO2e/kWh)¶Grid,581 | 1900/t 0.581/kWh | ''
            name,unit,kgCO2e-AR5,kgCO2,kgCH4¶Paper,kg,1.04,0.04,0.0357 | 1.04/kg | ''
            name,unit,kg CO2e of CO2,kg CO2e of CH4,kg CO2e¶Paper,kg,0.04,1,1.04 | 1.04/kg | part-column
            name,unit,CO2,CH4 (kg CO2e),Total (kg CO2e)¶Paper,kg,0.04,1,1.04 | 1.04/kg | part-column
            Level 1,UOM,GHG,GHG Conversion Factor¶Vans,km,kg CO2e,0.25¶Energy,km,kWh (Net CV),0.95 | 0.25/km | no-emission
            name,unit,GHG,factor¶Coal,kg,kg CO2,2.6¶Coal,kg,kg CO2e,2.9¶Coal,kg,kg CH4,0.2 | 2.9/kg | gas-row
            name,value,unit¶Coal,2.9,kgCO2e/kg¶NCV,25,GJ/t¶Carbon,0.026,tC/GJ | 2.9/kg | no-emission
            name,factor,unit¶Steel,1.9,kgCO2e/kg¶Glue,2.5¹,kgCO2e/kg¶Oil,1-2,kgCO2e/kg | 1.9/kg | no-number range
            name,factor,unit¶Steel,1.9,kgCO2e/kg¶Glue,no factor,kg¶Oil,3,kgCO2e/kg | 1.9/kg 3/kg | no-number
            name,kgCO2e/L,kgCO2e/kg¶Diesel,2.66,3.2 | 2.66/L 3.2/kg | ''
            name,factor (kgCO2e/kg),name,factor (gCO2e/kWh)¶Steel,1.9,Grid,581 | 1.9/kg 0.581/kWh | ''
            name,factor (kgCO2e/kg)¶Steel,1.9¶¶Densities¶name,density¶Steel,7850 | 1.9/kg | table
            ,t CO2e/t¶Material,Recycled,Landfilled¶Paper,0.02,1.2 | 20/t 1200/t | ''
            name,coe,unit¶Steel,1.9,kgCO2e/kg | 1.9/kg | guessed
            name,amount,unit,factor,Emissions (kgCO2e)¶Steel,10,kg,1.9,19 | 1.9/kg | assumed-unit column
            电网排放因子（kgCO2e/kWh）¶地区,2022¶华东,0.56¶华北,0.68 | 0.56/kWh 0.68/kWh | guessed
            name,factor (x 10^-3),unit¶Steel,1900,kgCO2e/kg | 1.9/kg | multiplied
            名称,排放因子（×10⁻³）,单位¶钢材,1900,kgCO2e/kg | 1.9/kg | multiplied
            名称,排放因子（万）,单位¶铝,2.03,kgCO2e/t | 20300/t | multiplied
            Values in thousands¶Name,kgCO2e/t¶Steel,1.9 | 1900/t | multiplied
            name,GWP (100),unit¶Steel,1.9,kgCO2e/kg | 1.9/kg | ''
            name,factor (×10⁻³ tCO2e/kg)¶Steel,1.9 | 1.9/kg | ''
            name,factor,unit¶Steel,1.9,kgCO2e/kg¶Grid*,570,kgCO2e/kWh¶¶* per MWh | 1.9/kg | two-units
            name,factor (kgCO2e),unit¶Paper 80 g per m2,1.1,kg¶Cement (per tonne),820,kg¶Van (per km),0.2,km | 1.1/kg 0.2/km | two-units
            名称,排放因子,单位¶钢材,2.05,kg¶水泥,735,kg¶注：排放因子单位为kgCO2e/单位，水泥为kgCO2e/t | 2.05/kg | two-units unit-in-note
            名称,kgCO2e,单位,备注¶钢材,2.05,kg,¶水泥,735,kg,此值为每吨 | 2.05/kg | two-units
            name,factor,unit¶Steel,1.9,kg¶Cement*,0.82,t¶¶Values in kg CO2e.¶* in t CO2e | 1.9/kg 820/t | unit-in-note
            Product,Declared quantity,Unit,GWP (kg CO2e)¶Cement,1000,kg,820¶Paint,5,L,12¶Glue,,kg,3 | 0.82/kg 2.4/L | divided no-amount
            Material,Amount,Unit,kg CO2e¶Cement,1000,kg,820 | 0.82/kg | divided
            Material,Amount,Unit,GWP¶Cement,1000,kgCO2e/kg,0.82 | 0.82/kg | ''
            产品名称,功能单位,碳足迹（kgCO2e）¶水泥,1000 kg,820¶涂料,5L,12 | 820/1000 kg 2.4/L | ''
            燃料品种,排放因子,单位¶天然气,2.16,kgCO2e/m3 | 2.16/m3 | ''
            Refrigerant,GWP¶R-410A,2088 | 2088/kg | gwp
            name,factor,unit¶Grid,0.5,Mt CO2e/TWh¶Coal,0.9,Mt CO2e/MWh | 500000000/TWh | no-emission
            名称,排放因子,单位¶一、材料¶水泥,735,kgCO2e/t¶钢材,2050,同上¶玻璃,1130,〃 | 735/t 2050/t 1130/t | ''
            name,kgCO2e/kg¶Steel,1.9¶a,<0.01¶b,2024-01-02¶c,5% | 1.9/kg | date percent range
            name,unit,kgCO2e¶Steel,tonnes,1900 | 1900/tonne | ''
            """)
    void aUnitCountsWhereverItStands(String rows, String values, String notices) throws Exception {
        JsonNode report = load(table(rows));
        assertEquals(values + "; " + notices, values() + "; " + rules(report));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,factor (kgCO2e/MWh),unit¶Grid,581,kWh | kgCO2e/MWh | “kWh”
            name,factor (tCO2e),unit¶Steel,1.9,kgCO2e/kg | tCO2e | kgCO2e/kg
            Factors in t CO2e¶name,unit,factor (kg CO2e)¶Steel,kg,1.9 | t CO2e | kg CO2e
            name,factor (kgCO2e/kWh)¶Grid,581 g/kWh | kgCO2e/kWh | “g/kWh”
            """)
    void contradictoryUnitsAreBothNamed(String rows, String one, String other) throws Exception {
        assertRefused(run("library", "import", table(rows), "--name", "db"), one, other, "both");
    }

    @Test
    void aMultiplierThatMayHaveBeenAppliedIsRefused() throws Exception {
        Path file = table("Name,Factor (kg CO2e/kg) x 1000¶Steel,1900");
        assertRefused(run("library", "import", file, "--name", "db"), "x 1000", "multiplied already");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Material,Unit,GWP-fossil,GWP-biogenic,GWP-total¶Board,kgCO2e/m3,250,-899,-649 | GWP-total | -649
            Name,Unit,Scope 1 (kgCO2e),WTT (kgCO2e),Total (kgCO2e)¶Diesel,L,2.66,0.62,3.28 | E | 3.28
            Name,Density,Thickness,Unit,CO2e,Total CO2e¶Diesel,0.8,4,L,2.66,3.28 | Total CO2e | 3.28
            """)
    void aTotalBesideAnotherColumnIsAChoice(String rows, String column, double value) throws Exception {
        assertRefused(run("library", "import", table(rows), "--name", "db"), "several columns", "--column");
        load(table(rows), "--column", column);
        assertClose(value, factors().get(0).value());
    }

    /** AR6 gives SF6 25,200, CF4 7,380 and C2F6 12,400. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Unit,CO2 (kg),CH4 (kg),N2O (kg),SF6 (kg)¶Magnesium,kg,5,0,0,0.001 | 30.2
            Name,Unit,kg CO2,g SF6,g CF4¶Magnesium,kg,5,1,1 | 37.58
            Name,Unit,Gas,Factor (kg)¶Alu,t,CO2,1600¶Alu,t,CF4,0.4¶Alu,t,C2F6,0.04 | 5048
            """)
    void anyKnownGasIsWeighed(String rows, double value) throws Exception {
        load(table(rows));
        assertEquals(1, factors().size());
        assertClose(value, factors().get(0).value());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Unit,CO2 (kg),PFCs (kg)¶Alu,t,1600,0.4",
                "Name,Unit,Gas,Factor (kg)¶Alu,t,CO2,1600¶Alu,t,PFCs,0.4"
            })
    void aGroupOfGasesIsNamedInTheCaution(String rows) throws Exception {
        load(table(rows));
        assertHolds(factors().get(0).provenance().caution().en(), "PFCs", "does not count");
    }

    @Test
    void aSearchPassesOverAHyphenAndPutsTotalsFirst() throws Exception {
        load(table("name,unit,GHG,factor¶R410A,kg,kg CO2e of CH4,1¶R410A,kg,kg CO2e,1924¶R-410A leak,kg,kg CO2e,2256"));
        for (String words : List.of("R-410A", "r410a")) {
            assertEquals(
                    List.of(1924.0, 2256.0, 1.0),
                    Installation.running().libraries().get("db").library().search(words).stream()
                            .map(Factor::value)
                            .toList());
        }
    }

    @Test
    void theChineseReportNamesTheFormatInChinese() throws Exception {
        load(table("name,factor,unit¶Steel,1.9,kgCO2e/kg"));
        assertHolds(succeed("library", "report", "db", "--lang", "zh").out(), "因子表");
        assertFalse(succeed("library", "report", "db", "--lang", "zh").out().contains("factor table"));
    }

    @Test
    void carbonDioxideAloneIsMarked() throws Exception {
        load(table("名称,排放因子（吨二氧化碳/兆瓦时）¶电网,0.581"));
        assertEquals("581/兆瓦时", values());
        assertEquals(Provenance.Kind.CO2_ONLY, factors().get(0).provenance().kind());
        assertHolds(factors().get(0).provenance().caution().en(), "CO2 alone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,unit,kg CO2,g CH4,g N2O¶Coal,kg,2,10,1
            name,排放因子 (kg/kg),,¶,CO2,CH4,N2O¶Coal,2,0.01,0.001
            name,gas,factor,unit¶Coal,CO2,2,kg/kg¶Coal,CH4,10,g/kg¶Coal,N2O,1,g/kg
            """)
    void gasesAreWeighedByEachStudy(String rows) throws Exception {
        load(table(rows));
        assertEquals(1, factors().size());
        assertClose(2 + 0.01 * 29.8 + 0.001 * 273, factors().get(0).value());
        assertClose(
                2 + 0.01 * 27.9 + 0.001 * 273,
                Databases.factors("--standard", "cpqs-zc005")
                        .values()
                        .iterator()
                        .next()
                        .get("kgCO2e")
                        .asDouble());
    }

    @Test
    void gasesThatAddUpToTheTotalElsewhereAreNotWeighedAgain() throws Exception {
        JsonNode report = load(table("name,unit,kgCO2e,kgCO2,kgCH4¶Coal,t,2850,2630,220¶Coke,t,,3100,30"));
        assertEquals("2850/t weighed", values() + " " + rules(report));
        report = load(
                table(
                        "name,unit,GHG,factor¶Coal,t,kg CO2e,2850¶Coal,t,kg CO2,2630¶Coal,t,kg CH4,220¶Coke,t,kg CO2,3100¶Coke,t,kg CH4,30"));
        assertEquals("2850/t gas-row weighed", values() + " " + rules(report));
    }

    @Test
    void rowsOfOneNameAreToldApartAndARepeatIsNamed() throws Exception {
        JsonNode report = load(
                table(
                        "name,unit,kgCO2e,source¶Diesel,L,2.66,A¶Diesel,kg,3.2,A¶Diesel,L,2.7,B¶Diesel,L,2.66,A¶Diesel,kg,3.3,A"));
        assertEquals("2.66/L 3.2/kg 2.7/L", values());
        assertEquals(
                List.of("diesel", "diesel-kg-a", "diesel-l-b"),
                factors().stream().map(Factor::id).toList());
        assertEquals("Diesel [kg, A]", factors().get(1).name().en());
        assertEquals("conflict repeat", rules(report));
        assertHolds(report.get("findings").get(1).get("where").asText(), "row 6", "3.3", "row 3", "3.2");
    }

    @Test
    void theIdOfANamelessRowIsMadeOfAllItsOtherColumns() throws Exception {
        load(table("Fuel,Grade,Density,unit,factor,country¶Diesel,B7,0.84,L,2.5,DE"));
        assertEquals("diesel-b7-0.84-[l]-de", factors().get(0).id());
    }

    @Test
    void theUserChoosesAmongColumns() throws Exception {
        Path file = table("Grid factors in gCO2e/kWh¶name,2022,2023¶East,560,550¶North,680,");
        assertRefused(run("library", "import", file, "--name", "db"), "“2022”", "“2023”", "--column");
        assertRefused(run("library", "import", file, "--name", "db", "--column", "2024"), "“2024”", "“2023”");
        assertEquals("chosen other-column", rules(load(file, "--column", "2023")));
        assertEquals("0.55/kWh", values());
        assertEquals("chosen next-column", rules(load(file, "--column", "C", "--column", "2022")));
        assertEquals("0.55/kWh 0.68/kWh", values());
        assertEquals(2022, factors().get(1).provenance().year());
        JsonNode packed = succeed(
                        "plugins",
                        "pack",
                        file,
                        "--name",
                        "grid",
                        "--column",
                        "2022",
                        "-o",
                        folder.resolve("g.jar"),
                        "--format",
                        "json")
                .json();
        assertEquals("2 chosen", packed.get("factors") + " " + rules(packed));
    }

    @Test
    void whatAWorkbookHidesStrikesOrCannotPlaceIsNamedWithItsPlace() throws Exception {
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Scratch").value(0, 0, "to do");
            Worksheet sheet = book.newWorksheet("Factors");
            List<String> rows = List.of("name,kgCO2e/kg,colour", "Steel,1.9,grey", "Glue,3,white", "Oil,4,black");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < 3; column++) {
                    sheet.value(row, column, rows.get(row).split(",")[column]);
                }
            }
            sheet.style(2, 1).strikethrough().set();
            sheet.hideRow(3);
        }
        JsonNode report = load(file);
        assertEquals("1.9/kg 4/kg; column hidden-row struck worksheet", values() + "; " + rules(report));
        assertHolds(
                succeed("library", "report", "db").out(),
                "  Scratch",
                "Factors, row 1, column C (colour)",
                "Factors, row 3, column B",
                "Factors, row 4");
        assertHolds(succeed("library", "report", "db", "--lang", "zh").out(), "带有删除线", "Factors，第 3 行，B 列");
    }

    @Test
    void aLongReportIsShortUntilAllOfItIsAskedFor() throws Exception {
        Path file = table("name,factor,unit¶Steel,1.9,kgCO2e/kg¶a,,kg¶b,,kg¶c,,kg¶d,,kg¶e,,kg");
        String text = succeed("library", "import", file, "--name", "db").out();
        assertHolds(text, "Left out (5)", "and 2 more", "library report db");
        assertFalse(text.contains("row 7"));
        assertHolds(succeed("library", "report", "db").out(), "row 7");
    }

    @Test
    void eachImportAndRelinkingIsANewVersion() throws Exception {
        load(table("name,factor,unit¶Steel,1.9,kgCO2e/kg"));
        String first = installation().libraries().get("db").about().version();
        load(table("name,factor,unit¶Steel,2,kgCO2e/kg"));
        StoredLibrary second = installation().libraries().get("db");
        StoredLibrary third = installation()
                .libraries()
                .relink(Catalog.installed(), second, second.linking())
                .store();
        assertNotEquals(first, second.about().version());
        assertFalse(
                List.of(first, second.about().version()).contains(third.about().version()));
        assertEquals(third.about().version(), factors().get(0).provenance().libraryVersion());
        assertEquals("2/kg", values());
    }
}
