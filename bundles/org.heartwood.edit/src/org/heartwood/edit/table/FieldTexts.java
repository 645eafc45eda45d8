package org.heartwood.edit.table;

import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.range.DerivedLines;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.session.Session;
import org.heartwood.model.Exchange;

/** What a field holds, as people read it: a library's entry by its name, and a unit in their language. */
public final class FieldTexts {
    private final Session session;
    private final Locale locale;
    private final FactorNames names;
    private Optional<Result> followed = Optional.empty();

    /** @param whenNamed runs when names have come that had to be looked up */
    public FieldTexts(Session session, Runnable whenNamed) {
        this.session = session;
        locale = session.workspace().locale();
        names = new FactorNames(session, whenNamed);
    }

    /** A number or a formula stays as it is typed. {@code type} is that of the line. */
    public String of(EntryType type, Field field, String typed) {
        if (field == Field.UNIT || field == Field.FACTOR_UNIT) {
            return UnitNames.of(typed).in(locale);
        }
        if (field.section() == Section.PLUGINS) {
            return PluginTexts.list(session.workspace().catalog().fields(), field, typed)
                    .in(locale);
        }
        return Values.role(field, type)
                .filter(role -> !typed.isEmpty()
                        && new Formulas(session.study())
                                .value(session.study(), typed, Optional.empty())
                                .isEmpty())
                .flatMap(role -> names().named(role, typed))
                .map(factor -> factor.name().in(locale))
                .orElse(typed);
    }

    /** As it is typed, else the sum of its months, else what follows from the materials; "" if it has no value. */
    public String amount(String id) {
        String typed = session.get(id, Field.AMOUNT);
        if (!typed.isEmpty()) {
            return typed;
        }
        return session.element(id)
                        .filter(element -> element instanceof Exchange row && Values.isDerived(row))
                        .isPresent()
                ? derived(id)
                : sumOfMonths(id);
    }

    private String derived(String id) {
        return session.result()
                .map(result -> DerivedLines.amounts(result.figures()).getOrDefault(id, ""))
                .filter(amount -> !amount.isEmpty())
                .flatMap(amount -> new Formulas(session.study()).value(session.study(), amount, Optional.empty()))
                .map(Value::text)
                .orElse("");
    }

    private String sumOfMonths(String id) {
        String months = session.get(id, Field.MONTHLY);
        return session.element(id)
                .filter(row -> !months.isEmpty())
                .flatMap(row -> new Formulas(session.study()).sum(row, months))
                .map(Value::text)
                .orElse("");
    }

    private FactorNames names() {
        session.result()
                .filter(result -> followed.filter(last -> last == result).isEmpty())
                .ifPresent(result -> {
                    followed = Optional.of(result);
                    names.follow(result);
                });
        return names;
    }
}
