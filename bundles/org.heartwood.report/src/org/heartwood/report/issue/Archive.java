package org.heartwood.report.issue;

import static org.heartwood.report.issue.Dossier.TEXT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.text.Message;
import org.heartwood.store.EvidenceFolder;

/** The study, its documents and its reports in one ZIP file, with the hash of each. */
final class Archive {
    static final String PAGE = "report.html";

    private static final List<String> REPORTS = List.of(PAGE, "report.pdf", "report.docx", "trace.xlsx", "diagram.svg");

    private Archive() {}

    static byte[] of(Edition edition) throws InputException, IOException {
        Dossier dossier = edition.dossier;
        Map<String, byte[]> files = new TreeMap<>();
        List<String> lost = new ArrayList<>();
        for (Evidence evidence : dossier.subject.study().documents()) {
            dossier.documents
                    .read(evidence)
                    .ifPresentOrElse(
                            content -> files.put(Dossier.EVIDENCE + EvidenceFolder.fileName(evidence), content),
                            () -> lost.add(evidence.name()));
        }
        if (!lost.isEmpty()) {
            throw new InputException(TEXT.get("archive.lost", lost));
        }
        files.put(Dossier.STUDY, dossier.copy.file());
        files.put(Dossier.RECORD, dossier.copy.record());
        files.put(Figures.NAME, Figures.bytes(dossier.result()));
        boolean assessed = !dossier.subject.study().impactPins().isEmpty();
        if (assessed) {
            files.put(ImpactFigures.NAME, ImpactFigures.bytes(dossier.assessment()));
            files.put(ImpactFigures.INVENTORY, ImpactFigures.inventory(dossier.assessment()));
        }
        for (String name : REPORTS) {
            files.put(
                    name,
                    edition.asPart(REPORTS.indexOf(name), REPORTS.size()).bytes(Catalog.extension(Path.of(name))));
        }
        files.put(
                "summary.html",
                new Edition(edition.installation, dossier, edition.locale(), Edition.Kind.PUBLIC).bytes("html"));
        Message readme = TEXT.get("archive.readme", dossier.fingerprint(), assessed ? TEXT.get("archive.impacts") : "");
        files.put(
                "README.txt",
                (readme.in(Locale.CHINESE) + "\n\n" + readme.in(Locale.ENGLISH) + "\n")
                        .getBytes(StandardCharsets.UTF_8));
        var manifest = new StringBuilder();
        files.forEach((name, content) -> manifest.append(Manifest.line(Sha256.of(content), name)));
        files.put(Manifest.NAME, manifest.toString().getBytes(StandardCharsets.UTF_8));

        edition.progress().check();
        return Container.zip(files);
    }
}
