package org.heartwood.foreign.simapro;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.text.Messages;

/** A file as its header and its blocks. A block has a title and ends with "End"; blank rows part its sections. */
public record SimaProFile(String name, Header header, List<Block> blocks) {
    static final Messages TEXT = new Messages(SimaProFile.class);

    /** The blocks that have sections. Any other is a plain list. */
    private static final Set<String> FORMS =
            Set.of("Process", "Product stage", "Method", "System description", "Literature reference");

    /** Titles that are no section's heading, and so start a block even where an "End" is missing. */
    private static final Pattern TITLE = Pattern.compile("Process|Product stage|Method|Quantities|Units|Raw materials"
            + "|(?:Air|Water)borne emissions|(?:Database|Project) (?:Input|Calculated) parameters");

    /** @param heading in a list, its title */
    public record Section(Row heading, List<Row> rows) {
        /** A cell of its first row, or "". */
        public String first(int column) {
            return rows.isEmpty() ? "" : rows.get(0).get(column);
        }
    }

    /** @param ended whether it has its "End" */
    public record Block(Row title, List<Section> sections, boolean ended) {
        public boolean is(String kind) {
            return title.alone().equals(kind);
        }

        /** It has no rows if it is absent. */
        public Section section(String heading) {
            return sections.stream()
                    .filter(section -> section.heading.get(0).equalsIgnoreCase(heading))
                    .findFirst()
                    .orElse(new Section(title, List.of()));
        }

        /** Those of a list. */
        public List<Row> rows() {
            return sections.stream().flatMap(section -> section.rows.stream()).toList();
        }
    }

    public static SimaProFile read(String name, byte[] bytes, Progress progress) throws InputException {
        String text = decoded(bytes).replace("\uFEFF", "");
        Header header = Header.of(text.stripLeading(), name);
        if (header.entries().isEmpty()) {
            throw new InputException(
                    TEXT.get(SimaProSignature.isPrinted(text.stripLeading()) ? "header.printed" : "header.none", name));
        }
        var rows = new Rows(text, header.separator(), name);
        for (int left = header.entries().size(); left > 0 && rows.hasNext(); ) {
            left -= rows.next().cells().isEmpty() ? 0 : 1;
        }
        return new SimaProFile(name, header, blocks(rows, progress));
    }

    private static List<Block> blocks(Rows rows, Progress progress) throws InputException {
        List<Block> blocks = new ArrayList<>();
        boolean open = false;
        boolean between = true;
        while (rows.hasNext()) {
            Row row = rows.next();
            if (row.cells().isEmpty()) {
                between = true;
                progress.check();
            } else if (row.alone().equals("End")) {
                if (open) {
                    Block last = blocks.remove(blocks.size() - 1);
                    blocks.add(new Block(last.title, last.sections, true));
                    progress.reached(rows.done());
                }
                open = false;
            } else if (!open || between && TITLE.matcher(row.alone()).matches()) {
                blocks.add(new Block(row, new ArrayList<>(), false));
                open = true;
                between = true;
            } else {
                add(blocks.get(blocks.size() - 1), row, between);
                between = false;
            }
        }
        return blocks;
    }

    private static void add(Block block, Row row, boolean afterBlank) {
        List<Section> sections = block.sections;
        if (afterBlank && FORMS.contains(block.title.alone())) {
            sections.add(new Section(row, new ArrayList<>()));
            return;
        }
        if (sections.isEmpty()) {
            sections.add(new Section(block.title, new ArrayList<>()));
        }
        sections.get(sections.size() - 1).rows.add(row);
    }

    /** SimaPro writes the code page of its Windows and does not say which. Other programs write UTF-8. */
    private static String decoded(byte[] bytes) {
        return strictly(bytes, StandardCharsets.UTF_8)
                .or(() -> looksChinese(bytes) ? strictly(bytes, Charset.forName("GB18030")) : Optional.empty())
                .orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Bytes past ASCII come in runs in Chinese, and mostly alone in Western text, as in µg. */
    private static boolean looksChinese(byte[] bytes) {
        int lead = 0;
        for (int i = 1; i < bytes.length - 1; i++) {
            if (bytes[i] < 0) {
                lead += bytes[i - 1] < 0 || bytes[i + 1] < 0 ? 1 : -1;
            }
        }
        return lead > 0;
    }
}
