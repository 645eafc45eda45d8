package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.conversion.Network.Supply;
import org.heartwood.core.InputException;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;

/**
 * What of a model is to become a study.
 *
 * @param product empty if the file and the user leave it open
 * @param foreground the ids of the processes that the study holds, besides that of the product
 */
public record Selection(Optional<ForeignSystem> system, Optional<Product> product, Set<String> foreground) {
    /** In place of a name, it chooses the whole supply chain. */
    public static final String ALL = "all";

    /** A longer supply chain is a database, so it stays in the background unless the user asks for it. */
    private static final int MOST_UNASKED = 5000;

    private static final int MOST_LISTED = 12;

    /** A product of a process, by their ids. */
    public record Product(String process, String flow) {
        public static Product of(ForeignProcess process) {
            return new Product(
                    process.id(),
                    Network.products(process).get(0).exchange().flow().id());
        }

        public static Product of(ForeignModel model, ForeignSystem system) {
            return new Product(
                    system.process(),
                    model.processes().stream()
                            .filter(process -> process.id().equals(system.process()))
                            .flatMap(process -> process.products().stream())
                            .map(ForeignProcess.Product::exchange)
                            .filter(exchange -> exchange.id().equals(system.product()))
                            .map(exchange -> exchange.flow().id())
                            .findFirst()
                            .orElse(""));
        }
    }

    /** The processes to choose among: those of the system, its reference process first, or else all that have a product. */
    public static List<ForeignProcess> candidates(ForeignModel model, Optional<ForeignSystem> system) {
        var network = new Network(model, system);
        return system.isEmpty()
                ? List.copyOf(network.processes())
                : network.reach(network.process(system.get().process()).stream());
    }

    /** The first process that no other draws on. */
    public static Optional<ForeignProcess> firstProduct(ForeignModel model) {
        var network = new Network(model, Optional.empty());
        Set<String> drawn = network.processes().stream()
                .flatMap(process -> network.providers(process).filter(provider -> provider != process))
                .map(ForeignProcess::id)
                .collect(Collectors.toSet());
        return network.processes().stream()
                .filter(process -> !drawn.contains(process.id()))
                .findFirst();
    }

    /** The ids of those processes, and of all that they draw on. */
    public static Set<String> supplyChain(ForeignModel model, Optional<ForeignSystem> system, Set<String> processes) {
        return new Network(model, system).supplyChain(processes);
    }

    /**
     * By what was typed; a blank leaves the choice to the file.
     *
     * @param product the name of a product, or the name or id of its process
     * @param foreground names or ids of processes, categories, or {@link #ALL}
     */
    public static Selection named(ModelFile file, String system, String product, List<String> foreground)
            throws InputException {
        ForeignModel model = file.model();
        Set<String> chosen = new LinkedHashSet<>();
        for (String name : foreground) {
            if (!name.equals(ALL)) {
                chosen.addAll(processes(model, name));
            }
        }
        Optional<ForeignSystem> taken = !system.isEmpty()
                ? Optional.of(system(file, system))
                : product.isEmpty() ? unnamed(file, chosen) : Optional.empty();
        var network = new Network(model, taken);
        if (network.processes().isEmpty()) {
            throw new InputException(TEXT.get(
                    "model.empty",
                    file.name(),
                    model.damage().stream()
                            .limit(3)
                            .map(notice ->
                                    TEXT.get("model.reason", notice.place().text(), notice.message()))
                            .toList()));
        }
        Optional<Product> made = product.isEmpty()
                ? taken.map(each -> Product.of(model, each))
                : Optional.of(product(candidates(model, taken), product));
        if (chosen.isEmpty() || foreground.contains(ALL)) {
            Set<String> roots = new LinkedHashSet<>(chosen);
            made.ifPresent(each -> roots.add(each.process));
            if (roots.isEmpty()) {
                network.processes().forEach(process -> roots.add(process.id()));
            }
            Set<String> chain = network.supplyChain(roots);
            if (chain.size() <= MOST_UNASKED || !foreground.isEmpty()) {
                chosen.addAll(chain);
            } else if (made.isEmpty()) {
                throw new InputException(TEXT.get("model.database", file.name(), chain.size()));
            }
        }
        return new Selection(taken, made, chosen);
    }

    /** The only system, unless processes are chosen without its own. */
    private static Optional<ForeignSystem> unnamed(ModelFile file, Set<String> chosen) throws InputException {
        List<ForeignSystem> fitting = file.model().systems().stream()
                .filter(system -> chosen.isEmpty() || chosen.contains(system.process()))
                .toList();
        if (fitting.size() > 1) {
            throw new InputException(TEXT.get("system.several", file.name(), names(fitting)));
        }
        return fitting.stream().findFirst();
    }

    private static ForeignSystem system(ModelFile file, String name) throws InputException {
        List<ForeignSystem> all = file.model().systems();
        List<ForeignSystem> found = all.stream()
                .filter(system -> is(name, system.id()) || is(name, system.name()))
                .toList();
        if (found.size() > 1) {
            throw new InputException(TEXT.get(
                    "name.ambiguous",
                    name,
                    found.stream().map(ForeignSystem::id).toList()));
        }
        if (found.isEmpty()) {
            throw new InputException(
                    TEXT.get(all.isEmpty() ? "system.none" : "system.unknown", file.name(), name, names(all)));
        }
        return found.get(0);
    }

    static List<Message> names(List<ForeignSystem> systems) {
        return systems.stream().map(system -> TEXT.get("quoted", system.name())).toList();
    }

    private static List<String> processes(ForeignModel model, String name) throws InputException {
        List<String> found = model.processes().stream()
                .filter(process -> is(name, process.id())
                        || is(name, process.name())
                        || Names.key("/" + process.category() + "/").contains(Names.key("/" + name + "/")))
                .map(ForeignProcess::id)
                .toList();
        if (found.isEmpty()) {
            throw unknown(name, model.processes());
        }
        return found;
    }

    private static Product product(List<ForeignProcess> processes, String name) throws InputException {
        List<Supply> found = processes.stream()
                .filter(process -> is(name, process.id()) || is(name, process.name()))
                .map(process ->
                        new Supply(process, Network.products(process).get(0).exchange()))
                .toList();
        if (found.isEmpty()) {
            found = processes.stream()
                    .flatMap(process -> Network.products(process).stream()
                            .filter(product ->
                                    is(name, product.exchange().flow().name()))
                            .limit(1)
                            .map(product -> new Supply(process, product.exchange())))
                    .toList();
        }
        if (found.size() > 1) {
            throw new InputException(TEXT.get(
                    "name.ambiguous",
                    name,
                    found.stream()
                            .limit(MOST_LISTED)
                            .map(each ->
                                    each.process().id() + " (" + each.process().name() + ")")
                            .toList()));
        }
        if (found.isEmpty()) {
            throw unknown(name, processes);
        }
        return new Product(
                found.get(0).process().id(), found.get(0).product().flow().id());
    }

    private static InputException unknown(String name, List<ForeignProcess> among) {
        return new InputException(TEXT.get(
                "process.unknown",
                name,
                CoreMessages.suggest(
                        name,
                        among.stream().map(ForeignProcess::name).distinct().toList())));
    }

    private static boolean is(String typed, String name) {
        return Names.key(typed).equals(Names.key(name));
    }
}
