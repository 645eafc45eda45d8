package org.heartwood.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.Progress;
import org.heartwood.core.display.Decimals;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.Numbers;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Picture;
import org.heartwood.report.document.Span;

/** A document being written in one language. Methods take the key of their text. */
public final class Draft {
    static final Messages TEXT = new Messages(Draft.class);

    /** Not that of 1,3-butadiene or of 1,000. */
    private static final Pattern COMMA = Pattern.compile("[、，]|(?<!\\d),|,(?!\\d)");

    final Numbering numbering = new Numbering();

    /** Where a draft is read, which decides how it is set. */
    private enum Use {
        /** On the command line, with its numbers and spellings. */
        SCREEN,
        /** The same in the window, which groups large figures. */
        WINDOW,
        /** A single page that is issued. */
        PAGE,
        /** A report, whose tables and figures are numbered. */
        REPORT
    }

    private final Locale locale;
    private final Use use;
    final Progress progress;
    private final List<Block> blocks = new ArrayList<>();

    /** A large study repeats its names and factors thousands of times. */
    private final Map<String, String> typeset = new HashMap<>();

    /** The suppliers' names where they are secret, since the author's own text may hold them too. */
    private final Optional<Pattern> secret;

    public Draft(Locale locale) {
        this(locale, Progress.NONE);
    }

    /** The progress can cancel the writing at each block and each row. */
    public Draft(Locale locale, Progress progress) {
        this(locale, Use.SCREEN, progress, List.of());
    }

    private Draft(Locale locale, Use use, Progress progress, List<String> secrets) {
        this.progress = progress;
        this.locale = locale;
        this.use = use;
        secret = secrets.stream()
                .sorted(Comparator.comparingInt(name -> -name.length()))
                .map(Draft::asAWord)
                .reduce((some, more) -> some + "|" + more)
                .map(names -> Pattern.compile(names, Pattern.CASE_INSENSITIVE));
    }

    /** A Latin name is not part of a longer word. One of a letter or two is a code, which tells nothing. */
    private static String asAWord(String name) {
        String start = name.matches("(?s)[A-Za-z].*") ? "(?<![A-Za-z])" : "";
        String end = name.matches("(?s).*[A-Za-z]") ? "(?![A-Za-z])" : "";
        return name.matches("\\p{ASCII}{1,2}|[\\d.]+|.") ? "(?!)" : start + Pattern.quote(name) + end;
    }

    public static Draft report(Subject subject, Locale locale, Progress progress) {
        return new Draft(
                locale,
                Use.REPORT,
                progress,
                subject.hides(Secret.SUPPLIERS) ? Secret.suppliers(subject.study()) : List.of());
    }

    public static Draft window(Locale locale) {
        return new Draft(locale, Use.WINDOW, Progress.NONE, List.of());
    }

    public static Draft page(Locale locale) {
        return new Draft(locale, Use.PAGE, Progress.NONE, List.of());
    }

    /** Whether it is for a reader other than the author. */
    boolean isIssued() {
        return use != Use.SCREEN && use != Use.WINDOW;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    public void add(Block block) {
        progress.check();
        blocks.add(block);
    }

    public void add(Tone tone, Message text) {
        add(paragraph(show(text), tone));
    }

    private static Paragraph paragraph(String shown, Tone tone) {
        return new Paragraph(Typography.marked(shown), tone);
    }

    public Locale locale() {
        return locale;
    }

    public String show(Message message) {
        String text = message.in(locale);
        if (secret.isPresent()) {
            text = secret.get()
                    .matcher(text)
                    .replaceAll(TEXT.get("withheld.name").in(locale));
        }
        return isIssued() ? typeset.computeIfAbsent(text, plain -> Typography.of(plain, locale)) : text;
    }

    /** A standard's own words, in which {@code _{…}} marks a subscript. */
    String words(Message message) {
        return Typography.marked(Span.marked(show(message)));
    }

    /** A calculated figure. The scale of the whole footprint, or of its table, sets its decimals. */
    String number(double value, double scale) {
        if (use == Use.WINDOW) {
            return Grouped.aligned(value, scale);
        }
        return isIssued() ? Decimals.aligned(value, scale) : Numbers.aligned(value, scale);
    }

    /** A figure of {@link Digits}. A command's output, which a script may read, has no separators. */
    String typed(String figure) {
        return use == Use.SCREEN ? figure.replace(",", "") : figure;
    }

    String signed(double value, double scale) {
        if (use == Use.WINDOW) {
            return Grouped.signed(value, scale);
        }
        return isIssued()
                ? Digits.signed(Math.abs(value) < 1e-12 * Math.abs(scale) ? 0 : value, scale)
                : Numbers.signed(value, scale);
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

    /** One note of those sentences that hold for the study, if any does. */
    public void note(List<Message> sentences) {
        if (!sentences.isEmpty()) {
            add(Tone.NOTE, sentences(sentences));
        }
    }

    public void figure(Message caption, Picture picture) {
        add(new Block.Figure(show(use == Use.REPORT ? numbering.figure(caption) : caption), picture));
    }

    /** Each column is the key of its heading, after "column."; a ">" before it marks a column of numbers. */
    Rows table(Message caption, String... columns) {
        return table(caption, Arrays.stream(columns).map(this::column).toList());
    }

    public Rows table(Message caption, List<Block.Column> columns) {
        return table(show(use == Use.REPORT ? numbering.table(caption) : caption), columns);
    }

    /** With no caption, as in a summary. */
    public Rows unnumbered(List<Block.Column> columns) {
        return table("", columns);
    }

    private Rows table(String caption, List<Block.Column> columns) {
        var table = new Block.Table(caption, columns, new ArrayList<>());
        add(table);
        return new Rows(table.rows());
    }

    /** A labelled value. Those that follow one another make one table. */
    public void fact(Message label, Object value) {
        if (blocks.isEmpty()
                || !(blocks.get(blocks.size() - 1) instanceof Block.Table last)
                || last.hasHeadings()
                || last.use() != Block.Use.DATA) {
            add(new Block.Table("", Collections.nCopies(2, new Block.Column("", false)), new ArrayList<>()));
        }
        new Rows(((Block.Table) blocks.get(blocks.size() - 1)).rows()).add(paragraph(show(label), Tone.STRONG), value);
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
    public Paragraph gap() {
        return new Paragraph(text("gap"), Tone.GAP);
    }

    /** A paragraph that the author has still to write. */
    public void gap(Message what) {
        add(Tone.GAP, TEXT.get("gap.of", what));
    }

    /** The user's text, or a gap if it is blank. */
    public Object orGap(String text) {
        return text.isBlank() ? gap() : text;
    }

    /** The author's own paragraphs. */
    public void paragraphs(String text) {
        text.lines().filter(line -> !line.isBlank()).forEach(line -> add(Tone.BODY, Message.of(line)));
    }

    /** What the author has written in a field for which the standard's outline has no place of its own. */
    void unlisted(Subject subject, Field field) {
        if (!subject.outline().fields().contains(field)) {
            paragraphs(subject.get(field));
        }
    }

    /** Says, once for a section, that this edition leaves something out. */
    void withheld() {
        Paragraph note = paragraph(text("withheld"), Tone.NOTE);
        if (blocks.isEmpty() || !blocks.get(blocks.size() - 1).equals(note)) {
            add(note);
        }
    }

    public List<Message> distinct(Stream<Message> names) {
        return names.map(this::show).distinct().map(Message::of).toList();
    }

    /** Parts of one sentence. */
    static Message clauses(List<Message> parts) {
        return language -> parts.stream()
                .map(part -> part.in(language))
                .collect(Collectors.joining(Message.isChinese(language) ? "，" : "; "));
    }

    /** The first few, and how many more there are. Semicolons part names that hold commas of their own. */
    public static Message some(Collection<Message> all, int most) {
        List<Message> shown =
                all.stream().limit(all.size() > most + 1 ? most : all.size()).toList();
        int more = all.size() - shown.size();
        return language -> {
            boolean commas = holdCommas(shown, language);
            Message first = commas ? semicolons(shown) : Message.list(shown);
            return (more == 0 ? first : TEXT.get(commas ? "and-more.commas" : "and-more", first, more)).in(language);
        };
    }

    /** In English, with "and" before the last. Semicolons part names that hold commas of their own. */
    public static Message all(List<Message> parts) {
        int last = parts.size() - 1;
        if (last < 1) {
            return Message.list(parts);
        }
        List<Message> first = parts.subList(0, last);
        return language -> (holdCommas(parts, language)
                        ? TEXT.get("and.commas", semicolons(first), parts.get(last))
                        : TEXT.get("and", first, parts.get(last)))
                .in(language);
    }

    private static boolean holdCommas(List<Message> names, Locale language) {
        return names.stream().anyMatch(name -> COMMA.matcher(name.in(language)).find());
    }

    public static Message sentences(List<Message> sentences) {
        return language -> sentences.stream()
                .map(sentence -> sentence.in(language))
                .collect(Collectors.joining(Message.isChinese(language) ? "" : " "));
    }

    public static Message semicolons(List<Message> parts) {
        return language -> parts.stream()
                .map(part -> part.in(language))
                .collect(Collectors.joining(Message.isChinese(language) ? "；" : "; "));
    }

    /** A name with its process's, and without brackets within brackets. */
    static Message placed(Message name, String process) {
        return TEXT.get(process.contains("(") || process.contains("（") ? "placed.path" : "placed", name, process);
    }

    Block.Column column(String key) {
        return new Block.Column(Typography.marked(text("column." + key.replace(">", ""))), key.startsWith(">"));
    }

    /** The rows of a table. A cell is a message, a paragraph, or anything else as its string. */
    public final class Rows {
        private final List<List<Paragraph>> rows;

        private Rows(List<List<Paragraph>> rows) {
            this.rows = rows;
        }

        public void add(Object... cells) {
            add(Tone.BODY, List.of(cells));
        }

        public void total(Object... cells) {
            add(Tone.STRONG, List.of(cells));
        }

        public void add(Tone tone, List<? extends @NonNull Object> cells) {
            progress.check();
            rows.add(cells.stream()
                    .map(cell -> cell instanceof Paragraph own
                            ? own
                            : paragraph(
                                    show(cell instanceof Message message ? message : Message.of(cell.toString())),
                                    tone))
                    .toList());
        }
    }
}
