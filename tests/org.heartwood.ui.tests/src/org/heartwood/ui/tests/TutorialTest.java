package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.lane;
import static org.heartwood.ui.tests.Bench.newStudy;
import static org.heartwood.ui.tests.Bench.on;
import static org.heartwood.ui.tests.Bench.port;
import static org.heartwood.ui.tests.Bench.result;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.drag;
import static org.heartwood.ui.tests.Screen.enter;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.ui.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Follows docs/tutorial.md and, with -Dphotographs=true in the test's JVM, takes its pictures; with -Dlanguage=zh too, the Chinese ones. */
@ExtendWith(RunningWorkbench.class)
class TutorialTest {
    private static String say(String zh, String en) {
        return get(() -> Ui.show(new Message.Bilingual(zh, en)));
    }

    private static boolean isInView(String name) {
        Control control = find(name);
        return get(() -> {
            var scroll = (ScrolledComposite) control.getParent().getParent();
            int top = control.getLocation().y - scroll.getOrigin().y;
            return top >= 0 && top + control.getSize().y <= scroll.getClientArea().height;
        });
    }

    @Test
    void leadsToTheFiguresThatItStates() {
        String desk = say("书桌", "Desk");
        String workshop = say("车间", "Workshop");
        newStudy(desk, say("家具", "Furniture"), false);
        keys("ctrl+f");
        type("particleboard");
        photograph("factors-list");
        drag(cell("factors", say("刨花板", "Particleboard"), 0), on(desk));
        Pen.answer("0.05");
        assertFootprint(0.05 * 348);

        click("add-leg");
        type("400\tdiesel-30t\n");
        assertFalse(result().complete());
        // Details remembers a section that an earlier test has opened.
        if (Screen.text("section-properties").contains("▲")) {
            Screen.press("section-properties");
        }
        click("section-properties");
        assertTrue(isInView("section-properties") && isInView("density"));
        photograph("section-opened");
        fill("density", "700");
        assertFootprint(17.4 + 0.035 * 400 * 0.078);
        photograph("tutorial-2");

        fit();
        drag(cell("palette", say("过程", "Process"), 0), lane(Stage.PRODUCTION, 280));
        find("in-place");
        enter(workshop);
        fill("amount", "1000");
        drag(cell("palette", say("电力", "Electricity"), 0), on(workshop));
        Pen.answer("12000");
        drag(port(workshop), on(desk));
        keys("Return");
        assertFootprint(18.492 + 12 * 0.6205);
        photograph("tutorial-3");

        page("results");
        click("hot-spots");
        assertTrue(text("why").contains("× 348 kgCO2e/m³"), text("why"));
        photograph("tutorial-4");
    }
}
