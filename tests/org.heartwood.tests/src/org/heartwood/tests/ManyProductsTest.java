package org.heartwood.tests;

import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.heartwood.core.Progress;
import org.heartwood.core.range.DerivedLines;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.edit.Variants;
import org.heartwood.edit.factory.Chore;
import org.heartwood.edit.factory.Offer;
import org.heartwood.edit.factory.Overview;
import org.heartwood.edit.factory.PlantShares;
import org.heartwood.edit.factory.ProductSummary;
import org.heartwood.edit.factory.Register;
import org.heartwood.edit.factory.Sharing;
import org.heartwood.edit.factory.ToDo;
import org.heartwood.edit.factory.Update;
import org.heartwood.edit.session.ProductShowing;
import org.heartwood.edit.session.RangeCalculation;
import org.heartwood.edit.session.RangeOutputs;
import org.heartwood.edit.session.Session;
import org.heartwood.report.issue.Edition;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A plant of 4,000 kWh at 0.5 makes 100 chairs of 10 kg and 50 desks of 20 kg, so each model takes half: 10 for a chair and 20 for a
 * desk. The chair has 8 kg of plywood with a loss of 25 % at 1, and 2 kg of steel at 3: 26 in all. The desk has no bill of materials.
 * The stool has a bill with no factors, and is not in the output table.
 */
class ManyProductsTest {
    private static final String DESK = "=desk";

    private final HeadlessWindow window = new HeadlessWindow();
    private RangeCalculation.Need need = RangeCalculation.Need.ALL_PRODUCTS;
    private Session session;
    private RangeCalculation range;

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        window.close();
    }

    private static InventoryBuilder.ProcessBuilder process(InventoryBuilder file, String name, ProcessRole role) {
        var process = file.process(name, 1);
        process.set(Field.ROLE, role.key());
        return process;
    }

    private static void add(
            InventoryBuilder.ProcessBuilder process,
            EntryType type,
            String name,
            String amount,
            String unit,
            Map<Field, String> more) {
        Map<Field, String> fields = new HashMap<>(more);
        fields.putAll(Map.of(Field.NAME, name, Field.AMOUNT, amount, Field.UNIT, unit));
        process.add(type, fields, List.of(), List.of(), 1);
    }

    @BeforeEach
    void openTheFactory() throws Exception {
        var bills = new InventoryBuilder("bills");
        var chair = process(bills, "chair", ProcessRole.MODEL);
        add(chair, EntryType.PRODUCT, "chair", "1", "piece", Map.of(Field.UNIT_MASS, "10"));
        add(chair, EntryType.MATERIAL, "plywood seat", "8", "kg", Map.of(Field.LOSS, "25", Field.FACTOR, "1"));
        add(chair, EntryType.MATERIAL, "wood screws", "2", "kg", Map.of(Field.FACTOR, "3"));
        var stool = process(bills, "stool", ProcessRole.MODEL);
        add(stool, EntryType.PRODUCT, "stool", "1", "piece", Map.of(Field.UNIT_MASS, "4"));
        add(stool, EntryType.MATERIAL, "xq light", "1", "kg", Map.of());
        add(stool, EntryType.MATERIAL, "xq heavy", "3", "kg", Map.of());
        var meters = new InventoryBuilder("plant");
        var plant = process(meters, "plant", ProcessRole.PLANT);
        add(
                plant,
                EntryType.PRODUCT,
                "chair",
                "100",
                "piece",
                Map.of(Field.CODE, "C-1", Field.UNIT_MASS, "10", Field.ALLOCATION_QUANTITY, "300"));
        add(plant, EntryType.PRODUCT, DESK, "50", "piece", Map.of(Field.CODE, "007", Field.UNIT_MASS, "20"));
        add(plant, EntryType.ELECTRICITY, "power", "4", "MWh", Map.of(Field.FACTOR, "500"));
        Inventory study = Update.of(
                        Update.blank().withStudy(Field.STANDARD, Sheets.ISO),
                        List.of(bills.build(), meters.build()),
                        Locale.ENGLISH,
                        Progress.NONE)
                .after();
        watch(window.workspace.create(Studies.of(study, Sheets.CALCULATOR.calculateAll(study)), "factory"));
    }

    private void watch(Session opened) {
        session = opened;
        range = new RangeCalculation(opened, () -> need, () -> {});
        range.follow();
    }

    private void sheet(String rows) throws IOException {
        range.close();
        watch(window.open(Files.writeString(folder.resolve("one.csv"), rows)));
    }

    private Overview overview() {
        window.settle();
        assertTrue(
                range.isCurrent(),
                () -> range.failure().map(reason -> reason.in(Locale.ENGLISH)).orElse("stale"));
        return range.overview().orElseThrow();
    }

    private ProductSummary product(String name) {
        return overview().products().stream()
                .filter(product -> product.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private PlantShares plant() {
        return overview().plant().orElseThrow();
    }

    private PlantShares.Model model(String name) {
        return plant().models().stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<String> places(Chore chore) {
        return overview().toDo().stream()
                .filter(toDo -> toDo.chore() == chore)
                .flatMap(toDo -> toDo.places().stream())
                .map(spot -> spot.matter().name())
                .toList();
    }

    private boolean set(String name, Field field, String value) {
        PlantShares plant = plant();
        PlantShares.Model model = model(name);
        return session.edit("set", edits -> plant.set(edits, model, field, value, Locale.ENGLISH));
    }

    private boolean certify(String line, String number, String whole, String claimed) {
        String process = Register.holder(session.snapshot()).orElseThrow().id();
        return session.edit(
                "certify",
                edits -> Register.put(
                        edits,
                        process,
                        line,
                        new Register.Certificate(number, whole, claimed, "2025", "0.1"),
                        Locale.ENGLISH));
    }

    private String derivedAmount(String line) {
        window.settle();
        return DerivedLines.amounts(session.result().orElseThrow().figures()).get(HeadlessWindow.id(session, line));
    }

    private void accept(Chore chore, Map<Field, String> assumed) {
        List<Offer> offers = overview().offers().stream()
                .filter(offer -> offer.chore() == chore)
                .toList();
        assertTrue(
                session.edit("offer", edits -> {
                    for (Offer offer : offers) {
                        offer.make(edits, assumed);
                    }
                }),
                session.notice());
    }

    @Test
    void everyModelHasItsFigureAndSaysWhatItLacks() {
        assertClose(26, product("chair").footprint());
        assertEquals(
                Map.of(Stage.MATERIALS, 16.0, Stage.PRODUCTION, 10.0),
                product("chair").stages());
        assertEquals("C-1", product("chair").number());
        assertEquals(100, product("chair").output());
        assertClose(20, product(DESK).footprint());
        assertEquals(
                List.of("stool", DESK),
                overview().incomplete().stream().map(ProductSummary::name).toList());
        assertEquals("bill of materials", product(DESK).state().in(Locale.ENGLISH));
        assertEquals("annual output, factors (2)", product("stool").state().in(Locale.ENGLISH));
        assertEquals(Chore.NO_FACTOR, overview().toDo().get(0).chore());
        assertEquals(4, overview().toDo().get(0).kilograms());
        assertEquals(List.of("xq heavy", "xq light"), places(Chore.NO_FACTOR));
        assertEquals(List.of(DESK), places(Chore.NO_BILL));
        assertEquals(List.of("stool"), places(Chore.NO_OUTPUT));
    }

    @Test
    void onlyWhatIsNeededAndHasChangedIsCalculated() {
        ProductSummary chair = product("chair");
        ProductSummary desk = product(DESK);
        session.set(HeadlessWindow.id(session, "wood screws"), Field.AMOUNT, "1");
        assertFalse(range.isCurrent());
        assertClose(23, product("chair").footprint());
        assertNotSame(chair, product("chair"));
        assertSame(desk, product(DESK));

        need = RangeCalculation.Need.NOTHING;
        session.undo();
        window.settle();
        assertFalse(range.isCurrent());
        need = RangeCalculation.Need.TO_DO;
        range.follow();
        window.jobs.element().cancelled = true;
        window.settle();
        assertFalse(range.isCurrent());
        assertTrue(range.failure().isPresent());
        range.retry();
        assertClose(26, product("chair").footprint());
    }

    @Test
    void aVariantReachesEveryProductWhicheverItChooses() {
        String desk = product(DESK).id();
        session.editBase("variant", edits -> Variants.add(edits, "less power", ""));
        session.variant().show(session.study().getVariants().get(0).getId());
        session.set(HeadlessWindow.id(session, "power"), Field.AMOUNT, "2");
        session.set(session.study().getId(), Field.PRODUCT, desk);
        assertClose(21, product("chair").footprint());
        assertClose(10, product(DESK).footprint());
        session.variant().show("");
        assertClose(26, product("chair").footprint());
    }

    @Test
    void aProductIsLaidOutInTheStepThatFirstShowsIt() {
        ProductSummary stool = product("stool");
        ProductShowing.show(session, stool.id());
        assertSame(stool, product("stool"));
        assertEquals("stool", session.result().orElseThrow().figures().productName());
        assertTrue(Positions.of(session.study()).hasPlaceFor(session.result().orElseThrow()));
        session.undo();
        assertEquals(Optional.empty(), session.undoLabel());
        assertClose(26, window.footprint(session));
    }

    @Test
    void theSharesAddUpWhenAModelIsGivenItsOutput() {
        assertFalse(set("stool", Field.PRICE, "5"));
        // 500 stools of 4 kg are half of 4,000 kg.
        assertTrue(set("stool", Field.AMOUNT, "500"), session.notice());
        PlantShares.Meter power = plant().meters().get(0);
        assertEquals(
                List.of(1.0, 2.0, 1.0),
                plant().models().stream().map(power::shareOf).toList());
        assertClose(4, plant().shared(power));
        assertClose(16 + 5, product("chair").footprint());
        assertClose(2, product("stool").footprint());
        assertEquals(List.of(), places(Chore.NO_OUTPUT));
        session.undo();
        assertClose(26, product("chair").footprint());
    }

    @Test
    void aBasisThatLacksDataSaysWhose() {
        assertEquals(List.of(DESK), plant().lacking(Sharing.HOURS));
        session.set(plant().id(), Field.ALLOCATION, Sharing.HOURS.key());
        assertFalse(product("chair").complete());
        assertTrue(Double.isNaN(plant().shared()));
        assertEquals(Chore.SHARING, overview().toDo().get(0).chore());
        assertEquals("3", model("chair").get(Field.ALLOCATION_QUANTITY));
        set(DESK, Field.ALLOCATION_QUANTITY, "2");
        assertClose(16 + 2000 * 0.75 / 100, product("chair").footprint());
        // The hours follow the output: 150 desks take 300.
        set(DESK, Field.AMOUNT, "150");
        assertEquals("2", model(DESK).get(Field.ALLOCATION_QUANTITY));
        assertClose(26, product("chair").footprint());
    }

    @Test
    void certifiedPowerLeavesTheMeterInTheSameStep() {
        assertTrue(certify("", "G1", "1500", "1000"), session.notice());
        assertClose(16 + (3000 * 0.5 + 1000 * 0.1) / 200, product("chair").footprint());
        assertClose(3, plant().shared(plant().meters().get(0)));
        assertClose(1, plant().meters().get(0).deducted());
        assertEquals(List.of("G1"), places(Chore.NO_DOCUMENT));
        String line = HeadlessWindow.id(session, "Green power G1");
        assertFalse(certify("", "g1", "10", ""));
        assertFalse(certify("", "G2", "3001", ""));
        assertFalse(certify("", "G2", "10", "11"));
        assertFalse(certify("", "G2", "many", ""));
        assertTrue(certify(line, "G1", "2000", ""));
        assertClose(16 + (2000 * 0.5 + 2000 * 0.1) / 200, product("chair").footprint());
        String process = plant().id();
        session.edit("delete", edits -> Register.delete(edits, process, List.of(line)));
        assertClose(26, product("chair").footprint());
        session.undo();
        assertClose(22, product("chair").footprint());
    }

    @Test
    void lossesAreOfferedOnlyBeyondTheLedgersWaste() {
        assertEquals(
                List.of(2.0),
                overview().offers().stream()
                        .filter(offer -> offer.chore() == Chore.LOSSES)
                        .map(Offer::kilograms)
                        .toList());
        String process = plant().id();
        // Half of 100 kg falls to 100 chairs.
        session.edit(
                "ledger", edits -> edits.set(edits.addLine(process, EntryType.WASTE, "scrap"), Field.AMOUNT, "100"));
        accept(Chore.LOSSES, Map.of());
        assertEquals("1.5", derivedAmount("Waste: plywood seat"));
        assertEquals(List.of(), places(Chore.LOSSES));
        session.undo();
        session.set(HeadlessWindow.id(session, "scrap"), Field.AMOUNT, "600");
        assertEquals(List.of(), places(Chore.LOSSES));
        assertTrue(product("chair").matters().stream()
                .anyMatch(matter -> matter.text().contains("within the 3")));
    }

    @Test
    void storedCarbonIsOfWhatIsKept() {
        assertEquals(List.of("plywood seat"), places(Chore.STORED_CARBON));
        accept(Chore.STORED_CARBON, Map.of(Field.MOISTURE, "10"));
        assertEquals(List.of(), places(Chore.STORED_CARBON));
        assertClose(
                8 / 1.1 * 0.493 * 44 / 12,
                session.result().orElseThrow().figures().carbonStock());
        assertClose(26, product("chair").footprint());
    }

    @Test
    void anOrdinaryStudyHasOneItemForEachCause() throws IOException {
        need = RangeCalculation.Need.TO_DO;
        sheet(
                "type,name,amount,unit,factor,distance (km),loss (%)\nproduct,desk,10,piece,,,\nmaterial,oak,50,kg,1,,20\n"
                        + "steam,steam,1,t,110 kgCO2e/GJ,,\nwastewater,effluent,1,m3,,,\nmaterial,leg,4,piece,2 kgCO2e/kg,30,\n"
                        + IntStream.range(0, 100)
                                .mapToObj(i -> "material,xq" + i + ",1,kg,,,\n")
                                .collect(Collectors.joining()));
        assertEquals(
                Set.of(Chore.NO_FACTOR, Chore.NO_VEHICLE, Chore.NO_MASS, Chore.STEAM, Chore.WASTEWATER),
                overview().toDo().stream().filter(ToDo::fault).map(ToDo::chore).collect(Collectors.toSet()));
        assertEquals(
                "Items with no factor (100)", overview().toDo().get(0).title().in(Locale.ENGLISH));
        accept(Chore.LOSSES, Map.of());
        assertEquals("10", derivedAmount("Waste: oak"));
    }

    @Test
    void theWorkbookHasNumbersAndKeepsIncompleteOnesApart() throws IOException {
        Path file = folder.resolve("range.xlsx");
        window.answers.add(file);
        assertTrue(RangeOutputs.table(session, overview()), window.told::toString);
        try (var parts = FileSystems.newFileSystem(file)) {
            assertTrue(Files.readString(parts.getPath("xl/charts/chart1.xml")).contains("overlap val=\"100\""));
        }
        try (var book = new XSSFWorkbook(Files.newInputStream(file))) {
            Sheet products = book.getSheet("Products");
            assertClose(26, products.getRow(1).getCell(5).getNumericCellValue());
            assertEquals("007", products.getRow(3).getCell(0).getStringCellValue());
            assertEquals(DESK, products.getRow(3).getCell(1).getStringCellValue());
            assertEquals(CellType.BLANK, products.getRow(3).getCell(5).getCellType());
            assertClose(20, products.getRow(3).getCell(6).getNumericCellValue());
            var bars = (XDDFBarChartData) book.getSheet("Chart")
                    .getDrawingPatriarch()
                    .getCharts()
                    .get(0)
                    .getChartSeries()
                    .get(0);
            assertEquals(BarGrouping.STACKED, bars.getBarGrouping());
            assertEquals("Products!$H$2:$H$4", bars.getSeries(0).getValuesData().getDataRangeReference());
            assertEquals(
                    "16.0", String.valueOf(bars.getSeries(0).getValuesData().getPointAt(0)));
            assertEquals(
                    DESK + " (incomplete)", bars.getSeries(0).getCategoryData().getPointAt(2));
            Sheet plant = book.getSheet("Plant");
            assertClose(2, plant.getRow(1).getCell(7).getNumericCellValue());
            assertEquals("SUM(H2:H4)", plant.getRow(4).getCell(7).getCellFormula());
            assertClose(4, plant.getRow(4).getCell(7).getNumericCellValue());
            assertClose(4, plant.getRow(5).getCell(7).getNumericCellValue());
        }
    }

    private List<String> reports(boolean drafts) throws IOException {
        Path out = folder.resolve("reports");
        RangeOutputs.reports(
                session, range.overview().orElseThrow(), out, Edition.Kind.FULL, "html", Locale.ENGLISH, drafts);
        try (Stream<Path> files = Files.exists(out) ? Files.list(out) : Stream.empty()) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void incompleteProductsArePassedOverOrWrittenAsDrafts() throws IOException {
        overview();
        window.cancelAt = 3;
        assertEquals(List.of(), reports(false));
        assertFalse(Files.exists(folder.resolve("reports")));
        assertTrue(window.told.get(0).startsWith("Stopped after 0 of 1"), window.told::toString);
        assertEquals(List.of("chair.html"), reports(false));
        assertTrue(window.told.get(1).matches("(?s).*Passed over.*\\(2\\): stool.*=desk.*"), window.told::toString);
        assertEquals(List.of("=desk.html", "chair.html", "stool.html"), reports(true));
        String stool = Files.readString(folder.resolve("reports/stool.html"));
        assertTrue(stool.contains("xq heavy") && stool.toLowerCase(Locale.ROOT).contains("draft"));
        assertFalse(stool.contains("plywood seat"));
    }
}
