package org.heartwood.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/** A strip below the pages with a warning and a link. It takes no room while it has nothing to say. */
final class NoticeBar {
    private final Composite bar;
    private final Link link;

    NoticeBar(Composite parent, String name, Runnable followed) {
        bar = Ui.panel(parent, 1, 3);
        bar.setBackground(Ui.colour(Colours.tint(Colours.WARNING, 0.18)));
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
        bar.setVisible(false);
        link = Ui.link(bar, name, "", followed);
        link.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(5, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(link);
    }

    Composite control() {
        return bar;
    }

    void say(String markup) {
        if (!link.isDisposed() && !markup.equals(link.getText())) {
            link.setText(markup);
            bar.setVisible(!markup.isEmpty());
            ((GridData) bar.getLayoutData()).exclude = markup.isEmpty();
            bar.getParent().layout(true, true);
        }
    }
}
