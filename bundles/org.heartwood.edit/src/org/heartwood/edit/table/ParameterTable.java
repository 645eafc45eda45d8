package org.heartwood.edit.table;

import static org.heartwood.edit.table.TableMessages.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.internal.formula.FormulaValues;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.Edits;
import org.heartwood.edit.FormulaSite;
import org.heartwood.edit.ParameterUse;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.Variants;
import org.heartwood.edit.session.Session;
import org.heartwood.model.UnitProcess;
import org.heartwood.quantity.Formula;
import org.heartwood.store.Fields;

/** The cells of the table of parameters at one moment. It has the base and every variant, whichever of them is shown. */
public final class ParameterTable {
    public enum Kind {
        NAME,
        VALUE,
        UNIT,
        DESCRIPTION,
        SCOPE,
        UNCERTAINTY,
        USES
    }

    /** @param variant of a value: the id of its variant, or "" for the base */
    public record Column(Kind kind, String variant, String heading) {}

    /** The parameters as the base or one variant has them, by id. */
    private record Case(Map<String, Entry> parameters, Optional<FormulaValues> values) {}

    private final Session session;
    private final Locale locale;
    private final Inventory study;
    private final Map<String, List<ParameterUse>> uses;
    private final Map<String, Case> cases = new HashMap<>();
    private final Map<String, String> scopes;

    public ParameterTable(Session session) {
        this.session = session;
        locale = session.workspace().locale();
        study = session.snapshot();
        uses = ParameterUse.of(study);
        scopes = scopes(session);
    }

    /** The names of the scopes by their ids: the study's, and then each process's. No two are alike. */
    public static Map<String, String> scopes(Session session) {
        Map<String, String> scopes = new LinkedHashMap<>();
        scopes.put(
                ParameterScopes.STUDY,
                TEXT.get("parameter.study").in(session.workspace().locale()));
        Set<String> taken = new HashSet<>(scopes.values());
        for (UnitProcess process : session.study().getSystem().getProcesses()) {
            String name = Fields.get(process, Field.NAME);
            for (int number = 2; !taken.add(name); number++) {
                name = Fields.get(process, Field.NAME) + " (" + number + ")";
            }
            scopes.put(process.getId(), name);
        }
        return scopes;
    }

    /** The variants' values follow that of the base. */
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            columns.add(new Column(kind, "", say("parameter." + Keys.of(kind))));
            if (kind == Kind.VALUE) {
                study.variants()
                        .forEach(variant -> columns.add(new Column(
                                kind,
                                variant.id(),
                                TEXT.get("parameter.in-variant", variant.name()).in(locale))));
            }
        }
        return columns;
    }

    /** The ids of the parameters whose name, description or scope holds the text. */
    public List<String> rows(String sought) {
        String key = Names.key(sought);
        return study.parameters().stream()
                .filter(each -> Stream.of(each.name(), each.get(Field.NOTE), scope(each))
                        .anyMatch(text -> Names.key(text).contains(key)))
                .map(Entry::id)
                .toList();
    }

    public List<ParameterUse> uses(String id) {
        return uses.getOrDefault(id, List.of());
    }

    /** What may be chosen in a column, in place of typing it all. */
    public List<String> choices(Column column) {
        return switch (column.kind) {
            case SCOPE -> List.copyOf(scopes.values());
            case UNCERTAINTY -> SpreadText.examples(locale);
            default -> List.of();
        };
    }

    /** As it is edited. A variant's value is blank where it follows the base. */
    public String typed(String id, Column column) {
        Entry parameter = entry(id, column.variant);
        return switch (column.kind) {
            case NAME -> parameter.name();
            case VALUE -> column.variant.isEmpty() || !isInherited(id, column) ? parameter.get(Field.AMOUNT) : "";
            case UNIT -> parameter.get(Field.UNIT);
            case DESCRIPTION -> parameter.get(Field.NOTE).lines().findFirst().orElse("");
            case SCOPE -> scope(parameter);
            case UNCERTAINTY -> SpreadText.of(parameter, locale);
            case USES -> String.valueOf(uses(id).size());
        };
    }

    /** As it is read. A formula has its value before it. */
    public String shown(String id, Column column) {
        String typed = typed(id, column);
        if (column.kind == Kind.UNIT) {
            return UnitNames.of(typed).in(locale);
        }
        if (column.kind != Kind.VALUE || !Double.isNaN(Formula.plainNumber(typed.replaceFirst("^-", "")))) {
            return typed;
        }
        return outcome(id, column)
                .filter(outcome -> !Double.isNaN(outcome.value()))
                .map(outcome ->
                        Grouped.brief(outcome.value()) + (typed.isEmpty() ? "" : " = " + typed.replaceFirst("^=", "")))
                .orElse(typed);
    }

    /** Whether it is a variant's value that follows what the base has typed. */
    public boolean isInherited(String id, Column column) {
        return !column.variant.isEmpty()
                && Stream.of(Field.AMOUNT, Field.MONTHLY)
                        .allMatch(field -> entry(id, column.variant)
                                .get(field)
                                .equals(entry(id, "").get(field)));
    }

    /** Why a value cannot be calculated. */
    public Optional<String> fault(String id, Column column) {
        return column.kind != Kind.VALUE
                ? Optional.empty()
                : outcome(id, column)
                        .filter(outcome -> Double.isNaN(outcome.value()))
                        .map(outcome -> outcome.fault()
                                .orElse(TEXT.get("formula.no-value"))
                                .in(locale));
    }

    public FormulaHelp help(String id, Column column) {
        Entry parameter = entry(id, column.variant);
        return new FormulaHelp(
                session,
                new FormulaSite(parameter.get(Field.PARAMETER_SCOPE), parameter, Field.AMOUNT),
                List.copyOf(of(column.variant).parameters.values()));
    }

    /** Makes the edit, or has the session say why it is refused. This table does not show it. */
    public boolean set(String id, Column column, String text) {
        return session.editBase(say("parameter.edit"), edits -> {
            switch (column.kind) {
                case NAME -> edits.set(id, Field.NAME, text);
                case VALUE -> setValue(edits, id, column.variant, text);
                case UNIT -> edits.set(id, Field.UNIT, text);
                case DESCRIPTION ->
                    edits.set(
                            id, Field.NOTE, text + entry(id, "").get(Field.NOTE).replaceFirst("^.*", ""));
                case SCOPE -> edits.set(id, Field.PARAMETER_SCOPE, scopeNamed(text));
                case UNCERTAINTY -> SpreadText.set(edits, id, text, locale);
                default -> throw new IllegalArgumentException(column.heading);
            }
        });
    }

    private static void setValue(Edits edits, String id, String variant, String text) throws Refusal {
        if (variant.isEmpty()) {
            edits.set(id, Field.MONTHLY, "");
            edits.set(id, Field.AMOUNT, text);
        } else {
            Variants.setAmount(edits, variant, id, text);
        }
    }

    private String scopeNamed(String text) throws Refusal {
        return text.isBlank()
                ? ParameterScopes.STUDY
                : scopes.keySet().stream()
                        .filter(scope -> Names.key(scopes.get(scope)).equals(Names.key(text)))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(TEXT.get("parameter.no-process", text.strip())));
    }

    private String scope(Entry parameter) {
        return scopes.get(parameter.get(Field.PARAMETER_SCOPE));
    }

    private Optional<FormulaValues.Outcome> outcome(String id, Column column) {
        return of(column.variant).values.map(values -> values.of(entry(id, column.variant)));
    }

    private Entry entry(String id, String variant) {
        return of(variant).parameters.get(id);
    }

    /** Unlike a calculation, it keeps the parameters of processes that are switched off. */
    private Case of(String variant) {
        return cases.computeIfAbsent(variant, absent -> {
            Map<String, List<VariantEntry.Difference>> differences = study.variants().stream()
                    .filter(each -> each.id().equals(variant))
                    .flatMap(each -> each.differences().stream())
                    .collect(Collectors.groupingBy(VariantEntry.Difference::target));
            Map<String, Entry> parameters = new LinkedHashMap<>();
            study.parameters()
                    .forEach(each -> parameters.put(
                            each.id(), VariantEntry.apply(each, differences.getOrDefault(each.id(), List.of()))));
            var varied = new Inventory(
                    study.study(),
                    List.copyOf(parameters.values()),
                    study.processes(),
                    List.of(),
                    List.of(),
                    study.origin(),
                    List.of());
            return new Case(parameters, FormulaHelp.values(session, varied));
        });
    }

    private String say(String key) {
        return TEXT.get(key).in(locale);
    }
}
