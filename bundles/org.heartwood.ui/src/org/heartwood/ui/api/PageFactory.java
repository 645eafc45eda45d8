package org.heartwood.ui.api;

import org.eclipse.swt.widgets.Composite;

/** A contribution to the extension point {@code org.heartwood.ui.pages} or {@code org.heartwood.ui.views}. One object serves all studies. */
public interface PageFactory {
    /**
     * For a page, this is called once for each open study, when the page is first chosen. For a view, it is called each time
     * that another study comes to the front. The page's control is a child of {@code parent}, and fills it.
     */
    Page create(Composite parent, PageSite site);
}
