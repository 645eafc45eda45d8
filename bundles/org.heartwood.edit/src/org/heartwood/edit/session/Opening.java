package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.edit.History;
import org.heartwood.edit.factory.ExportedStudy;
import org.heartwood.edit.factory.Update;
import org.heartwood.model.Study;
import org.heartwood.runtime.Recovery;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Flows;
import org.heartwood.store.Snapshot;
import org.heartwood.store.Studies;

/** Opens studies, sheets, examples, and the work that a crash has left. No session comes back if the user cancels, or has been told why not. */
public final class Opening {
    /** Stored work, made ready to edit off the window's thread. */
    private record Ready(Recovery.Work work, History history, HeadStart calculation) {
        static Ready of(Workspace workspace, Recovery.Work work, Progress progress) {
            var stored = new History.Stored(work.study());
            var begun = new HeadStart(workspace, stored.snapshot(), progress);
            return new Ready(work, stored.open(), begun);
        }
    }

    private Opening() {}

    /** A study that is open already is not read again. A sheet becomes a new study: under the given standard, else its own, else the user's choice. */
    public static Optional<Session> open(Workspace workspace, Path file, String standard) {
        return workspace
                .sessionOf(file)
                .or(() -> Catalog.isStudy(file) ? study(workspace, file, standard) : sheet(workspace, file, standard));
    }

    /** The studies that were open when the window was last closed. One that has moved or is open already is passed over. */
    public static List<Session> resume(Workspace workspace) {
        List<Session> opened = new ArrayList<>();
        for (Path file : workspace.installation().settings().leftOpen()) {
            if (workspace.sessionOf(file).isEmpty()) {
                workspace
                        .await(
                                title(file),
                                progress -> Files.exists(file)
                                        ? Optional.of(read(workspace, file, progress))
                                        : Optional.<Ready>empty())
                        .flatMap(work -> work)
                        .ifPresent(work -> opened.add(start(workspace, work)));
            }
        }
        return opened;
    }

    private static Optional<Session> study(Workspace workspace, Path file, String standard) {
        Optional<Session> opened = workspace
                .await(title(file), progress -> read(workspace, file, progress))
                .map(work -> start(workspace, work));
        opened.ifPresent(session -> {
            workspace.writeLater(() -> workspace.installation().settings().opened(file), workspace.user()::error);
            if (!standard.isEmpty()) {
                session.set(session.study().getId(), Field.STANDARD, standard);
            }
        });
        return opened;
    }

    private static Ready read(Workspace workspace, Path file, Progress progress) throws InputException {
        byte[] content = Limit.read(file);
        CompletableFuture<String> hash = CompletableFuture.supplyAsync(() -> Sha256.of(content));
        var work = new Recovery.Work(
                Studies.asStored(content, file),
                stem(file),
                Optional.of(file.toAbsolutePath().normalize()),
                hash.join(),
                Map.of());
        return Ready.of(workspace, work, progress);
    }

    /** The lock is taken apart from the reading, so that a cancelled reading leaves none. */
    private static Session start(Workspace workspace, Ready ready) {
        Recovery.Work work = ready.work;
        Storage.Hold hold = work.file()
                .flatMap(file -> workspace.commit(
                        title(file),
                        progress -> Storage.Hold.take(workspace.installation().folder(), file, work.hash())))
                .orElse(Storage.Hold.NONE);
        var session = new Session(workspace, ready.history, work.name(), work.file(), Optional.of(ready.calculation));
        session.storage().evidence().sources().putAll(work.documents());
        session.storage().hold(hold);
        if (hold.shared()) {
            session.notice(workspace.text("open.twice"));
        }
        return workspace.add(session);
    }

    private static Optional<Session> sheet(Workspace workspace, Path file, String standard) {
        return workspace
                .await(
                        title(file),
                        progress -> Importing.requireSound(
                                workspace.readCatalog().read(file, Importer.Mapping.NONE, progress)))
                .flatMap(sheet -> standardOf(workspace, sheet, file, standard)
                        .flatMap(id -> workspace.await(
                                title(file),
                                progress -> draw(workspace, merged(workspace, sheet, id, progress), id, progress)))
                        .map(study -> {
                            Session session = workspace.create(study, stem(file));
                            session.storage().evidence().withFound(sheet);
                            session.read(Reading.of(file, sheet.findings()));
                            return session;
                        }));
    }

    /** A factory's file goes the way of a first import, so that the next one can update it. */
    private static Inventory merged(Workspace workspace, Inventory sheet, String standard, Progress progress)
            throws InputException {
        Optional<Inventory> exported = ExportedStudy.of(sheet);
        return exported.isEmpty() && Update.isFactoryFile(sheet)
                ? FactoryImport.merge(
                                workspace, Update.blank().withStudy(Field.STANDARD, standard), List.of(sheet), progress)
                        .after()
                : exported.orElse(sheet);
    }

    private static Optional<String> standardOf(Workspace workspace, Inventory sheet, Path file, String given) {
        return !given.isEmpty() || sheet.study().has(Field.STANDARD)
                ? Optional.of(given)
                : workspace.user().chooseStandard(workspace.catalog().standards(), stem(file));
    }

    static Study draw(Workspace workspace, Inventory sheet, String standard, Progress progress) throws InputException {
        Calculator calculator = workspace.calculator(progress.part(0, 0.6));
        Inventory scoped = calculator.scoped(sheet, Request.under(standard));
        Map<String, Result> results = calculator.calculateAll(scoped);
        Study study = Studies.of(scoped, results);
        Flows.gather(study);
        progress.check();
        Layout.layOut(study, results.get(VariantEntry.BASE), progress);
        return study;
    }

    /** Opens a copy, so that the example itself stays as it is. */
    public static Optional<Session> example(Workspace workspace, Path file) {
        return workspace
                .await(title(file), progress -> {
                    Study study = Studies.asStored(Limit.read(file), file);
                    var evidence = new EvidenceFolder();
                    evidence.borrow(Snapshot.of(study, ""), file);
                    return Ready.of(
                            workspace,
                            new Recovery.Work(study, stem(file), Optional.empty(), "", evidence.sources()),
                            progress);
                })
                .map(work -> start(workspace, work));
    }

    /** Opens the unsaved work that a crash has left. What cannot be read stays where it is. */
    public static List<Session> recover(Workspace workspace) {
        Message title = TEXT.get("recovery.title");
        List<Session> recovered = new ArrayList<>();
        for (Recovery left : workspace
                .commit(
                        title,
                        progress -> Recovery.left(workspace.installation().folder()))
                .orElse(List.of())) {
            workspace
                    .await(title, progress -> Ready.of(workspace, left.read(), progress))
                    .map(work -> start(workspace, work))
                    .ifPresentOrElse(
                            session -> {
                                session.storage().recoveredFrom(left);
                                session.notice(workspace.text("recovery.done"));
                                recovered.add(session);
                            },
                            left::release);
        }
        return recovered;
    }

    static Message title(Path file) {
        return TEXT.get("open.progress", file.getFileName());
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
