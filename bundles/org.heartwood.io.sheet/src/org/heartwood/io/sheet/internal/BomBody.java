package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells the rows of a bill of materials from titles, labels, repeated headings, totals and signatures. */
final class BomBody {
    /** How many rows of titles and labels a page may have above its headings. */
    private static final int PAGE_HEAD = 5;

    private static final List<BomRole> OWNERS = List.of(
            BomRole.PARENT_CODE, BomRole.PARENT_NAME, BomRole.PRODUCT_CODE, BomRole.PRODUCT_NAME, BomRole.GROUP);

    /** The rows under one head. A head that names the same product again only begins a page. */
    record Section(Titles titles, Part product, List<Table.Row> rows) {}

    private final Part.Source source;
    private final BomHeader header;
    private final List<Table.Row> rows;
    private final BitSet repetitions = new BitSet();
    private final List<Section> sections = new ArrayList<>();
    private final List<Table.Row> others = new ArrayList<>();
    private final Map<Table.Row, String> kinds = new IdentityHashMap<>();

    BomBody(Part.Source source, BomHeader header) {
        this.source = source;
        this.header = header;
        rows = source.sheet().table().rows();
        List<Table.Row> above = new ArrayList<>(rows.subList(0, header.first()));
        others.addAll(above);
        IntStream.range(header.last() + 1, rows.size())
                .filter(i -> repeatsHeadings(rows.get(i)))
                .forEach(repetitions::set);
        boolean newPage = false;
        String kind = "";
        for (int i = header.last() + 1; i < rows.size(); i++) {
            Table.Row row = rows.get(i);
            if (repetitions.get(i)) {
                newPage = true;
            } else if (isPart(i)) {
                if ((sections.isEmpty() || !above.isEmpty()) && begin(above, row, newPage) && newPage) {
                    kind = "";
                }
                sections.get(sections.size() - 1).rows.add(row);
                kinds.put(row, kind);
                above.clear();
                newPage = false;
            } else {
                List<String> cells = FactorySheet.filled(row);
                boolean known = cells.isEmpty()
                        || cells.stream().anyMatch(FactorySheet::isTotal)
                        || Titles.hasLabel(cells.get(0))
                        || Words.has("signature", cells.get(0))
                        || headsPage(i);
                if (!known && cells.size() <= 2) {
                    kind = String.join(" ", cells);
                }
                above.add(row);
                others.add(row);
                source.sheet().leaveOut(row, !known && hasAmount(row));
            }
        }
    }

    private boolean begin(List<Table.Row> above, Table.Row first, boolean newPage) {
        var titles = new Titles(above);
        Part product = BomProduct.labelled(titles, source, first);
        boolean differs = sections.isEmpty();
        if (!differs) {
            Section last = sections.get(sections.size() - 1);
            String title = BomProduct.inTitles(titles);
            differs = product.key().isEmpty()
                    ? newPage
                            && last.product.key().isEmpty()
                            && !title.isEmpty()
                            && !title.startsWith(BomProduct.inTitles(last.titles) + "(")
                            && !title.equals(BomProduct.inTitles(last.titles))
                    : !product.isSame(last.product);
        }
        if (differs) {
            sections.add(new Section(titles, product, new ArrayList<>()));
        }
        return differs;
    }

    private boolean repeatsHeadings(Table.Row row) {
        int same = 0;
        int filled = 0;
        for (Heading heading : header.headings()) {
            String cell = row.text(heading.index());
            filled += cell.isEmpty() ? 0 : 1;
            same += heading.parts().contains(cell) ? 1 : 0;
        }
        return same > 1 && 3 * same > 2 * filled;
    }

    private boolean hasAmount(Table.Row row) {
        return FactorySheet.isNumber(row.text(header.amount().index()));
    }

    /** Whether only titles and labels stand between a row and repeated headings. */
    private boolean headsPage(int index) {
        int next = repetitions.nextSetBit(index + 1);
        return next > 0
                && next <= index + PAGE_HEAD
                && rows.subList(index + 1, next).stream()
                        .allMatch(row -> !hasAmount(row)
                                || FactorySheet.filled(row).stream()
                                        .limit(1)
                                        .anyMatch(cell -> Titles.hasLabel(cell) || Titles.isLabel(cell)));
    }

    private boolean isPart(int index) {
        Table.Row row = rows.get(index);
        List<String> cells = FactorySheet.filled(row);
        String name = row.text(header.get(BomRole.NAME).index());
        String code = row.text(header.get(BomRole.CODE).index());
        if (cells.isEmpty() || FactorySheet.isTotal(cells.get(0)) || code.isEmpty() && FactorySheet.isTotal(name)) {
            return false;
        }
        boolean counted = hasAmount(row);
        String first = cells.get(0);
        if (Titles.hasLabel(first) && !(counted && first.equals(name)) || !counted && Words.has("signature", first)) {
            return false;
        }
        // Labels with no colons, as in "产品名称 | 餐椅", are known by the headings that follow them.
        if (headsPage(index) && BomRole.of(Heading.of(first)).isPresent()) {
            return false;
        }
        if (name.isEmpty() && code.isEmpty()) {
            return !header.identity().exists()
                            && header.levels().stream()
                                    .anyMatch(level -> !row.text(level.index()).isEmpty())
                    || !counted
                            && !(cells.size() == 1 && headsPage(index))
                            && OWNERS.stream()
                                    .anyMatch(role ->
                                            !row.cell(header.get(role).index()).isEmpty());
        }
        return cells.size() > 1 || !headsPage(index) && (!name.isEmpty() || Part.isCode(code));
    }

    List<Section> sections() {
        return sections;
    }

    /** All that stands above, between and below the rows of parts. */
    Titles titles() {
        return new Titles(others);
    }

    /** The subheading that a row stands under, such as 包装材料; or "". */
    String kind(Table.Row row) {
        return kinds.getOrDefault(row, "");
    }
}
