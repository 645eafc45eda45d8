package org.heartwood.tests;

import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.foreign.ForeignModel;

/** Writes small SimaPro files. In their texts ~ ends a line. */
abstract class SimaProCase extends ModelCase {
    static final String HEADER =
            "{SimaPro 9.5}~{processes}~{Project: Seats}~{CSV separator: Semicolon}~{Decimal separator: .}~"
                    + "{Short date format: M/d/yyyy}~{Library 'Ecoinvent 3 - cut-off - unit'}~{Library 'Methods'}~~";

    static String block(String title, String... sections) {
        return title + "~~" + String.join("~~", sections) + "~~End~~";
    }

    static String co2(Object kg) {
        return "Emissions to air~Carbon dioxide, fossil;;kg;" + kg + ";Undefined;0;0;0;";
    }

    /** Makes 1 kg. */
    static String material(String name, String wasteType, String... sections) {
        return block(
                "Process",
                "Category type~material",
                "Products~" + name + ";kg;1;100;" + wasteType + ";Own\\Wood;",
                String.join("~~", sections));
    }

    static String treatment(String name, double co2) {
        return block(
                "Process",
                "Category type~waste treatment",
                "Waste treatment~" + name + ";kg;1;All waste types;Own;",
                co2(co2));
    }

    static String stage(String type, String name, String... sections) {
        return block(
                "Product stage",
                "Category type~" + type,
                "Products~" + name + ";p;1;Own;",
                String.join("~~", sections));
    }

    /**
     * A leg is 0.5 kg of steel at 2, and a chair 4 legs, 1.5 kg of plastic at 3 and 10 tkm at 0.1: 9.5. In Town a kg of steel comes to
     * 0.02 + 0.8 × 0.1 + 0.2 × 0.5 = 0.2, and one of plastic to 0.02 + 0.4 × 2.5 + 0.6 × 0.5 = 1.32. So a leg's waste is 0.1, and a chair's 2.38.
     */
    static String chair() {
        return HEADER
                + material("Steel", "Ferro metals", co2(2))
                + material("Plastic", "Plastics", co2(3))
                + block("Process", "Products~Truck;tkm;1;100;not defined;Own;", co2(0.1))
                + treatment("Recycling", 0.1)
                + treatment("Burning", 2.5)
                + treatment("Landfill", 0.5)
                + block(
                        "Process",
                        "Category type~waste scenario",
                        "Waste scenario~Town;kg;10;All waste types;Own;",
                        "Materials/fuels~Truck;tkm;2;Lognormal;1.21;0;0;",
                        "Separated waste~Recycling;Ferro metals;80;~Burning;Plastics;burnt;",
                        "Remaining waste~Landfill;;100;",
                        "Input parameters~burnt;40;Undefined;0;0;0;No;")
                + stage(
                        "assembly",
                        "Leg",
                        "Materials/assemblies~Steel;kg;mass;Undefined;0;0;0;",
                        "Calculated parameters~mass;Wall*0.25;")
                + stage(
                        "assembly",
                        "Chair",
                        "Materials/assemblies~Leg;p;4;Undefined;0;0;0;~Plastic;g;1500;Undefined;0;0;0;",
                        "Processes~Truck;tkm;10;Undefined;0;0;0;")
                + block("Units", "kg;Mass;1;kg~g;Mass;0.001;kg~p;Amount;1;p")
                + block("Project Input parameters", "wall;2;Uniform;0;1;3;No;In mm");
    }

    /** 2 × (9.5 + 2.38) + 0.5 = 24.26. */
    static String twoChairs() {
        return stage(
                "life cycle",
                "Two chairs",
                "Assembly~Chair;p;2;Undefined;0;0;0;",
                "Processes~Truck;tkm;5;Undefined;0;0;0;",
                "Waste/Disposal scenario~Town;;;Undefined;0;0;0;");
    }

    /** Taking apart sends 3 legs at 0.05 to recycling, and a leg and the plastic to Town: 2.23. Reuse takes 0.2, and spares a chair. */
    static String takeBack() {
        String chair = "Reference assembly~Chair;p;1;Undefined;0;0;0;";
        return stage(
                        "life cycle",
                        "Leased chair",
                        "Assembly~Chair;p;1;Undefined;0;0;0;",
                        "Waste/Disposal scenario~Take-back;;;Undefined;0;0;0;")
                + stage(
                        "disposal scenario",
                        "Take-back",
                        chair,
                        "Processes~Truck;tkm;1;Undefined;0;0;0;",
                        "Waste scenarios~Town;%;50",
                        "Disassemblies~Taking apart;%;30",
                        "Reuses~Second hand;%;20")
                + stage(
                        "disassembly",
                        "Taking apart",
                        chair,
                        "Disposal scenarios~Leg scrap;%;75",
                        "Waste scenarios~Town;%;100")
                + stage(
                        "disposal scenario",
                        "Leg scrap",
                        "Reference assembly~Leg;p;1;Undefined;0;0;0;",
                        "Waste scenarios~Recycling;%;100")
                + stage("reuse", "Second hand", chair, "Processes~Truck;tkm;2;Undefined;0;0;0;");
    }

    Path csv(String text) throws IOException {
        return Files.writeString(folder.resolve("model.csv"), text.replace("~", "\r\n"));
    }

    static ForeignModel model(Path file) throws InputException {
        return installation().model(file, Progress.NONE).orElseThrow().model();
    }

    JsonNode imported(Path file, Object... options) throws IOException {
        Commands.Outcome outcome =
                run(Stream.concat(Stream.of("import", file, "-o", study(), "--format", "json"), Stream.of(options))
                        .toArray());
        assertEquals(0, outcome.status(), outcome.err());
        return outcome.json().get("report");
    }

    /** With its credits, as SimaPro gives it. */
    static double net(Path file, Object... options) throws IOException {
        return succeed(Stream.concat(Stream.of("calc", file, "--format", "json"), Stream.of(options))
                        .toArray())
                .json()
                .get("footprint")
                .asDouble();
    }
}
