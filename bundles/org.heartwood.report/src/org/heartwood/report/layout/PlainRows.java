package org.heartwood.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.report.document.Block;

/** A document's words and tables as rows of cells, for a spreadsheet or a screen reader. */
public final class PlainRows implements BlockVisitor<RuntimeException> {
    private final List<List<String>> rows = new ArrayList<>();

    private PlainRows() {}

    public static List<List<String>> of(List<Block> blocks) {
        var plain = new PlainRows();
        blocks.forEach(plain::visit);
        return plain.rows;
    }

    @Override
    public void title(Block.Title title) {
        rows.add(List.of(title.text()));
        rows.add(List.of(title.subtitle()));
    }

    @Override
    public void heading(Block.Heading heading) {
        rows.add(List.of(heading.text()));
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        rows.add(List.of(paragraph.text()));
    }

    @Override
    public void table(Block.Table table) {
        rows.add(List.of(table.caption()));
        rows.add(table.columns().stream().map(Block.Column::heading).toList());
        table.rows()
                .forEach(row -> rows.add(row.stream().map(Block.Paragraph::text).toList()));
    }

    @Override
    public void figure(Block.Figure figure) {
        rows.add(List.of(figure.caption()));
    }

    /** Rows have no pages. */
    @Override
    public void pageBreak() {}

    /** The headings have rows of their own. */
    @Override
    public void contents(Block.Contents contents) {}
}
