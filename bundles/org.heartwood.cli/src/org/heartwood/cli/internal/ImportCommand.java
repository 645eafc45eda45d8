package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.diagram.Positions;
import org.heartwood.model.Study;
import org.heartwood.runtime.OutputFiles;
import org.heartwood.store.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes a study of a sheet, with its factors pinned and its diagram laid out. */
@Command(name = "import", sortOptions = false)
final class ImportCommand extends StudyCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "STUDY.lca",
            required = true,
            descriptionKey = "help.output")
    Path output = Path.of("");

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        if (Catalog.isStudy(file)) {
            throw new InputException(TEXT.get("import.study", file));
        }
        if (!Catalog.isStudy(output)) {
            throw new InputException(TEXT.get("import.extension", output));
        }
        var calculator = new Calculator(console.catalog());
        Inventory sheet = read(console, file);
        Map<String, Result> results = calculator.calculateAll(sheet);
        if (refusesToStore(console, sheet, results.values())) {
            return Console.BAD_INPUT;
        }
        Result base = results.get(VariantEntry.BASE);
        Study study = Studies.of(sheet, results);
        Positions.layOut(study, base);
        OutputFiles.Written written = console.installation().outputs().writeStudy(output, Studies.bytes(study));
        Map<String, @Nullable Object> row = Json.object(
                "study",
                output.toString(),
                "standard",
                base.standard().id(),
                "processes",
                sheet.processes().size(),
                "variants",
                sheet.variants().size(),
                "complete",
                base.complete());
        printWritten(
                console,
                format,
                written,
                row,
                console.text(
                        base.complete() ? "import.done" : "import.partial",
                        output,
                        sheet.processes().size(),
                        sheet.variants().size()));
        return Console.DONE;
    }
}
