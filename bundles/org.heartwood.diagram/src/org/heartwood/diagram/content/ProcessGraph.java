package org.heartwood.diagram.content;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Role;

/** The processes that are drawn, and how they are linked, whether or not they can be calculated. */
final class ProcessGraph {
    private static final int MOST_PROCESSES = 600;
    private static final int NEIGHBOURHOOD = 40;

    final List<ProcessEntry> processes;

    /** How many are left out because the study is too large to draw. */
    final int hidden;

    /** The id of the study's product, or "". */
    final String product;

    private final Map<String, ProcessEntry> makers = new HashMap<>();
    private final Map<String, Entry> outputs = new HashMap<>();
    private final Map<String, List<Entry>> links = new HashMap<>();

    /** By an output's id, the other processes that are linked to it. */
    private final Map<String, Set<String>> users = new HashMap<>();

    final Utilities utilities;

    ProcessGraph(Inventory study, Decoration decoration, Positions positions) {
        product = decoration.product().orElse(study.study().get(Field.PRODUCT));
        // A result holds one product's system already.
        List<ProcessEntry> all = decoration.result().isEmpty() && !product.isEmpty() && ProductRange.isMeant(study)
                ? new ProductRange(study).system(product).processes()
                : study.processes();
        index(all);
        processes = all.size() <= MOST_PROCESSES ? all : neighbourhood(all, decoration);
        hidden = all.size() - processes.size();
        if (hidden > 0) {
            index(processes);
        }
        for (ProcessEntry process : processes) {
            links.put(process.id(), linksOf(process, decoration));
            for (Entry link : links(process)) {
                if (maker(link) != process) {
                    users.computeIfAbsent(link.get(Field.PROVIDER), absent -> new HashSet<>())
                            .add(process.id());
                }
            }
        }
        utilities = new Utilities(this, positions);
    }

    private void index(List<ProcessEntry> all) {
        makers.clear();
        for (ProcessEntry process : all) {
            for (Entry output : process.outputs()) {
                makers.put(output.id(), process);
                outputs.put(output.id(), output);
            }
        }
    }

    /** Those to the processes that are indexed. A storage line names its product, which is no link. */
    private List<Entry> linksOf(ProcessEntry process, Decoration decoration) {
        return Stream.of(process.lines(), process.outputs(), decoration.terms(process))
                .flatMap(List::stream)
                .filter(entry -> entry.type() != EntryType.STORAGE && makers.containsKey(entry.get(Field.PROVIDER)))
                .toList();
    }

    /** Its linked lines, and its base if it is a downstream process. */
    List<Entry> links(ProcessEntry process) {
        return links.get(process.id());
    }

    /** The process at a link's other end. */
    ProcessEntry maker(Entry link) {
        return makers.get(link.get(Field.PROVIDER));
    }

    /** The output that a link names. */
    Entry output(Entry link) {
        return outputs.get(link.get(Field.PROVIDER));
    }

    Set<String> users(Entry output) {
        return users.getOrDefault(output.id(), Set.of());
    }

    List<Entry> linksTo(Entry output) {
        return processes.stream()
                .flatMap(process ->
                        links(process).stream().filter(link -> output(link) == output && drawsOnUtility(process, link)))
                .toList();
    }

    boolean isUtility(Entry output) {
        return utilities.has(output);
    }

    /** Waste that is cut off keeps its link, which has the sign for that. */
    boolean drawsOnUtility(ProcessEntry process, Entry link) {
        return isUtility(output(link))
                && link.type().isLine()
                && (isTreated(link) ? !link.has(Field.CUT_OFF) : !isOutward(process, link));
    }

    boolean isTreated(Entry link) {
        return output(link).type() == EntryType.TREATMENT;
    }

    /** Whether the goods go to the process that a line is linked to: as waste, as an export, or to be carried away. */
    boolean isOutward(ProcessEntry process, Entry link) {
        return link.type().isWaste()
                || link.type().isCredit()
                || output(link).type() == EntryType.TREATMENT
                || isDelivery(process, link);
    }

    /** A model draws on its delivery as on a service, although the goods go the other way. */
    boolean isDelivery(ProcessEntry process, Entry link) {
        ProcessEntry maker = maker(link);
        return link.type().isLine()
                && !link.type().isWaste()
                && !link.type().isCredit()
                && Lane.column(process.stage()) <= Lane.column(Stage.PRODUCTION)
                && (maker.is(ProcessRole.DELIVERY) || maker.stage() == Stage.DISTRIBUTION);
    }

    /** The study's product, or else a process's first output, is its main one. A plant's are all alike. */
    Role role(ProcessEntry process, Entry output) {
        if (output.type() == EntryType.TREATMENT) {
            return Role.WASTE;
        }
        String main = makers.get(product) == process
                ? product
                : process.outputs().get(0).id();
        return output.id().equals(main) || process.is(ProcessRole.PLANT) ? Role.PRODUCT : Role.CO_PRODUCT;
    }

    /** Of a study too large to draw, the product's process and those that bring it the most. */
    private List<ProcessEntry> neighbourhood(List<ProcessEntry> all, Decoration decoration) {
        Set<String> near = new HashSet<>();
        Queue<Entry> open =
                new PriorityQueue<>(Comparator.comparingDouble(link -> -Math.abs(decoration.carried(link))));
        ProcessEntry next = makers.getOrDefault(product, all.get(0));
        while (near.size() < NEIGHBOURHOOD) {
            if (near.add(next.id())) {
                open.addAll(linksOf(next, decoration));
            }
            if (open.isEmpty()) {
                break;
            }
            next = maker(open.remove());
        }
        return all.stream().filter(process -> near.contains(process.id())).toList();
    }
}
