package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.foreign.simapro.Row;
import org.heartwood.foreign.simapro.SimaProFile;
import org.heartwood.foreign.simapro.SimaProFile.Block;
import org.heartwood.foreign.simapro.SimaProFile.Section;

/** The block of a process or a product stage, sorted into its tables and its texts. */
final class Form {
    /** The fewest cells of a row of figures. */
    private static final int FIGURES = 3;

    /** Whatever stands under these is prose, even if another program has left its separators unquoted. */
    private static final Pattern PROSE =
            Pattern.compile("Comment|Record|Generator|Literature references|External documents"
                    + "|Collection method|Data treatment|Verification|Allocation rules|System description");

    final Block block;
    final Source source;
    final String name;

    /** Such as "material", "waste scenario" or "assembly". */
    final String type;

    final List<Section> texts = new ArrayList<>();
    private final Map<Table, List<Row>> tables = new EnumMap<>(Table.class);

    Form(SimaProFile file, Block block) {
        this.block = block;
        type = Source.key(field("Category type"));
        name = name(block);
        source = new Source(file, name);
        for (Section section : block.sections()) {
            Optional<Table> table = Table.headedBy(section.heading());
            if (table.isPresent()) {
                add(table.get(), section.rows());
            } else if (PROSE.matcher(section.heading().alone()).matches() || isText(section)) {
                texts.add(section);
            } else {
                source.damaged(section.heading(), TEXT.get("section.unknown"));
            }
        }
    }

    static String name(Block block) {
        return Stream.of("Process name", "Products", "Waste treatment", "Waste scenario")
                .map(heading -> block.section(heading).first(0))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A heading that lacks the blank row before it is still one. */
    private void add(Table first, List<Row> rows) {
        Table table = first;
        for (Row row : rows) {
            Optional<Table> headed = Table.headedBy(row);
            table = headed.orElse(table);
            if (headed.isEmpty()) {
                tables.computeIfAbsent(table, empty -> new ArrayList<>()).add(row);
            }
        }
    }

    /** Figures under a heading that is not known would be lost without a word. */
    private boolean isText(Section section) {
        return section.heading().cells().size() == 1
                && section.rows().stream()
                        .noneMatch(row -> row.cells().size() >= FIGURES
                                && row.cells().stream()
                                        .skip(1)
                                        .anyMatch(cell -> cell.equals("Undefined")
                                                || !Double.isNaN(
                                                        source.file.header().number(cell))));
    }

    String field(String heading) {
        return block.section(heading).first(0);
    }

    List<Row> rows(Table table) {
        return tables.getOrDefault(table, List.of());
    }

    void each(Table table, Source.Step step) {
        source.each(rows(table), step);
    }

    boolean isStage() {
        return block.is("Product stage");
    }

    /** Whether it is a stage that disposes of an assembly. */
    boolean isDisposal() {
        return isStage() && type.matches("disposal scenario|disassembly|reuse");
    }

    boolean isAssembly() {
        return isStage() && type.equals("assembly");
    }

    boolean isWasteScenario() {
        return type.equals("waste scenario");
    }
}
