package org.heartwood.ui.editor;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.SelectedEntry;

/** Gives the selection of the study that a part shows to the platform's selection service. */
public final class StudySelection implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private Optional<Session> session = Optional.empty();

    /** Follows a study for as long as the control that shows it lives. */
    public void follow(Session shown, Control owner) {
        session = Optional.of(shown);
        Ui.onDispose(owner, shown.listen(change -> {
            if (change == Session.Change.SELECTED) {
                announce();
            }
        }));
        Ui.onDispose(owner, () -> session = Optional.empty());
        announce();
    }

    private void announce() {
        var event = new SelectionChangedEvent(this, getSelection());
        listeners.forEach(listener -> listener.selectionChanged(event));
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(session.stream()
                .flatMap(shown -> shown.selection().stream().map(id -> new SelectedEntry(new SessionStudy(shown), id)))
                .toList());
    }

    @Override
    public void setSelection(@Nullable ISelection selection) {
        if (selection instanceof IStructuredSelection entries) {
            session.ifPresent(shown -> shown.select(entries.stream()
                    .filter(SelectedEntry.class::isInstance)
                    .map(entry -> ((SelectedEntry) entry).id())
                    .toList()));
        }
    }

    @Override
    public void addSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
        listeners.add(Objects.requireNonNull(listener));
    }

    @Override
    public void removeSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
