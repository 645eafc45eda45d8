package org.heartwood.ui.widgets;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.core.result.Finding;
import org.heartwood.edit.session.Reading;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/** What was assumed or skipped in reading: each cause once, with all its places. It wraps, scrolls and can be copied. */
public final class NoticeList {
    private static final int INDENT = 10;

    private final StyledText control;

    public NoticeList(Composite parent, String id) {
        control = Ui.named(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), id, text("notices"));
        control.setFont(Ui.font(12, false));
        control.setBackground(Ui.colour(Colours.PAPER));
        control.setForeground(Ui.colour(Colours.INK));
        control.setMargins(10, 6, 10, 6);
        control.setLineSpacing(2);
        control.setWrapIndent(INDENT);
        control.setAlwaysShowScrollBars(false);
    }

    public StyledText control() {
        return control;
    }

    public void show(List<Reading> readings) {
        control.setText("");
        for (Reading reading : readings) {
            append(reading.title(), Colours.ACCENT, SWT.BOLD);
            Map<String, List<Finding>> byCause = new LinkedHashMap<>();
            reading.notices()
                    .forEach(notice -> byCause.computeIfAbsent(Ui.show(notice.message()), cause -> new ArrayList<>())
                            .add(notice));
            // The rare first, so that a cause with hundreds of places buries no other.
            byCause.entrySet().stream()
                    .sorted(Comparator.comparingInt(cause -> cause.getValue().size()))
                    .forEach(cause -> {
                        int count = cause.getValue().size();
                        append(
                                "• " + (count == 1 ? cause.getKey() : text("notices.places", cause.getKey(), count)),
                                Colours.INK,
                                SWT.NORMAL);
                        List<String> places = places(reading.file(), cause.getValue());
                        if (!places.isEmpty()) {
                            int first = control.getLineCount();
                            append(String.join("\n", places), Colours.MUTED, SWT.NORMAL);
                            control.setLineIndent(first, control.getLineCount() - first, 2 * INDENT);
                        }
                    });
        }
    }

    /** Without the file's name, which stands above them. */
    private static List<String> places(String file, List<Finding> notices) {
        return notices.stream()
                .map(notice -> Ui.show(notice.place().text()).replaceFirst("^" + Pattern.quote(file) + "[,，]? ?", ""))
                .filter(place -> !place.isEmpty())
                .distinct()
                .toList();
    }

    private void append(String paragraph, int colour, int weight) {
        int start = control.getCharCount();
        control.append((start == 0 ? "" : "\n") + paragraph);
        control.setStyleRange(new StyleRange(start, control.getCharCount() - start, Ui.colour(colour), null, weight));
    }
}
