package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.files.Folders;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.StoredDiagram;
import org.heartwood.edit.factory.Overview;
import org.heartwood.edit.factory.ProductSummary;
import org.heartwood.edit.factory.RangeTables;
import org.heartwood.edit.factory.UpdateTables;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.report.issue.FileNames;
import org.heartwood.report.table.Tabulation;
import org.heartwood.report.table.WorkbookFormat;
import org.heartwood.runtime.OutputFiles;

/** Writes the table of all products, and the report of each. The overview must be current. */
public final class RangeOutputs {
    private static final int MOST_NAMED = 12;
    private static final double DOSSIER = 0.2;

    private RangeOutputs() {}

    /** Asks where, and writes the workbook there. */
    public static boolean table(Session session, Overview overview) {
        String variant = session.variant().name();
        return workbook(
                session,
                "products",
                "range.file",
                () -> RangeTables.of(overview, variant, session.workspace().locale()));
    }

    /** Likewise, for every product before and after an update. */
    public static boolean changes(Session session, FactoryImport.Preview preview) {
        return workbook(
                session,
                "changes",
                "range.update-file",
                () -> UpdateTables.of(
                        preview.effects(),
                        preview.update(),
                        session.workspace().catalog().fields(),
                        session.workspace().locale()));
    }

    private static boolean workbook(Session session, String kind, String nameKey, Supplier<List<Tabulation>> tables) {
        Workspace workspace = session.workspace();
        return Exporting.export(session, kind, workspace.text(nameKey, session.name()), "xlsx", (file, progress) -> {
            try {
                return ((WorkbookFormat)
                                Edition.formats(workspace.installation()).get("xlsx"))
                        .write(tables.get());
            } catch (IOException e) {
                throw InputException.of(file, e, true);
            }
        });
    }

    /**
     * Writes one report for each product into a folder, and tells the user what was written and what was passed over. Those written
     * before a Cancel stay, each whole.
     *
     * @param drafts whether incomplete products get a report too, which is marked as a draft
     */
    public static void reports(
            Session session,
            Overview overview,
            Path folder,
            Edition.Kind kind,
            String extension,
            Locale language,
            boolean drafts) {
        Workspace workspace = session.workspace();
        Inventory study = Overview.forEveryProduct(session.snapshot());
        Map<String, Positions> diagrams = new HashMap<>();
        overview.products()
                .forEach(product -> diagrams.put(product.id(), StoredDiagram.read(session.study(), product.id())));
        String variant = session.variant().name();
        Path file = session.storage().fileOrNull();
        var names = new FileNames();
        // Those passed over take their names too, so that a product's file is the same whichever others are complete.
        Map<String, String> files = new HashMap<>();
        overview.products().forEach(product -> files.put(product.id(), names.of(product.name(), extension)));
        List<ProductSummary> chosen = overview.products().stream()
                .filter(product -> drafts || product.complete())
                .toList();
        List<OutputFiles.Written> written = new CopyOnWriteArrayList<>();
        List<ProductSummary> unfinished = new CopyOnWriteArrayList<>();
        workspace.await(TEXT.get("range.reports"), progress -> {
            for (ProductSummary product : chosen) {
                Progress step = new Quiet(progress.step(written.size(), chosen.size()));
                progress.begin(TEXT.get("range.report", product.name(), written.size() + 1, chosen.size()));
                Path target = folder.resolve(files.get(product.id()));
                var dossier = new Dossier(
                        workspace.catalog(),
                        study.ofProduct(product.id()),
                        diagrams.get(product.id()),
                        variant,
                        evidence -> session.storage().evidence().read(evidence, file),
                        step.part(0, DOSSIER));
                var edition = new Edition(workspace.installation(), dossier, language, kind, step.part(DOSSIER, 1));
                byte[] content = edition.content(target);
                progress.check();
                Folders.made(folder);
                written.add(workspace.installation().outputs().write(target, "report " + Keys.of(kind), content));
                if (edition.isDraft()) {
                    unfinished.add(product);
                }
            }
            return true;
        });
        workspace
                .user()
                .inform(
                        TEXT.get("range.reports"),
                        account(
                                chosen,
                                List.copyOf(written),
                                List.copyOf(unfinished),
                                drafts ? List.of() : overview.incomplete(),
                                folder));
    }

    /** Keeps a report's own steps from replacing the product's name in the progress dialog. */
    private record Quiet(Progress progress) implements Progress {
        @Override
        public boolean isCancelled() {
            return progress.isCancelled();
        }

        @Override
        public void reached(double share) {
            progress.reached(share);
        }
    }

    private static Message account(
            List<ProductSummary> chosen,
            List<OutputFiles.Written> written,
            List<ProductSummary> drafts,
            List<ProductSummary> passedOver,
            Path folder) {
        List<Message> said = new ArrayList<>();
        said.add(
                written.size() == chosen.size()
                        ? TEXT.get("range.written", written.size(), folder)
                        : TEXT.get("range.stopped", written.size(), chosen.size(), folder));

        if (!drafts.isEmpty()) {
            said.add(TEXT.get("range.drafts", drafts.size(), names(drafts)));
        }
        if (!passedOver.isEmpty()) {
            said.add(TEXT.get("range.passed-over", passedOver.size(), names(passedOver)));
        }
        long kept = written.stream().filter(each -> each.backup().isPresent()).count();
        if (kept > 0) {
            said.add(TEXT.get("range.kept", kept));
        }
        return locale -> said.stream().map(each -> each.in(locale)).collect(Collectors.joining("\n\n"));
    }

    private static Message names(List<ProductSummary> products) {
        List<String> first =
                products.stream().limit(MOST_NAMED).map(ProductSummary::name).toList();
        return TEXT.get(
                products.size() > MOST_NAMED ? "range.names-more" : "range.names",
                first,
                products.size() - first.size());
    }
}
