package org.heartwood.ui.widgets;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellNavigationStrategy;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.FocusCellOwnerDrawHighlighter;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/** Makes a table feel like a spreadsheet: a focused cell, typing to edit it, and Tab to go on. */
public final class SpreadsheetKeys {
    /** The key under which the table holds the manager of its focused cell. */
    static final String FOCUS = SpreadsheetKeys.class.getName();

    private SpreadsheetKeys() {}

    public static TableViewerFocusCellManager install(TableViewer viewer) {
        return install(viewer, new CellNavigationStrategy());
    }

    /** Shows the focused cell, and knows which it is. */
    private static final class Highlighter extends FocusCellOwnerDrawHighlighter {
        private @Nullable ViewerCell focused;

        private final TableViewer viewer;

        Highlighter(TableViewer viewer) {
            super(viewer, false);
            this.viewer = viewer;
        }

        @Override
        protected void focusCellChanged(@Nullable ViewerCell cell, @Nullable ViewerCell former) {
            // A viewer that is being disposed of has no content, and could not fill in the virtual row of the old cell.
            if (viewer.getContentProvider() == null) {
                return;
            }
            focused = cell;
            super.focusCellChanged(cell, former);
        }

        @Override
        protected Color getSelectedCellBackgroundColor(@Nullable ViewerCell cell) {
            return Ui.colour(Colours.tint(Colours.SELECTION, 0.2));
        }

        @Override
        protected Color getSelectedCellForegroundColor(@Nullable ViewerCell cell) {
            return Ui.colour(Colours.INK);
        }
    }

    public static TableViewerFocusCellManager install(TableViewer viewer, CellNavigationStrategy arrows) {
        Table table = viewer.getTable();
        var highlighter = new Highlighter(viewer);
        var focus = new TableViewerFocusCellManager(viewer, highlighter, arrows) {
            /** It is asked for each cell that is painted, and JFace would list all the selected rows each time. */
            @Override
            public @Nullable ViewerCell getFocusCell() {
                return table.getSelectionCount() > 1 ? highlighter.focused : super.getFocusCell();
            }
        };
        // The focused cell goes with its row, and JFace chooses another only when the table gets the keyboard.
        table.addListener(SWT.Selection, event -> {
            if (highlighter.focused == null && table.isFocusControl()) {
                table.notifyListeners(SWT.FocusIn, new Event());
            }
        });
        var activation = new ColumnViewerEditorActivationStrategy(viewer) {
            @Override
            protected boolean isEditorActivationEvent(@Nullable ColumnViewerEditorActivationEvent event) {
                return event != null
                        && event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                        && (event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED
                                || table.getSelectionCount() > 0
                                        && opensCell(event.keyCode, event.character, event.stateMask));
            }
        };
        TableViewerEditor.create(
                viewer,
                focus,
                activation,
                ColumnViewerEditor.TABBING_HORIZONTAL
                        | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR
                        | ColumnViewerEditor.KEYBOARD_ACTIVATION);
        table.setData(FOCUS, focus);
        return focus;
    }

    /** A text editor that starts with the character that opened it, and stays open while its proposals are clicked. */
    public static TextCellEditor editor(Table table) {
        return new TextCellEditor(table) {
            @Override
            public void activate(@Nullable ColumnViewerEditorActivationEvent event) {
                super.activate(event);
                text.setData("first", event != null && isTyping(event) ? String.valueOf(event.character) : null);
                if (event != null && isOpening(event)) {
                    text.getDisplay().asyncExec(() -> Completion.listKeywords(text));
                }
            }

            @Override
            protected void doSetFocus() {
                super.doSetFocus();
                if (text.getData("first") instanceof String first) {
                    text.setData("first", null);
                    text.setText(first);
                    text.setSelection(1);
                }
            }

            @Override
            protected boolean dependsOnExternalFocusListener() {
                return false;
            }

            @Override
            protected void focusLost() {
                if (!Completion.isOpen(text)) {
                    super.focusLost();
                }
            }
        };
    }

    public static boolean opensCell(int keyCode, char character, int modifiers) {
        return keyCode == SWT.CR || keyCode == SWT.F2 || isTyping(character, modifiers);
    }

    private static boolean isTyping(ColumnViewerEditorActivationEvent event) {
        return event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED
                && isTyping(event.character, event.stateMask);
    }

    private static boolean isTyping(char character, int modifiers) {
        return character > ' ' && character != SWT.DEL && (modifiers & (SWT.MOD1 | SWT.ALT)) == 0;
    }

    /** With Enter, F2 or a double click, and not by typing or on the way to another cell. */
    private static boolean isOpening(ColumnViewerEditorActivationEvent event) {
        return event.eventType == ColumnViewerEditorActivationEvent.MOUSE_DOUBLE_CLICK_SELECTION
                || event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED && !isTyping(event);
    }
}
