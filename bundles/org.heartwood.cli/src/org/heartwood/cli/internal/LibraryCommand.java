package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The factor libraries. */
@Command(
        name = "library",
        sortOptions = false,
        subcommands = {LibraryCommand.ListLibraries.class, LibraryCommand.Search.class})
final class LibraryCommand extends Subcommand {
    @Override
    int run(Console console, RootCommand.Format format) throws InputException {
        throw new InputException(Console.TEXT.get("error.command", spec.qualifiedName()));
    }

    @Command(name = "list", sortOptions = false)
    static final class ListLibraries extends Subcommand {
        @Override
        int run(Console console, RootCommand.Format format) throws IOException {
            var listing = new Listing("id", "name", "version", "factors");
            var table = new TextTable(console, "id", "name", "version", ">entries");
            for (FactorLibrary library : console.catalog().libraries()) {
                listing.add(Json.object(
                        "id",
                        library.id(),
                        "name",
                        library.name().in(console.locale()),
                        "version",
                        library.version(),
                        "factors",
                        library.factors().size()));
                table.add(
                        library.id(),
                        library.name(),
                        library.version(),
                        library.factors().size());
            }
            listing.print(console, format, table);
            return Console.DONE;
        }
    }

    @Command(name = "search", sortOptions = false)
    static final class Search extends Subcommand {
        @Parameters(paramLabel = "TEXT", arity = "1..*", descriptionKey = "help.text")
        List<String> words = new ArrayList<>();

        @Override
        int run(Console console, RootCommand.Format format) throws IOException {
            String text = String.join(" ", words);
            var listing = new Listing(
                    "reference",
                    "nameZh",
                    "nameEn",
                    "category",
                    "value",
                    "unit",
                    "kind",
                    "year",
                    "region",
                    "source",
                    "table");
            var table = new TextTable(console, "factor", "name", ">value", "unit", "kind", "year", "region");
            List<Factor> found = console.catalog().libraries().stream()
                    .flatMap(library -> library.search(text).stream())
                    .toList();
            for (Factor factor : found) {
                Provenance from = factor.provenance();
                listing.add(ResultJson.factor(factor, console.locale()));
                table.add(
                        factor.reference(),
                        factor.name(),
                        Numbers.brief(factor.value()),
                        factor.unit(),
                        from.kind().label(),
                        from.year() == 0 ? "-" : from.year(),
                        from.region());
            }
            if (found.isEmpty()) {
                console.error(Console.TEXT.get("search.none", text));
            }
            listing.print(console, format, table);
            return Console.DONE;
        }
    }
}
