package org.heartwood.foreign;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Exporter.Export;
import org.heartwood.core.result.Result;

/** Writes a format of model. It is contributed to {@code org.heartwood.foreign.modelWriters}, with the id that follows {@code --to}. */
public interface ModelWriter {
    /** In lower case, without dots; the usual one first. */
    List<String> extensions();

    /** The file, and what of the model is different in the format. */
    Export write(StudyModel study, Result result, Locale locale) throws IOException;
}
