package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.ui.widgets.Bars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A study whose credits outweigh its emissions, in the window. The figures hold in either language. */
@ExtendWith(RunningWorkbench.class)
class CreditsPageTest {
    @Test
    void theStagesKeepTheirSharesAndTheCreditsStandApart(@TempDir Path folder) throws Exception {
        open(Files.writeString(folder.resolve("mill.csv"), """
                process,type,name,amount,unit,factor
                Mill,product,board,1,m3,
                ,material,logs,1500,kg,0.1
                ,input,steam,1,GJ,
                ,electricity,power,60,kWh,0.5
                Boiler,product,steam,1,GJ,
                ,emission,CO2,20,kg,
                ,export,power sold,1000,kWh,0.5
                """), "iso-14067");
        assertFootprint(-300);
        fit();
        photograph("credits-diagram");
        page("results");
        var stages = (Bars) find("stages");
        until("the stages", () -> get(() -> !stages.bars().isEmpty()));
        List<Bars.Bar> bars = get(stages::bars);
        assertEquals(
                List.of("150.00 75.0%", "50.00 25.0%", "200.00 ", "-500.00 ", "-300.00 "),
                bars.stream().map(bar -> bar.figure() + " " + bar.percent()).toList());
        photograph("credits-results");
    }
}
