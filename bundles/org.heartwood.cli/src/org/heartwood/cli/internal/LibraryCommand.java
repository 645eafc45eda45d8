package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.display.FactorBoundary;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Numbers;
import org.heartwood.library.StoredLibrary;
import org.heartwood.library.search.FactorIndex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The factor libraries. */
@Command(
        name = "library",
        sortOptions = false,
        subcommands = {
            LibraryCommand.ListLibraries.class,
            LibraryCommand.Search.class,
            LibraryFactorsCommand.class,
            EpdCommand.class,
            StudyProductsCommand.class,
            SavedProcessesCommand.class,
            LibraryImportCommands.Import.class,
            LibraryImportCommands.Report.class,
            LibraryImportCommands.Providers.class,
            LibraryImportCommands.Remove.class
        })
final class LibraryCommand extends Subcommand {
    @Override
    int run(Console console, RootCommand.Format format) throws InputException {
        throw new InputException(Console.TEXT.get("error.command", spec.qualifiedName()));
    }

    /** Says so, on the error stream, if a new import of a library would find more. */
    static boolean sayIfOutdated(Console console, String name) {
        Optional<StoredLibrary> outdated =
                console.installation().libraries().find(name).filter(StoredLibrary::isOutdated);
        outdated.ifPresent(library -> console.error(
                Console.TEXT.get("library.outdated", library.about().id())));
        return outdated.isPresent();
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
                        library.factors().size(),
                        "outdated",
                        sayIfOutdated(console, library.id())));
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

        @Option(names = "--standard", paramLabel = "ID", descriptionKey = "help.search-standard")
        String standard = "";

        @Override
        int run(Console console, RootCommand.Format format) throws InputException, IOException {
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
                    "table",
                    "proxy");
            var table = new TextTable(console, "factor", "name", ">value", "unit", "kind", "year", "region");
            Catalog catalog = console.catalog();
            FactorIndex.Found found = console.installation()
                    .factorIndex(catalog, Progress.NONE)
                    .search(
                            text,
                            standard.isEmpty() ? "" : catalog.standard(standard).library());
            for (Factor factor : found.factors()) {
                boolean proxy = found.proxies().contains(factor);
                Provenance from = factor.provenance();
                Map<String, @Nullable Object> fields = new LinkedHashMap<>(ResultJson.factor(factor, console.locale()));
                fields.put("proxy", proxy);
                listing.add(fields);
                table.add(
                        factor.reference(),
                        proxy ? Console.TEXT.get("search.proxy", factor.name()) : factor.name(),
                        Numbers.brief(factor.value()),
                        factor.unit(),
                        FactorBoundary.of(from).label(),
                        from.year() == 0 ? "-" : from.year(),
                        from.region());
            }
            found.notes().forEach(console::error);
            if (found.factors().isEmpty()) {
                console.error(Console.TEXT.get("search.none", text));
            }
            listing.print(console, format, table);
            return Console.DONE;
        }
    }
}
