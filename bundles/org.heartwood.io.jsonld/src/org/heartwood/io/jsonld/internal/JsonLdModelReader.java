package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;
import static org.heartwood.io.jsonld.internal.Entities.all;
import static org.heartwood.io.jsonld.internal.Entities.id;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignModel.StatedResult;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.ModelReader;
import org.heartwood.foreign.Provider;

/** Reads the processes, parameters, product systems and results of an archive as a model. */
public final class JsonLdModelReader implements ModelReader {
    @Override
    public Message format() {
        return new JsonLdReader().format();
    }

    @Override
    public boolean accepts(Container files) {
        return new Entities(files).has("processes");
    }

    @Override
    public ForeignModel read(Container files, Progress progress) {
        return new Reading(files).model(progress);
    }

    /** A file's process, unless it is damaged beyond use. */
    private record Read(Optional<ForeignProcess> process, List<Notice> damage) {}

    /** What is done with one file of the archive. */
    @FunctionalInterface
    private interface Step {
        void take(JsonNode entity, String file) throws InputException;
    }

    /** The reading of one archive. */
    private static final class Reading {
        private final Entities entities;
        private final String archiveName;
        private final List<Notice> notices = new ArrayList<>();
        private final List<Notice> damage = new ArrayList<>();
        private final Map<String, ForeignProcess> processes = new LinkedHashMap<>();
        private final Map<String, ForeignSystem> systems = new LinkedHashMap<>();
        private final List<StatedResult> results = new ArrayList<>();

        Reading(Container files) {
            entities = new Entities(files, true);
            archiveName = String.valueOf(files.path().getFileName());
        }

        ForeignModel model(Progress progress) {
            JsonNode about = entities.packageInfo();
            List<JsonNode> stated = new ArrayList<>();
            each("parameters", (parameter, file) -> stated.add(parameter));
            stated.removeIf(parameter -> !Parameters.isGlobal(parameter));
            Parameters values =
                    Parameters.global(stated, about.path("schemaVersion").asInt(1), notices::add);
            var globals = new LiveFormulas(stated, values, name -> Optional.empty(), notices::add);
            String libraries = all(about.path("libraries"))
                    .map(link -> link.path("id").asText(link.asText()))
                    .collect(Collectors.joining(", "));
            readProcesses(
                    new ModelProcess.Archive(entities, values, globals, libraries, new ConcurrentHashMap<>()),
                    progress);
            var reader = new ModelSystems(entities, processes, globals, notices::add);
            each("product_systems", (entity, file) -> {
                ForeignSystem system = reader.read(entity, file);
                systems.put(system.id(), system);
                compare(entity, file, system);
            });
            readResults();
            Stream.of("lcia_methods", "projects")
                    .flatMap(folder -> entities.files(folder).stream())
                    .filter(file -> !isOwnMethod(file))
                    .forEach(file -> notices.add(
                            new Notice(Notice.Kind.UNPLACED, "jsonld.other", Place.ofFile(file), TEXT.get("other"))));
            List<ForeignParameter> parameters = globals.parameters(name -> ModelProcess.place("parameters", name));
            entities.damaged().forEach((file, reason) -> {
                // The files of the other folders have all been read above.
                if (!file.matches("(.*/)?(processes|parameters|product_systems|results)/[^/]*")) {
                    damage.add(damaged(archiveName, reason));
                }
            });
            return new ForeignModel(
                    "",
                    List.copyOf(processes.values()),
                    parameters,
                    List.copyOf(systems.values()),
                    results,
                    notices,
                    damage);
        }

        /** It holds only the GWPs, which a study has anyway. */
        private boolean isOwnMethod(String file) {
            try {
                return file.contains("lcia_methods/")
                        && entities.parse(file).path("name").asText().startsWith(EntityWriter.OWN_METHOD);
            } catch (InputException notHeldEitherWay) {
                return false;
            }
        }

        private static Notice damaged(String file, Message reason) {
            return new Notice(Notice.Kind.SKIPPED, "model.damaged", Place.ofFile(file), reason);
        }

        /** Empty if the file is damaged. The parser names the file itself, so the place of its refusal is the archive. */
        private Optional<JsonNode> entity(String file, List<Notice> damage) {
            try {
                JsonNode entity = entities.parse(file);
                if (!id(entity).isEmpty()) {
                    return Optional.of(entity);
                }
                damage.add(damaged(file, TEXT.get("no-id")));
            } catch (InputException e) {
                damage.add(damaged(archiveName, e.text()));
            }
            return Optional.empty();
        }

        private void each(String folder, Step step) {
            for (String file : entities.files(folder)) {
                entity(file, damage).ifPresent(entity -> {
                    try {
                        step.take(entity, file);
                    } catch (InputException e) {
                        damage.add(damaged(file, e.text()));
                    }
                });
            }
        }

        private void readProcesses(ModelProcess.Archive archive, Progress progress) {
            List<String> files = entities.files("processes");
            var begun = new AtomicInteger();
            files.parallelStream()
                    .map(file -> {
                        progress.advance(begun.incrementAndGet(), files.size());
                        List<Notice> own = new ArrayList<>();
                        return new Read(
                                entity(file, own)
                                        .map(entity -> new ModelProcess(archive, entity, file, own::add).read()),
                                own);
                    })
                    .forEachOrdered(read -> {
                        damage.addAll(read.damage);
                        read.process
                                .filter(process -> processes.putIfAbsent(process.id(), process) != null)
                                .ifPresent(repeated -> damage.add(new Notice(
                                        Notice.Kind.SKIPPED, "model.damaged", repeated.place(), TEXT.get("id-twice"))));
                    });
        }

        private void compare(JsonNode result, String file, ForeignSystem system) {
            if (processes
                    .get(system.process())
                    .products()
                    .get(0)
                    .exchange()
                    .id()
                    .equals(system.product())) {
                results.addAll(ModelResults.figures(
                        entities, result, file, system.process(), system.amount() * system.size()));
            }
        }

        /** A result is of the system that it names, or else of the only process whose reference product it has. */
        private void readResults() {
            if (!entities.has("results")) {
                return;
            }
            Set<String> providers = Stream.concat(
                            systems.values().stream()
                                    .flatMap(system -> system.links().values().stream())
                                    .flatMap(links -> links.values().stream()),
                            processes.values().stream()
                                    .flatMap(process -> process.lines().stream())
                                    .map(line ->
                                            line.provider() instanceof Provider.InModel named ? named.process() : ""))
                    .collect(Collectors.toSet());
            Map<String, List<ForeignProcess>> makers = processes.values().stream()
                    .filter(process -> !process.products().isEmpty())
                    .collect(Collectors.groupingBy(process ->
                            process.products().get(0).exchange().flow().id()));
            each("results", (result, file) -> {
                Optional<Exchange> product = ModelResults.flows(entities, result)
                        .filter(Exchange::isReference)
                        .findFirst();
                List<ForeignProcess> own = product.isEmpty()
                        ? List.of()
                        : makers.getOrDefault(product.get().flow().id(), List.of());
                ForeignSystem system = systems.get(id(result.path("productSystem")));
                if (providers.contains(id(result))) {
                    processes.putIfAbsent(id(result), ModelResults.provider(entities, result, file));
                } else if (system != null && product.isEmpty()) {
                    compare(result, file, system);
                } else {
                    own.stream()
                            .filter(maker -> system == null
                                    ? own.size() == 1
                                    : maker.id().equals(system.process()))
                            .forEach(maker -> results.addAll(ModelResults.figures(
                                    entities,
                                    result,
                                    file,
                                    maker.id(),
                                    product.get().amount())));
                }
            });
        }
    }
}
