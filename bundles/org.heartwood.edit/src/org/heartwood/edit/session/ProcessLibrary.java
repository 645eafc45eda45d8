package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.CarriedParameters;
import org.heartwood.edit.Clip;
import org.heartwood.edit.SavedClip;
import org.heartwood.model.Element;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.UnitProcess;
import org.heartwood.runtime.SavedProcesses;

/** Saves an open study's processes to the user's library, and inserts them from it. Where one fails, the user is told why. */
public final class ProcessLibrary {
    private final Session session;
    private final Workspace workspace;
    private final SavedProcesses saved;

    public ProcessLibrary(Session session) {
        this.session = session;
        workspace = session.workspace();
        saved = workspace.installation().savedProcesses();
    }

    /** The selected processes and groups. */
    public List<Element> selection() {
        return session.selection().stream()
                .flatMap(id -> session.element(id).stream())
                .filter(element -> element instanceof UnitProcess || element instanceof ProcessGroup)
                .toList();
    }

    /** Saves the selection as the shown variant has it. Says whether it did. */
    public boolean save(String name) {
        List<Element> chosen = selection();
        Inventory study = session.variant().inventory();
        Clip clip = Clip.copy(
                session.study(), study, chosen.stream().map(Element::getId).toList());
        if (clip.processes().isEmpty()) {
            workspace.user().error(TEXT.get("saved.nothing"));
            return false;
        }
        boolean asGroup = chosen.size() == 1 && chosen.get(0) instanceof ProcessGroup;
        boolean done = workspace.write(
                TEXT.get("libraries.storing"),
                () -> saved.add(name, SavedClip.of(clip, study.study(), asGroup, workspace.calculator(Progress.NONE))));
        if (done) {
            session.notice(workspace.text("saved.done", name.strip()));
        }
        return done;
    }

    public List<Inventory> all() {
        List<Message> problems = new ArrayList<>();
        List<Inventory> all = workspace
                .await(TEXT.get("libraries.reading"), progress -> saved.all(problems))
                .orElse(List.of());
        problems.forEach(workspace.user()::error);
        return all;
    }

    /** As one step, with this study's values for the parameters that it has too. Says whether it did. */
    public boolean insert(Inventory processes) {
        Clip whole = SavedClip.clip(processes, session.study());
        List<Entry> differing = whole.parameters().differingIn(session.study());
        boolean done = Pasting.withOwnFactors(session, whole.without(differing))
                .filter(clip -> session.add(
                        workspace.text("saved.insert", processes.study().name()), edits -> clip.paste(edits, "")))
                .isPresent();
        if (done && !differing.isEmpty()) {
            session.notice(workspace.text(
                    "saved.own-values",
                    differing.stream()
                            .map(each -> TEXT.get("saved.saved-value", each.name(), CarriedParameters.value(each)))
                            .toList()));
        }
        return done;
    }

    public boolean rename(String name, String other) {
        return workspace.write(TEXT.get("libraries.storing"), () -> saved.rename(name, other));
    }

    public boolean remove(String name) {
        return workspace.write(TEXT.get("libraries.storing"), () -> saved.remove(name));
    }
}
