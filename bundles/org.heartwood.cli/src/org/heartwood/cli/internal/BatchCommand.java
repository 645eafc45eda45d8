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
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.runtime.OutputFiles;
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
                    Scope.LIFE_CYCLE.stream().map(Stage::key).toList(),
                    List.of("conforms", "error", "warnings", "credits"))
            .flatMap(List::stream)
            .toList();
    private static final int FAULTS_NAMED = 3;
    private static final int WARNINGS_NAMED = 10;

    /** One file's cells by column, and what its reader has found. */
    private record Row(Map<String, @Nullable Object> cells, List<Finding> read) {}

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
    private int warned;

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
        OutputFiles.Written written;
        try {
            written = console.installation()
                    .outputs()
                    .write(
                            output,
                            "batch",
                            out -> write(
                                    console,
                                    files,
                                    pool,
                                    new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
        } finally {
            pool.shutdownNow();
        }
        printWritten(
                console,
                format,
                written,
                Json.object("file", output.toString(), "rows", files.size(), "failed", failed, "warned", warned),
                warned == 0
                        ? console.text("batch.done", output, files.size(), failed)
                        : console.text("batch.warned", output, files.size(), failed, warned));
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
        // Excel reads a CSV file as UTF-8 only if it starts with a byte order mark.
        out.write('\uFEFF' + String.join(",", COLUMNS) + "\n");
        Deque<CompletableFuture<Row>> waiting = new ArrayDeque<>();
        for (Iterator<Path> rest = files.iterator(); rest.hasNext() || !waiting.isEmpty(); ) {
            while (rest.hasNext() && waiting.size() < 1000) {
                Path file = rest.next();
                waiting.add(CompletableFuture.supplyAsync(() -> row(console, file), pool));
            }
            Row row = waiting.remove().join();
            hear(console, row.read());
            if ("failed".equals(row.cells().get("status"))) {
                failed++;
                console.error(Message.of(String.valueOf(row.cells().get("error"))));
            }
            if (!Listing.cell(row.cells().get("warnings")).isEmpty()) {
                warned++;
            }
            out.write(CSVFormat.RFC4180.format(COLUMNS.stream()
                            .map(column -> Listing.cell(row.cells().get(column)))
                            .toArray())
                    + "\n");
        }
        out.flush();
    }

    private Row row(Console console, Path file) {
        Map<String, @Nullable Object> cells = Json.object("file", file.toString(), "status", "failed");
        try {
            Inventory study = console.read(file);
            Result result =
                    new Calculator(console.catalog()).calculate(study, request().inVariant(variant));
            cells.put("error", named(console, result.findings().stream().filter(Finding::fault), FAULTS_NAMED));
            // Warnings that cite a clause are left to the check command. Here they would crowd out those that may
            // change the figure.
            Stream<Finding> warnings = result.findings().stream()
                    .filter(finding -> finding.severity() == Severity.WARNING
                            && finding.clause().isEmpty());
            cells.put("warnings", named(console, warnings, WARNINGS_NAMED));
            if (result.complete() || partial) {
                cells.putAll(ResultJson.totals(result));
                result.figures().stages().forEach((stage, value) -> cells.put(stage.key(), value));
                cells.put("status", result.complete() ? "ok" : "incomplete");
                cells.put("conforms", result.conforms());
            }
            return new Row(cells, study.findings());
        } catch (InputException e) {
            String text = e.text().in(console.locale());
            cells.put("error", text.contains(String.valueOf(file.getFileName())) ? text : file + ": " + text);
        } catch (OutOfMemoryError e) {
            cells.put("error", file + ": " + console.text("error.memory"));
        } catch (RuntimeException e) {
            cells.put("error", file + ": " + console.explain(e).in(console.locale()));
        }
        return new Row(cells, List.of());
    }

    /** The first few findings as one cell, and how many more there are. */
    private static String named(Console console, Stream<Finding> findings, int most) {
        List<String> all = findings.map(finding -> console.describe(finding).in(console.locale()))
                .distinct()
                .toList();
        String first = all.stream().limit(most).collect(Collectors.joining(" "));
        return all.size() > most ? first + " " + console.text("batch.more", all.size() - most) : first;
    }
}
