package org.heartwood.report.issue;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.host.Release;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.model.Study;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Studies;

/** A dossier's study as a file, and the record of it. Only the end of a report needs them, so they are made when first asked for. */
final class StoredCopy {
    private record Written(byte[] file, byte[] record) {}

    private final Inventory study;
    private final String variant;

    /** Until it is written, since it takes much memory. */
    private Optional<Study> model;

    private Optional<Written> written = Optional.empty();

    /** Nothing else may use the model afterwards. */
    StoredCopy(Study model, Inventory study, String variant) {
        this.model = Optional.of(model);
        this.study = study;
        this.variant = variant;
    }

    byte[] file() {
        return written().file;
    }

    byte[] record() {
        return written().record;
    }

    String fingerprint() {
        return Sha256.of(record());
    }

    private synchronized Written written() {
        if (written.isEmpty()) {
            byte[] file = Studies.bytes(model.orElseThrow());
            written = Optional.of(new Written(file, recordOf(file)));
            model = Optional.empty();
        }
        return written.orElseThrow();
    }

    private byte[] recordOf(byte[] file) {
        var text = new StringBuilder(Dossier.RECORD_HEAD + "\nsoftware: Heartwood " + Release.version() + "\nstandard: "
                + study.study().get(Field.STANDARD) + "\nvariant: "
                + study.variants().stream()
                        .filter(each -> each.name().equals(variant))
                        .map(VariantEntry::id)
                        .findFirst()
                        .orElse(VariantEntry.BASE)
                + "\n\n");
        text.append(Manifest.line(Sha256.of(file), Dossier.STUDY));
        study.documents().stream()
                .map(evidence -> Manifest.line(evidence.sha256(), Dossier.EVIDENCE + EvidenceFolder.fileName(evidence)))
                .distinct()
                .sorted()
                .forEach(text::append);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
