package org.heartwood.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.model.Change;
import org.heartwood.model.Element;
import org.heartwood.model.Flow;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.model.ValueChange;
import org.heartwood.model.Variant;
import org.heartwood.quantity.Formula;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Flows;
import org.heartwood.store.Haulage;
import org.heartwood.store.Snapshot;
import org.heartwood.store.StudyMaker;

/** The edits of parameters. None of them changes, unasked, which parameter a formula means. */
public final class Parameters {
    private static final int MOST_LISTED = 10;

    private Parameters() {}

    /** The parameter of that name in just this scope: a process's id, or "" for the study. */
    static Optional<Parameter> named(Study study, String scope, String name) {
        return study.getParameters().stream()
                .filter(each -> name.equals(each.getName())
                        && Fields.get(each, Field.PARAMETER_SCOPE).equals(scope))
                .findFirst();
    }

    /** Adds one with the value 1, under a name that hides no other. Returns its id. */
    public static String add(Edits edits, String scope) {
        Set<String> taken = edits.study.getParameters().stream()
                .map(each -> Fields.get(each, Field.NAME))
                .collect(Collectors.toSet());
        String name = "p";
        for (int number = 2; taken.contains(name); number++) {
            name = "p_" + number;
        }
        return add(edits, Entry.of("", EntryType.PARAMETER, Map.of(Field.NAME, name, Field.AMOUNT, "1")), scope);
    }

    /** Gives a process its own copy of one of the study's parameters, with each variant's changes to it. Returns the copy's id. */
    public static String override(Edits edits, String id, String process) throws Refusal {
        Entry hidden = Snapshot.entry(edits.element(id));
        requireFree(edits, process, hidden.name());
        String copy = add(edits, hidden, process);
        for (Variant variant : edits.study.getVariants()) {
            Snapshot.variant(variant).differences().stream()
                    .filter(difference -> difference.target().equals(id))
                    .map(difference -> new VariantEntry.Difference(copy, difference.field(), difference.value()))
                    .forEach(difference -> variant.getChanges().add(StudyMaker.change(difference, edits::find)));
        }
        return copy;
    }

    /** Adds a copy of the entry, and returns its id. */
    public static String add(Edits edits, Entry entry, String scope) {
        var parameter = (Parameter) new StudyMaker(id -> edits.newId()).element(entry.with(Field.PARAMETER_SCOPE, ""));
        edits.adopt(parameter);
        edits.study.getParameters().add(parameter);
        edits.put(parameter, Field.PARAMETER_SCOPE, scope);
        return parameter.getId();
    }

    static void rename(Edits edits, Parameter parameter, String to) throws Refusal {
        if (!Formula.isName(to)) {
            throw new Refusal("parameter-name", to);
        }
        requireFree(edits, Fields.get(parameter, Field.PARAMETER_SCOPE), to);
        String from = Fields.get(parameter, Field.NAME);
        Map<String, List<ParameterUse>> before = uses(edits);
        List<ParameterUse> own = before.getOrDefault(parameter.getId(), List.of());
        // Flows come first, or their exchanges would take the new formula as an override.
        for (Shared shared : shared(edits, parameter, own)) {
            edits.put(
                    shared.part,
                    shared.field,
                    ParameterScopes.rename(shared.field, Fields.get(shared.part, shared.field), from, to));
        }
        for (ParameterUse use : own) {
            if (use.variant().isEmpty()) {
                edits.put(
                        edits.element(use.holder().id()),
                        use.field(),
                        ParameterScopes.rename(use.field(), use.holder().get(use.field()), from, to));
                continue;
            }
            for (Change change : ((Variant) edits.element(use.variant().get().id())).getChanges()) {
                if (change instanceof ValueChange value
                        && change.getTarget().getId().equals(use.holder().id())
                        && use.field().key().equals(value.getField())
                        && value.getValue() != null) {
                    value.setValue(ParameterScopes.rename(use.field(), value.getValue(), from, to));
                }
            }
        }
        edits.put(parameter, Field.NAME, to);
        requireSameMeaning(edits, before, "parameter-captured", to);
    }

    /** Gives it to a process, or with "" to the study. */
    static void move(Edits edits, Parameter parameter, String scope) throws Refusal {
        String name = Fields.get(parameter, Field.NAME);
        String process = scope.isEmpty() ? "" : edits.process(scope).getId();
        requireFree(edits, process, name);
        Map<String, List<ParameterUse>> before = uses(edits);
        edits.put(parameter, Field.PARAMETER_SCOPE, process);
        requireSameMeaning(edits, before, "parameter-scope", name);
    }

    /** Refuses to let any parameter go that something else still uses. */
    static void requireUnused(Edits edits, Set<EObject> gone) throws Refusal {
        List<Parameter> parameters = gone.stream()
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .toList();
        Map<String, List<ParameterUse>> uses = parameters.isEmpty() ? Map.of() : uses(edits);
        for (Parameter parameter : parameters) {
            List<ParameterUse> own = uses.getOrDefault(parameter.getId(), List.of());
            List<String> names = Stream.concat(
                            own.stream()
                                    .filter(use -> !gone.contains(
                                            edits.find(use.holder().id())))
                                    .filter(use -> use.variant()
                                            .filter(each -> gone.contains(edits.find(each.id())))
                                            .isEmpty())
                                    .map(ParameterUse::name),
                            shared(edits, parameter, own).stream()
                                    .filter(Shared::unfollowed)
                                    .map(each -> each.flow.getName()))
                    .distinct()
                    .toList();
            if (!names.isEmpty()) {
                throw new Refusal("parameter-used", parameter.getName(), listed(names));
            }
        }
    }

    /** A field of a flow, or of one of its legs. It is {@code unfollowed} if no exchange has that formula. */
    private record Shared(Flow flow, Element part, Field field, boolean unfollowed) {}

    /** A flow's formula is read in each exchange's own scope. These are the ones that mean this parameter wherever they count. */
    private static List<Shared> shared(Edits edits, Parameter parameter, List<ParameterUse> uses) {
        String name = Fields.get(parameter, Field.NAME);
        Set<List<Object>> places = uses.stream().map(ParameterUse::place).collect(Collectors.toSet());
        List<Shared> found = new ArrayList<>();
        Flows.uses(edits.study).forEach((flow, exchanges) -> {
            for (Element part : Stream.<Element>concat(Stream.of(flow), flow.getLegs().stream())
                    .toList()) {
                Snapshot.entry(part).fields().forEach((field, text) -> {
                    String formulas = ParameterScopes.formulas(field, text);
                    if (!formulas.contains(name) || !Typed.names(formulas).contains(name)) {
                        return;
                    }
                    List<Element> followers = exchanges.stream()
                            .<Element>flatMap(each -> part == flow ? Stream.of(each) : Haulage.legs(each).stream())
                            .filter(each -> Fields.get(each, field).equals(text))
                            .toList();
                    boolean meant = followers.isEmpty()
                            ? parameter.getScope() == null
                                    && Typed.names(formulas).stream()
                                            .allMatch(each -> Elements.parameter(flow, each)
                                                    .isPresent())
                            : followers.stream().allMatch(each -> places.contains(List.of(each.getId(), field, "")));
                    if (meant) {
                        found.add(new Shared(flow, part, field, followers.isEmpty()));
                    }
                });
            }
        });
        return found;
    }

    private static Map<String, List<ParameterUse>> uses(Edits edits) {
        return ParameterUse.of(Snapshot.of(edits.study, ""));
    }

    private static void requireFree(Edits edits, String scope, String name) throws Refusal {
        if (named(edits.study, scope, name).isPresent()) {
            throw new Refusal("parameter-taken", name);
        }
    }

    /** Refuses an edit, once it is made, if a formula has lost one of the parameters that it used. */
    private static void requireSameMeaning(
            Edits edits, Map<String, List<ParameterUse>> before, String refusal, String name) throws Refusal {
        Map<String, List<ParameterUse>> after = uses(edits);
        Set<String> changed = new LinkedHashSet<>();
        before.forEach((id, uses) -> {
            Set<List<Object>> kept = after.getOrDefault(id, List.of()).stream()
                    .map(ParameterUse::place)
                    .collect(Collectors.toSet());
            uses.stream()
                    .filter(use -> !kept.contains(use.place()))
                    .map(ParameterUse::name)
                    .forEach(changed::add);
        });
        if (!changed.isEmpty()) {
            throw new Refusal(refusal, name, listed(List.copyOf(changed)));
        }
    }

    private static Message listed(List<String> names) {
        Message first =
                Message.list(names.stream().limit(MOST_LISTED).map(Message::of).toList());
        return names.size() > MOST_LISTED
                ? Refusal.TEXT.get("parameter-more", first, names.size() - MOST_LISTED)
                : first;
    }
}
