package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.host.Release;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.internal.study.Linker;
import org.heartwood.core.internal.study.Places;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Names;

/** What an importer fills. It gives out the ids, and turns names into links when it builds. */
public final class InventoryBuilder implements Notices {
    private final Map<Field, String> study = new EnumMap<>(Field.class);
    private final List<Entry> parameters = new ArrayList<>();
    private final Map<String, ProcessBuilder> processes = new LinkedHashMap<>();
    private final Map<String, List<VariantEntry.Difference>> variants = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Origin> elsewhere = new HashMap<>();
    private List<ProcessEntry> existing = List.of();
    private final Documents documents;
    private final List<PluginField> pluginFields;
    private final Set<String> emptyDocuments = new HashSet<>();
    private Origin origin;
    private @Nullable Origin further;
    private int entries;

    /** Finds the documents that a file names. */
    public interface Documents {
        /** With its hash if it is there. */
        @Internal
        Evidence attach(String name);

        /** Whether a document that could not be attached is there, and has nothing in it. */
        @Internal
        default boolean isEmpty(String name) {
            return false;
        }

        /** Where those are that have been attached, by their hashes. */
        @Internal
        default Map<String, Path> found() {
            return Map.of();
        }
    }

    /** Documents stay names. */
    public InventoryBuilder(String file) {
        this(file, name -> new Evidence(name, ""));
    }

    public InventoryBuilder(String file, Documents documents) {
        this(file, documents, List.of());
    }

    public InventoryBuilder(String file, Documents documents, List<PluginField> pluginFields) {
        this.documents = documents;
        this.pluginFields = List.copyOf(pluginFields);
        origin = new Origin(file, Map.of());
    }

    /** The fields of the installed plug-ins, which the file may have values for. */
    public List<PluginField> pluginFields() {
        return pluginFields;
    }

    /** Says where the entries that follow are read. */
    public void origin(Origin sheet) {
        if (origin.columns().isEmpty()) {
            origin = sheet;
        } else {
            further = sheet;
        }
    }

    /** Sets one of the study's own fields. The product is given by name. */
    public void study(Field field, String value) {
        Evidence picture = field == Field.PICTURE || field == Field.LOGO ? attach(value) : new Evidence(value, "");
        study.put(field, picture.isAttached() ? picture.fileName() : value);
    }

    /** Its scope is given by the name of its process. */
    public String parameter(Map<Field, String> fields, int row) {
        Entry parameter = entry(EntryType.PARAMETER, fields, List.of(), List.of(), row);
        parameters.add(parameter);
        return parameter.id();
    }

    /** The process of that name, which is made on first use. */
    public ProcessBuilder process(String name, int row) {
        return processes.computeIfAbsent(
                Names.key(name), key -> new ProcessBuilder("p" + (processes.size() + 1), name, row));
    }

    /** The differences of the variant of that name, which is made on first use. */
    public List<VariantEntry.Difference> variant(String name) {
        return variants.computeIfAbsent(name, key -> new ArrayList<>());
    }

    public void report(Finding finding) {
        findings.add(finding);
    }

    @Override
    public void notice(Notice notice) {
        report(notice.finding());
    }

    /** Lets a name that fits no output of the file link to one of these processes. Their ids must differ from those given out here. */
    @Internal
    public void linkAlsoTo(List<ProcessEntry> others) {
        existing = List.copyOf(others);
    }

    public Inventory build() {
        List<VariantEntry> built = new ArrayList<>();
        variants.forEach(
                (name, differences) -> built.add(new VariantEntry("v" + (built.size() + 1), name, differences)));
        List<ProcessEntry> unlinked =
                processes.values().stream().map(ProcessBuilder::build).toList();
        var whole = new Origin(origin.file(), origin.columns(), elsewhere, documents.found());
        List<Finding> said = new ArrayList<>(findings);
        List<Entry> scoped = new ArrayList<>();
        for (Entry parameter : parameters) {
            scoped.add(parameter.has(Field.PARAMETER_SCOPE) ? scoped(parameter, whole, said) : parameter);
        }
        return Linker.link(
                withDownstreamStages(new Inventory(
                        new Entry(
                                "study",
                                EntryType.STUDY,
                                study,
                                List.of(),
                                List.of(),
                                Map.of(Release.PROPERTY, Release.CURRENT),
                                0),
                        scoped,
                        unlinked,
                        built,
                        List.of(),
                        whole,
                        said)),
                existing);
    }

    /** With its process's id in place of the name. If there is no such process, that is a fault and the name goes to the note. */
    private Entry scoped(Entry parameter, Origin whole, List<Finding> said) {
        String name = parameter.get(Field.PARAMETER_SCOPE);
        if (processes.containsKey(Names.key(name))) {
            return parameter.with(Field.PARAMETER_SCOPE, processes.get(Names.key(name)).id);
        }
        Entry unscoped = parameter.with(Field.PARAMETER_SCOPE, "");
        var alone = new Inventory(
                Entry.of("study", EntryType.STUDY, study),
                List.of(unscoped),
                List.of(),
                List.of(),
                List.of(),
                whole,
                List.of());
        List<String> names =
                processes.values().stream().map(each -> each.get(Field.NAME)).toList();
        said.add(Finding.fault(
                "parameter.scope",
                new Places(alone, null).of(parameter, Field.PARAMETER_SCOPE),
                TEXT.get("parameter.scope", parameter.name(), name, CoreMessages.suggest(name, names))));
        return unscoped.with(
                Field.NOTE, (parameter.get(Field.NOTE) + "\n" + Field.PARAMETER_SCOPE.key() + ": " + name).strip());
    }

    /** The stage is written in, because a blank one means production in a stored study. */
    private static Inventory withDownstreamStages(Inventory read) {
        var places = new Places(read, null);
        List<Finding> said = new ArrayList<>(read.findings());
        List<ProcessEntry> staged = new ArrayList<>();
        for (ProcessEntry process : read.processes()) {
            Entry entry = process.entry();
            if (process.isDownstream() && !entry.has(Field.STAGE)) {
                Place place = places.of(process.outputs().get(0), Field.STAGE);
                said.add(
                        new Notice(Notice.Kind.ASSUMED, "downstream.stage", place, TEXT.get("downstream.stage-assumed"))
                                .finding());
                entry = entry.with(Field.STAGE, Stage.DISTRIBUTION.key());
            }
            staged.add(new ProcessEntry(entry, process.outputs(), process.lines()));
        }
        return new Inventory(
                read.study(), read.parameters(), staged, read.variants(), read.pins(), read.origin(), said);
    }

    private Entry entry(
            EntryType type,
            Map<Field, String> fields,
            List<Map<Field, String>> legs,
            List<Evidence> evidence,
            int row) {
        String id = "e" + ++entries;
        Origin sheet = further;
        if (sheet != null) {
            elsewhere.put(id, sheet);
        }
        List<Entry> built = new ArrayList<>();
        for (Map<Field, String> leg : legs) {
            built.add(
                    new Entry(id + "." + (built.size() + 1), EntryType.LEG, leg, List.of(), List.of(), Map.of(), row));
        }
        List<Evidence> attached = evidence.isEmpty()
                ? evidence
                : evidence.stream()
                        .map(each -> each.isAttached() ? each : attach(each.name()))
                        .toList();
        return new Entry(id, type, fields, built, attached, Map.of(), row);
    }

    private Evidence attach(String name) {
        Evidence document = documents.attach(name);
        if (documents.isEmpty(name) && emptyDocuments.add(name)) {
            report(Finding.warning(
                    "evidence.empty", Place.ofFile(name), CoreMessages.TEXT.get("evidence.empty", name)));
        }
        return document;
    }

    /** One unit process in the making. */
    public final class ProcessBuilder {
        private final String id;
        private final int firstRow;
        private final Map<Field, String> fields = new EnumMap<>(Field.class);
        private final List<Entry> outputs = new ArrayList<>(1);
        private final List<Entry> lines = new ArrayList<>();

        private ProcessBuilder(String id, String name, int row) {
            this.id = id;
            firstRow = row;
            fields.put(Field.NAME, name);
        }

        public String id() {
            return id;
        }

        public boolean hasOutput() {
            return !outputs.isEmpty();
        }

        public String get(Field field) {
            return fields.getOrDefault(field, "");
        }

        public void set(Field field, String value) {
            fields.put(field, value);
        }

        /** Adds an output or a line and returns its id. A provider is given by the name of its product or process. */
        public String add(
                EntryType type,
                Map<Field, String> values,
                List<Map<Field, String>> legs,
                List<Evidence> evidence,
                int row) {
            Entry entry = entry(type, values, legs, evidence, row);
            (type.isOutput() ? outputs : lines).add(entry);
            return entry.id();
        }

        private ProcessEntry build() {
            int row = outputs.isEmpty() ? firstRow : outputs.get(0).row();
            return new ProcessEntry(
                    new Entry(id, EntryType.PROCESS, fields, List.of(), List.of(), Map.of(), row), outputs, lines);
        }
    }
}
