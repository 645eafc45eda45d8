package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.core.text.Names;

/** Puts together rows that each name their parent, in any order. */
final class BomParents {
    private BomParents() {}

    /**
     * @param product what the labels or the product columns say; its key may be blank
     * @param stated the parent on each part's row
     * @param described completes a parent from the other cells of its first row
     */
    static List<Part> products(
            Part product, List<Part> parts, List<Part> stated, BomHeader header, Function<Part, Part> described) {
        Set<String> keys =
                stated.stream().map(Part::key).filter(key -> !key.isEmpty()).collect(Collectors.toSet());
        // A parent is either written on each of its rows, or on the first alone.
        boolean onEach =
                stated.stream().filter(parent -> !parent.key().isEmpty()).count() > keys.size();
        Map<String, Part> lists = new LinkedHashMap<>();
        Map<String, String> versions = new HashMap<>();
        Map<String, Part> ownRows = new HashMap<>();
        Part current = product;
        String version = "";
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Part parent = stated.get(i);
            if (!parent.key().isEmpty()) {
                current = lists.computeIfAbsent(parent.key(), key -> described.apply(parent));
                version = part.row.text(header.get(BomRole.VERSION).index());
            } else if (onEach || current == product) {
                String key = keys.contains(part.key()) ? part.key() : Names.key(part.name);
                if (keys.contains(key) && (product.key().isEmpty() || part.isSame(product))) {
                    ownRows.put(key, part);
                    continue;
                }
                if (!product.key().isEmpty() && !keys.contains(product.key())) {
                    current = product;
                } else if (current != product && !part.key().isEmpty()) {
                    part.spot().assumed("bom.parent");
                }
            }
            // To the right of the child's name, a version is the child's own.
            if (header.get(BomRole.VERSION).index() < header.identity().index()
                    && !versions.getOrDefault(current.key(), version).equals(version)) {
                current.children.forEach(earlier -> earlier.leftOut = "bom.version");
            }
            versions.put(current.key(), version);
            if (!part.key().isEmpty()) {
                current.children.add(part);
            }
        }
        ownRows.forEach((key, row) -> lists.get(key).complete(row.asProduct(row)));
        List<Part> all = new ArrayList<>(lists.values());
        if (!product.children.isEmpty()) {
            all.add(0, product);
        }
        List<Part> tops = BomLinks.link(all, true);
        if (!product.key().isEmpty()
                && product.children.isEmpty()
                && tops.size() > 1
                && tops.stream().noneMatch(product::isSame)) {
            tops.forEach(top -> top.blank = true);
            product.children.addAll(tops);
            return List.of(product);
        }
        tops.stream().filter(top -> tops.size() == 1 || top.isSame(product)).forEach(top -> top.complete(product));
        return tops;
    }
}
