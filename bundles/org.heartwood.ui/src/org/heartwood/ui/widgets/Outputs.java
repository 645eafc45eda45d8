package org.heartwood.ui.widgets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.edit.session.Session;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Fields;
import org.heartwood.ui.Ui;

/** A study's outputs, as the choices of a list. */
public final class Outputs {
    private static final int MOST = 300;

    private Outputs() {}

    /** By id, after a first choice for none. A study too large for a list offers its first few hundred, and what is in use. */
    public static Map<String, String> choices(Session session, String none, Predicate<OutputExchange> fits) {
        Map<String, String> choices = new LinkedHashMap<>(Map.of("", none));
        Set<String> inUse = session.selection().stream()
                .map(id -> session.get(id, Field.PROVIDER))
                .collect(Collectors.toSet());
        for (UnitProcess process : session.study().getSystem().getProcesses()) {
            for (OutputExchange output : process.getOutputs()) {
                if (fits.test(output)
                        && (choices.size() < MOST
                                || inUse.contains(output.getId())
                                || output == session.study().getProduct())) {
                    String name = Fields.get(output, Field.NAME);
                    choices.put(
                            output.getId(),
                            Names.key(name).equals(Names.key(Fields.get(process, Field.NAME)))
                                    ? name
                                    : Ui.text("output.of", name, Fields.get(process, Field.NAME)));
                }
            }
        }
        return choices;
    }
}
