package org.heartwood.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;

/** Drags within the window: a factor or a palette entry, to the diagram. */
public final class Drags {
    private Drags() {}

    public static Transfer transfer() {
        return LocalSelectionTransfer.getTransfer();
    }

    public static void offer(Control source, Supplier<Optional<Object>> dragged, Runnable finished) {
        // With Shift held, a drag can be dropped only as a move. The source stays as it is either way.
        var drag = new DragSource(source, DND.DROP_COPY | DND.DROP_MOVE);
        drag.setTransfer(transfer());
        // The image of a table's row would cover what the diagram says beside the pointer.
        drag.setDragSourceEffect(null);
        drag.addDragListener(new DragSourceAdapter() {
            @Override
            public void dragStart(@Nullable DragSourceEvent event) {
                Optional<Object> item = dragged.get();
                Objects.requireNonNull(event).doit = item.isPresent();
                item.ifPresent(
                        present -> LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(present)));
            }

            @Override
            public void dragFinished(@Nullable DragSourceEvent event) {
                finished.run();
            }
        });
    }

    public static Optional<Object> dragged() {
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                ? Optional.ofNullable(selection.getFirstElement())
                : Optional.empty();
    }
}
