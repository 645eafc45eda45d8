package org.heartwood.io.jsonld.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Exporter.Export;
import org.heartwood.core.result.Result;
import org.heartwood.foreign.ModelWriter;
import org.heartwood.foreign.StudyModel;

/** Writes a study's unit processes as they were modelled, with a product system and the method that gives its footprint. */
public final class JsonLdModelWriter implements ModelWriter {
    @Override
    public List<String> extensions() {
        return List.of("zip");
    }

    @Override
    public Export write(StudyModel study, Result result, Locale locale) throws IOException {
        var writer = new EntityWriter(study, result, locale);
        return new Export(writer.bytes(), writer.remarks());
    }
}
