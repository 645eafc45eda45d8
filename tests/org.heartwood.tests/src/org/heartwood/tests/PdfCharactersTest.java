package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.INSTALLATION;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.study.Inventory;
import org.heartwood.diagram.Positions;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;

class PdfCharactersTest {
    /** Chess symbols came with Unicode 12, and none of the fonts that reports use has them. */
    private static final String RARE = Character.toString(0x1FA00);

    @Test
    void aSymbolThatNoFontHasIsNamedWithItsPlace() throws Exception {
        Inventory study =
                saveAndLoad(read(withProduct("material,oak " + RARE + " top,2,kg,factor=1")), Request.under(ISO));
        var dossier = new Dossier(CATALOG, study, Positions.of(StudyMaker.of(study)), "", evidence -> Optional.empty());
        InputException refusal = assertThrows(
                InputException.class,
                () -> new Edition(Edition.formats(INSTALLATION), dossier, Locale.ENGLISH, Edition.Kind.FULL)
                        .content(Path.of("r.pdf")));
        assertTrue(
                refusal.getMessage()
                        .matches("(?s).*\\(U\\+1FA00\\), first on page [1-9]\\d*, in “.*oak " + RARE + " top.*"),
                refusal.getMessage());
    }
}
