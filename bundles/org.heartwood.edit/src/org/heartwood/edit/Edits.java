package org.heartwood.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.graphics.Box;
import org.heartwood.model.DiagramNote;
import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.Study;
import org.heartwood.model.TransportExchange;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Flows;
import org.heartwood.store.Haulage;
import org.heartwood.store.Snapshot;

/** The basic edits, by element id. Each leaves the study's references whole. */
public final class Edits {
    final Study study;
    final Uses uses;

    private final Map<String, Element> index;
    /** While a variant is edited, whether the base has an element too. */
    private final Predicate<String> shared;

    /** The exchanges whose name was typed. They fill their blanks from the flow of that name. */
    private final Set<Exchange> named = new HashSet<>();

    private int next;

    public Edits(Study study) {
        this(study, Elements.index(study), id -> false);
    }

    /** The index of the study's elements is kept up to date as they are made and deleted. */
    Edits(Study study, Map<String, Element> index, Predicate<String> shared) {
        this.shared = shared;
        this.study = study;
        this.index = index;
        uses = new Uses(study, index.values());
        next = index.size();
    }

    public Study study() {
        return study;
    }

    public Element element(String id) throws Refusal {
        Element element = index.get(id);
        if (element == null) {
            throw new Refusal("gone");
        }
        return element;
    }

    @Nullable
    Element find(String id) {
        return index.get(id);
    }

    /** Whether a variant is being edited, rather than the base. */
    boolean isInVariant() {
        return shared.test(study.getId());
    }

    Flows flows() {
        return new Flows(study, index);
    }

    void nameWasTyped(Exchange exchange) {
        named.add(exchange);
    }

    /** Ends an edit that changed these exchanges. */
    void tidyFlows(Collection<Exchange> edited) {
        flows().tidy(edited, named::contains);
    }

    /** Refuses to edit in a variant what the base has too. */
    void requireOwn(String id) throws Refusal {
        if (shared.test(id)) {
            throw new Refusal("base-only");
        }
    }

    /** The process that an element is, or is part of. */
    public static Optional<UnitProcess> owner(EObject element) {
        EObject part = element;
        while (part != null && !(part instanceof UnitProcess)) {
            part = part.eContainer();
        }
        return Optional.ofNullable((UnitProcess) part);
    }

    public UnitProcess process(String id) throws Refusal {
        return owner(element(id)).orElseThrow(() -> new Refusal("no-process"));
    }

    /** Sets a field, and carries a new name to what follows it. */
    public void set(String id, Field field, String text) throws Refusal {
        FieldEdits.set(this, id, field, text);
    }

    public void set(String id, PluginField field, String text) throws Refusal {
        PluginEdits.set(this, id, field, text);
    }

    public static boolean isDownstream(Element element) {
        return element instanceof UnitProcess process
                && process.getOutputs().stream().anyMatch(DownstreamExchange.class::isInstance);
    }

    /** A new downstream process is in distribution unless it says otherwise. A blank would mean production. */
    void stageIfDownstream(UnitProcess process) {
        if (isDownstream(process) && Fields.get(process, Field.STAGE).isEmpty()) {
            put(process, Field.STAGE, Stage.DISTRIBUTION.key());
        }
    }

    /** Adds a process with one output of the type. The first to make a product makes the study's. */
    public String addProcess(EntryType output, String name, Stage stage) throws Refusal {
        var process = (UnitProcess) create(EntryType.PROCESS);
        put(process, Field.NAME, unused(name, study.getSystem().getProcesses()));
        put(process, Field.STAGE, stage == Stage.PRODUCTION ? "" : stage.key());
        study.getSystem().getProcesses().add(process);
        Element first = element(addOutput(process.getId(), output, process.getName()));
        if (output == EntryType.PRODUCT
                && study.getProduct() == null
                && study.getSystem().getProcesses().size() == 1) {
            study.setProduct((ProductExchange) first);
        }
        return process.getId();
    }

    public String addOutput(String processId, EntryType type, String name) throws Refusal {
        UnitProcess process = process(processId);
        if (!process.getOutputs().isEmpty()
                && (type == EntryType.DOWNSTREAM || process.getOutputs().get(0) instanceof DownstreamExchange)) {
            throw new Refusal("downstream-output");
        }
        var output = (OutputExchange) create(type);
        ProductExchange product = study.getProduct();
        put(output, Field.NAME, unused(name, process.getOutputs()));
        put(output, Field.AMOUNT, "1");
        put(
                output,
                Field.UNIT,
                type != EntryType.TREATMENT && product != null ? Fields.get(product, Field.UNIT) : "kg");
        if (type == EntryType.DOWNSTREAM && product != null) {
            put(output, Field.NAME, Fields.get(product, Field.NAME));
            put(output, Field.PROVIDER, product.getId());
        }
        process.getOutputs().add(output);
        stageIfDownstream(process);
        return output.getId();
    }

    /** Adds a line with its usual unit and no amount: what is missing shows, and never counts as zero. */
    public String addLine(String processId, EntryType type, String name) throws Refusal {
        return addLine(processId, type, name, newId());
    }

    /** With an id that no element has. */
    public String addLine(String processId, EntryType type, String name, String id) throws Refusal {
        var line = (LineExchange) create(type, id);
        put(line, Field.NAME, name);
        put(
                line,
                Field.UNIT,
                switch (type) {
                    case ELECTRICITY, EXPORT -> "kWh";
                    case MACHINE -> "h";
                    case HEAT, HEAT_EXPORT -> "GJ";
                    case STEAM, HOT_WATER, WATER -> "t";
                    case WASTEWATER -> "m3";
                    default -> "kg";
                });
        process(processId).getLines().add(line);
        return line.getId();
    }

    public String addLeg(String lineId) throws Refusal {
        if (element(lineId) instanceof Flow flow) {
            return FlowEdits.addLeg(this, flow);
        }
        var leg = (TransportLeg) create(EntryType.LEG);
        if (!(element(lineId) instanceof LineExchange line)
                || !Elements.type(line).takesHaulage()) {
            throw new Refusal(
                    "no-field",
                    EntryType.LEG.label(),
                    Elements.type(element(lineId)).label());
        }
        line.getLegs().add(leg);
        return leg.getId();
    }

    /** Sets the distance or vehicle that a table shows: a transport line's own, else that of a line's or a flow's first leg. */
    public void setHaulage(String lineId, Field field, String value) throws Refusal {
        Element element = element(lineId);
        if (element instanceof TransportExchange) {
            set(lineId, field == Field.VEHICLE ? Field.FACTOR : field, value);
        } else if (!Haulage.legs(element).isEmpty()) {
            TransportLeg leg = Haulage.legs(element).get(0);
            set(leg.getId(), field, value);
            if (Snapshot.entry(leg).fields().isEmpty()) {
                delete(List.of(leg.getId()));
            }
        } else if (!value.isBlank()) {
            set(addLeg(lineId), field, value);
        }
    }

    public String addParameter() {
        return Parameters.add(this, "");
    }

    public String addNote(String text, Box box) {
        DiagramNote note = ModelFactory.eINSTANCE.createDiagramNote();
        note.setId(newId());
        note.setNote(text);
        index.put(note.getId(), note);
        study.getDiagram().getNotes().add(note);
        Arrangement.resize(note, box);
        return note.getId();
    }

    public void moveLine(String lineId, String processId) throws Refusal {
        UnitProcess process = process(processId);
        if (element(lineId) instanceof LineExchange line && !process.getLines().contains(line)) {
            requireOwn(lineId);
            put(line, Field.CAUSAL_SHARES, "");
            CarriedParameters.moveWith(this, line, process);
            process.getLines().add(line);
        }
    }

    /** Gives a line another type. What the new type has no field for is kept in its note. */
    public void retype(String id, EntryType type) throws Refusal {
        Retyping.retype(this, id, type);
    }

    /** Deletes elements. Lines that were linked to a deleted output stay, and show that they need a provider. */
    public void delete(Collection<String> ids) throws Refusal {
        new Deletion(this, index, shared).delete(ids);
    }

    /** Sets a field that the element may not have, if there is something to set. */
    void put(Element element, Field field, String value) {
        if (!value.isEmpty() || Fields.of(element).contains(field)) {
            Fields.set(element, field, value, index::get);
        }
    }

    /** Gives an element exactly the values of an entry. */
    void assign(Entry entry) throws Refusal {
        Fields.assign(element(entry.id()), entry.fields(), index::get);
    }

    Collection<Element> all() {
        return index.values();
    }

    /** Takes note of an element made elsewhere, with its parts. */
    void adopt(Element element) {
        index.put(element.getId(), element);
        element.eContents().stream().filter(Element.class::isInstance).forEach(part -> adopt((Element) part));
    }

    String newId() {
        do {
            next++;
        } while (index.containsKey("e" + next));
        return "e" + next;
    }

    /** The name, with a number after it if one of the elements has it. */
    public static String unused(String name, List<? extends @NonNull Element> others) {
        return unused(
                name,
                others.stream()
                        .map(other -> Names.key(Fields.get(other, Field.NAME)))
                        .collect(Collectors.toSet()));
    }

    /** {@code taken} holds the names' keys. */
    static String unused(String name, Set<String> taken) {
        return Stream.concat(Stream.of(name), Stream.iterate(2, n -> n + 1).map(n -> name + " " + n))
                .filter(each -> !taken.contains(Names.key(each)))
                .findFirst()
                .orElseThrow();
    }

    private Element create(EntryType type) {
        return create(type, newId());
    }

    private Element create(EntryType type, String id) {
        Element element = Elements.create(type, id);
        index.put(element.getId(), element);
        return element;
    }
}
