package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.store.PluginFailure;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.model.file.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One row for each study. Only a few are in memory at a time, and a bad file fails only its row. */
@Command(name = "batch", sortOptions = false)
final class BatchCommand extends ScopedCommand {
    private static final List<String> COLUMNS = Stream.of(
                    List.of(
                            "file",
                            "status",
                            "standard",
                            "product",
                            "per",
                            "footprint",
                            "gross",
                            "carbonStock",
                            "storageBenefit",
                            "biogenicCo2"),
                    Arrays.stream(Stage.values()).map(Stage::key).toList(),
                    List.of("conforms", "error"))
            .flatMap(List::stream)
            .toList();
    private static final int FAULTS_NAMED = 3;

    @Parameters(paramLabel = "FILE_OR_FOLDER", arity = "1..*", descriptionKey = "help.batch")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.csv",
            required = true,
            descriptionKey = "help.export")
    Path output = Path.of("");

    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.variant")
    String variant = "";

    @Option(names = "--threads", paramLabel = "T", descriptionKey = "help.threads")
    int threads = Runtime.getRuntime().availableProcessors();

    private int failed;

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        if (!standard.isEmpty()) {
            console.catalog().standard(standard);
        }
        if (!Catalog.extension(output).equals("csv")) {
            throw new InputException(TEXT.get("export.extension", output, ".csv"));
        }
        List<Path> files = files(console.catalog());
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(threads, 256)));
        try {
            SafeFiles.write(
                    output,
                    out -> write(
                            console,
                            files,
                            pool,
                            new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
        } catch (IOException e) {
            throw InputException.of(output, e, true);
        } finally {
            pool.shutdownNow();
        }
        Listing.printOne(
                console,
                format,
                Json.object("file", output.toString(), "rows", files.size(), "failed", failed),
                console.text("batch.done", output, files.size(), failed));
        return failed == 0 ? Console.DONE : Console.NOT_MET;
    }

    private List<Path> files(Catalog catalog) throws InputException, IOException {
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            Console.requireOther(input, output);
            if (!Files.isDirectory(input)) {
                files.add(input);
                continue;
            }
            // Passed over: Excel's lock files, hidden files, a study's documents, and notes in plain text.
            try (Stream<Path> all = Files.walk(input.resolve(".")).map(Path::normalize)) {
                all.filter(file -> (Catalog.isStudy(file) || catalog.importers().containsKey(Catalog.extension(file)))
                                && !Files.isDirectory(file)
                                && !input.normalize()
                                        .relativize(file)
                                        .toString()
                                        .matches("(.*[/\\\\])?(\\.|~\\$|[^/\\\\]*\\.evidence[/\\\\]).*|.*\\.txt"))
                        .sorted()
                        .forEach(files::add);
            } catch (UncheckedIOException e) {
                throw InputException.of(input, Objects.requireNonNull(e.getCause()), false);
            }
        }
        Path own = output.toAbsolutePath().normalize();
        if (files.removeIf(file -> file.toAbsolutePath().normalize().equals(own))
                && !new String(Limit.read(output), StandardCharsets.UTF_8).startsWith("\uFEFFfile,status,")) {
            throw new InputException(TEXT.get("output.is-input", output));
        }
        if (files.isEmpty()) {
            throw new InputException(TEXT.get("batch.none", inputs));
        }
        return files;
    }

    private void write(Console console, List<Path> files, ExecutorService pool, Writer out) throws IOException {
        // By this mark Excel knows UTF-8.
        out.write('\uFEFF' + String.join(",", COLUMNS) + "\n");
        Deque<CompletableFuture<Map<String, @Nullable Object>>> waiting = new ArrayDeque<>();
        for (Iterator<Path> rest = files.iterator(); rest.hasNext() || !waiting.isEmpty(); ) {
            while (rest.hasNext() && waiting.size() < 1000) {
                Path file = rest.next();
                waiting.add(CompletableFuture.supplyAsync(() -> row(console, file), pool));
            }
            Map<String, @Nullable Object> row = waiting.remove().join();
            if ("failed".equals(row.get("status"))) {
                failed++;
                console.error(Message.of(String.valueOf(row.get("error"))));
            }
            out.write(CSVFormat.RFC4180.format(COLUMNS.stream()
                            .map(column -> Listing.cell(row.get(column)))
                            .toArray()) + "\n");
        }
        out.flush();
    }

    private Map<String, @Nullable Object> row(Console console, Path file) {
        Map<String, @Nullable Object> row = Json.object("file", file.toString(), "status", "failed");
        try {
            Result result = new Calculator(console.catalog())
                    .calculate(console.catalog().read(file), request().inVariant(variant));
            row.put(
                    "error",
                    result.findings().stream()
                            .filter(Finding::fault)
                            .limit(FAULTS_NAMED)
                            .map(fault -> console.describe(fault).in(console.locale()))
                            .collect(Collectors.joining(" ")));
            if (result.complete() || partial) {
                Footprint figures = result.figures();
                row.putAll(Json.object(
                        "status",
                        result.complete() ? "ok" : "incomplete",
                        "standard",
                        result.standard().id(),
                        "product",
                        figures.productName(),
                        "per",
                        figures.per().toString(),
                        "footprint",
                        result.footprint(),
                        "gross",
                        figures.gross(),
                        "carbonStock",
                        figures.carbonStock(),
                        "storageBenefit",
                        figures.storageBenefit(),
                        "biogenicCo2",
                        figures.biogenicCo2(),
                        "conforms",
                        result.conforms()));
                figures.stages().forEach((stage, value) -> row.put(stage.key(), value));
            }
        } catch (InputException e) {
            String text = e.text().in(console.locale());
            row.put("error", text.contains(String.valueOf(file.getFileName())) ? text : file + ": " + text);
        } catch (RuntimeException | OutOfMemoryError e) {
            row.put(
                    "error",
                    file + ": "
                            + (e instanceof OutOfMemoryError
                                    ? console.text("error.memory")
                                    : PluginFailure.explain(e)
                                            .orElse(TEXT.get("error.internal", e.toString()))
                                            .in(console.locale())));
        }
        return row;
    }
}
