package org.heartwood.core.calc;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.internal.Places;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Checker;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;

/** What the steps of one calculation share. */
final class CalculationContext {
    final Standard standard;
    final Inventory inventory;
    final List<Checker> checkers;
    final Places places;
    final FactorFinder factors;
    final List<Finding> findings = new ArrayList<>();

    /** NaN for a parameter that is at fault. */
    final Map<String, Double> parameters = new HashMap<>();

    /** The units of the parameters that state one, by name. */
    final Map<String, String> parameterUnits = new HashMap<>();

    /** What replaces an amount or a parameter in one draw, by its entry's id. */
    final Map<String, DoubleUnaryOperator> varied = new HashMap<>();

    CalculationContext(Catalog catalog, Standard standard, Inventory inventory, @Nullable VariantEntry variant) {
        this.standard = standard;
        this.inventory = inventory;
        checkers = catalog.checkers();
        places = new Places(inventory, variant);
        factors = new FactorFinder(catalog, standard, inventory.pins());
    }

    /** As {@link #fault}, for a field that is needed and not filled in. */
    double blank(Entry entry, Field field, String rule, Object... arguments) {
        findings.add(Finding.fault(rule, places.of(entry, field), TEXT.get(rule, arguments))
                .causedBy(Finding.Cause.BLANK));
        return Double.NaN;
    }

    /** Reports bad input, under the rule that is also the key of its message. */
    double fault(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        findings.add(Finding.fault(rule, places.of(entry, field), TEXT.get(rule, arguments)));
        return Double.NaN;
    }

    void warn(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        findings.add(Finding.warning(rule, places.of(entry, field), TEXT.get(rule, arguments)));
    }

    void report(String rule, Severity severity, String clause, Entry entry, Message message) {
        findings.add(new Finding(rule, severity, false, clause, places.of(entry, null), message));
    }
}
