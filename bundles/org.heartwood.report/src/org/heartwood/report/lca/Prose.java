package org.heartwood.report.lca;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.Numbers;
import org.heartwood.report.Digits;
import org.heartwood.report.Draft;
import org.heartwood.report.SharedParts;
import org.heartwood.report.Subject;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Tone;

/** Writes into a draft in this package's words. Methods take the key of their text. */
record Prose(Draft draft, SharedParts shared) {
    static final Messages TEXT = new Messages(Prose.class);

    /** How many names a sentence lists. */
    static final int MOST_NAMES = 12;

    Prose(Draft draft, Subject subject) {
        this(draft, new SharedParts(draft, subject));
    }

    void chapter(String key) {
        shared.heading(Outline.Level.CHAPTER, TEXT.get("chapter." + key));
    }

    void section(String key) {
        shared.heading(Outline.Level.SECTION, TEXT.get("section." + key));
    }

    void annex(String key) {
        shared.heading(Outline.Level.ANNEX, TEXT.get("annex." + key));
    }

    void say(String key, Object... arguments) {
        say(List.of(TEXT.get(key, arguments)));
    }

    void say(List<Message> sentences) {
        draft.add(Tone.BODY, Draft.sentences(sentences));
    }

    void bullet(Message text) {
        say("bullet", text);
    }

    void note(String key, Object... arguments) {
        draft.add(Tone.NOTE, TEXT.get(key, arguments));
    }

    void fact(String key, Object value) {
        draft.fact(TEXT.get("fact." + key), value);
    }

    /** Each column is the key of its heading, after "column."; a ">" before it marks a column of numbers. */
    List<Block.Column> columns(List<String> keys) {
        return keys.stream()
                .map(key -> shared.column(TEXT.get("column." + key.replace(">", "")), key.startsWith(">")))
                .toList();
    }

    Draft.Rows table(Message caption, String... columns) {
        return draft.table(caption, columns(List.of(columns)));
    }

    /** The first few, each once. */
    Message some(Stream<Message> names) {
        return Draft.some(draft.distinct(names), MOST_NAMES);
    }

    static Message names(Collection<Indicator> indicators) {
        return Draft.all(indicators.stream().map(Indicator::name).toList());
    }

    /** With a word in place of a long list. */
    static Message names(List<Indicator> some, List<Indicator> all) {
        List<Indicator> others =
                all.stream().filter(each -> !some.contains(each)).toList();
        if (some.size() <= 2 || some.size() <= 3 * others.size()) {
            return names(some);
        }
        return others.isEmpty() ? TEXT.get("indicators.all") : TEXT.get("indicators.all-but", names(others));
    }

    /** Each on a line of its own, for a cell. */
    static Message lines(List<Message> parts) {
        return locale -> parts.isEmpty()
                ? "-"
                : parts.stream().map(part -> part.in(locale)).collect(Collectors.joining("\n"));
    }

    /** A dash if it is unknown. */
    static String share(double fraction) {
        return Double.isFinite(fraction) ? Digits.percent(fraction, 1) : "-";
    }

    /** A relative change, with its sign. */
    static String change(double fraction) {
        if (!Double.isFinite(fraction)) {
            return "-";
        }
        String size = Numbers.percent(Math.abs(fraction), 1);
        return size.equals("0.0%") ? size : (fraction > 0 ? "+" : "-") + size;
    }

    /** In words that all flow lists share. */
    static Message compartment(ElementaryFlow flow) {
        Compartment where = Compartment.of(flow.compartment());
        if (where.medium() == Compartment.Medium.UNKNOWN) {
            return Message.of(flow.compartment());
        }
        Message medium = TEXT.get("medium." + Keys.of(where.medium()));
        // The federal list files crude oil under "water/subterranean", and natural gas under "air/subterranean".
        Compartment.Part within = where.medium() == Compartment.Medium.RESOURCE
                        && flow.compartment().toLowerCase(Locale.ROOT).contains("subterranean")
                ? Compartment.Part.FROM_GROUND
                : where.part();
        Message part = within == Compartment.Part.UNSPECIFIED
                ? medium
                : TEXT.get("within", medium, TEXT.get("part." + Keys.of(within)));
        return where.longTerm() ? TEXT.get("long-term", part) : part;
    }
}
