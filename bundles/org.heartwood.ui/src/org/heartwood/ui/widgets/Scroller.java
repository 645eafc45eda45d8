package org.heartwood.ui.widgets;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heartwood.ui.Ui;

/** A white grid that scrolls vertically and is as wide as its place. */
public final class Scroller {
    private final ScrolledComposite scroll;
    private final Composite body;

    public Scroller(Composite parent, int columns, int margin) {
        scroll = new ScrolledComposite(parent, SWT.V_SCROLL) {
            /** A click activates the part first. Focusing the first field would scroll away what is being clicked. */
            @Override
            public boolean setFocus() {
                return getOrigin().y == 0 ? super.setFocus() : forceFocus();
            }

            /** Nor may a control that is partly hidden move from under the pointer. */
            @Override
            public void showControl(@Nullable Control control) {
                if (control != getDisplay().getCursorControl()) {
                    super.showControl(control);
                }
            }
        };
        body = Ui.panel(scroll, columns, margin);
        scroll.setContent(body);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setShowFocusedControl(true);
        scroll.getVerticalBar().setIncrement(24);
        scroll.addListener(SWT.Resize, event -> reflow());
    }

    public ScrolledComposite control() {
        return scroll;
    }

    public Composite body() {
        return body;
    }

    public void clear() {
        Arrays.stream(body.getChildren()).forEach(Control::dispose);
    }

    /** Scrolls down to so many pixels below a child of the body, as far as that child stays in view. */
    public void showBelow(Control child, int pixels) {
        Rectangle bounds = child.getBounds();
        int wanted = Math.min(bounds.y, bounds.y + bounds.height + pixels - scroll.getClientArea().height);
        scroll.setOrigin(0, Math.max(scroll.getOrigin().y, wanted));
    }

    public void reflow() {
        scroll.setMinHeight(body.computeSize(Math.max(100, scroll.getClientArea().width), SWT.DEFAULT).y);
        body.layout(true, true);
    }
}
