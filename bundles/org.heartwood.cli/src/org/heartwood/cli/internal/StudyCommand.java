package org.heartwood.cli.internal;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command that reads one study or sheet. */
abstract class StudyCommand extends ScopedCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "help.file")
    Path file = Path.of("");
}
