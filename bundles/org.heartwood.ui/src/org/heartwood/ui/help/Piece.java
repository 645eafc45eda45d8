package org.heartwood.ui.help;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A block of a page of the manual. */
sealed interface Piece {
    /** Its words, without their styles. */
    String text();

    /** Words in one style. {@code link} is "" or a target as Markdown has it. */
    record Span(String text, boolean bold, boolean italic, boolean code, String link) {
        static final Span PLAIN = new Span("", false, false, false, "");

        Span with(String words) {
            return new Span(words, bold, italic, code, link);
        }
    }

    record Words(List<Span> spans) {
        String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }
    }

    record Heading(int level, String anchor, Words words) implements Piece {
        @Override
        public String text() {
            return words.text();
        }
    }

    /** {@code depth} counts the lists around it, and {@code marker} is its bullet or number, if it has one. */
    record Paragraph(int depth, String marker, Words words) implements Piece {
        @Override
        public String text() {
            return words.text();
        }
    }

    record Listing(int depth, String text) implements Piece {}

    /** The first row has the headings. */
    record Rows(List<List<Words>> rows) implements Piece {
        @Override
        public String text() {
            return rows.stream()
                    .map(row -> row.stream().map(Words::text).collect(Collectors.joining("\t")))
                    .collect(Collectors.joining("\n"));
        }
    }

    record Picture(Path file, String text) implements Piece {}
}
