package org.heartwood.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.Progress;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Picture;

/** A document being written in one language. Methods take the key of their text. */
public final class Draft {
    static final Messages TEXT = new Messages(Draft.class);

    final Numbering numbering = new Numbering();

    private final Locale locale;
    private final boolean numbered;
    private final Progress progress;
    private final List<Block> blocks = new ArrayList<>();

    public Draft(Locale locale) {
        this(locale, Progress.NONE);
    }

    /** The progress can cancel the writing at each block and each row. */
    public Draft(Locale locale, Progress progress) {
        this(locale, false, progress);
    }

    /** With {@code numbered}, tables and figures get numbers before their captions. */
    Draft(Locale locale, boolean numbered, Progress progress) {
        this.progress = progress;
        this.locale = locale;
        this.numbered = numbered;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    public void add(Block block) {
        progress.check();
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
        add(new Block.Figure(show(numbered ? numbering.figure(caption) : caption), picture));
    }

    /** Each column is the key of its heading, after "column."; a ">" before it marks a column of numbers. */
    Rows table(Message caption, String... columns) {
        return table(caption, Arrays.stream(columns).map(this::column).toList());
    }

    Rows table(Message caption, List<Block.Column> columns) {
        var table = new Block.Table(show(numbered ? numbering.table(caption) : caption), columns, new ArrayList<>());
        add(table);
        return new Rows(table.rows());
    }

    /** A labelled value. Those that follow one another make one table. */
    void fact(Message label, Object value) {
        if (blocks.isEmpty() || !(blocks.get(blocks.size() - 1) instanceof Block.Table last) || last.hasHeadings()) {
            add(new Block.Table("", Collections.nCopies(2, new Block.Column("", false)), new ArrayList<>()));
        }
        new Rows(((Block.Table) blocks.get(blocks.size() - 1)).rows())
                .add(new Paragraph(show(label), Tone.STRONG), value);
    }

    void fact(String key, Object value) {
        fact(TEXT.get("fact." + key), value);
    }

    /** Says where the rows are that a table had no room for. */
    void rest(int all, int shown) {
        if (all > shown) {
            note("more.in-trace", all - shown);
        }
    }

    /** A cell that the author has still to fill. */
    Paragraph gap() {
        return new Paragraph(text("gap"), Tone.GAP);
    }

    /** A paragraph that the author has still to write. */
    void gap(Message what) {
        add(Tone.GAP, TEXT.get("gap.of", what));
    }

    /** The user's text, or a gap if it is blank. */
    Object orGap(String text) {
        return text.isBlank() ? gap() : text;
    }

    /** The first few, and how many more there are. */
    static Message some(Collection<Message> all, int most) {
        Message first = Message.list(all.stream().limit(most).toList());
        return all.size() > most ? TEXT.get("and-more", first, all.size() - most) : first;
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
            progress.check();
            rows.add(cells.stream()
                    .map(cell -> cell instanceof Paragraph own
                            ? own
                            : new Paragraph(cell instanceof Message message ? show(message) : cell.toString(), tone))
                    .toList());
        }
    }
}
