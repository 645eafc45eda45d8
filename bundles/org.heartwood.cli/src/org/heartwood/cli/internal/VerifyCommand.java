package org.heartwood.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.InputException;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.text.UnitNames;
import org.heartwood.report.issue.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Checks an archive's hashes and calculates it again. */
@Command(name = "verify", sortOptions = false)
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "ARCHIVE", descriptionKey = "help.archive")
    Path archive = Path.of("");

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        Verification found = Verification.of(console.catalog(), archive);
        boolean same = found.differences().isEmpty();
        List<String> differences = found.differences().stream()
                .map(difference -> difference.in(console.locale()))
                .toList();
        List<String> lines =
                new ArrayList<>(List.of(console.text("verify.head", found.fingerprint(), found.software())));
        found.result()
                .ifPresent(result -> lines.add(console.text(
                        "verify.result",
                        ProductName.of(result).full(),
                        result.footprint(),
                        UnitNames.of(result.figures().per()),
                        result.standard().designation())));
        found.assessment()
                .ifPresent(assessment -> lines.add(console.text(
                        "verify.impacts",
                        assessment.method().name(),
                        assessment.scores().size())));
        found.result()
                .map(result -> PluginTexts.absent(console.catalog().fields(), result.inventory()))
                .filter(plugins -> !plugins.isEmpty())
                .ifPresent(plugins -> lines.add(console.text("verify.plugins", plugins)));
        lines.addAll(differences);
        found.corrections()
                .forEach(finding -> lines.add(console.describe(finding).in(console.locale())));
        lines.add(console.text(verdict(found), found.files()));
        Listing.printOne(
                console,
                format,
                Json.object(
                        "fingerprint",
                        found.fingerprint(),
                        "software",
                        found.software(),
                        "same",
                        same,
                        "intact",
                        found.intact(),
                        "footprint",
                        found.result().map(Result::footprint).orElse(null),
                        "differences",
                        differences,
                        "corrections",
                        found.corrections().stream()
                                .map(finding -> ResultJson.finding(finding, console.locale()))
                                .toList()),
                lines.toArray(String[]::new));
        return same ? Console.DONE : Console.NOT_MET;
    }

    private static String verdict(Verification found) {
        if (found.differences().isEmpty()) {
            return "verify.same";
        }
        return found.intact()
                        && found.corrections().stream().anyMatch(finding -> finding.severity() == Severity.WARNING)
                ? "verify.corrected"
                : "verify.differs";
    }
}
