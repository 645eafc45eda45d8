package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.text.Message;
import org.heartwood.edit.PinUpdate;
import org.heartwood.edit.session.User;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Explanation;

/** Asks and tells the user through dialogs. */
public final class Dialogs implements User {
    /** A Chinese Linux desktop translates the folder's name on the disk too. */
    private static final List<String> DOCUMENTS = List.of("Documents", "文档");

    Dialogs() {}

    public static Optional<Path> chooseSource(String title, Collection<String> extensions) {
        return chooseSource(title, extensions, Optional.empty());
    }

    /** With no folder to start in, the system chooses one. */
    public static Optional<Path> chooseSource(String title, Collection<String> extensions, Optional<Path> folder) {
        return Optional.ofNullable(
                        sourceDialog(title, extensions, folder, SWT.OPEN).open())
                .map(Path::of);
    }

    /** None if the user cancels. */
    public static List<Path> chooseSources(String title, Collection<String> extensions, Optional<Path> folder) {
        FileDialog dialog = sourceDialog(title, extensions, folder, SWT.OPEN | SWT.MULTI);
        return dialog.open() == null
                ? List.of()
                : Arrays.stream(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    private static FileDialog sourceDialog(
            String title, Collection<String> extensions, Optional<Path> folder, int style) {
        var dialog = new FileDialog(Ui.front(), style);
        dialog.setText(title);
        folder.map(Path::toString).ifPresent(dialog::setFilterPath);
        String patterns =
                extensions.stream().sorted().map(extension -> "*." + extension).collect(Collectors.joining(";"));
        dialog.setFilterExtensions(patterns, "*");
        dialog.setFilterNames(patterns.replace(";", " "), text("open.all"));
        return dialog;
    }

    /**
     * Where to propose a new file: beside the study in front, or else among the user's documents. The system would propose the
     * working folder, which is often the program's own.
     */
    public static Path targetFolder() {
        Path home = Path.of(System.getProperty("user.home"));
        return StudyWindow.of(PlatformUI.getWorkbench())
                .session()
                .flatMap(open -> open.storage().folder())
                .or(() -> DOCUMENTS.stream()
                        .map(home::resolve)
                        .filter(Files::isDirectory)
                        .findFirst())
                .orElse(home);
    }

    @Override
    public void error(Message message) {
        Ui.error(message);
    }

    @Override
    public void inform(Message title, Message message) {
        MessageDialog.openInformation(Ui.front(), Ui.show(title), Ui.literal(Ui.show(message)));
    }

    @Override
    public Optional<Path> chooseTarget(String name, String extension) {
        var dialog = new FileDialog(Ui.shell(), SWT.SAVE);
        dialog.setText(text("save.title"));
        dialog.setFilterExtensions("*." + extension);
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", "-") + "." + extension);
        dialog.setFilterPath(targetFolder().toString());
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

    @Override
    public Optional<String> chooseStandard(List<Standard> standards, String name) {
        return StandardChoice.ask(standards, name);
    }

    @Override
    public User.Unsaved askToSave(String study) {
        return switch (ask(
                MessageDialog.QUESTION, text("close.question", study), text("close.save"), text("close.discard"))) {
            case 0 -> User.Unsaved.SAVE;
            case 1 -> User.Unsaved.DISCARD;
            default -> User.Unsaved.CANCEL;
        };
    }

    @Override
    public User.Conflict askToOverwrite(Path file) {
        return switch (ask(
                MessageDialog.WARNING,
                text("save.changed", file.getFileName()),
                text("save.elsewhere"),
                text("save.anyway"))) {
            case 0 -> User.Conflict.SAVE_ELSEWHERE;
            case 1 -> User.Conflict.OVERWRITE;
            default -> User.Conflict.CANCEL;
        };
    }

    private static int ask(int kind, String question, String first, String second) {
        return MessageDialog.open(
                kind,
                Ui.shell(),
                "Heartwood",
                Ui.literal(question),
                SWT.NONE,
                first,
                second,
                IDialogConstants.CANCEL_LABEL);
    }

    @Override
    public boolean confirm(PinUpdate update) {
        return MessageDialog.openConfirm(Ui.shell(), text("study.pins"), Ui.literal(Explanation.of(update)));
    }
}
