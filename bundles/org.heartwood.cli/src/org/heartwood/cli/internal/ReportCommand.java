package org.heartwood.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.diagram.Positions;
import org.heartwood.report.document.ReportFormat;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.runtime.OutputFiles;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The report, the trace, the archive or the diagram, by the extension of the output. */
@Command(name = "report", sortOptions = false)
final class ReportCommand extends StudyCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            descriptionKey = "help.report")
    Path output = Path.of("");

    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.variant")
    String variant = "";

    @Option(names = "--public", descriptionKey = "help.public")
    boolean summary;

    @Option(names = "--label", descriptionKey = "help.label")
    boolean label;

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        Edition.Kind kind = label ? Edition.Kind.LABEL : summary ? Edition.Kind.PUBLIC : Edition.Kind.FULL;
        Map<String, ReportFormat> formats = Edition.formats(console.installation());
        Edition.requireFormat(formats, kind, output);
        Console.requireOther(file, output);
        Inventory study = read(console, file);
        if (refusesToStore(
                console,
                study,
                new Calculator(console.catalog()).calculateAll(study).values())) {
            return Console.BAD_INPUT;
        }
        Positions diagram = Catalog.isStudy(file)
                ? Positions.of(Studies.asStored(Limit.read(file), file))
                : new Positions(Map.of(), Set.of(), List.of());
        var dossier = new Dossier(
                console.catalog(), study, diagram, variant, evidence -> new EvidenceFolder().read(evidence, file));
        OutputFiles.Written written = console.installation()
                .outputs()
                .write(
                        output,
                        "report " + Keys.of(kind),
                        new Edition(formats, dossier, console.locale(), kind).content(output));
        boolean draft = !dossier.result().conforms();
        printWritten(
                console,
                format,
                written,
                Json.object("file", output.toString(), "fingerprint", dossier.fingerprint(), "draft", draft),
                console.text(draft ? "report.draft" : "report.done", output, dossier.fingerprint()));
        return Console.DONE;
    }
}
