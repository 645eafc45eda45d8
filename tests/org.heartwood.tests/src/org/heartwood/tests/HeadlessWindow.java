package org.heartwood.tests;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.heartwood.core.Catalog;
import org.heartwood.core.Progress;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.text.Message;
import org.heartwood.edit.PinUpdate;
import org.heartwood.edit.session.Opening;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Scheduler;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.User;
import org.heartwood.edit.session.Workspace;

/** A window with no display. Background work and timers run only when a test says so, and the user gives prepared answers. */
final class HeadlessWindow implements Scheduler, User, AutoCloseable {
    /** 4 kg at 2.5 and 10 kWh at 0.5 make 15. */
    static final String DESK = """
            process,type,name,amount,unit,factor
            Assembly,product,desk,1,piece,
            Assembly,material,top,4,kg,2.5
            Assembly,electricity,power,10,kWh,0.5
            """;

    /** Background work that has not run yet. */
    static final class Job implements Progress {
        private final Consumer<Progress> work;
        boolean cancelled;

        private Job(Consumer<Progress> work) {
            this.work = work;
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }

    final Workspace workspace = new Workspace(Sheets.installation(), this, this, Locale.ENGLISH);
    final Queue<Job> jobs = new ArrayDeque<>();
    /** What the user has been told, in English. */
    final List<String> told = new ArrayList<>();
    /** The user's next answers. A question with none prepared fails the test. */
    final Queue<Object> answers = new ArrayDeque<>();
    /** The user presses Cancel at this check of the next work that is waited for. */
    int cancelAt = Integer.MAX_VALUE;
    /** How often the last work that was waited for has checked. */
    int checks;

    private final Queue<Runnable> posted = new ArrayDeque<>();
    private final Queue<Runnable> timers = new ArrayDeque<>();

    Session open(Path file) {
        Session session = Opening.open(workspace, file, Catalog.isStudy(file) ? "" : Sheets.ISO)
                .orElseThrow(() -> new AssertionError(told));
        settle();
        return session;
    }

    static String id(Session session, String name) {
        return session.snapshot().processes().stream()
                .flatMap(process -> process.lines().stream())
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }

    double footprint(Session session) {
        settle();
        return session.result().orElseThrow().footprint();
    }

    void settle() {
        while (!jobs.isEmpty() || !posted.isEmpty()) {
            if (posted.isEmpty()) {
                Job job = jobs.remove();
                job.work.accept(job);
            } else {
                posted.remove().run();
            }
        }
    }

    void letTimePass() {
        settle();
        while (!timers.isEmpty()) {
            timers.remove().run();
        }
        settle();
    }

    @Override
    public Runnable start(Message title, Consumer<Progress> work) {
        var job = new Job(work);
        jobs.add(job);
        return () -> job.cancelled = true;
    }

    @Override
    public void startUnseen(Runnable work) {
        work.run();
    }

    @Override
    public boolean await(Message title, boolean cancellable, Consumer<Progress> work) {
        int last = cancellable ? cancelAt : Integer.MAX_VALUE;
        cancelAt = Integer.MAX_VALUE;

        var count = new AtomicInteger();
        work.accept(() -> count.incrementAndGet() >= last);
        checks = count.get();
        return checks < last;
    }

    @Override
    public void awaitFrame(Future<?> work) {
        // No work runs until the test says so.
    }

    @Override
    public void post(Runnable action) {
        posted.add(action);
    }

    @Override
    public void later(int milliseconds, Runnable action) {
        timers.add(action);
    }

    @Override
    public void error(Message message) {
        told.add(message.in(Locale.ENGLISH));
    }

    @Override
    public void inform(Message title, Message message) {
        error(message);
    }

    @Override
    public Optional<Path> chooseTarget(String name, String extension) {
        return answer(Path.class);
    }

    @Override
    public Optional<String> chooseStandard(List<Standard> standards, String name) {
        return answer(String.class);
    }

    @Override
    public User.Unsaved askToSave(String study) {
        return (User.Unsaved) answers.remove();
    }

    @Override
    public User.Conflict askToOverwrite(Path file) {
        return (User.Conflict) answers.remove();
    }

    @Override
    public boolean confirm(PinUpdate update) {
        return (Boolean) answers.remove();
    }

    /** An answer of another type stands for Cancel. */
    private <T> Optional<T> answer(Class<T> type) {
        return Optional.of(answers.remove()).filter(type::isInstance).map(type::cast);
    }

    /** Discards all unsaved work, so that no other test recovers it. */
    @Override
    public void close() {
        answers.clear();
        workspace.sessions().forEach(session -> answers.add(User.Unsaved.DISCARD));
        Saving.mayClose(workspace.sessions());
        workspace.sessions().forEach(Session::close);
    }
}
