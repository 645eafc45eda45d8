package org.heartwood.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.heartwood.core.study.CausalShares;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.ValueChange;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Snapshot;

/** How a process deals with its co-products: by a credit for what they displace, or by shares of its lines. */
public final class CoProducts {
    private CoProducts() {}

    /**
     * Makes a credit of an output, and returns the line's id. A variant cannot remove an output of the base, so it makes none
     * of it.
     */
    public static String displace(Edits edits, String outputId) throws Refusal {
        if (!(edits.element(outputId) instanceof ProductExchange output)) {
            throw new Refusal("retype");
        }
        UnitProcess process = edits.process(outputId);
        String name = Fields.get(output, Field.NAME);
        if (edits.study.getProduct() == output
                || edits.all().stream()
                        .anyMatch(other -> Fields.get(other, Field.PROVIDER).equals(outputId))) {
            throw new Refusal("displace-used", name);
        }
        if (process.getOutputs().size() == 1) {
            throw new Refusal("last-output", process.getName());
        }
        String line = edits.addLine(process.getId(), Elements.type(output).displacing(), name);
        copy(edits, output, edits.element(line));
        if (edits.isInVariant()) {
            edits.set(outputId, Field.MONTHLY, "");
            edits.set(outputId, Field.AMOUNT, "0");
        } else {
            edits.delete(List.of(outputId));
            if (process.getOutputs().size() == 1) {
                edits.put(process.getOutputs().get(0), Field.ALLOCATION_SHARE, "");
            }
        }
        return line;
    }

    /** Makes an output of a credit, which then takes a share. Returns the output's id. */
    public static String share(Edits edits, String lineId) throws Refusal {
        Element line = edits.element(lineId);
        EntryType type = Elements.type(line);
        if (!type.isAvoided()) {
            throw new Refusal("retype");
        }
        if (edits.isInVariant()) {
            throw new Refusal("base-only");
        }
        if (!((LineExchange) line).getLegs().isEmpty()) {
            throw new Refusal("share-haulage", Fields.get(line, Field.NAME));
        }
        String output = edits.addOutput(
                lineId,
                type == EntryType.AVOIDED_WASTE ? EntryType.TREATMENT : EntryType.PRODUCT,
                Fields.get(line, Field.NAME));
        copy(edits, (Exchange) line, edits.element(output));
        edits.delete(List.of(lineId));
        return output;
    }

    /** The values that both can have, the documents, and in the base the variants' changes to those values. */
    private static void copy(Edits edits, Exchange from, Element to) {
        Entry entry = Snapshot.entry(from);
        Set<Field> fields = Elements.type(to).fields();
        fields.stream().filter(field -> field != Field.NAME).forEach(field -> edits.put(to, field, entry.get(field)));
        entry.evidence().forEach(evidence -> Elements.addEvidence(to, evidence));
        if (!edits.isInVariant()) {
            changes(edits, from).stream()
                    .filter(change ->
                            fields.stream().anyMatch(field -> field.key().equals(change.getField())))
                    .forEach(change -> change.setTarget(to));
        }
    }

    private static List<ValueChange> changes(Edits edits, Element target) {
        return edits.study.getVariants().stream()
                .flatMap(variant -> variant.getChanges().stream())
                .filter(change -> change.getTarget() == target && change instanceof ValueChange)
                .map(ValueChange.class::cast)
                .toList();
    }

    /**
     * Links a credit to the one output that has the name of what it displaces. Any other name becomes its factor, unless it
     * has a link or a factor that the former name did not give it.
     */
    static void follow(Edits edits, LineExchange line, String former, String name) throws Refusal {
        List<OutputExchange> named = outputs(edits, line, name);
        String factor = Fields.get(line, Field.FACTOR);
        boolean followed = line.getProvider() == null
                ? factor.isEmpty() || factor.equals(former)
                : outputs(edits, line, former).contains(line.getProvider());
        if (named.size() == 1) {
            edits.set(line.getId(), Field.PROVIDER, named.get(0).getId());
            edits.put(line, Field.FACTOR, "");
        } else if (followed && !name.isEmpty()) {
            edits.set(line.getId(), Field.FACTOR, name);
        }
    }

    /** Those that the line may be linked to, and that have the name or whose process has it. */
    static List<OutputExchange> outputs(Edits edits, LineExchange line, String name) {
        String key = Names.key(name);
        List<OutputExchange> fitting = edits.study.getSystem().getProcesses().stream()
                .flatMap(process -> process.getOutputs().stream())
                .filter(output -> !key.isEmpty() && Links.fits(line, output))
                .toList();
        List<OutputExchange> named =
                fitting.stream().filter(output -> isNamed(output, key)).toList();
        return named.isEmpty()
                ? fitting.stream()
                        .filter(output -> isNamed((Element) output.eContainer(), key))
                        .toList()
                : named;
    }

    private static boolean isNamed(Element element, String key) {
        return Names.key(Fields.get(element, Field.NAME)).equals(key);
    }

    /** Clears what the outputs state for another basis, and would contradict this one. */
    static void chooseBasis(Edits edits, UnitProcess process, String basis) {
        Field other = basis.equals(CausalShares.BASIS) ? Field.ALLOCATION_QUANTITY : Field.ALLOCATION_SHARE;
        if (!basis.equals("percent")) {
            process.getOutputs().stream()
                    .filter(ProductExchange.class::isInstance)
                    .forEach(output -> edits.put(output, other, ""));
        }
    }

    /**
     * Sets one output's percentage of a line. Of two outputs the other takes the rest, unless it has been given a share that
     * was not the rest. A blank empties such a pair.
     */
    public static void setShare(Edits edits, String lineId, int output, String typed) throws Refusal {
        int outputs = edits.process(lineId).getOutputs().size();
        String shares = Fields.get(edits.element(lineId), Field.CAUSAL_SHARES);
        if (outputs == 2 && takesRest(CausalShares.at(shares, 1 - output), CausalShares.at(shares, output))) {
            shares = CausalShares.with(shares, outputs, 1 - output, CausalShares.rest(typed));
        }
        edits.set(lineId, Field.CAUSAL_SHARES, CausalShares.with(shares, outputs, output, typed));
    }

    /** As {@link #setShare}, for all the lines that have no shares of their own. */
    public static void setCommonShare(Edits edits, String process, int output, String typed) throws Refusal {
        List<OutputExchange> outputs = edits.process(process).getOutputs();
        OutputExchange own = outputs.get(output);
        if (outputs.size() == 2) {
            OutputExchange other = outputs.get(1 - output);
            if (takesRest(Fields.get(other, Field.ALLOCATION_SHARE), Fields.get(own, Field.ALLOCATION_SHARE))) {
                edits.set(other.getId(), Field.ALLOCATION_SHARE, CausalShares.rest(typed));
            }
        }
        edits.set(own.getId(), Field.ALLOCATION_SHARE, typed);
    }

    private static boolean takesRest(String other, String own) {
        return other.isEmpty() || other.equals(CausalShares.rest(own));
    }

    /** Takes the shares of outputs that are about to be deleted out of their processes' lines, in the variants too. */
    static void dropShares(Edits edits, Set<EObject> gone) {
        gone.stream()
                .filter(part -> part instanceof OutputExchange && !gone.contains(part.eContainer()))
                .map(output -> (UnitProcess) output.eContainer())
                .distinct()
                .forEach(process -> process.getLines().forEach(line -> {
                    edits.put(line, Field.CAUSAL_SHARES, kept(Fields.get(line, Field.CAUSAL_SHARES), process, gone));
                    for (ValueChange change : changes(edits, line)) {
                        if (Field.CAUSAL_SHARES.key().equals(change.getField()) && change.getValue() != null) {
                            String kept = kept(change.getValue(), process, gone);
                            change.setValue(kept.isEmpty() ? null : kept);
                        }
                    }
                }));
    }

    private static String kept(String text, UnitProcess process, Set<EObject> gone) {
        List<String> shares = CausalShares.split(text);
        List<OutputExchange> outputs = process.getOutputs();
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            if (i >= outputs.size() || !gone.contains(outputs.get(i))) {
                kept.add(shares.get(i));
            }
        }
        // One output bears all.
        return outputs.stream().filter(output -> !gone.contains(output)).count() == 1 ? "" : CausalShares.join(kept);
    }
}
