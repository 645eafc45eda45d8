package org.heartwood.report.table;

import java.io.IOException;
import java.util.List;
import org.heartwood.core.InputException;

/** A report format that can also write any tables as the worksheets of a workbook. */
public interface WorkbookFormat {
    byte[] write(List<Tabulation> sheets) throws InputException, IOException;
}
