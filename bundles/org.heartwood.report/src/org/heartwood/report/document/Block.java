package org.heartwood.report.document;

import java.util.List;

/** A part of a document, in one language. */
public sealed interface Block {
    enum Tone {
        BODY,
        STRONG,
        NOTE,
        WARNING,
        /** Something that the author has still to fill in. */
        GAP
    }

    /** The head of a cover or of a single page. */
    record Title(String text, String subtitle, boolean cover) implements Block {}

    record PageBreak() implements Block {}

    /** The place for a list of the document's headings. */
    record Contents(String title) implements Block {}

    /** Levels are 1 and 2. */
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text, Tone tone) implements Block {}

    record Column(String heading, boolean numeric) {}

    /** A table whose headings are all blank is a list of labelled fields. */
    record Table(String caption, List<Column> columns, List<List<Paragraph>> rows) implements Block {
        public boolean hasHeadings() {
            return columns.stream().anyMatch(column -> !column.heading.isEmpty());
        }
    }

    record Figure(String caption, Picture picture) implements Block {}
}
