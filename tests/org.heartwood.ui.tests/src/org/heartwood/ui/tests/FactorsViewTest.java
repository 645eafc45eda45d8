package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Screen.command;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.factor.Factor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The search of the Factors view. */
@ExtendWith(RunningWorkbench.class)
class FactorsViewTest {
    @Test
    void saysWhenOnlyAProxyIsFound() {
        command("org.heartwood.factors");
        var search = (Text) find("search");
        var table = (Table) find("factors");
        var about = (Label) find("provenance");
        fill(search, "网布");
        settle();
        photograph("factors-proxy");
        assertEquals(
                "tw-moenv:polyester-yarn", get(() -> ((Factor) table.getItem(0).getData()).reference()));
        assertTrue(get(about::getText).matches("(?s).*(weaving|织造).*"));
        fill(search, "");
        settle();
        assertFalse(get(about::getText).matches("(?s).*(weaving|织造).*"));
    }
}
