package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.choose;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.enter;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.core.study.Field;
import org.heartwood.ui.Ui;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A mill emits 150 kg for 600 kg of boards and 400 kg of chips. */
@ExtendWith(RunningWorkbench.class)
class CoProductsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openTheMill() throws Exception {
        open(Files.writeString(folder.resolve("mill.csv"), """
                process,type,name,amount,unit,factor
                Mill,product,boards,600,kg,
                Mill,product,chips,400,kg,
                Mill,material,logs,100,kg,1
                Mill,heat,kiln heat,50,MJ,1
                Mill,input,pellets,0,kg,
                Press,product,pellets,1,kg,
                Press,electricity,power,0.4,kWh,0.5
                """), "iso-14067");
        select("Mill");
    }

    private static void select(String name) {
        run(() -> session()
                .select(List.of(session()
                        .snapshot()
                        .entries()
                        .filter(entry -> entry.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .id())));
        settle();
    }

    @Test
    void causalSharesAreTypedIntoATable() {
        choose("allocation", Ui.show(Field.ALLOCATION.choiceLabel("causal")));
        click(cell("causal", Ui.text("causal.others"), 1));
        enter("60");
        assertFootprint(90 / 600.0);
        click(cell("causal", "kiln heat", 1));
        enter("100");
        assertFootprint(110 / 600.0);
        photograph("causal-table");
        select("kiln heat");
        fill("causal-share-2", "20");
        assertFootprint(100 / 600.0);
        photograph("causal-line");
    }

    @Test
    void activatingDetailsLeavesItScrolled() {
        ScrolledComposite details = get(() -> {
            Composite parent = Screen.find("displace").getParent();
            while (!(parent instanceof ScrolledComposite)) {
                parent = parent.getParent();
            }
            return (ScrolledComposite) parent;
        });
        run(() -> details.setOrigin(0, details.getContent().getSize().y));
        int scrolled = get(() -> details.getOrigin().y);
        assertTrue(scrolled > 0);
        run(() -> details.getParent().setFocus());
        settle();
        assertEquals(scrolled, get(() -> details.getOrigin().y));
    }

    @Test
    void aCoProductDisplacesAProcessAndTakesAShareAgain() {
        click("displace");
        enter("pellets");
        fill("displacement-ratio", "0.75");
        assertFootprint((150 - 60) / 600.0);
        photograph("displaces");
        click("take-share");
        assertFootprint(0.15);
    }
}
