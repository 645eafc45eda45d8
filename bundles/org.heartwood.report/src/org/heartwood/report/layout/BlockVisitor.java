package org.heartwood.report.layout;

import org.heartwood.report.document.Block;

/**
 * Does something with each kind of block. A new kind gets a method here, and the compiler then names every writer that
 * lacks it. This is no API, since a new method would break the plug-ins that implement it.
 *
 * @param <X> what drawing a figure may throw
 */
public interface BlockVisitor<X extends Exception> {
    void title(Block.Title title);

    void pageBreak();

    void contents(Block.Contents contents);

    void heading(Block.Heading heading);

    void paragraph(Block.Paragraph paragraph);

    void table(Block.Table table);

    void figure(Block.Figure figure) throws X;

    default void visit(Block block) throws X {
        if (block instanceof Block.Title title) {
            title(title);
        } else if (block instanceof Block.PageBreak) {
            pageBreak();
        } else if (block instanceof Block.Contents contents) {
            contents(contents);
        } else if (block instanceof Block.Heading heading) {
            heading(heading);
        } else if (block instanceof Block.Paragraph paragraph) {
            paragraph(paragraph);
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Figure figure) {
            figure(figure);
        } else {
            throw new IllegalArgumentException("BlockVisitor has no method for " + block);
        }
    }
}
