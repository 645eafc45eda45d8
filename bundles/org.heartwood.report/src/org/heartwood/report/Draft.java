package org.heartwood.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Picture;

/** A document being written in one language. Methods take the key of their text. */
public final class Draft {
    static final Messages TEXT = new Messages(Draft.class);

    private final Locale locale;
    private final List<Block> blocks = new ArrayList<>();

    public Draft(Locale locale) {
        this.locale = locale;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    public void add(Block block) {
        blocks.add(block);
    }

    public void add(Tone tone, Message text) {
        add(new Paragraph(show(text), tone));
    }

    String show(Message message) {
        return message.in(locale);
    }

    String text(String key, Object... arguments) {
        return show(TEXT.get(key, arguments));
    }

    void heading(int level, String key, Object... arguments) {
        add(new Block.Heading(level, text(key, arguments)));
    }

    void say(String key, Object... arguments) {
        add(Tone.BODY, TEXT.get(key, arguments));
    }

    void note(String key, Object... arguments) {
        add(Tone.NOTE, TEXT.get(key, arguments));
    }

    void figure(Message caption, Picture picture) {
        add(new Block.Figure(show(caption), picture));
    }

    /** Each column is the key of its heading, after "column."; a ">" before it marks a column of numbers. */
    Rows table(Message caption, String... columns) {
        return table(caption, Arrays.stream(columns).map(this::column).toList());
    }

    Rows table(Message caption, List<Block.Column> columns) {
        var table = new Block.Table(show(caption), columns, new ArrayList<>());
        add(table);
        return new Rows(table.rows());
    }

    Block.Column column(String key) {
        return new Block.Column(text("column." + key.replace(">", "")), key.startsWith(">"));
    }

    /** The rows of a table. A cell is a message, a paragraph, or anything else as its string. */
    final class Rows {
        private final List<List<Paragraph>> rows;

        private Rows(List<List<Paragraph>> rows) {
            this.rows = rows;
        }

        void add(Object... cells) {
            add(Tone.BODY, List.of(cells));
        }

        void total(Object... cells) {
            add(Tone.STRONG, List.of(cells));
        }

        void add(Tone tone, List<? extends @NonNull Object> cells) {
            rows.add(cells.stream()
                    .map(cell -> cell instanceof Paragraph own
                            ? own
                            : new Paragraph(cell instanceof Message message ? show(message) : cell.toString(), tone))
                    .toList());
        }
    }
}
