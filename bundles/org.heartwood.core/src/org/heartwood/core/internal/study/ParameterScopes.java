package org.heartwood.core.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Typed;

/**
 * Which parameter a name in a formula means. A scope is the id of a process, or {@link #STUDY}. A process's formulas see its own
 * parameters, and those of the study that these do not hide. The study's parameters see only each other.
 */
public final class ParameterScopes {
    public static final String STUDY = "";

    private final Map<String, Map<String, Entry>> byScope = new HashMap<>();

    /** Only of the processes that have parameters: their ids by those of their parts, and their names. */
    private final Map<String, String> owners = new HashMap<>();

    private final Map<String, String> processNames = new HashMap<>();

    public ParameterScopes(Inventory study) {
        for (Entry parameter : study.parameters()) {
            byScope.computeIfAbsent(parameter.get(Field.PARAMETER_SCOPE), first -> new LinkedHashMap<>())
                    .putIfAbsent(parameter.name(), parameter);
        }
        if (byScope.size() > (byScope.containsKey(STUDY) ? 1 : 0)) {
            for (ProcessEntry process : study.processes()) {
                if (byScope.containsKey(process.id())) {
                    processNames.put(process.id(), process.name());
                    own(process.id(), List.of(process.entry()));
                    own(process.id(), process.outputs());
                    own(process.id(), process.lines());
                }
            }
        }
    }

    private void own(String process, List<Entry> entries) {
        for (Entry entry : entries) {
            owners.put(entry.id(), process);
            own(process, entry.legs());
        }
    }

    /** The scope in which an entry's formulas are read. In a process with no parameters that is the study's. */
    public String of(Entry entry) {
        return entry.type() == EntryType.PARAMETER
                ? entry.get(Field.PARAMETER_SCOPE)
                : owners.getOrDefault(entry.id(), STUDY);
    }

    public Optional<Entry> find(String scope, String name) {
        Map<String, Entry> own = byScope.getOrDefault(scope, Map.of());
        if (own.containsKey(name)) {
            return Optional.of(own.get(name));
        }
        return scope.equals(STUDY) ? Optional.empty() : find(STUDY, name);
    }

    /** The parameters that an entry's formulas name, once for each field. */
    public List<Entry> usedBy(Entry entry) {
        List<Entry> used = new ArrayList<>();
        if (!byScope.isEmpty()) {
            entry.fields().forEach((field, text) -> {
                for (String name : holdsFormulas(field) ? Typed.names(formulas(field, text)) : Set.<String>of()) {
                    find(of(entry), name).ifPresent(used::add);
                }
            });
        }
        return used;
    }

    public static boolean holdsFormulas(Field field) {
        return field.takesFormula() || field.section() == Section.PLUGINS;
    }

    /** What may be formulas in a field's text, separated by semicolons. */
    public static String formulas(Field field, String text) {
        return field.section() == Section.PLUGINS ? PackedValues.formulas(text) : field.takesFormula() ? text : "";
    }

    /** A field's text with one parameter renamed. */
    public static String rename(Field field, String text, String from, String to) {
        return field.section() == Section.PLUGINS
                ? PackedValues.rewriteFormulas(text, formula -> Typed.rename(formula, from, to))
                : Typed.rename(text, from, to);
    }

    /** The name of the parameter's process; "" for one of the study's. */
    public String processName(Entry parameter) {
        return processNames.getOrDefault(parameter.get(Field.PARAMETER_SCOPE), "");
    }

    /** What tells it from its namesakes: {@code rate} for the study's, and {@code rate (Drying)} for a process's. */
    public String qualifiedName(Entry parameter) {
        return parameter.has(Field.PARAMETER_SCOPE)
                ? parameter.name() + " (" + processName(parameter) + ")"
                : parameter.name();
    }
}
