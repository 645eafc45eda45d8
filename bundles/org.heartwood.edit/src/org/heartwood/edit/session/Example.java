package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.model.Study;
import org.heartwood.store.Fields;
import org.heartwood.store.Studies;

/** One of the studies that are installed beside the product. */
public record Example(Path file, String name, Standard standard) {
    private static Path folder() {
        return Path.of(System.getProperty("heartwood.examples", "examples"));
    }

    /** The bill of materials, the output table and the ledger of the example factory. */
    public static List<Path> factoryFiles() {
        return Stream.of("BOM_办公椅.xlsx", "产量统计_2025.xlsx", "能源台账_2025.xlsx")
                .map(folder().resolve("factory")::resolve)
                .toList();
    }

    /** The id of the example factory's standard: that of the wardrobe, which the same company makes. */
    public static Optional<String> factoryStandard(Workspace workspace) {
        Path file = folder().resolve("wardrobe." + Catalog.STUDY_EXTENSION);
        return workspace.await(
                TEXT.get("factory.reading"),
                progress -> Fields.get(Studies.asStored(Limit.read(file), file), Field.STANDARD));
    }

    /** For tasks only. */
    public static List<Example> all(Catalog catalog) throws InputException {
        Path folder = folder();
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Catalog::isStudy).sorted().toList()) {
                Study study = Studies.asStored(Limit.read(file), file);
                examples.add(new Example(
                        file, Fields.get(study, Field.NAME), catalog.standard(Fields.get(study, Field.STANDARD))));
            }
        } catch (IOException e) {
            throw InputException.of(folder, e, false);
        }
        return examples;
    }
}
