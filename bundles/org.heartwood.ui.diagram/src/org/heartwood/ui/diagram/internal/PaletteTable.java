package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.gef.tools.ConnectionCreationTool;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.study.EntryType;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.views.Menus;
import org.heartwood.ui.widgets.Drags;

/** The palette. An entry is dragged to the diagram, or clicked and then placed, or added with Enter or a double click. */
final class PaletteTable {
    private static final Object SELECT = "select";
    private static final Object LINK = "link";

    private final DiagramPage page;
    private final Table table;

    PaletteTable(Composite parent, DiagramPage page) {
        this.page = page;
        table = Ui.named(
                new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL),
                "palette",
                text("palette"));
        table.setFont(Ui.font(12, false));
        // The page is first laid out with no size, and GTK complains of a scroll bar that has no room.
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 100)
                .minSize(100, 100)
                .applyTo(table);
        // Without a column, a row on Windows is only as wide as the longest label, for a click too.
        var column = new TableColumn(table, SWT.NONE);
        table.addListener(SWT.Resize, event -> column.setWidth(table.getClientArea().width));
        entry(SELECT, text("select"), Ui.image("select"));
        entry(LINK, text("link"), Ui.image("link"));
        for (EntryType type : Creation.PROCESSES) {
            entry(type, text("palette." + type.key()), Ui.image(type));
        }
        entry(Creation.NOTE, text("note"), Ui.image("note"));
        for (var group : Menus.LINE_GROUPS) {
            var heading = new TableItem(table, SWT.NONE);
            heading.setText(Ui.show(Ui.TEXT.get(group.getKey())));
            heading.setFont(Ui.font(11, true));
            heading.setForeground(Ui.colour(Colours.MUTED));
            heading.setBackground(Ui.colour(Colours.OUTSIDE));
            group.getValue().forEach(type -> entry(type, Ui.show(type.label()), Ui.image(type)));
        }
        table.select(0);
        table.addListener(SWT.MouseUp, event -> arm());
        table.addListener(
                SWT.DefaultSelection,
                event -> creatable()
                        .ifPresent(item -> event.display.asyncExec(() -> {
                            rest();
                            Creation.anywhere(page, item);
                        })));
        Drags.offer(table, this::creatable, this::rest);
    }

    private void entry(Object item, String label, Image icon) {
        var row = new TableItem(table, SWT.NONE);
        row.setData(item);
        row.setText(label);
        row.setImage(icon);
    }

    private Optional<Object> chosen() {
        return Arrays.stream(table.getSelection())
                .map(TableItem::getData)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Optional<Object> creatable() {
        return chosen().filter(item -> item != SELECT && item != LINK);
    }

    private void rest() {
        page.domain.loadDefaultTool();
        table.select(0);
    }

    /** The tool serves once, and then the pointer selects again. */
    private void arm() {
        Object item = chosen().orElse(SELECT);
        String hint = item == SELECT
                ? ""
                : text(item == LINK ? "hint.link" : Creation.isLine(item) ? "hint.line" : "hint.place");
        page.session.notice(hint);
        Runnable done = () -> {
            if (!table.isDisposed() && chosen().equals(Optional.of(item))) {
                table.select(0);
                if (page.session.notice().equals(hint)) {
                    page.session.notice("");
                }
            }
        };
        AbstractTool tool = tool(item, done);
        tool.setUnloadWhenFinished(true);
        page.domain.setActiveTool(tool);
    }

    private static AbstractTool tool(Object item, Runnable done) {
        if (item == SELECT) {
            return new SelectionTool();
        }
        if (item == LINK) {
            return new ConnectionCreationTool() {
                @Override
                public void deactivate() {
                    super.deactivate();
                    done.run();
                }
            };
        }
        return new CreationTool(Creation.factory(item)) {
            @Override
            protected void updateTargetRequest() {
                super.updateTargetRequest();
                LinkDrop.mark(getTargetRequest(), getCurrentInput().isShiftKeyDown());
            }

            @Override
            public void deactivate() {
                super.deactivate();
                done.run();
            }
        };
    }
}
