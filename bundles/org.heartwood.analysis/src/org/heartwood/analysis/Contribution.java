package org.heartwood.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;
import org.heartwood.library.Libraries;
import org.heartwood.library.Product;

/** A node of the contribution tree. Its children add up to it, and open lazily, because a loop unfolds without end. */
public final class Contribution {
    /** The counted lines and links of each process, with their sum. */
    private record Index(
            Map<String, List<LineResult>> lines,
            Map<String, List<LinkResult>> links,
            Map<String, ProcessEntry> makers,
            GwpSet warming,
            Libraries libraries,
            Optional<ChainScores> scores) {
        double total(ProcessEntry process) {
            return lines.getOrDefault(process.id(), List.of()).stream()
                            .mapToDouble(line -> line.value().orElseThrow())
                            .sum()
                    + links.getOrDefault(process.id(), List.of()).stream()
                            .mapToDouble(LinkResult::carried)
                            .sum();
        }
    }

    /** A loop has no end. */
    private static final int LONGEST_PATH = 6;

    private final Index index;
    private final String path;
    private final String element;
    private final Message name;
    private final double value;
    private final @Nullable ProcessEntry process;
    private Supplier<List<Contribution>> background = List::of;
    private boolean opens;

    private Contribution(
            Index index, String path, String element, Message name, double value, @Nullable ProcessEntry process) {
        this.index = index;
        this.path = path;
        this.element = element;
        this.name = name;
        this.value = value;
        this.process = process;
        opens = process != null;
    }

    /** The product's process and its downstream processes, which add up to the gross emissions. */
    public static List<Contribution> roots(Catalog catalog, Libraries libraries, Result result) {
        Footprint figures = result.figures();
        Entry product = figures.product();
        if (product == null) {
            return List.of();
        }
        Map<String, ProcessEntry> makers = new HashMap<>();
        figures.processes()
                .forEach(each -> each.process().outputs().forEach(output -> makers.put(output.id(), each.process())));
        Map<Boolean, List<LinkResult>> links = figures.links().stream()
                .filter(link -> link.status() == Status.COUNTED)
                .collect(Collectors.partitioningBy(link -> link.entry().type() == EntryType.DOWNSTREAM));
        var index = new Index(
                figures.lines().stream()
                        .filter(LineResult::counted)
                        .collect(Collectors.groupingBy(line -> line.process().id())),
                links.get(false).stream()
                        .collect(Collectors.groupingBy(link -> link.process().id())),
                makers,
                GwpSet.of(catalog, result.standard(), result.pins()),
                libraries,
                result.isFootprint() ? Optional.empty() : Optional.of(new ChainScores(catalog, result)));
        List<Contribution> roots = new ArrayList<>();
        roots.add(of(
                index,
                "",
                makers.get(product.id()),
                figures.gross()
                        - links.get(true).stream()
                                .mapToDouble(LinkResult::carried)
                                .sum()));
        links.get(true).forEach(link -> roots.add(of(index, "", link.process(), link.carried())));
        return roots;
    }

    /**
     * From a line's product up its supply chain, each time to the largest part, until that is a data set's own flows. It is
     * empty unless the line rests on a database that is installed.
     */
    public static List<Contribution> heaviestPath(
            Catalog catalog, Libraries libraries, Result result, LineResult line) {
        List<Contribution> path = new ArrayList<>();
        for (Contribution root :
                roots(catalog, libraries, result).stream().limit(1).toList()) {
            var start = new Contribution(
                    root.index, "", line.line().id(), line.activity().label(), line.gross(), null);
            start.open(line, 1);
            List<Contribution> parts = start.children();
            while (!parts.isEmpty() && path.size() < LONGEST_PATH) {
                path.add(parts.get(0));
                parts = parts.get(0).children();
            }
        }
        return path;
    }

    private static Contribution of(Index index, String parent, ProcessEntry process, double value) {
        return new Contribution(
                index, parent + "/" + process.id(), process.id(), Message.of(process.name()), value, process);
    }

    /** The id of its process or line. */
    public String element() {
        return element;
    }

    public Message name() {
        return name;
    }

    public double value() {
        return value;
    }

    public boolean isProcess() {
        return process != null;
    }

    /** Whether it may have children: it is a process, or rests on a database's product. */
    public boolean opens() {
        return opens;
    }

    /** Largest first. A process that several others draw on shows here only the part that is drawn this way. */
    public List<Contribution> children() {
        ProcessEntry own = process;
        if (own == null) {
            return largestFirst(new ArrayList<>(background.get()));
        }
        double total = index.total(own);
        double part = total == 0 ? 1 : value / total;
        List<Contribution> children = new ArrayList<>();
        for (LineResult line : index.lines.getOrDefault(own.id(), List.of())) {
            var child = new Contribution(
                    index,
                    path + "/" + children.size(),
                    line.line().id(),
                    line.activity().label(),
                    part * line.value().orElseThrow(),
                    null);
            child.open(line, part);
            children.add(child);
        }
        for (LinkResult link : index.links.getOrDefault(own.id(), List.of())) {
            children.add(of(
                    index,
                    path + "/" + link.entry().id() + (link.isOwn() ? "" : link.part()),
                    index.makers.get(link.provider()),
                    part * link.carried()));
        }
        return largestFirst(children);
    }

    private void open(LineResult line, double part) {
        index.scores.ifPresentOrElse(scores -> openByScores(scores, line, part), () -> openByGases(line));
    }

    private void openByGases(LineResult line) {
        line.factors().stream()
                .filter(factor -> Libraries.mayBeProduct(factor) && factor.value() != 0)
                .findFirst()
                .ifPresent(factor -> {
                    opens = true;
                    background = () -> index.libraries
                            .product(factor)
                            .map(product -> supplyChain(product, value / factor.value()))
                            .orElse(List.of());
                });
    }

    private void openByScores(ChainScores scores, LineResult line, double part) {
        line.tabledFactor()
                .filter(factor -> value != 0 && scores.hasFlows(factor))
                .ifPresent(factor -> {
                    opens = true;
                    background = () -> index.libraries
                            .product(factor)
                            .map(product -> supplyChain(scores, factor.library(), product, part * line.activityData()))
                            .orElse(List.of());
                });
    }

    /** In another indicator, a data set's own flows are what its providers leave of its score. */
    private List<Contribution> supplyChain(ChainScores scores, String library, Product product, double amount) {
        List<Contribution> children = new ArrayList<>();
        for (Product.Input draw : product.inputs()) {
            double drawn = amount * draw.amount();
            var child = new Contribution(
                    index,
                    path + "/" + children.size(),
                    element,
                    draw.provider().name(),
                    drawn * scores.of(library, draw.provider()),
                    null);
            child.opens = true;
            child.background = () -> child.supplyChain(scores, library, draw.provider(), drawn);
            children.add(child);
        }
        double direct =
                value - children.stream().mapToDouble(Contribution::value).sum();
        if (Math.abs(direct) > 1e-9 * Math.abs(value)) {
            children.add(new Contribution(
                    index, path + "/direct", element, Breakdowns.TEXT.get("impact.direct"), direct, null));
        }
        children.removeIf(child -> child.value == 0);
        return children;
    }

    private static List<Contribution> largestFirst(List<Contribution> children) {
        children.sort(Comparator.comparingDouble(child -> -Math.abs(child.value)));
        return children;
    }

    /** What so much of a database's product emits and draws. Each child has the id of the study's line. */
    private List<Contribution> supplyChain(Product product, double amount) {
        List<Contribution> children = new ArrayList<>();
        product.direct()
                .forEach((gas, kg) -> children.add(new Contribution(
                        index,
                        path + "/" + gas,
                        element,
                        Breakdowns.TEXT.get("gas.direct", gas),
                        amount * index.warming.weigh(Map.of(gas, kg)),
                        null)));
        for (Product.Input draw : product.inputs()) {
            var child = new Contribution(
                    index,
                    path + "/" + children.size(),
                    element,
                    draw.provider().name(),
                    amount * draw.amount() * index.warming.weigh(draw.provider().total()),
                    null);
            child.opens = true;
            child.background = () -> child.supplyChain(draw.provider(), amount * draw.amount());
            children.add(child);
        }
        children.removeIf(child -> child.value == 0);
        return children;
    }

    /** The same place in the tree of a later result is equal, so that it stays open across edits. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contribution same && same.path.equals(path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
