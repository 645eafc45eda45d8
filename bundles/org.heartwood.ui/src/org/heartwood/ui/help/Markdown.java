package org.heartwood.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.heartwood.ui.help.Piece.Span;
import org.heartwood.ui.help.Piece.Words;

/** Reads a Markdown file into pieces. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final Pattern CHINESE_END = Pattern.compile("[\\p{IsHan}，。；：、）”]$");

    private final Path file;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();

    private Markdown(Path file) {
        this.file = file;
    }

    static List<Piece> read(Path file) throws IOException {
        var markdown = new Markdown(file);
        markdown.block(PARSER.parse(Files.readString(file)), 0, "");
        return markdown.pieces;
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private void block(Node node, int depth, String marker) {
        if (node instanceof Heading heading) {
            Words words = words(heading);
            pieces.add(new Piece.Heading(heading.getLevel(), anchor(words.text()), words));
        } else if (node instanceof Paragraph) {
            paragraph(node, depth, marker);
        } else if (node instanceof FencedCodeBlock code) {
            pieces.add(new Piece.Listing(depth, code.getLiteral().stripTrailing()));
        } else if (node instanceof IndentedCodeBlock code) {
            pieces.add(new Piece.Listing(depth, code.getLiteral().stripTrailing()));
        } else if (node instanceof TableBlock) {
            pieces.add(new Piece.Rows(children(node).stream()
                    .flatMap(headOrBody -> children(headOrBody).stream())
                    .map(row -> children(row).stream().map(Markdown::words).toList())
                    .toList()));
        } else if (node instanceof ListBlock) {
            int number = node instanceof OrderedList list ? list.getMarkerStartNumber() : 0;
            for (Node item : children(node)) {
                block(item, depth + 1, node instanceof OrderedList ? number + "." : "•");
                number++;
            }
        } else {
            children(node).forEach(child -> block(child, depth, child.getPrevious() == null ? marker : ""));
        }
    }

    /** Its pictures follow its words. */
    private void paragraph(Node node, int depth, String marker) {
        Words words = words(node);
        if (!words.text().isBlank()) {
            pieces.add(new Piece.Paragraph(depth, marker, words));
        }
        for (Node child : children(node)) {
            if (child instanceof Image image) {
                pieces.add(new Piece.Picture(
                        file.resolveSibling(image.getDestination()),
                        words(image).text()));
            }
        }
    }

    /** By GitHub's rule, so that one link serves there and here. */
    private String anchor(String heading) {
        String anchor = heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
        int earlier = anchors.merge(anchor, 1, Integer::sum) - 1;
        return earlier == 0 ? anchor : anchor + "-" + earlier;
    }

    private static Words words(Node node) {
        List<Span> spans = new ArrayList<>();
        inline(node, Span.PLAIN, spans);
        return new Words(spans);
    }

    private static void inline(Node parent, Span style, List<Span> spans) {
        for (Node node : children(parent)) {
            if (node instanceof Text text) {
                spans.add(style.with(text.getLiteral()));
            } else if (node instanceof HtmlInline tag) {
                spans.add(style.with(tag.getLiteral()));
            } else if (node instanceof Code code) {
                spans.add(new Span(code.getLiteral(), style.bold(), style.italic(), true, style.link()));
            } else if (node instanceof HardLineBreak) {
                spans.add(style.with("\n"));
            } else if (node instanceof SoftLineBreak) {
                // Chinese has no spaces between its words.
                if (spans.isEmpty()
                        || !CHINESE_END
                                .matcher(spans.get(spans.size() - 1).text())
                                .find()) {
                    spans.add(style.with(" "));
                }
            } else if (!(node instanceof Image)) {
                boolean bold = style.bold() || node instanceof StrongEmphasis;
                boolean italic = style.italic() || node instanceof Emphasis;
                String target = node instanceof Link link ? link.getDestination() : style.link();
                inline(node, new Span("", bold, italic, false, target), spans);
            }
        }
    }
}
