package org.heartwood.report.document;

import java.util.List;
import org.heartwood.core.InputException;

/**
 * A contribution to the extension point {@code org.heartwood.report.sections}: an annex after a report's others. A report
 * that keeps anything secret has none.
 */
public interface ReportSection {
    /**
     * Called for each report, on any thread. The report is still being written, so do not ask it for its document.
     *
     * @return paragraphs, tables, headings and page breaks, in the report's language; or none, to leave the annex out.
     *     Heartwood numbers the headings, and the tables that have a caption. Each row of a table has a cell for each column
     * @throws InputException to refuse the whole report
     */
    List<Block> write(Report report) throws InputException;
}
