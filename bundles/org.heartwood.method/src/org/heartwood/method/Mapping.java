package org.heartwood.method;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** Leads from the flows of one list to those of another. It is read on first use. */
public final class Mapping {
    static final String HEADINGS =
            "source_id,source_name,source_context,source_unit,target_id,target_unit,conversion_factor";

    private static final Pattern BETWEEN_TARGETS = Pattern.compile("\\s*[;|]\\s*");

    /**
     * @param conversion target units in one source unit; NaN if the units alone say it
     */
    record Link(ElementaryFlow source, String target, String targetUnit, double conversion) {
        /** Units of the listed flow in one unit of the flow. */
        double ratio(ElementaryFlow flow, ElementaryFlow listed) {
            String from = source.unit().isEmpty() ? flow.unit() : source.unit();
            String to = targetUnit.isEmpty() ? listed.unit() : targetUnit;
            return Double.isNaN(conversion)
                    ? FlowUnits.ratio(flow.unit(), listed.unit(), listed)
                    : FlowUnits.ratio(flow.unit(), from, listed)
                            * conversion
                            * FlowUnits.ratio(to, listed.unit(), listed);
        }

        List<Object> row() {
            return List.of(
                    source.id(),
                    source.name().en(),
                    source.compartment(),
                    source.unit(),
                    target,
                    targetUnit,
                    conversion);
        }
    }

    final Lazy<Map<String, List<Link>>> links;
    final Lazy<String> hash;
    private final String id;
    private final Message name;
    private final boolean imported;

    Mapping(String id, Message name, boolean imported, TableFolder folder, String file) {
        this.id = id;
        this.name = name;
        this.imported = imported;
        links = new Lazy<>(() -> bySource(read(folder.table(file))));
        hash = new Lazy<>(() -> folder.hash(file));
    }

    /** One in the user's folder. */
    static Mapping stored(String id, Path file) {
        return new Mapping(
                id,
                Message.of(id),
                true,
                new TableFolder(String.valueOf(file.getParent()), name -> Optional.of(Limit.read(file))),
                String.valueOf(file.getFileName()));
    }

    public String id() {
        return id;
    }

    public Message name() {
        return name;
    }

    /** Whether the user imported it, and so can remove it. */
    public boolean isImported() {
        return imported;
    }

    /** Several if the flow is split among them. */
    List<Link> from(ElementaryFlow flow) {
        return links.sound().map(all -> all.getOrDefault(key(flow), List.of())).orElse(List.of());
    }

    static String key(ElementaryFlow flow) {
        return flow.id().isEmpty()
                ? Names.key(flow.name().en() + "/" + flow.compartment())
                : flow.id().toLowerCase(Locale.ROOT);
    }

    /** A row that is repeated counts once. */
    static Map<String, List<Link>> bySource(List<Link> links) {
        Map<String, List<Link>> found = new LinkedHashMap<>();
        for (Link link : links) {
            List<Link> own = found.computeIfAbsent(key(link.source), key -> new ArrayList<>(1));
            if (own.stream().noneMatch(other -> other.target.equals(link.target))) {
                own.add(link);
            }
        }
        return found;
    }

    static boolean isOne(Table table) {
        return table.column("target_id", "TargetFlowUUID") >= 0;
    }

    /** With our headings or those of UNEP's GLAD. A row with no target is a flow that its authors could not map. */
    static List<Link> read(Table table) throws InputException {
        int target = table.required("target_id", "TargetFlowUUID");
        int id = table.required("source_id", "SourceFlowUUID");
        int name = table.column("source_name", "SourceFlowName");
        int context = table.column("source_context", "SourceFlowContext");
        int unit = table.column("source_unit", "unit");
        int targetUnit = table.column("target_unit");
        int conversion = table.column("conversion_factor");
        List<Link> links = new ArrayList<>();
        table.forEach(row -> {
            if (row.get(target).isEmpty() || row.get(target).equalsIgnoreCase("n.a.")) {
                return;
            }
            String called = row.get(id).isEmpty() ? row.required(name < 0 ? id : name) : row.get(name);
            var source = new ElementaryFlow(
                    row.get(id), new Message.Bilingual(called, called), "", row.get(context), row.get(unit));
            for (String each : BETWEEN_TARGETS.split(row.get(target))) {
                links.add(new Link(source, each.toLowerCase(Locale.ROOT), row.get(targetUnit), row.number(conversion)));
            }
        });
        return links;
    }
}
