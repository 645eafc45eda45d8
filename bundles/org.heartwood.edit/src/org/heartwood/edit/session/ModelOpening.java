package org.heartwood.edit.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.heartwood.conversion.ModelFile;
import org.heartwood.conversion.Selection;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Message;
import org.heartwood.edit.models.ModelImport;
import org.heartwood.edit.models.ModelReport;
import org.heartwood.library.StoredLibrary;
import org.heartwood.model.Study;

/** Opens another tool's model as a new study. An answer is empty if the user cancels, or has been told why it failed. */
public final class ModelOpening {
    /** The new study, and the report on its import. */
    public record Opened(Session session, ModelReport report) {}

    private record Drawn(Study study, ModelReport report) {}

    private ModelOpening() {}

    /** The inner answer is empty if the file is not a model. */
    public static Optional<Optional<ModelFile>> read(Workspace workspace, Path file) {
        return workspace.await(
                Opening.title(file), progress -> workspace.installation().model(file, progress));
    }

    /** A name for the file's background that none of the libraries has. */
    public static String libraryName(ModelFile file, List<StoredLibrary> installed) {
        return ModelImport.libraryName(installed, Opening.stem(file.path()), "");
    }

    public static Optional<Opened> open(Workspace workspace, ModelFile file, Selection selection, String library) {
        Message title = Opening.title(file.path());
        return workspace
                .await(
                        title,
                        progress -> new ModelImport(
                                        workspace.installation().libraries(),
                                        workspace.readCatalog(),
                                        file,
                                        selection,
                                        library,
                                        workspace.locale(),
                                        progress)
                                .withRemembered(workspace.installation().choices(), workspace.readCatalog()))
                .filter(imported -> !imported.hasLibrary() || workspace.changeLibraries(imported::storeLibrary))
                .flatMap(imported -> workspace.await(title, progress -> draw(workspace, imported, progress)))
                .map(drawn -> {
                    Session session = workspace.create(drawn.study, Opening.stem(file.path()));
                    session.read(new Reading(file.name(), file.name(), drawn.report.findings(), true));
                    return new Opened(session, drawn.report);
                });
    }

    private static Drawn draw(Workspace workspace, ModelImport imported, Progress progress) throws InputException {
        Study study = Opening.draw(workspace, imported.study(), "", progress.part(0, 0.8));
        Calculator calculator = workspace.calculator(progress.part(0.8, 1));
        Result base = calculator.calculate(imported.study(), Request.AS_STUDIED);
        return new Drawn(study, ModelReport.of(imported, imported.study(), base, calculator));
    }
}
