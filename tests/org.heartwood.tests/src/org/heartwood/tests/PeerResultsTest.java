package org.heartwood.tests;

import static org.heartwood.tests.Commands.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Made-up models, with the kg of CO2 that other programs calculated from the same files. */
class PeerResultsTest extends SimaProCase {
    /** A loop, a process that draws on itself, a hidden parameter, and inputs and substitutions of both signs. */
    private static final String WORKBOOK = """
            Project parameters
            name|amount|formula
            a|0.8
            b|0.5
            mixed|0|(a+b)/2

            Database|works

            Database parameters
            name|amount
            b|0.9

            Activity|top
            reference product|board
            location|GLO
            unit|kilogram
            Parameters|one
            name|amount|formula
            own|0|a if a > b else sin(b)

            Exchanges
            name|amount|unit|location|categories|type|formula
            top|2|kilogram|GLO||production
            Carbon dioxide, fossil|0|kilogram||air|biosphere|5*mixed
            top|0.1|kilogram|GLO||technosphere
            glue|0|kilogram|GLO||technosphere|own**2
            glue|0.2|kilogram|GLO||substitution
            burning|0|kilogram|GLO||technosphere|-b

            Activity|glue
            reference product|glue
            location|GLO
            unit|kilogram
            Exchanges
            name|amount|unit|location|categories|type
            glue|1|kilogram|GLO||production
            Carbon dioxide, fossil|3|kilogram||air|biosphere
            top|0.3|kilogram|GLO||technosphere
            burning|0.25|kilogram|GLO||technosphere
            burning|-0.1|kilogram|GLO||substitution

            Activity|burning
            reference product|offcuts
            location|GLO
            unit|kilogram
            Exchanges
            name|amount|unit|location|categories|type
            burning|-4|kilogram|GLO||production
            Carbon dioxide, fossil|6|kilogram||air|biosphere
            glue|-0.5|kilogram|GLO||technosphere
            top|0.4|kilogram|GLO||substitution
            """;

    /** A loop, shares by a formula, a hidden parameter, waste of both signs, avoided products, and three units. */
    private static final String PROCESSES = """
            Process
            Products~top;kg;1;100;not defined;Own;
            Materials/fuels~Chips;g;500*share;Undefined;0;0;0;~Timber;kg;iff(wet>0.5,sqr(wet),1);Undefined;0;0;0;
            Avoided products~Timber;kg;0.1;Undefined;0;0;0;
            Waste to treatment~Burning;ton;0.002*sin(wet);Undefined;0;0;0;
            End
            Process
            Products~Timber;kg;3;100*share;not defined;Own;~Chips;kg;2;100-100*share;not defined;Own;
            Electricity/heat~top;kg;0.3;Undefined;0;0;0;
            Waste to treatment~Burning;kg;-0.2;Undefined;0;0;0;
            Emissions to air~Carbon dioxide, fossil;;kg;10*wet;Undefined;0;0;0;
            Input parameters~wet;0.4;Undefined;0;0;0;No;
            End
            Process
            Category type~waste treatment
            Waste treatment~Burning;kg;4;All waste types;Own;
            Avoided products~Chips;kg;1;Undefined;0;0;0;
            Emissions to air~Carbon dioxide, fossil;;kg;6;Undefined;0;0;0;
            End
            Database Input parameters~wet;0.7;Undefined;0;0;0;No;
            End
            Project Calculated parameters~share;log(10*wet);
            End
            """;

    private double footprint(Path model, String product) throws IOException {
        succeed("import", model, "-o", study(), "--product", product);
        return net(study());
    }

    /** By Brightway: bw2io 0.9.14, bw2data 4.6 and bw2calc 2.4.0. */
    @Test
    void aWorkbookHasBrightwaysResults() throws IOException {
        Path file = BrightwayTest.workbook(folder.resolve("works.xlsx"), WORKBOOK);
        assertEquals(2.8544834, footprint(file, "top"), 1e-6);
        assertEquals(3.5882374, footprint(file, "glue"), 1e-6);
        assertEquals(0.7660220, footprint(file, "burning"), 1e-6);
    }

    /** By GreenDelta's openLCA 2.4.0, through its SimaProCsvImport. */
    @Test
    void simaProsProcessesHaveOpenLcasResult() throws IOException {
        Path file = csv(HEADER
                + PROCESSES.replace("\n", "~~")
                + block("Units", "kg;Mass;1;kg~g;Mass;0.001;kg~ton;Mass;1000;kg"));
        assertEquals(2.456659308801507, footprint(file, "top"), 1e-12);
    }
}
