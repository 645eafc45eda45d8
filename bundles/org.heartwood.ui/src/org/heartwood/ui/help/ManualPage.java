package org.heartwood.ui.help;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One Markdown file of the manual. */
public record ManualPage(Path file, List<Piece> pieces) {
    static final String ENGLISH = ".md";
    static final String CHINESE = ".zh.md";

    public boolean isChinese() {
        return file.toString().endsWith(CHINESE);
    }

    /** The file that has this page in the other language, if anyone has written it. */
    Path counterpart() {
        String name = String.valueOf(file.getFileName());
        return file.resolveSibling(isChinese() ? name.replace(CHINESE, ENGLISH) : name.replace(ENGLISH, CHINESE));
    }

    List<Piece.Heading> headings() {
        return pieces.stream()
                .filter(Piece.Heading.class::isInstance)
                .map(Piece.Heading.class::cast)
                .toList();
    }

    List<String> anchors() {
        return headings().stream().map(Piece.Heading::anchor).toList();
    }

    public String title() {
        return headings().stream().map(Piece::text).findFirst().orElse(String.valueOf(file.getFileName()));
    }

    /** The targets of its links, in order. */
    public List<String> links() {
        return pieces.stream()
                .flatMap(piece -> piece instanceof Piece.Rows table
                        ? table.rows().stream().flatMap(List::stream)
                        : piece instanceof Piece.Paragraph paragraph ? Stream.of(paragraph.words()) : Stream.empty())
                .flatMap(words -> words.spans().stream())
                .map(Piece.Span::link)
                .filter(link -> !link.isEmpty())
                .toList();
    }
}
