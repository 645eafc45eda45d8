package org.heartwood.ui.api;

import org.eclipse.swt.widgets.Composite;

/** A contribution to the extension point {@code org.heartwood.ui.pages}. */
public interface PageFactory {
    /** Called once for each open study, when its page is first chosen. The page's control is a child of {@code parent}. */
    Page create(Composite parent, PageSite site);
}
