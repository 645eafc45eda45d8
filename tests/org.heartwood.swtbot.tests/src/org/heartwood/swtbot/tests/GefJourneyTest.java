package org.heartwood.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtbot.eclipse.gef.finder.SWTGefBot;
import org.eclipse.swtbot.eclipse.gef.finder.widgets.SWTBotGefEditor;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotText;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Box;
import org.heartwood.model.LineExchange;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.diagram.internal.DiagramPage;
import org.heartwood.ui.editor.StudyWindow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Create, draw, connect, edit, undo, save and reopen, through SWTGefBot. The tests are steps of one journey. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GefJourneyTest {
    private static final String NAME = "org.heartwood.name";
    private static final long PATIENCE_MS = 30_000;

    @TempDir
    static Path folder;

    private final SWTGefBot bot = new SWTGefBot();

    @BeforeAll
    static void startTheWorkbench() throws InterruptedException {
        var thread = new Thread(
                () -> org.heartwood.app.internal.Workbench.run(Installation.running(), List.of(), "", "en"),
                "workbench");
        thread.setDaemon(true);
        thread.start();
        while (thread.isAlive()
                && (!PlatformUI.isWorkbenchRunning()
                        || PlatformUI.getWorkbench().isStarting())) {
            thread.join(100);
        }
        thread.join(2000);
    }

    @Test
    @Order(1)
    void createsAStudy() {
        bot.menu("File").menu("New study…").click();
        var wizard = bot.shell("New study").activate().bot();
        wizard.textWithId(NAME, "product").setText("Stool");
        wizard.tableWithId(NAME, "standards").select("Furniture");
        wizard.radioWithId(NAME, "single").click();
        wizard.button("Finish").click();
        assertFootprint("0.000");
        assertEquals(1, editor().mainEditPart().children().size());
    }

    @Test
    @Order(2)
    void drawsAProcessWithALine() {
        pick("Process");
        Box lane = get(() -> page().scene().lane(Stage.PRODUCTION).box());
        click(lane.x() + lane.width() / 2, lane.y() + 300);
        enter("in-place", "Mill");
        until(() -> node("Mill").isPresent());
        pick("Emission");
        click("Mill");
        until(() -> get(() ->
                session().selected().filter(LineExchange.class::isInstance).isPresent()));
        enter("amount", "3");
        assertEquals(2, editor().mainEditPart().children().size());
    }

    @Test
    @Order(3)
    void connectsIt() {
        pick("Link");
        click("Mill");
        click("Stool");
        assertFootprint("3.000");
        assertEquals(
                1, editor().mainEditPart().children().get(0).targetConnections().size());
    }

    @Test
    @Order(4)
    void editsTheAmount() {
        enter("amount", "4");
        assertFootprint("12.00");
    }

    @Test
    @Order(5)
    void undoes() {
        enter("amount", "5");
        assertFootprint("15.00");
        bot.menu("Edit").menu("Undo: Change of Amount").click();
        assertFootprint("12.00");
    }

    @Test
    @Order(6)
    void savesAndReopens() {
        // SWTBot cannot drive the system's file dialog, so the file is named here; the second save is the menu's.
        Path file = folder.resolve("stool.lca");
        assertTrue(get(() -> Saving.save(session(), file)));
        enter("amount", "6");
        bot.menu("File").menu("Save").click();
        until(() -> !editor().isDirty());
        bot.menu("File").menu("Close").click();
        until(() -> get(() ->
                StudyWindow.of(PlatformUI.getWorkbench()).workspace().sessions().isEmpty()));
        bot.menu("File").menu("Open recent").menu(file.toString()).click();
        assertFootprint("18.00");
    }

    private static <T> T get(Supplier<T> onWindowThread) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(onWindowThread::get);
    }

    private static Session session() {
        return StudyWindow.of(PlatformUI.getWorkbench()).editor().orElseThrow().session();
    }

    private static DiagramPage page() {
        return (DiagramPage)
                StudyWindow.of(PlatformUI.getWorkbench()).editor().orElseThrow().page();
    }

    private SWTBotGefEditor editor() {
        return bot.gefEditor(get(() -> session().name()));
    }

    private static Optional<Scene.Node> node(String title) {
        return get(() -> page().scene().nodes().stream()
                .filter(node -> node.face().title().equals(title))
                .findFirst());
    }

    private void pick(String entry) {
        bot.tableWithId(NAME, "palette").getTableItem(entry).click();
    }

    private void click(String title) {
        Box box = node(title).orElseThrow().box();
        click(box.x() + box.width() / 2, box.y() + 50);
    }

    private void click(int x, int y) {
        Point point = get(() -> {
            var viewer = StudyWindow.of(PlatformUI.getWorkbench())
                    .editor()
                    .orElseThrow()
                    .getAdapter(GraphicalViewer.class);
            return viewer.getControl().toControl(page().onScreen(x, y));
        });
        editor().click(point.x, point.y);
    }

    private void enter(String field, String value) {
        SWTBotText text = bot.textWithId(NAME, field).setText(value);
        text.display.syncExec(() -> text.widget.notifyListeners(SWT.FocusOut, new Event()));
    }

    private void assertFootprint(String figure) {
        until(() -> get(() -> StudyWindow.of(PlatformUI.getWorkbench()).editor().isPresent()
                        && !session().isStale())
                && bot.labelWithId(NAME, "footprint").getText().equals(figure));
    }

    private void until(BooleanSupplier condition) {
        bot.waitUntil(
                new DefaultCondition() {
                    @Override
                    public boolean test() {
                        return condition.getAsBoolean();
                    }

                    @Override
                    public String getFailureMessage() {
                        return "the window did not reach the expected state";
                    }
                },
                PATIENCE_MS,
                100);
    }
}
