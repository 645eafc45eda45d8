package org.heartwood.cli.internal;

import java.nio.file.Path;
import org.heartwood.core.Request;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a study or a sheet. */
abstract class StudyCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "help.file")
    Path file = Path.of("");

    @Option(names = "--standard", paramLabel = "ID", descriptionKey = "help.standard")
    String standard = "";

    @Option(names = "--product", paramLabel = "NAME", descriptionKey = "help.product")
    String product = "";

    @Option(names = "--per", paramLabel = "AMOUNT", descriptionKey = "help.per")
    String per = "";

    @Option(names = "--partial", descriptionKey = "help.partial")
    boolean partial;

    Request request() {
        return new Request(standard, product, per, "");
    }
}
