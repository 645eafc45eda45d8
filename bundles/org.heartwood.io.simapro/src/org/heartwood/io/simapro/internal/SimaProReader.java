package org.heartwood.io.simapro.internal;

import java.util.List;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.foreign.DataSets;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ModelReader;
import org.heartwood.foreign.ParameterScope;
import org.heartwood.foreign.simapro.SimaProFile;
import org.heartwood.foreign.simapro.SimaProSignature;

/** Reads SimaPro's export of processes or product stages. */
public final class SimaProReader implements ModelReader, LibraryReader {
    static final Messages TEXT = new Messages(SimaProReader.class);

    @Override
    public Message format() {
        return Message.of("SimaPro CSV");
    }

    @Override
    public boolean accepts(Container files) {
        return SimaProSignature.matches(files);
    }

    @Override
    public ForeignModel read(Container files, Progress progress) throws InputException {
        return new Project(parse(files, progress.part(0, 0.5)), progress.part(0.5, 1)).model();
    }

    /** A process with a damaged row is left out whole, since its factor would look complete and not be. */
    @Override
    public void read(Container files, LibraryBuilder library) throws InputException {
        var project = new Project(parse(files, Progress.NONE), Progress.NONE);
        ForeignModel model = project.model();
        model.notices().forEach(library::notice);
        model.damage().forEach(library::notice);
        ParameterScope global = ParameterScope.global(model, List.of());
        for (ForeignProcess process : model.processes()) {
            if (project.isDamaged(process)) {
                library.skip(process.name(), TEXT.get("library.damaged"));
            } else {
                process.notices().stream()
                        .filter(notice -> !project.concernsOnlyAStudy(notice))
                        .forEach(library::notice);
                library.add(DataSets.of(process, global));
            }
        }
    }

    private static SimaProFile parse(Container files, Progress progress) throws InputException {
        String name = files.names().get(0);
        return SimaProFile.read(name, files.bytes(name), progress);
    }
}
