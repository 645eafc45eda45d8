package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.command;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.pause;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.until;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Task;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.widgets.DocumentView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Long work runs in jobs, which are started only when needed and can be cancelled. */
@ExtendWith(RunningWorkbench.class)
class JobsTest {
    private final List<Job> started = new CopyOnWriteArrayList<>();
    private final IJobChangeListener listener = new JobChangeAdapter() {
        @Override
        public void scheduled(IJobChangeEvent event) {
            started.add(event.getJob());
        }
    };

    @BeforeEach
    void openTheDesk(@TempDir Path folder) throws IOException {
        open(Files.writeString(folder.resolve("desk.csv"), """
                process,type,name,amount,unit,factor
                Assembly,product,desk,1,piece,
                Assembly,material,top,4,kg,2.5
                Assembly,electricity,power,10,kWh,0.5
                """), "iso-14067");
        assertFootprint(15);
        Job.getJobManager().addJobChangeListener(listener);
    }

    @AfterEach
    void resume() {
        Job.getJobManager().removeJobChangeListener(listener);
        Job.getJobManager().resume();
    }

    /** For each job of a title, whether it has been cancelled. */
    private List<Boolean> cancelled(String key) {
        return started.stream()
                .filter(job -> job.getName().equals(Ui.text(key)))
                .map(job -> ((Progress) job).isCancelled())
                .toList();
    }

    private static void setTop(String amount) {
        run(() -> session()
                .set(session().snapshot().processes().get(0).lines().get(0).id(), Field.AMOUNT, amount));
    }

    /** Work that holds memory and never ends by itself. */
    private static Task<String> endless(AtomicReference<WeakReference<byte[]>> held) {
        return progress -> {
            byte[] memory = new byte[1 << 20];
            held.set(new WeakReference<>(memory));
            progress.reached(0.4);
            while (memory[0] == 0) {
                progress.check();
                pause(5);
            }
            return "ended";
        };
    }

    private static void assertFreed(AtomicReference<WeakReference<byte[]>> held) {
        until("the memory", () -> {
            System.gc();
            return held.get().get() == null;
        });
    }

    @Test
    void cancelInTheDialogStopsTheWorkAndFreesItsMemory() {
        var held = new AtomicReference<WeakReference<byte[]>>();
        var answer = new CompletableFuture<Optional<String>>();
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() ->
                        answer.complete(window().workspace().await(Ui.TEXT.get("writing.report"), endless(held))));
        dialog(JFaceResources.getString("ProgressMonitorDialog.title"));
        photograph("progress");
        keys("space");
        until("the answer", answer::isDone);
        assertEquals(Optional.empty(), answer.join());
        assertFreed(held);
    }

    @Test
    void backgroundWorkShowsBesideTheTabsAndIsCancelledThere() {
        var held = new AtomicReference<WeakReference<byte[]>>();
        List<String> told = new CopyOnWriteArrayList<>();
        run(() -> new LatestTask<String>(
                        window().workspace().scheduler(),
                        Ui.TEXT.get("writing.compare"),
                        told::add,
                        reason -> told.add(Ui.show(reason)))
                .request(endless(held)));
        assertEquals(Ui.text("writing.compare"), text("job"));
        photograph("job");
        click("cancel-job");
        assertEquals(1, told.size());
        assertTrue(told.get(0).contains("F5"), told::toString);
        assertFreed(held);
    }

    @Test
    void thePreviewIsWrittenOnceForEachStateAndOnlyWhileItShows() {
        page("report");
        CompareTest.document("report", "15.00");
        page("inventory");
        page("report");
        assertFalse(get(((DocumentView) find("report"))::isStale));
        assertEquals(List.of(false), cancelled("writing.report"));

        page("inventory");
        setTop("6");
        assertFootprint(20);
        assertEquals(List.of(false), cancelled("writing.report"));

        Job.getJobManager().suspend();
        run(() -> window().editor().orElseThrow().show(PageKind.REPORT));
        until("the second preview", () -> cancelled("writing.report").size() == 2);
        setTop("8");
        assertEquals(List.of(false, true), cancelled("writing.report"));
        Job.getJobManager().resume();
        CompareTest.document("report", "25.00");
    }

    @Test
    void anEditCancelsTheResultsPagesJobs() {
        page("results");
        started.clear();
        Runnable stop = get(() -> session().listen(change -> {
            if (change == Session.Change.FIGURE) {
                Job.getJobManager().suspend();
            }
        }));
        setTop("6");
        until("the page's jobs", () -> !cancelled("results.products").isEmpty());
        run(stop);
        setTop("8");
        assertEquals(List.of(true), cancelled("results.products"));
        assertEquals(List.of(true), cancelled("results.tree"));
        Job.getJobManager().resume();
        assertFootprint(25);
    }

    @Test
    void aKeyInTheFactorSearchCancelsTheSearchBefore() {
        command("org.heartwood.factors");
        var search = (Text) find("search");
        var table = (Table) find("factors");
        fill(search, "no such factor");
        started.clear();
        Job.getJobManager().suspend();
        run(() -> List.of("p", "particleb").forEach(search::setText));
        assertEquals(0, get(table::getItemCount));
        List<Boolean> searches = cancelled("factors.searching");
        assertEquals(searches.size() - 1, searches.indexOf(false));
        assertTrue(searches.size() > 1);
        Job.getJobManager().resume();
        settle();
        assertTrue(get(table::getItemCount) > 0);
        fill(search, "");
    }
}
