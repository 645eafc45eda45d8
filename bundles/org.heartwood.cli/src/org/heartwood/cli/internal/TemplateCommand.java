package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heartwood.core.InputException;
import org.heartwood.core.files.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A blank data-collection workbook. */
@Command(name = "template", sortOptions = false)
final class TemplateCommand extends Subcommand {
    @Option(names = "--standard", paramLabel = "ID", required = true, descriptionKey = "help.template-standard")
    String standard = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.xlsx",
            required = true,
            descriptionKey = "help.template")
    Path output = Path.of("");

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        // A workbook of that name may have been filled in, so it is never replaced.
        if (Files.isRegularFile(output)) {
            throw new InputException(TEXT.get("template.exists", output));
        }
        SafeFiles.save(
                output, console.catalog().template(console.catalog().standard(standard), console.locale(), output));
        Listing.printOne(console, format, Json.object("file", output.toString()), console.text("written", output));
        return Console.DONE;
    }
}
