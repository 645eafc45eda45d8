package org.heartwood.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.model.Element;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.ValueChange;
import org.heartwood.quantity.Formula;
import org.heartwood.store.Fields;

/** Keeps formulas whole when their parameters are renamed or deleted. */
final class Parameters {
    private Parameters() {}

    static Optional<Parameter> named(Study study, String name) {
        return study.getParameters().stream()
                .filter(parameter -> name.equals(parameter.getName()))
                .findFirst();
    }

    static void rename(Edits edits, String from, String to) throws Refusal {
        if (!Formula.isName(to)) {
            throw new Refusal("parameter-name", to);
        }
        if (named(edits.study, to).isPresent()) {
            throw new Refusal("parameter-taken", to);
        }
        // Flows come first, or their exchanges would take the new formula as an override.
        for (Element element : edits.all().stream()
                .sorted(Comparator.comparing(each -> FlowEdits.owner(each).isEmpty()))
                .toList()) {
            fieldsUsing(edits.study, element, from)
                    .forEach(field -> edits.put(element, field, Typed.rename(Fields.get(element, field), from, to)));
        }
        changesUsing(edits.study, from).forEach(change -> change.setValue(Typed.rename(change.getValue(), from, to)));
    }

    static void requireUnused(Edits edits, Parameter parameter, Set<EObject> alsoGone) throws Refusal {
        String name = Fields.get(parameter, Field.NAME);
        List<String> uses = Stream.concat(
                        edits.all().stream()
                                .filter(element -> !alsoGone.contains(element)
                                        && !fieldsUsing(edits.study, element, name)
                                                .isEmpty())
                                .map(element ->
                                        element instanceof TransportLeg ? (Element) element.eContainer() : element),
                        changesUsing(edits.study, name).stream()
                                .filter(change -> !alsoGone.contains(change.getTarget()))
                                .map(change -> (Element) change.eContainer()))
                .map(element -> Fields.get(element, Field.NAME))
                .distinct()
                .limit(10)
                .toList();
        if (!uses.isEmpty()) {
            throw new Refusal("parameter-used", name, uses);
        }
    }

    private static List<Field> fieldsUsing(Study study, Element element, String name) {
        return Fields.of(element).stream()
                .filter(field -> uses(study, field, Fields.get(element, field), name))
                .toList();
    }

    private static List<ValueChange> changesUsing(Study study, String name) {
        return study.getVariants().stream()
                .flatMap(variant -> variant.getChanges().stream())
                .filter(ValueChange.class::isInstance)
                .map(ValueChange.class::cast)
                .filter(change -> change.getValue() != null
                        && uses(study, Field.parse(change.getField()).orElseThrow(), change.getValue(), name))
                .toList();
    }

    /** A library's id such as truck-diesel reads as a formula too; it is one only if all its names are parameters. */
    private static boolean uses(Study study, Field field, String text, String name) {
        if (!field.takesFormula() || !text.contains(name)) {
            return false;
        }
        Set<String> names = Typed.names(text);
        return names.contains(name)
                && (field.measure().isPresent()
                        || names.stream().allMatch(each -> named(study, each).isPresent()));
    }
}
