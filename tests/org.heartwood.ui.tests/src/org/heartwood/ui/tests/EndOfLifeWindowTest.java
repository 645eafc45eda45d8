package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Pen.answer;
import static org.heartwood.ui.tests.Pen.name;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.study.Field;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class EndOfLifeWindowTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openTheCrate() throws Exception {
        open(Files.writeString(folder.resolve("crate.csv"), """
                process,type,name,amount,unit,factor,unit mass (kg)
                Shop,product,crate,1,piece,,12
                Shop,material,wood,12,kg,1,
                """), "iso-14067");
        fit();
    }

    /** Running the site emits 0.24, and 12 kg × 15 MJ × 20 % displace 10 kWh at 0.5. */
    @Test
    void aRouteIsChosenInItsListAndAsksForItsCredit() {
        Screen.run(() -> Bench.session().set(Bench.session().study().getId(), Field.RECYCLING_METHOD, "substitution"));
        click(name("Shop"));
        keys("w");
        until("the list", () -> has("card-choices"));
        String incineration =
                get(() -> ((Table) find("card-choices")).getItem(1).getText());
        click(Screen.cell("card-choices", incineration, 0));
        until("the credit's fields", () -> has("card-displaced-power"));
        photograph("end-of-life-credit");
        answer("", "", "", "12", "0.02", "15", "20", "0.5");
        assertFootprint(7.24);
        assertFalse(has("card-choices"));
    }

    /** 12 kg of wood give 1.72 kg of methane at 27, and running the landfill emits 0.12. */
    @Test
    void aLandfillIsAddedFromTheKeyboard() {
        click(name("Shop"));
        keys("w");
        until("the card", () -> has("card-outcome"));
        String landfill = Screen.text("card-route");
        Point mass = get(() -> find("card-mass").toDisplay(0, 0));
        photograph("end-of-life-routes");
        type(landfill.substring(0, landfill.length() - 1) + "\t");
        until("the route's whole name", () -> Screen.text("card-route").equals(landfill));
        until("the blank fields", () -> Screen.text("card-outcome").matches("(?s).*(Gas captured|填埋气收集率).*"));
        assertEquals(mass, get(() -> find("card-mass").toDisplay(0, 0)));
        photograph("end-of-life-card");
        answer("", "", "12", "", "0", "0.01");
        assertFootprint(12.12 + 27 * 1.72);
        page("results");
        until("the origins", () -> get(() -> find("origins").isVisible()));
        photograph("end-of-life-results");
        page("parameters");
        click(Screen.cell("parameters", "DOCf", 6));
        until(
                "the constant's source",
                () -> has("parameter-about") && Screen.text("parameter-about").contains("3.13"));
        photograph("end-of-life-parameters");
    }
}
