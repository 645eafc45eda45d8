package org.example.tally;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.heartwood.core.study.Field;
import org.heartwood.ui.api.OpenStudy;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;

/** A page that counts the processes. Rename writes the count into the study's name. */
public final class TallyPage implements PageFactory {
    @Override
    public Page create(Composite parent, PageSite site) {
        OpenStudy study = site.study();
        var label = new Label(parent, SWT.NONE);
        site.handle(
                IWorkbenchCommandConstants.FILE_RENAME,
                () -> study.result().isPresent(),
                () -> study.set(study.inventory().study().id(), Field.NAME, label.getText()));
        return new Page() {
            @Override
            public Control control() {
                return label;
            }

            @Override
            public void refresh() {
                label.setText("Processes: " + study.inventory().processes().size());
            }
        };
    }
}
