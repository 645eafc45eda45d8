package org.heartwood.conversion;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ModelReader;

/** A model as it was read. */
public record ModelFile(Path path, Message format, ForeignModel model) {
    static final Messages TEXT = new Messages(ModelFile.class);

    /** Empty if none of the readers knows the file. A ZIP file, which can be no sheet either, is then refused. */
    public static Optional<ModelFile> read(Path path, List<ModelReader> readers, Progress progress)
            throws InputException {
        if (readers.isEmpty()) {
            return Optional.empty();
        }
        Container opened;
        try {
            opened = new Container(path, progress);
        } catch (InputException e) {
            if (isArchive(path)) {
                throw e;
            }
            // It may be a sheet, whose own reader says better what is wrong with it.
            return Optional.empty();
        }
        try (Container files = opened) {
            for (ModelReader reader : readers) {
                if (reader.accepts(files)) {
                    return Optional.of(new ModelFile(path, reader.format(), reader.read(files, progress)));
                }
            }
        }
        if (isArchive(path)) {
            throw new InputException(TEXT.get("model.none", path));
        }
        return Optional.empty();
    }

    private static boolean isArchive(Path path) {
        return Catalog.extension(path).equals("zip");
    }

    public String name() {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    /** Each damaged part, as a fault. */
    public List<Finding> damage() {
        return model.damage().stream()
                .map(notice -> Finding.fault(notice.rule(), notice.place(), notice.message()))
                .toList();
    }

    /** For a calculation that stores nothing: with no background, and with what is damaged as faults. */
    public Inventory asStudy(Catalog catalog) throws InputException {
        if (model.systems().size() > 1) {
            throw new InputException(TEXT.get("system.import", name(), Selection.names(model.systems())));
        }
        var conversion = new Conversion(this, Selection.named(this, "", "", List.of(Selection.ALL)), Locale.ENGLISH);
        return conversion.study(catalog, (process, flow) -> Optional.empty()).withNotices(damage());
    }
}
