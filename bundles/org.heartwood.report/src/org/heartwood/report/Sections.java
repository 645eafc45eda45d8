package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Report;
import org.heartwood.report.document.ReportSection;
import org.heartwood.runtime.Part;
import org.heartwood.runtime.Parts;

/** Writes the contributions to {@code org.heartwood.report.sections} as annexes. */
public record Sections(Parts parts, Report report, Subject subject) {
    /** @param kind "footprint" or "lca", as the attribute {@code only} has it */
    public void write(Draft draft, String kind) throws InputException {
        if (subject.hidesAny()) {
            return;
        }
        var shared = new SharedParts(draft, subject);
        for (Part part : parts.of(Parts.SECTIONS)) {
            if (!List.of("", kind).contains(part.attribute("only"))) {
                continue;
            }
            Optional<List<Block>> blocks = part.attempt(() -> part.create(ReportSection.class).write(report).stream()
                    .map(Sections::checked)
                    .toList());
            if (blocks.isEmpty()) {
                // A reader must not take the report for whole.
                shared.heading(Outline.Level.ANNEX, part.name());
                draft.add(Block.Tone.WARNING, TEXT.get("section.failed", part.plugin()));
            } else if (!blocks.get().isEmpty()) {
                shared.heading(Outline.Level.ANNEX, part.name());
                blocks.get().forEach(block -> add(block, shared));
                if (part.isUsers()) {
                    draft.note("section.plugin", part.release());
                }
            }
        }
    }

    /** A block that no format could draw is refused here, where its plug-in is known. */
    private static Block checked(Block block) {
        if (block instanceof Block.Table table) {
            List<Block.Column> columns = List.copyOf(table.columns());
            List<List<Block.Paragraph>> rows = new ArrayList<>();
            table.rows().forEach(row -> rows.add(List.copyOf(row)));
            if (columns.isEmpty() || rows.stream().anyMatch(row -> row.size() != columns.size())) {
                throw new IllegalArgumentException("A table needs columns, and in each row a cell for each of them");
            }
            return new Block.Table(table.caption(), columns, rows);
        }
        if (block instanceof Block.Paragraph || block instanceof Block.Heading || block instanceof Block.PageBreak) {
            return block;
        }
        throw new IllegalArgumentException(
                "A section cannot hold a " + block.getClass().getSimpleName());
    }

    private static void add(Block block, SharedParts shared) {
        Draft draft = shared.draft();
        if (block instanceof Block.Heading heading) {
            shared.heading(Outline.Level.SECTION, Message.of(heading.text()));
        } else if (block instanceof Block.Table table && !table.caption().isEmpty()) {
            Draft.Rows rows = draft.table(Message.of(table.caption()), table.columns());
            table.rows().forEach(row -> rows.add(Block.Tone.BODY, row));
        } else {
            draft.add(block);
        }
    }
}
