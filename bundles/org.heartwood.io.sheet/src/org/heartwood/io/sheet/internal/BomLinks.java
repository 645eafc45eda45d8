package org.heartwood.io.sheet.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.heartwood.core.Limit;
import org.heartwood.core.text.Names;

/** Joins lists of parts that are written apart into one tree for each product, and takes out the rows that do not count. */
final class BomLinks {
    private final Set<List<Part>> done = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<List<Part>> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Part> path = new ArrayDeque<>();
    private final Map<String, Part> lists = new HashMap<>();
    private final Map<String, Part> expanded = new HashMap<>();
    private final Map<Part, Integer> uses = new LinkedHashMap<>();

    private BomLinks() {}

    /**
     * Gives a row with no children the list that bears its code, or its name where there are no codes.
     *
     * @param byParents whether the lists come from a column of parents, so that the file itself states each link
     * @return the lists that no row uses, which are the products
     */
    static List<Part> link(List<Part> owners, boolean byParents) {
        var links = new BomLinks();
        owners.stream()
                .filter(owner -> !owner.key().isEmpty() && !owner.children.isEmpty())
                .forEach(owner -> links.lists.putIfAbsent(owner.key(), owner));
        Map<Part, List<Part>> rows = new LinkedHashMap<>();
        owners.forEach(owner -> rows.put(owner, links.rows(owner)));
        rows.values().stream()
                .flatMap(List::stream)
                .filter(part -> !part.code.isEmpty() && !part.children.isEmpty())
                .forEach(part -> links.expanded.putIfAbsent(part.key(), part));
        rows.forEach((owner, parts) -> parts.stream()
                .filter(part -> part.children.isEmpty())
                .forEach(part -> links.link(part, owner, byParents)));
        if (byParents) {
            links.uses.forEach(BomLinks::dropRepetitions);
        }
        links.done.clear();
        List<Part> products = new ArrayList<>(
                owners.stream().filter(owner -> !links.uses.containsKey(owner)).toList());
        products.forEach(links::cutLoops);
        for (Part owner : owners) {
            if (links.uses.containsKey(owner) && !links.done.contains(owner.children)) {
                products.add(owner);
                links.cutLoops(owner);
            }
        }
        return products;
    }

    private void link(Part part, Part owner, boolean byParents) {
        if (part.leftOut.equals("bom.loop")) {
            return;
        }
        Optional<Part> list = Optional.ofNullable(lists.get(part.key()))
                .or(() -> Optional.ofNullable(lists.get(Names.key(part.name)))
                        .filter(found -> found.code.isEmpty() || byParents && part.code.isEmpty()))
                .filter(found -> byParents || found != owner);
        if (list.isPresent()) {
            uses.merge(list.get(), 1, Integer::sum);
            adopt(part, list.get());
            if (!byParents) {
                list.get().spot().mention("bom.nested");
            }
        } else if (!part.code.isEmpty()
                && part.sourcing != Part.Sourcing.BOUGHT
                && expanded.containsKey(part.key())
                // An outsourced part is often listed under its own code, as what is sent out.
                && expanded.get(part.key()).children.stream().noneMatch(part::isSame)) {
            adopt(part, expanded.get(part.key()));
            part.spot().assumed("bom.expanded-once");
        }
    }

    /** All the rows under it that have not been met yet. */
    private List<Part> rows(Part owner) {
        List<Part> rows = new ArrayList<>(done.add(owner.children) ? owner.children : List.of());
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).children.isEmpty() && done.add(rows.get(i).children)) {
                rows.addAll(rows.get(i).children);
            }
        }
        return rows;
    }

    private static void adopt(Part part, Part list) {
        part.children = list.children;
        part.complete(list);
    }

    /** An exploded list repeats a sub-assembly's rows under each of its uses. */
    private static void dropRepetitions(Part list, int uses) {
        List<String> rows = list.children.stream()
                .map(part -> part.key() + " " + part.amount.map(Figure::text).orElse(""))
                .toList();
        int length = rows.size() / uses;
        if (uses > 1
                && rows.size() % uses == 0
                && IntStream.range(length, rows.size())
                        .allMatch(i -> rows.get(i).equals(rows.get(i - length)))) {
            list.children.subList(length, rows.size()).forEach(part -> part.leftOut = "bom.repeated");
        }
    }

    private void cutLoops(Part part) {
        if (part.children.isEmpty() || done.contains(part.children)) {
            return;
        }
        if (open.contains(part.children) || path.size() >= Limit.DEPTH.most()) {
            List<String> loop = new ArrayList<>(List.of(part.label()));
            for (Part above : path) {
                loop.add(0, above.label());
                if (above.children == part.children) {
                    break;
                }
            }
            part.spot().quoting(String.join(" → ", loop)).refused("bom.loop", Limit.DEPTH.most());
            part.children = new ArrayList<>();
            part.leftOut = "bom.loop";
            return;
        }
        open.add(part.children);
        path.push(part);
        part.children.forEach(this::cutLoops);
        path.pop();
        open.remove(part.children);
        done.add(part.children);
    }

    /** The products that have any row that counts, with each amount per one of its parent. */
    static List<Part> settle(List<Part> products) {
        var links = new BomLinks();
        List<Part> settled = new ArrayList<>();
        for (Part product : products) {
            if (product.leftOut.isEmpty()) {
                links.settle(product, product.base);
            }
            if (!product.leftOut.isEmpty() || product.children.isEmpty()) {
                product.spot().skipped(product.leftOut.isEmpty() ? "bom.empty" : product.leftOut);
            } else {
                settled.add(product);
            }
        }
        return settled;
    }

    /** {@code total} is the parent's own cumulative amount. */
    private void settle(Part parent, Figure total) {
        if (parent.children.isEmpty() || !done.add(parent.children)) {
            return;
        }
        Set<String> groups = new HashSet<>(Set.of("", "0"));
        for (Part part : parent.children) {
            if (part.leftOut.isEmpty() && !groups.add(part.substituteGroup) && !part.substituteGroup.matches("0*")) {
                part.leftOut = "bom.substitute";
            }
            if (!part.leftOut.isEmpty()) {
                if (!part.leftOut.equals("bom.loop")) {
                    part.spot().skipped(part.leftOut);
                }
            } else if (part.blank && !part.children.isEmpty()) {
                part.spot().assumed("bom.one-assembly");
                settle(part, total);
                part.amount = Optional.of(Figure.ONE.over(parent.base));
            } else {
                settle(part, part.amount.orElse(Figure.ONE));
                part.amount = part.amount.map(amount -> amount.over(part.cumulative ? total : parent.base));
                if (part.blank) {
                    part.spot().skipped("factory.no-amount");
                } else if (part.cumulative && total.value() != 1) {
                    part.source.sheet().at(part.row).assumed("bom.cumulative");
                }
            }
        }
        if (parent.base.value() != 1) {
            parent.spot().quoting(parent.label() + ": " + parent.base.text()).assumed("bom.base");
        }
        parent.children.removeIf(part -> !part.leftOut.isEmpty());
    }
}
