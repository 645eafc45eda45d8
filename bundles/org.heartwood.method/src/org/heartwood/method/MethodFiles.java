package org.heartwood.method;

import static org.heartwood.method.MethodMessages.TEXT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.Progress;
import org.heartwood.core.files.DamagedFile;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.foreign.simapro.SimaProFile;
import org.heartwood.foreign.simapro.SimaProSignature;

/** The files of one import. Tells what each is by its content, and hands it to its reader. */
final class MethodFiles {
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls");

    private final Catalog catalog;
    private final String pick;
    private final Progress progress;
    private final MethodDraft draft = new MethodDraft();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> formats = new LinkedHashSet<>();
    private final List<Mapping.Link> links = new ArrayList<>();

    /** These refer to the indicators and flows of the other files, so they are read last. */
    private final List<Table> weights = new ArrayList<>();

    private final List<Table> flowLists = new ArrayList<>();

    MethodFiles(Catalog catalog, String pick, Progress progress) {
        this.catalog = catalog;
        this.pick = pick;
        this.progress = progress;
    }

    /** The one of a file's methods that was asked for: by its whole name, or else by a part that only it has. */
    static <T> T choose(List<T> methods, Function<T, String> name, String pick, Object file) throws InputException {
        if (methods.size() == 1) {
            return methods.get(0);
        }
        List<T> same = methods.stream()
                .filter(each -> Names.key(name.apply(each)).equals(Names.key(pick)))
                .toList();
        List<T> found = same.isEmpty()
                ? methods.stream()
                        .filter(each -> Names.key(name.apply(each)).contains(Names.key(pick)))
                        .toList()
                : same;
        if (found.size() != 1) {
            throw methods.isEmpty()
                    ? new InputException(TEXT.get("method.empty", file))
                    : SeveralMethods.among(
                            file,
                            methods.stream()
                                    .map(name)
                                    .sorted()
                                    .map(each -> TEXT.get("quoted", each))
                                    .toList());
        }
        return found.get(0);
    }

    void add(Path file) throws InputException {
        files.add(file);
        progress.begin(TEXT.get("reading", String.valueOf(file.getFileName())));
        if (WORKBOOKS.contains(Catalog.extension(file))) {
            addWorkbook(file);
            return;
        }
        try (var container = new Container(file, progress)) {
            if (JsonLdMethods.accepts(container)) {
                formats.add("jsonld");
                new JsonLdMethods(container, draft).read(pick);
            } else if (IlcdMethods.accepts(container)) {
                formats.add("ilcd");
                new IlcdMethods(container, draft, progress).read(pick);
            } else if (container.names().size() == 1) {
                String name = container.names().get(0);
                addText(name, unpacked(name, container.bytes(name)));
            } else {
                throw new InputException(TEXT.get("file.unknown", file));
            }
        }
    }

    private void addWorkbook(Path file) throws InputException {
        Importer importer = catalog.importers().get(Catalog.extension(file));
        boolean any = false;
        try {
            for (List<Importer.TableRow> sheet :
                    importer == null ? List.<List<Importer.TableRow>>of() : importer.tables(file)) {
                any |= addTable(new Table(
                        String.valueOf(file.getFileName()),
                        sheet.stream().map(Importer.TableRow::texts).iterator(),
                        false));
            }
        } catch (IOException e) {
            throw InputException.of(file, e, false);
        }
        if (!any) {
            throw new InputException(TEXT.get("file.unknown", file));
        }
    }

    private static byte[] unpacked(String name, byte[] bytes) throws InputException {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
            return bytes;
        }
        try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] content = in.readNBytes((int) Limit.FILE_SIZE.most() + 1);
            Limit.FILE_SIZE.check(content.length, name);
            return content;
        } catch (IOException e) {
            throw DamagedFile.of(Path.of(name), e);
        }
    }

    private void addText(String name, byte[] bytes) throws InputException {
        String start = new String(bytes, 0, Math.min(bytes.length, 40), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .strip();
        if (SimaProSignature.matches(bytes)) {
            formats.add("simapro");
            new SimaProMethods(SimaProFile.read(name, bytes, progress), draft).read(pick);
        } else if (start.startsWith("{")) {
            formats.add("mapping");
            links.addAll(JsonMappings.read(JsonLdMethods.parse(bytes, name), name));
        } else if (!addTable(Table.of(name, decoded(bytes)))) {
            throw new InputException(TEXT.get("file.unknown", name));
        }
    }

    /** UTF-8, or else what Excel writes on a Chinese Windows. */
    private static String decoded(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("GB18030"));
        }
    }

    /** False if it is no table that we read. */
    private boolean addTable(Table table) throws InputException {
        if (Mapping.isOne(table)) {
            formats.add("mapping");
            links.addAll(Mapping.read(table));
            return true;
        }
        if (PlainTables.hasWeights(table)) {
            weights.add(table);
        } else if (PlainTables.hasFactors(table)) {
            PlainTables.readFactors(table, pick, draft, catalog, progress);
        } else if (PlainTables.hasFlows(table)) {
            flowLists.add(table);
        } else {
            return false;
        }
        formats.add("table");
        return true;
    }

    boolean isMapping() throws InputException {
        if (formats.contains("mapping") && formats.size() > 1) {
            throw new InputException(TEXT.get("mapping.mixed"));
        }
        return formats.contains("mapping");
    }

    MethodImport method(String id, String name, Path target) throws InputException {
        if (draft.categories.isEmpty() && weights.size() + flowLists.size() > 0) {
            if (!Files.exists(target)) {
                throw new InputException(TEXT.get("method.addition", files, id));
            }
            draft.load(MethodTables.stored(id, target), weights.isEmpty());
        }
        for (Table table : flowLists) {
            PlainTables.readFlows(table, draft, catalog);
        }
        for (Table table : weights) {
            PlainTables.readWeights(table, draft);
        }
        progress.check();
        return draft.finish(
                id,
                name,
                files,
                formats.stream().map(format -> TEXT.get("format." + format)).toList(),
                target);
    }

    /** Several targets are a split only if each has its share. Otherwise they are candidates, and none is taken. */
    MethodImport mapping(String id, Path target, List<ImpactMethod> methods) throws InputException {
        Map<String, List<Mapping.Link>> all = Mapping.bySource(links);
        int stated = all.size();
        all.values()
                .removeIf(own -> own.size() > 1
                        && own.stream().anyMatch(link -> Double.isNaN(link.conversion()) || link.conversion() == 1));
        if (all.isEmpty()) {
            throw new InputException(TEXT.get("mapping.empty", files));
        }
        List<Message> notes = new ArrayList<>();
        if (all.size() < stated) {
            notes.add(TEXT.get("mapping.ambiguous", stated - all.size()));
        }
        List<String> served = methods.stream()
                .filter(method -> all.values().stream()
                        .anyMatch(
                                own -> method.flows().byId(own.get(0).target()).isPresent()))
                .map(ImpactMethod::id)
                .toList();
        notes.add(TEXT.get(served.isEmpty() ? "mapping.serves-none" : "mapping.serves", served));
        return new MethodImport(
                new MethodImport.Summary(
                        id, Message.of(id), List.of(TEXT.get("format.mapping")), List.of(), all.size(), 0, notes),
                target,
                Table.write(
                        Mapping.HEADINGS,
                        all.values().stream().flatMap(List::stream).map(Mapping.Link::row)));
    }
}
