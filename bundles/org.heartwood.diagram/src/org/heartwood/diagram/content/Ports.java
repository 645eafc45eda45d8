package org.heartwood.diagram.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene.Port;
import org.heartwood.diagram.Scene.Role;

/** The outputs that a box names. */
record Ports(ProcessGraph system, Decoration decoration, Wording wording, Positions.View view) {
    /** An output that is linked always has a port. Others have one while there are fewer than this. */
    private static final int MOST_PORTS = 4;

    List<Port> of(ProcessEntry process, boolean expanded) {
        if (process.isDownstream()) {
            return List.of();
        }
        Predicate<Entry> linked = output -> output.id().equals(system.product)
                || !system.users(output).isEmpty()
                || process.lines().stream()
                        .anyMatch(line -> line.get(Field.PROVIDER).equals(output.id()));
        long used = process.outputs().stream().filter(linked).count();
        // A plant's other outputs belong to the other models.
        long spare = process.is(ProcessRole.PLANT) && used > 0 ? 0 : MOST_PORTS - used;
        List<Port> ports = new ArrayList<>();
        for (Entry output : process.outputs()) {
            if (linked.test(output) || spare-- > 0) {
                ports.add(port(process, output, expanded ? wording.typed(output) : after(process, output)));
            }
        }
        return ports;
    }

    /** The allocation share of one of several outputs, and the typed amount where there is no figure. */
    private String after(ProcessEntry process, Entry output) {
        Optional<ProcessResult> figures = decoration.process(process).filter(each -> each.status() != Status.UNUSED);
        if (figures.isEmpty() || !figures.get().shares().containsKey(output.id())) {
            return wording.typed(output);
        }
        if (process.isCausal() && process.outputs().size() > 1) {
            // Each line has another share.
            return wording.typed(output);
        }
        Map<String, Double> shares = figures.get().shares();
        if (process.outputs().size() == 1) {
            return total(output);
        }
        String share = Digits.allocation(shares.get(output.id()), shares.values());
        double amount = leaves(process, output)
                ? runs(figures.get()) * figures.get().amounts().getOrDefault(output.id(), 0.0)
                : 0;
        return amount > 0 ? wording.amount(amount, output.get(Field.UNIT)) + Port.SEPARATOR + share : share;
    }

    private boolean leaves(ProcessEntry process, Entry output) {
        return system.role(process, output) == Role.CO_PRODUCT
                && system.users(output).isEmpty()
                && !output.id().equals(system.product);
    }

    /** How many times a process must make its stated amounts to give what is drawn of its outputs. */
    private double runs(ProcessResult process) {
        double runs = 0;
        for (Entry output : process.process().outputs()) {
            double drawn = output.id().equals(system.product)
                    ? decoration.result().orElseThrow().figures().referenceFlow()
                    : 0;
            for (String user : system.users(output)) {
                drawn += decoration.drawn(user, output);
            }
            double made = process.amounts().getOrDefault(output.id(), 0.0);
            runs = made > 0 ? Math.max(runs, drawn / made) : runs;
        }
        return runs;
    }

    /** Of a folded group: what its processes make for others, and the co-products that leave the system. */
    List<Port> of(List<ProcessEntry> members) {
        Set<String> ids = members.stream().map(ProcessEntry::id).collect(Collectors.toSet());
        List<Port> unlinked = new ArrayList<>();
        List<Port> ports = new ArrayList<>();
        for (ProcessEntry member : members) {
            for (Entry output : member.outputs()) {
                if (output.id().equals(system.product) || !ids.containsAll(system.users(output))) {
                    boolean shared = member.outputs().size() > 1 && !system.isUtility(output);
                    ports.add(port(member, output, shared ? after(member, output) : total(output)));
                } else if (system.users(output).isEmpty() && system.role(member, output) == Role.CO_PRODUCT) {
                    unlinked.add(port(member, output, after(member, output)));
                }
            }
        }
        unlinked.stream().limit(Math.max(0, MOST_PORTS - ports.size())).forEach(ports::add);
        return ports;
    }

    /** What is drawn of a utility; "" of any other output. */
    private String total(Entry output) {
        return system.isUtility(output) ? wording.drawn(system.linksTo(output)) : "";
    }

    private Port port(ProcessEntry process, Entry output, String amount) {
        boolean utility = system.isUtility(output) && view.utilities() != Positions.Utilities.LINKS;
        Role role = system.role(process, output);
        String name = output.name();
        if (role == Role.WASTE) {
            // Its bare name, in the place of an output, would read as what the process makes.
            name = name.equals(process.name()) ? name : wording.text("treats", name);
        } else if (utility && view.isCompact()) {
            name = system.utilities.letter(output) + ": " + name;
        }
        return new Port(output.id(), name, amount, role, utility);
    }
}
