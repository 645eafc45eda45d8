package org.heartwood.edit;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.Parameter;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;

/** Sets a field as the user types it, with all that follows from its new value. */
final class FieldEdits {
    private FieldEdits() {}

    /** The names of processes, products and parameters, and scopes, tie formulas and links together, so all variants share them. */
    static boolean isCommon(Element element, Field field) {
        return field == Field.NAME && !(element instanceof LineExchange) || field == Field.PARAMETER_SCOPE;
    }

    static void set(Edits edits, String id, Field field, String text) throws Refusal {
        Element element = edits.element(id);
        String value = text.strip();
        String old = Fields.get(element, field);
        if (value.equals(old)) {
            return;
        }
        if (element instanceof ProcessGroup && field == Field.NAME) {
            Grouping.rename(edits, id, value);
            return;
        }
        if (!Elements.type(element).fields().contains(field)
                || !Fields.of(element).contains(field)) {
            throw new Refusal("no-field", field.label(), Elements.type(element).label());
        }
        if (isCommon(element, field)) {
            edits.requireOwn(id);
        }
        if (FlowEdits.owner(element).isPresent()) {
            FlowEdits.set(edits, element, field, value);
            return;
        }
        if (field == Field.PARAMETER_SCOPE) {
            Parameters.move(edits, (Parameter) element, value);
            return;
        }
        if (field == Field.PRODUCT && !value.isEmpty() && !edits.isInVariant()) {
            Products.choose(edits, value);
            return;
        }
        if (element instanceof Exchange exchange && (field == Field.UNIT || field == Field.PROVIDER)) {
            DeclaredUnit.following(edits.study, () -> FlowEdits.setKeepingValues(edits, exchange, field, value));
            return;
        }
        if ((field == Field.CUT_OFF || field == Field.OFF)
                && !value.isEmpty()
                && edits.study.getProduct() != null
                && edits.study.getProduct().eContainer() == element) {
            throw new Refusal("product-excluded");
        }
        if (field == Field.NAME) {
            renamed(edits, element, old, value);
        }
        if ((field == Field.NAME || field == Field.CODE) && element instanceof Exchange exchange) {
            edits.nameWasTyped(exchange);
        }
        if (field == Field.MONTHLY && !value.isEmpty()) {
            edits.put(element, Field.AMOUNT, "");
        }
        if (field == Field.FACTOR && !value.isEmpty()) {
            edits.put(element, Field.PROVIDER, "");
            FlowEdits.leaveSharedFactor(edits, (Exchange) element, value);
        }
        dropQualifiers(edits, element, field);
        if (field == Field.ALLOCATION) {
            CoProducts.chooseBasis(edits, (UnitProcess) element, value);
        } else if (field == Field.DISPLACES) {
            CoProducts.follow(edits, (LineExchange) element, old, value);
        }
        boolean unstaged = field == Field.STAGE && value.isEmpty() && Edits.isDownstream(element);
        edits.put(element, field, unstaged ? Stage.DISTRIBUTION.key() : value);
    }

    private static void renamed(Edits edits, Element element, String old, String name) throws Refusal {
        if (element instanceof Parameter parameter) {
            Parameters.rename(edits, parameter, name);
        } else if (element instanceof ProductExchange) {
            edits.all().stream()
                    .filter(other -> Fields.get(other, Field.PROVIDER).equals(element.getId())
                            && Fields.get(other, Field.NAME).equals(old))
                    .forEach(other -> edits.put(other, Field.NAME, name));
        } else if (element instanceof UnitProcess process) {
            for (OutputExchange output : process.getOutputs()) {
                Optional<String> following = Starters.following(edits.study, Fields.get(output, Field.NAME), old, name);
                if (output instanceof ProductExchange && following.isPresent()) {
                    set(edits, output.getId(), Field.NAME, following.get());
                }
            }
        }
        RecyclingNames.follow(edits, List.of(element), old, name);
    }

    /** A value that the user types is no proxy and no assumption, whatever the one before it was. */
    static void dropQualifiers(Edits edits, Element element, Field typed) {
        List<Field> qualifiers = switch (typed) {
            case FACTOR, VEHICLE -> List.of(Field.PROXY, Field.VEHICLE_ASSUMED);
            case DENSITY -> List.of(Field.DENSITY_SOURCE);
            default -> List.of();
        };
        for (Field qualifier : qualifiers) {
            if (Elements.type(element).fields().contains(qualifier)) {
                edits.put(element, qualifier, "");
            }
        }
    }
}
