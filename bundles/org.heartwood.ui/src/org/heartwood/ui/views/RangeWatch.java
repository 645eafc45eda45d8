package org.heartwood.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.heartwood.edit.session.RangeCalculation;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.Ui;

/** Lets the controls that show a study's overview share one calculation, which runs only while one of them can be seen. */
public final class RangeWatch {
    private static final Map<Session, RangeWatch> WATCHES = new HashMap<>();

    private record Watcher(Control control, RangeCalculation.Need need, Consumer<RangeCalculation> show) {}

    private final List<Watcher> watchers = new ArrayList<>();
    private final RangeCalculation calculation;

    private RangeWatch(Session session) {
        calculation = new RangeCalculation(session, this::need, this::show);
    }

    /** {@code show} runs whenever the control can be seen and there may be something new to show. */
    public static RangeCalculation watch(
            Session session, Control control, RangeCalculation.Need need, Consumer<RangeCalculation> show) {
        RangeWatch watch = WATCHES.computeIfAbsent(session, RangeWatch::new);
        var watcher = new Watcher(control, need, show);
        watch.watchers.add(watcher);
        // Later, because a control that is told of its hiding is still visible.
        Listener follow = event -> event.display.asyncExec(watch::follow);
        List<Control> chain =
                Stream.iterate(control, Objects::nonNull, Control::getParent).toList();
        for (Control each : chain) {
            each.addListener(SWT.Show, follow);
            each.addListener(SWT.Hide, follow);
        }
        control.getDisplay().asyncExec(watch::follow);
        Ui.onDispose(control, () -> {
            chain.stream().filter(each -> !each.isDisposed()).forEach(each -> {
                each.removeListener(SWT.Show, follow);
                each.removeListener(SWT.Hide, follow);
            });
            watch.watchers.remove(watcher);
            if (watch.watchers.isEmpty()) {
                WATCHES.remove(session);
                watch.calculation.close();
            }
        });
        return watch.calculation;
    }

    private Stream<Watcher> visible() {
        return List.copyOf(watchers).stream()
                .filter(watcher -> !watcher.control.isDisposed() && watcher.control.isVisible());
    }

    private RangeCalculation.Need need() {
        Set<RangeCalculation.Need> needs = visible().map(Watcher::need).collect(Collectors.toSet());
        return needs.contains(RangeCalculation.Need.ALL_PRODUCTS)
                ? RangeCalculation.Need.ALL_PRODUCTS
                : needs.isEmpty() ? RangeCalculation.Need.NOTHING : RangeCalculation.Need.TO_DO;
    }

    private void follow() {
        calculation.follow();
        show();
    }

    private void show() {
        visible().forEach(watcher -> watcher.show.accept(calculation));
    }
}
