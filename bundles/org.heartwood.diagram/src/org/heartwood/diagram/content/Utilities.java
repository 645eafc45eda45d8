package org.heartwood.diagram.content;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The outputs whose links would bury the chain: what many processes draw, and the treatments that many send waste to. */
final class Utilities {
    /** Any output is a utility if this many processes draw it. */
    private static final int MANY_USERS = 6;

    /** Energy, a supply to the chain and a treatment are if this many do. */
    private static final int SEVERAL_USERS = 3;

    /** The links into a step with no more processes upstream are short, and bury nothing. */
    private static final int SHORT_CHAIN = 2;

    private final ProcessGraph system;

    /** By the id of each that is drawn on, its place among them. */
    private final Map<String, Integer> places = new HashMap<>();

    private final Set<String> treatments = new HashSet<>();

    Utilities(ProcessGraph system, Positions positions) {
        this.system = system;
        boolean lettersPairs = positions.view().isCompact() && isSmall();
        system.processes.stream()
                .flatMap(process -> process.outputs().stream()
                        .filter(output -> servesMany(process, output)
                                || lettersPairs && servesADistantPair(process, output, positions)))
                .forEachOrdered(output -> places.put(output.id(), places.size()));
        if (positions.view().tagsUtilities() && isSmall()) {
            system.processes.forEach(process -> process.outputs().stream()
                    .filter(output -> isTaggedTreatment(process, output, positions))
                    .forEach(output -> treatments.add(output.id())));
        }
    }

    boolean has(Entry output) {
        return places.containsKey(output.id()) || treatments.contains(output.id());
    }

    /** What stands for a utility in compact boxes: A to Z, then A2 and so on. A treatment has none. */
    String letter(Entry utility) {
        int place = places.get(utility.id());
        return Character.toString('A' + place % 26) + (place < 26 ? "" : place / 26 + 1);
    }

    /** A large study is no slide, and each of its edits would pay for the search along its links. */
    private boolean isSmall() {
        return system.hidden == 0 && system.processes.size() <= Rest.MOST_PROCESSES;
    }

    private boolean servesMany(ProcessEntry maker, Entry output) {
        int count = system.users(output).size();
        return count >= SEVERAL_USERS
                && output.type() == EntryType.PRODUCT
                && !output.id().equals(system.product)
                && (count >= MANY_USERS || isEnergy(output) || isSmall() && suppliesAChain(maker, output));
    }

    private static boolean isEnergy(Entry output) {
        return Unit.parse(output.get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.ENERGY))
                .isPresent();
    }

    /**
     * Whether it is an energy carrier for two steps of a chain that are not neighbours. Steam is often metered by mass, and is then
     * known by its group.
     */
    private boolean servesADistantPair(ProcessEntry maker, Entry output, Positions positions) {
        Set<String> users = system.users(output);
        return users.size() == 2
                && output.type() == EntryType.PRODUCT
                && !output.id().equals(system.product)
                && (isEnergy(output) || standsAmongUtilities(maker, positions))
                && system.processes.stream()
                        .filter(process -> users.contains(process.id()))
                        .flatMap(user -> system.links(user).stream())
                        .noneMatch(link -> users.contains(system.maker(link).id()))
                && suppliesAChain(maker, output);
    }

    /** Whether at least half the processes of its group make a utility. */
    private boolean standsAmongUtilities(ProcessEntry maker, Positions positions) {
        return positions.groups().stream()
                .map(Positions.Group::processes)
                .filter(group -> group.contains(maker.id()))
                .anyMatch(group -> group.size()
                        <= 2
                                * system.processes.stream()
                                        .filter(other -> group.contains(other.id())
                                                && other.outputs().stream().anyMatch(each -> servesMany(other, each)))
                                        .count());
    }

    /**
     * Whether it goes into several steps of a chain that is longer than its own, as water does. Pulp for three paper machines does
     * not: they stand side by side, and the chain itself forks.
     */
    private boolean suppliesAChain(ProcessEntry maker, Entry output) {
        Set<String> users = system.users(output);
        List<Set<String>> chains = system.processes.stream()
                .filter(process -> users.contains(process.id()))
                .map(this::chainInto)
                .filter(chain -> !chain.isEmpty())
                .toList();
        int least = Math.max(SHORT_CHAIN, chainInto(maker).size());
        return 2 * chains.size() >= users.size()
                && chains.stream()
                        .anyMatch(
                                chain -> chain.size() > least && chain.stream().anyMatch(users::contains));
    }

    /** The ids of the other processes upstream, by way of main products that few draw. */
    private Set<String> chainInto(ProcessEntry end) {
        Set<String> found = new HashSet<>();
        Queue<ProcessEntry> open = new ArrayDeque<>(List.of(end));
        while (!open.isEmpty()) {
            ProcessEntry process = open.remove();
            for (Entry link : system.links(process)) {
                ProcessEntry maker = system.maker(link);
                if (maker != end
                        && system.users(system.output(link)).size() < SEVERAL_USERS
                        && !system.isOutward(process, link)
                        && system.role(maker, system.output(link)) == Role.PRODUCT
                        && found.add(maker.id())) {
                    open.add(maker);
                }
            }
        }
        return found;
    }

    /**
     * Compact boxes leave no room for a treatment beside its source, so even one link to it would cross the picture. It keeps its
     * links if it is in one group with its sources, or passes something on.
     */
    private boolean isTaggedTreatment(ProcessEntry maker, Entry output, Positions positions) {
        Set<String> users = system.users(output);
        if (output.type() != EntryType.TREATMENT || output.id().equals(system.product) || users.isEmpty()) {
            return false;
        }
        return users.size() >= SEVERAL_USERS
                || positions.view().isCompact()
                        && maker.outputs().stream()
                                .allMatch(each -> each.type() == EntryType.TREATMENT
                                        || system.users(each).isEmpty())
                        && positions.groups().stream()
                                .map(Positions.Group::processes)
                                .noneMatch(group -> group.contains(maker.id()) && group.containsAll(users));
    }
}
