package org.heartwood.report.issue;

import static org.heartwood.report.issue.Dossier.TEXT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Surface;
import org.heartwood.report.FullReport;
import org.heartwood.report.PublicSummary;
import org.heartwood.report.Sections;
import org.heartwood.report.Subject;
import org.heartwood.report.chart.FootprintLabel;
import org.heartwood.report.document.Document;
import org.heartwood.report.document.Picture;
import org.heartwood.report.document.Report;
import org.heartwood.report.document.ReportFormat;
import org.heartwood.report.layout.Drawing;
import org.heartwood.report.lca.ImpactAnnex;
import org.heartwood.report.lca.LcaReport;
import org.heartwood.runtime.Installation;

/** A dossier in one language, as one kind of document. It writes any installed format. */
public final class Edition implements Report {
    public enum Kind {
        /** The verifier's, which has everything. */
        FULL,
        /** Without what the author keeps {@linkplain org.heartwood.report.Secret secret}. */
        CLIENT,
        PUBLIC,
        LABEL,
        /** The general LCA report, under the study's impact method. */
        LCA,
        /** The verifier's, with the method's indicators as one more annex. */
        ANNEXED;

        public boolean hasImpacts() {
            return this == LCA || this == ANNEXED;
        }

        /** Whether it withholds nothing, so that its files may hold the whole study. */
        boolean isWhole() {
            return this == FULL || hasImpacts();
        }
    }

    private static final List<String> PICTURES = List.of("svg", "png");
    private static final String ARCHIVE = "zip";
    private static final double DOCUMENT_SHARE = 0.7;

    final Installation installation;
    final Dossier dossier;
    private final Map<String, ReportFormat> formats;
    private final Locale locale;
    private final Kind kind;
    private final Progress composing;
    private final Progress writing;
    private Optional<Indicator> focus = Optional.empty();
    private @Nullable Document document;

    public Edition(Installation installation, Dossier dossier, Locale locale, Kind kind) {
        this(installation, dossier, locale, kind, Progress.NONE);
    }

    /** The progress covers the document, and then one file that is written of it. */
    public Edition(Installation installation, Dossier dossier, Locale locale, Kind kind, Progress progress) {
        this(installation, dossier, locale, kind, progress.part(0, DOCUMENT_SHARE), progress.part(DOCUMENT_SHARE, 1));
    }

    private Edition(
            Installation installation,
            Dossier dossier,
            Locale locale,
            Kind kind,
            Progress composing,
            Progress writing) {
        this.composing = composing;
        this.writing = writing;
        this.installation = installation;
        formats = formats(installation);
        this.dossier = dossier;
        this.locale = locale;
        this.kind = kind;
    }

    /** The same, interpreting one indicator alone, which is given by its key or its name. */
    public Edition focusedOn(String indicator) throws InputException {
        var edition = new Edition(installation, dossier, locale, kind, composing, writing);
        edition.focus = Optional.of(ImpactFinder.indicator(dossier.assessment().method(), indicator));
        return edition;
    }

    /** The installed formats, by their files' extensions. */
    public static Map<String, ReportFormat> formats(Installation installation) {
        return installation.byExtension("org.heartwood.report.formats", ReportFormat.class);
    }

    /** The extensions of the files that a kind can be written as. */
    public static List<String> extensions(Map<String, ReportFormat> formats, Kind kind) {
        List<String> extensions = new ArrayList<>();
        formats.forEach((extension, format) -> {
            if (kind.isWhole() || format.showsOnlyTheDocument()) {
                extensions.add(extension);
            }
        });
        extensions.addAll(kind == Kind.FULL || kind == Kind.LABEL ? PICTURES : List.of());
        extensions.addAll(kind.isWhole() ? List.of(ARCHIVE) : List.of());
        return extensions;
    }

    public static void requireFormat(Map<String, ReportFormat> formats, Kind kind, Path file) throws InputException {
        if (!extensions(formats, kind).contains(Catalog.extension(file))) {
            throw new InputException(TEXT.get(
                    extensions(formats, Kind.FULL).contains(Catalog.extension(file))
                                    && kind != Kind.LABEL
                                    && !kind.isWhole()
                            ? "format.telling"
                            : "format.unknown",
                    file,
                    extensions(formats, kind).stream()
                            .map(extension -> "." + extension)
                            .toList()));
        }
    }

    /** What a file of that name would hold. */
    public byte[] content(Path file) throws InputException {
        requireFormat(formats, kind, file);
        try {
            byte[] content = bytes(Catalog.extension(file));
            writing.reached(1);
            return content;
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }

    byte[] bytes(String extension) throws InputException, IOException {
        writing.check();
        if (extension.equals(ARCHIVE)) {
            return Archive.of(this);
        }
        if (!PICTURES.contains(extension)) {
            requireFormat(formats, kind, Path.of("report." + extension));
            return formats.get(extension).write(this);
        }
        Scene scene = Scenes.printed(result(), dossier.positions, locale, Progress.NONE);
        Picture picture = kind == Kind.LABEL ? PublicSummary.picture(dossier.subject, locale) : new Drawn(scene);
        int width =
                kind == Kind.LABEL ? FootprintLabel.WIDEST : Painter.page(scene).width();
        return extension.equals("png")
                ? picture.png(width).content()
                : picture.svg(width).getBytes(StandardCharsets.UTF_8);
    }

    /** The same edition, sharing its document, as one of several files that are written of it. */
    Edition asPart(int part, int parts) throws InputException {
        var edition = new Edition(installation, dossier, locale, kind, composing, writing.step(part, parts));
        edition.document = document();
        return edition;
    }

    /** The diagram as the editor draws it. */
    private record Drawn(Scene scene) implements Drawing {
        @Override
        public int height(Surface surface, int width) {
            return Painter.page(scene).height();
        }

        @Override
        public void paint(Surface surface, int width) {
            new Painter(surface).scene(scene);
        }
    }

    @Override
    public Result result() {
        return dossier.result();
    }

    @Override
    public boolean isDraft() throws InputException {
        return kind == Kind.LCA ? LcaReport.whyADraft(dossier.subject).isPresent() : dossier.isDraft();
    }

    /** What the standard's template asks for and the study lacks. An LCA report names its own in {@link #whyADraft}. */
    public List<String> gaps() throws InputException {
        return kind == Kind.LCA ? List.of() : dossier.gaps(locale);
    }

    /** Of a draft, as part of a sentence. */
    public Message whyADraft() {
        return LcaReport.whyADraft(dossier.subject)
                .filter(why -> kind == Kind.LCA)
                .orElseGet(dossier::whyADraft);
    }

    @Override
    public Optional<Assessment> assessment() throws InputException {
        return kind.hasImpacts() ? Optional.of(dossier.assessment()) : Optional.empty();
    }

    @Override
    public Progress progress() {
        return writing;
    }

    @Override
    public Locale locale() {
        return locale;
    }

    @Override
    public String fingerprint() {
        return dossier.fingerprint();
    }

    @Override
    public synchronized Document document() throws InputException {
        Document written = document;
        if (written == null) {
            // A study with no method is refused before anything is written.
            assessment();
            written = switch (kind) {
                case FULL -> full(dossier.subject);
                case CLIENT -> full(dossier.subject.forTheClient());
                case PUBLIC -> PublicSummary.page(dossier.subject, locale);
                case LABEL -> PublicSummary.label(dossier.subject, locale);
                case LCA -> LcaReport.of(dossier.subject, focus, locale, composing, sections(dossier.subject));
                case ANNEXED ->
                    FullReport.of(dossier.subject, locale, composing.part(0, 0.8), draft -> {
                        ImpactAnnex.write(draft, dossier.subject, focus, composing.part(0.8, 1));
                        sections(dossier.subject).write(draft, "footprint");
                    });
            };
            document = written;
        }
        return written;
    }

    private Document full(Subject subject) throws InputException {
        return FullReport.of(
                subject, locale, composing, draft -> sections(subject).write(draft, "footprint"));
    }

    private Sections sections(Subject subject) {
        return new Sections(installation.parts(), this, subject);
    }
}
