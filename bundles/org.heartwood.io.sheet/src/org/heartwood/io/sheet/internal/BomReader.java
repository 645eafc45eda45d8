package org.heartwood.io.sheet.internal;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Names;

/** Reads the bills of materials of one worksheet into trees. */
final class BomReader {
    private static final Pattern ORDINAL = Pattern.compile("[一二三四五六七八九十A-Z][、.]?");

    /** A part, and how deep it lies. */
    private record Open(int depth, Part part) {}

    private final FactorySheet sheet;
    private final BomHeader header;
    private final Part.Source source;
    private final BomBody body;
    private final BomLevels levels;
    private final BomCells cells;
    private final Titles titles;

    BomReader(FactorySheet sheet, BomHeader header, List<PluginField> declared) {
        this.sheet = sheet;
        this.header = header;
        Map<Heading, PluginColumns.Named> plugins =
                PluginColumns.ofParts(declared).among(header.unknown());
        source = new Part.Source(
                sheet, PluginColumns.addedTo(sheet.origin(header.fields()), plugins), header.language());
        body = new BomBody(source, header);
        List<Table.Row> rows = body.sections().stream()
                .flatMap(section -> section.rows().stream())
                .toList();
        levels = BomLevels.of(header, rows, sheet.table().layout().outline());
        titles = body.titles();
        cells = new BomCells(
                source, header, plugins, levels, rows, titles.date().orElseGet(LocalDate::now));
        Table.Row headings = sheet.table().rows().get(header.last());
        if (levels.isByIndents()) {
            sheet.at(headings, levels.column()).assumed("bom.indents");
        } else if (levels.isByGroups()) {
            sheet.at(headings).assumed(levels.groups().parentsBelow() ? "bom.groups-below" : "bom.groups-above");
        }
        if (Words.has("sap-amount", header.amount().text()) && !levels.isFlat()) {
            sheet.at(headings, header.amount()).assumed("bom.sap");
        }
        for (Heading heading : header.unknown()) {
            if (BomRole.of(heading).isEmpty()
                    && !plugins.containsKey(heading)
                    && !Words.has("harmless", heading.text())
                    && rows.stream()
                            .map(row -> FactorySheet.text(row, heading))
                            .anyMatch(cell -> !cell.isEmpty() && !cell.equals("0"))) {
                sheet.at(headings, heading)
                        .quoting(heading.parts().isEmpty() ? Table.letter(heading.index()) : heading.text())
                        .unplaced("bom.column");
            }
        }
    }

    Optional<String> producer() {
        return titles.producer();
    }

    /** Whether it is only a list of lines, with no levels and no label of a product. */
    boolean isPlainList() {
        return levels.isFlat()
                && header.model().isEmpty()
                && body.sections().stream()
                        .allMatch(section -> section.product().key().isEmpty());
    }

    /** {@code alone} if the file has no other bill of materials. */
    List<Part> products(boolean alone) {
        List<Part> products = new ArrayList<>();
        for (BomBody.Section section : body.sections()) {
            for (Part product : byProduct(section)) {
                for (Part made : arrange(product)) {
                    if (!header.model().isEmpty()) {
                        made.identify(BomProduct.codeIn(header.model()), header.model());
                        made.fields.remove(Field.UNIT_MASS);
                        dropUnused(made);
                    } else if (made.key().isEmpty()) {
                        BomProduct.name(made, section.titles(), alone);
                    }
                    products.add(made);
                }
            }
        }
        return products;
    }

    /** With a column for each model, a blank means that the model does not use the row. */
    private static void dropUnused(Part parent) {
        parent.children.forEach(BomReader::dropUnused);
        parent.children.removeIf(part -> part.blank && part.children.isEmpty() || part.leftOut.equals("bom.zero"));
    }

    /** Each product of the product columns, or else the section's own, with all its rows as its children. */
    private List<Part> byProduct(BomBody.Section section) {
        Map<String, Part> products = new LinkedHashMap<>();
        Part current = section.product();
        for (Table.Row row : section.rows()) {
            Part stated = owner(row, BomRole.PRODUCT_CODE, BomRole.PRODUCT_NAME);
            if (!stated.key().isEmpty()) {
                current =
                        products.computeIfAbsent(stated.key(), key -> header.hasParents() ? stated : described(stated));
                if (current.isSame(section.product())) {
                    current.complete(section.product());
                }
            }
            products.putIfAbsent(current.key(), current);
            Part part = cells.read(row);
            part.kind += " " + body.kind(row);
            current.children.add(part);
        }
        return List.copyOf(products.values());
    }

    private Part owner(Table.Row row, BomRole code, BomRole name) {
        var owner = new Part(source, row);
        owner.identify(FactorySheet.text(row, header.get(code)), FactorySheet.text(row, header.get(name)));
        return owner;
    }

    private Part parent(Part part) {
        return owner(part.row, BomRole.PARENT_CODE, BomRole.PARENT_NAME);
    }

    private Part described(Part owner) {
        Table.Row row = owner.row;
        owner.set(Field.ITEM_SPECIFICATION, FactorySheet.text(row, header.get(BomRole.PARENT_SPECIFICATION)));
        owner.madeIn = Caption.knownUnit(FactorySheet.text(row, header.get(BomRole.PARENT_UNIT)));
        owner.base = sheet.figure(row, header.get(BomRole.PARENT_AMOUNT))
                .filter(base -> base.value() > 0)
                .orElse(Figure.ONE);
        cells.kilograms(row, header.get(BomRole.PARENT_MASS), owner)
                .ifPresent(mass -> owner.set(Field.UNIT_MASS, mass.text()));
        return owner;
    }

    /** The products that the rows turn out to be of. */
    private List<Part> arrange(Part product) {
        List<Part> parts = levels.groups().parentsFirst(product.children);
        product.children = new ArrayList<>();
        if (header.hasParents() && (levels.isFlat() || !levelsAgreeWithParents(parts))) {
            return BomParents.products(
                    product, parts, parts.stream().map(this::parent).toList(), header, this::described);
        }
        List<Open> tops = byLevels(parts);
        if (levels.isFlat() && header.has(BomRole.GROUP)) {
            byGroups(product, tops.stream().map(Open::part).toList());
            return List.of(product);
        }
        List<Part> zeros =
                tops.stream().filter(top -> top.depth == 0).map(Open::part).toList();
        // Some systems count the product's own rows from 0.
        boolean zeroIsProduct =
                2 * zeros.stream().filter(part -> !part.children.isEmpty()).count() > zeros.size()
                        && (product.key().isEmpty()
                                || zeros.size() == 1
                                || zeros.stream().anyMatch(product::isSame));
        Map<String, Part> owners = new LinkedHashMap<>();
        List<Part> products = new ArrayList<>();
        Part current = product;
        for (Open top : tops) {
            Part part = top.part;
            Part parent = parent(part);
            if (!parent.key().isEmpty()) {
                current = parent.isSame(product)
                        ? product
                        : owners.computeIfAbsent(parent.key(), key -> described(parent));
                current.complete(parent);
            }
            boolean sole = tops.size() == 1
                    && part.amount.filter(amount -> amount.value() != 1).isEmpty();
            if (top.depth == 0 && zeroIsProduct
                    || !part.children.isEmpty()
                            && (part.isSame(current) || current.key().isEmpty() && (sole || isFinished(part)))) {
                products.add(part.asProduct(part.isSame(current) || tops.size() == 1 ? current : part));
            } else if (!part.key().isEmpty()) {
                current.children.add(part);
            }
        }
        Stream.concat(Stream.of(product), owners.values().stream())
                .filter(each -> !each.children.isEmpty())
                .forEach(products::add);
        return products;
    }

    private boolean isFinished(Part part) {
        return Stream.of(BomRole.CLASS, BomRole.SOURCING)
                .anyMatch(role ->
                        Words.has("finished", part.row.text(header.get(role).index())));
    }

    /** Rows that are sorted in another way than the tree's have levels too, but only their parents tell where they belong. */
    private boolean levelsAgreeWithParents(List<Part> parts) {
        Deque<Open> open = new ArrayDeque<>();
        Set<String> keys = new HashSet<>();
        parts.stream()
                .filter(part -> levels.depth(part.row).orElse(0) > 0)
                .forEach(part -> keys.addAll(List.of(Names.key(part.code), Names.key(part.name))));
        for (Part part : parts) {
            int depth = levels.depth(part.row).orElse(0);
            while (!open.isEmpty() && open.peek().depth >= depth) {
                open.pop();
            }
            String parent = parent(part).key();
            if (!parent.isEmpty()
                    && keys.contains(parent)
                    && !part.isCalled(parent)
                    && (open.isEmpty() || !open.peek().part.isCalled(parent))) {
                return false;
            }
            open.push(new Open(depth, part));
        }
        return true;
    }

    private List<Open> byLevels(List<Part> parts) {
        List<Open> tops = new ArrayList<>();
        Deque<Open> open = new ArrayDeque<>();
        String kind = "";
        // Some systems leave the level blank on each product's own row.
        boolean unmarkedProducts = levels.depth(parts.get(0).row).isEmpty();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.key().isEmpty()) {
                open.clear();
                tops.add(new Open(1, part));
                continue;
            }
            OptionalInt stated = levels.depth(part.row);
            int next = i + 1 < parts.size() ? levels.depth(parts.get(i + 1).row).orElse(0) : 0;
            if (part.blank
                    && part.code.isEmpty()
                    && (stated.isEmpty() || next <= stated.getAsInt())
                    && FactorySheet.filled(part.row).stream()
                                    .filter(cell -> !ORDINAL.matcher(cell).matches())
                                    .count()
                            == 1) {
                kind = part.name;
                part.spot().skipped("bom.subheading");
                continue;
            }
            part.kind += " " + kind;
            boolean unmarked = unmarkedProducts
                    && next == 1
                    && part.leftOut.isEmpty()
                    && part.row.text(levels.column().index()).isEmpty();
            int depth = stated.orElse(unmarked ? 0 : open.isEmpty() ? 1 : Math.max(1, open.peek().depth));
            if (stated.isEmpty() && !unmarked && part.leftOut.isEmpty()) {
                sheet.at(part.row, levels.column()).quoting(part.label()).assumed("bom.level");
            }
            openAncestors(part, open, tops);
            place(new Open(depth, part), open, tops);
        }
        return tops;
    }

    /** With the names in the level columns, a row may name its ancestors too, which then have no rows of their own. */
    private void openAncestors(Part part, Deque<Open> open, List<Open> tops) {
        List<String> path = header.has(BomRole.NAME) ? List.of() : levels.path(part.row);
        for (int level = 0; level < path.size() - 1; level++) {
            String name = path.get(level);
            int depth = levels.top() + level;
            if (!name.isEmpty()
                    && open.stream().noneMatch(each -> each.depth == depth && each.part.name.equals(name))) {
                place(new Open(depth, implied(name, part)), open, tops);
            }
        }
    }

    private Part implied(String name, Part first) {
        var assembly = new Part(source, first.row);
        assembly.name = name;
        assembly.blank = true;
        return assembly;
    }

    private void place(Open next, Deque<Open> open, List<Open> tops) {
        while (!open.isEmpty() && open.peek().depth >= next.depth) {
            open.pop();
        }
        if (open.isEmpty()) {
            tops.add(next);
        } else {
            open.peek().part.children.add(next.part);
            if (levels.skips(open.peek().depth, next.depth, next.part.row)) {
                sheet.at(next.part.row, levels.column())
                        .quoting(next.part.label())
                        .assumed("bom.level-gap");
            }
        }
        open.push(next);
    }

    private void byGroups(Part product, List<Part> parts) {
        Map<String, Part> groups = new HashMap<>();
        Part current = product;
        for (Part part : parts) {
            String name = FactorySheet.text(part.row, header.get(BomRole.GROUP));
            if (!name.isEmpty()) {
                current = groups.computeIfAbsent(name, key -> {
                    product.children.add(implied(name, part));
                    return product.children.get(product.children.size() - 1);
                });
            }
            if (!part.key().isEmpty()) {
                current.children.add(part);
            }
        }
    }
}
