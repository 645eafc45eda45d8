package org.heartwood.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Runs inside the built product, for ProductWindow. It keeps what the window shows in screen.txt, as lines of "X Y TEXT". */
public final class Probe implements IStartup {
    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(Probe::write);
    }

    private static void write() {
        Display display = Display.getCurrent();
        String screen = Stream.of(display.getShells()).flatMap(Probe::texts).collect(Collectors.joining("\n"));
        try {
            Files.move(
                    Files.writeString(Path.of("screen.tmp"), screen),
                    Path.of("screen.txt"),
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        display.timerExec(200, Probe::write);
    }

    private static Stream<String> texts(Control control) {
        if (!control.isVisible()) {
            return Stream.empty();
        }
        var corner = new Rectangle(0, 0, 10, 10);
        Stream<String> own = Stream.empty();
        if (control instanceof Label label) {
            own = Stream.of(line(label, corner, label.getText()));
        } else if (control instanceof Text text) {
            own = Stream.of(line(text, corner, text.getText()));
        } else if (control instanceof Table table && table.getColumnCount() == 2) {
            own = Stream.of(table.getItems())
                    .map(row -> line(table, row.getBounds(0), row.getText(0) + "|" + row.getText(1)));
        } else if (control instanceof CTabFolder folder) {
            own = Stream.of(folder.getItems())
                    .filter(tab -> tab.isShowing())
                    .map(tab ->
                            line(folder, tab.getBounds(), "[" + tab.getText().strip() + "]"));
        }
        return control instanceof Composite parent
                ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(Probe::texts))
                : own;
    }

    private static String line(Control control, Rectangle within, String text) {
        Point middle = control.toDisplay(within.x + within.width / 2, within.y + within.height / 2);
        return middle.x + " " + middle.y + " " + text.replace('\n', ' ');
    }
}
