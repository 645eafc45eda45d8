package org.heartwood.report.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Block.Use;

/** How blocks follow one another: the space above each, and which may not be parted by the end of a page. */
final class Spacing {
    /** A paragraph of more characters is no mere introduction to the table after it. */
    private static final int BRIEF = 200;

    /** So many blocks stay with the signatures or the figure that close their section. */
    private static final int CLOSING = 4;

    private Spacing() {}

    /** In pixels. */
    static int above(List<Block> blocks, int index) {
        Block block = blocks.get(index);
        Block before = index == 0 ? new Block.PageBreak() : blocks.get(index - 1);
        if (block instanceof Block.Title title) {
            return !title.cover() ? 0 : index == 0 ? 90 : 50;
        } else if (block instanceof Block.Heading heading) {
            return heading.level() == 1 ? 22 : before instanceof Block.Heading ? 8 : 14;
        } else if (before instanceof Block.PageBreak || block instanceof Block.PageBreak) {
            return 0;
        } else if (block instanceof Block.Table table) {
            return switch (table.use()) {
                case COVER -> 48;
                case SYMBOLS -> 2;
                case DATA, SIGNATURES, HEADLINE ->
                    before instanceof Block.Heading ? 6 : before instanceof Block.Figure ? 18 : 12;
            };
        } else if (block instanceof Block.Paragraph paragraph) {
            return index + 1 < blocks.size() && isLabel(block, blocks.get(index + 1)) ? 26 : above(paragraph, before);
        }
        return isLabel(before, block) ? 6 : 16;
    }

    private static int above(Block.Paragraph paragraph, Block before) {
        if (before instanceof Block.Figure figure) {
            return figure.caption().isEmpty() ? 24 : 12;
        }
        return before instanceof Block.Table && paragraph.tone() != Tone.NOTE ? 12 : 6;
    }

    /** A strong line names the chart under it, which has no caption. */
    private static boolean isLabel(Block block, Block next) {
        return block instanceof Block.Paragraph paragraph
                && paragraph.tone() == Tone.STRONG
                && next instanceof Block.Figure figure
                && figure.caption().isEmpty();
    }

    static boolean keptWithNext(List<Block> blocks, int index) {
        if (index + 1 == blocks.size() || blocks.get(index + 1) instanceof Block.PageBreak) {
            return false;
        }
        Block block = blocks.get(index);
        Block next = blocks.get(index + 1);
        if (block instanceof Block.Heading
                || block instanceof Block.Title
                || isLabel(block, next)
                || leadsToAClose(blocks, index)) {
            return true;
        } else if (block instanceof Block.Paragraph paragraph) {
            boolean opensSection = index > 0 && blocks.get(index - 1) instanceof Block.Heading;
            return paragraph.text().endsWith(":")
                    || paragraph.text().endsWith("：")
                    || next instanceof Block.Paragraph boxes && isTicked(boxes)
                    || next instanceof Block.Table
                            && opensSection
                            && paragraph.text().length() < BRIEF
                    || isSymbols(blocks, index + 1)
                    || (paragraph.isEquation()
                            ? isSymbols(blocks, index + 2)
                            : next instanceof Block.Paragraph following && following.isEquation());
        }
        return block instanceof Block.Table && next instanceof Block.Paragraph note && note.tone() == Tone.NOTE;
    }

    private static boolean isSymbols(List<Block> blocks, int index) {
        return index < blocks.size() && blocks.get(index) instanceof Block.Table table && table.use() == Use.SYMBOLS;
    }

    /** Signatures, or the last figure before a page break, would otherwise stand alone on their page. */
    private static boolean leadsToAClose(List<Block> blocks, int index) {
        return IntStream.range(index + 1, Math.min(blocks.size(), index + 1 + CLOSING))
                .takeWhile(i -> !(blocks.get(i) instanceof Block.Heading || blocks.get(i) instanceof Block.PageBreak))
                .anyMatch(i -> blocks.get(i) instanceof Block.Table table && table.use() == Use.SIGNATURES
                        || blocks.get(i) instanceof Block.Figure
                                && blocks.get(index) instanceof Block.Paragraph
                                && i + 1 < blocks.size()
                                && blocks.get(i + 1) instanceof Block.PageBreak);
    }

    private static boolean isTicked(Block.Paragraph paragraph) {
        return paragraph.text().startsWith("☑") || paragraph.text().startsWith("□");
    }
}
