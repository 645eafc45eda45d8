package org.heartwood.ui;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.diagram.Positions;
import org.heartwood.model.Study;
import org.heartwood.runtime.Installation;
import org.heartwood.runtime.OutputFiles;
import org.heartwood.runtime.Recovery;
import org.heartwood.store.Pins;
import org.heartwood.store.Studies;
import org.heartwood.ui.widgets.NoticeList;

/** Opening, making and saving studies. */
public final class Documents {
    private static final String STUDY_EDITOR = "org.heartwood.editor";
    private static final String WELCOME_EDITOR = "org.heartwood.welcome";
    private static final int MOST_FAULTS_SHOWN = 12;

    private Documents() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static Optional<StudyEditor> active() {
        return page().getActiveEditor() instanceof StudyEditor editor ? Optional.of(editor) : Optional.empty();
    }

    public static List<StudyEditor> all() {
        return Arrays.stream(page().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(StudyEditor.class::isInstance)
                .map(StudyEditor.class::cast)
                .toList();
    }

    /** Closes an editor, after asking about unsaved work. Says whether it did. */
    public static boolean close(IEditorPart editor) {
        Ui.commitTyping();
        if (editor instanceof StudyEditor study && study.isDirty()) {
            page().activate(study);
            if (study.promptToSaveOnClose() == ISaveablePart2.CANCEL) {
                return false;
            }
        }
        return page().closeEditor(editor, false);
    }

    public static boolean closeAll() {
        return all().stream().allMatch(Documents::close);
    }

    public static void welcome() {
        open(new StudyInput(null), WELCOME_EDITOR);
    }

    public static void create() {
        new WizardDialog(Ui.shell(), new NewStudyWizard()).open();
    }

    public static void choose() {
        chooseSource(
                        text("open.title"),
                        Stream.concat(
                                        Stream.of(Catalog.STUDY_EXTENSION),
                                        Installation.running().catalog().importers().keySet().stream())
                                .toList())
                .ifPresent(file -> open(file, ""));
    }

    public static Optional<Path> chooseSource(String title, Collection<String> extensions) {
        var dialog = new FileDialog(Ui.front(), SWT.OPEN);
        dialog.setText(title);
        String patterns =
                extensions.stream().sorted().map(extension -> "*." + extension).collect(Collectors.joining(";"));
        dialog.setFilterExtensions(patterns, "*");
        dialog.setFilterNames(patterns.replace(";", " "), text("open.all"));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Opens a study, or a sheet as a new study. A sheet that names no standard takes the given one, else the user is asked. */
    public static void open(Path file, String standard) {
        Path whole = file.toAbsolutePath().normalize();
        Optional<StudyEditor> already = all().stream()
                .filter(editor -> editor.session().file().equals(Optional.of(whole)))
                .findFirst();
        if (already.isPresent()) {
            page().activate(already.get());
        } else if (Catalog.isStudy(file)) {
            ProgressRunner.run(text("open.progress", file.getFileName()), () -> {
                        byte[] content = Limit.read(file);
                        return new Recovery.Work(
                                Studies.load(content, file),
                                stem(file),
                                Optional.of(whole),
                                Sha256.of(content),
                                Map.of());
                    })
                    .map(Documents::session)
                    .ifPresent(session -> {
                        open(session);
                        Settings.opened(whole);
                        if (!standard.isEmpty()) {
                            session.set(session.study().getId(), Field.STANDARD, standard);
                        }
                    });
        } else {
            ProgressRunner.run(
                            text("open.progress", file.getFileName()),
                            () -> requireSound(Installation.running().catalog().read(file)))
                    .ifPresent(sheet -> openSheet(file, sheet, standard));
        }
    }

    private static Session session(Recovery.Work work) {
        var session = new Session(
                work.study(), work.name(), work.file().isPresent() ? work.file().get() : null);
        session.evidence().sources().putAll(work.documents());
        if (work.file().isPresent() && !session.safeguard.hold(work.file().get(), work.hash())) {
            session.notice(text("open.twice"));
        }
        return session;
    }

    /** Opens the unsaved work that a crash has left. What cannot be read stays where it is. */
    public static void recover() {
        ProgressRunner.run(
                        text("recovery.title"),
                        () -> Recovery.left(Installation.running().folder()))
                .orElse(List.of())
                .forEach(left -> ProgressRunner.run(text("recovery.title"), left::read)
                        .map(Documents::session)
                        .ifPresent(session -> {
                            session.safeguard.adopt(left);
                            session.markRecovered();
                            session.notice(text("recovery.done"));
                            open(session);
                        }));
    }

    /** Opens a copy, so that the example itself stays as it is. */
    public static void openExample(Path file) {
        ProgressRunner.run(text("open.progress", file.getFileName()), () -> Studies.load(file))
                .ifPresent(study -> {
                    var session = new Session(study, stem(file), null);
                    session.evidence().borrow(session.snapshot(), file);
                    open(session);
                });
    }

    /** Makes the content of a file. */
    @FunctionalInterface
    public interface Content {
        byte[] of(Path file) throws InputException;
    }

    /**
     * Asks where, and writes there. Says whether it did, to the session too.
     *
     * @param kind as {@link OutputFiles} and the command line name this kind of output
     */
    public static boolean export(
            @Nullable Session session, String kind, String name, String extension, Content content) {
        return chooseTarget(name, extension)
                .flatMap(file -> ProgressRunner.run(text("export.progress", file.getFileName()), () -> content.of(file))
                        .map(bytes -> write(session, kind, file, bytes)))
                .orElse(false);
    }

    /** Writes an output, and says so, and where a file that was in its way is kept. */
    public static boolean write(@Nullable Session session, String kind, Path file, byte[] content) {
        try {
            Optional<String> kept = Installation.running()
                    .outputs()
                    .write(file, kind, content)
                    .notice()
                    .map(Ui::show);
            if (session != null) {
                session.notice(text("export.done", file)
                        + kept.map(notice -> "\n " + notice).orElse(""));
            } else {
                kept.ifPresent(notice -> Ui.inform(text("save.title"), notice));
            }
            return true;
        } catch (InputException e) {
            Ui.error(e.text());
            return false;
        }
    }

    /** A blank data-collection workbook, for the standard of the study in front or one that the user chooses. */
    public static void template() {
        Catalog catalog = Installation.running().catalog();
        Optional<Session> session = active().map(StudyEditor::session);
        session.flatMap(Session::result)
                .map(result -> result.standard().id())
                .or(() -> StandardChoice.ask(text("template.name")))
                .ifPresent(id -> export(
                        session.isPresent() ? session.get() : null,
                        "template",
                        text("template.name") + " " + id,
                        "xlsx",
                        file -> catalog.template(catalog.standard(id), Ui.locale(), file)));
    }

    public static void open(Session session) {
        open(new StudyInput(session), STUDY_EDITOR);
    }

    /** A study cannot hold a cell that was refused, so such a sheet is not taken. */
    public static Inventory requireSound(Inventory sheet) throws InputException {
        List<Finding> faults = sheet.findings().stream().filter(Finding::fault).toList();
        if (!faults.isEmpty()) {
            throw new InputException(TEXT.get("open.faults", faults.size(), list(faults)));
        }
        return sheet;
    }

    private static String list(List<Finding> findings) {
        return findings.stream()
                .limit(MOST_FAULTS_SHOWN)
                .map(finding -> text("open.finding", finding.place().text(), finding.message()))
                .collect(Collectors.joining("\n"));
    }

    private static void openSheet(Path file, Inventory sheet, String standard) {
        Optional<String> chosen = !standard.isEmpty() || sheet.study().has(Field.STANDARD)
                ? Optional.of(standard)
                : StandardChoice.ask(stem(file));
        chosen.flatMap(id -> ProgressRunner.run(text("open.progress", file.getFileName()), () -> {
                    var calculator = new Calculator(Installation.running().catalog());
                    Inventory scoped = calculator.scoped(sheet, Request.under(id));
                    Map<String, Result> results = calculator.calculateAll(scoped);
                    Study study = Studies.of(scoped, results);
                    Positions.layOut(study, results.get(VariantEntry.BASE));
                    return study;
                }))
                .ifPresent(study -> {
                    var session = new Session(study, stem(file), null);
                    open(session);
                    String name = String.valueOf(file.getFileName());
                    session.read(new NoticeList.Reading(name, name, sheet.findings()));
                });
    }

    /** Saves to the study's file or, if it has none or {@code ask} is set, to one that the user chooses. Says whether it did. */
    static boolean save(Session session, boolean ask) {
        Ui.commitTyping();
        return (ask ? Optional.<Path>empty() : session.file())
                .or(() -> chooseTarget(session.name(), Catalog.STUDY_EXTENSION))
                .map(file -> save(session, file))
                .orElse(false);
    }

    public static Optional<Path> chooseTarget(String name, String extension) {
        var dialog = new FileDialog(Ui.shell(), SWT.SAVE);
        dialog.setText(text("save.title"));
        dialog.setFilterExtensions("*." + extension);
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", "-") + "." + extension);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The system's dialog asked about the name without its extension.
        return Optional.of(Path.of(chosen + "." + extension))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(
                                Ui.shell(), text("save.title"), Ui.literal(text("save.replace", file.getFileName()))));
    }

    /** The file gets the pins in use; the open study keeps the others too, so that an undo finds its factor again. */
    public static boolean save(Session session, Path file) {
        Inventory snapshot = session.snapshot();
        Study copy = session.copy();
        Optional<List<Pin>> pins = ProgressRunner.run(
                text("save.progress"),
                () -> session.result().isEmpty()
                        ? snapshot.pins()
                        : Studies.pins(new Calculator(Installation.running().catalog())
                                .calculateAll(snapshot)
                                .values()));
        if (pins.isEmpty()) {
            return false;
        }
        try {
            boolean own =
                    session.file().equals(Optional.of(file.toAbsolutePath().normalize()));
            boolean changed = session.safeguard.wouldOverwrite(file);
            if (changed) {
                int answer = MessageDialog.open(
                        MessageDialog.WARNING,
                        Ui.shell(),
                        "Heartwood",
                        Ui.literal(text("save.changed", file.getFileName())),
                        SWT.NONE,
                        text("save.elsewhere"),
                        text("save.anyway"),
                        IDialogConstants.CANCEL_LABEL);
                if (answer != 1) {
                    return answer == 0
                            && chooseTarget(text("save.copy", session.name()), Catalog.STUDY_EXTENSION)
                                    .filter(other -> save(session, other))
                                    .isPresent();
                }
            }
            Pins.write(copy, pins.get());
            List<String> lost = session.evidence()
                    .save(snapshot, session.file().isPresent() ? session.file().get() : null, file);
            byte[] content = Studies.bytes(copy);
            Optional<String> kept = Optional.empty();
            if (own && !changed) {
                SafeFiles.save(file, content);
            } else {
                kept = Installation.running()
                        .outputs()
                        .writeStudy(file, content)
                        .notice()
                        .map(Ui::show);
            }
            session.safeguard.hold(file.toAbsolutePath().normalize(), Sha256.of(content));
            session.saved(file.toAbsolutePath().normalize(), stem(file), pins.get());
            session.notice(Stream.concat(
                            kept.stream(),
                            lost.isEmpty() ? Stream.<String>empty() : Stream.of(text("save.evidence-lost", lost)))
                    .collect(Collectors.joining("\n ")));
            Settings.opened(file);
            return true;
        } catch (InputException e) {
            Ui.error(e.text());
            return false;
        }
    }

    private static void open(StudyInput input, String editor) {
        try {
            page().openEditor(input, editor);
        } catch (PartInitException e) {
            Ui.error(ProgressRunner.describe(e));
        }
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
