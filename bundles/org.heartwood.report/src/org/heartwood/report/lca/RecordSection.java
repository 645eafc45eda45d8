package org.heartwood.report.lca;

import static org.heartwood.report.lca.Prose.TEXT;

import java.util.List;
import org.heartwood.core.host.Release;
import org.heartwood.report.Draft;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Report;
import org.heartwood.report.document.ReportSection;

/** The annex of an LCA report that says what it was calculated from. */
public final class RecordSection implements ReportSection {
    @Override
    public List<Block> write(Report report) {
        Draft draft = Draft.page(report.locale());
        draft.add(Block.Tone.BODY, TEXT.get("record.lead"));
        draft.fact(TEXT.get("fact.software"), "Heartwood " + Release.version());
        draft.fact(TEXT.get("fact.fingerprint"), report.fingerprint());
        return draft.blocks();
    }
}
