package org.heartwood.io.sheet.internal;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.standard.Standard;

/** The one format of sheet in which blank forms are written too. */
public final class XlsxImporter extends SheetImporter {
    @Override
    public Optional<byte[]> template(Catalog catalog, Standard standard, Locale locale)
            throws IOException, InputException {
        return Optional.of(BlankWorkbook.of(catalog, standard, locale));
    }
}
