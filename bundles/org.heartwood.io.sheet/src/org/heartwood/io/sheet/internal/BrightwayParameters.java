package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.result.Notice;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.quantity.Formula;

/**
 * The parameters of a Brightway workbook. Those of the project, of a database and of a group that several activities share all
 * become the study's, so one that hides another gets a new name.
 */
final class BrightwayParameters {
    /**
     * What the formulas of one level can use.
     *
     * @param names the study's name for each of the workbook's
     * @param own the parameters that belong to the process alone
     */
    record Scope(Function<String, Optional<String>> names, List<ForeignParameter> own) {}

    private final BrightwayLayout layout;
    private final List<ForeignParameter> global = new ArrayList<>();
    private final Set<String> declared = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<BrightwayLayout.Activity, Scope> scopes = new HashMap<>();

    BrightwayParameters(BrightwayLayout layout) {
        this.layout = layout;
        Stream.of(
                        Stream.of(layout.projectParameters),
                        layout.databases.stream().map(BrightwayLayout.Database::parameters),
                        layout.activities.stream().map(activity -> activity.parameters))
                .flatMap(lists -> lists)
                .flatMap(List::stream)
                .forEach(row -> declared.add(row.stated("name")));
        Scope project = declare(layout.projectParameters, new Scope(name -> Optional.empty(), List.of()), true);
        List<Scope> databases = layout.databases.stream()
                .map(database -> declare(database.parameters(), project, true))
                .toList();
        Map<Object, List<BrightwayLayout.Activity>> groups = new LinkedHashMap<>();
        for (BrightwayLayout.Activity activity : layout.activities) {
            String group = activity.group.isEmpty() && !activity.parameters.isEmpty()
                    ? activity.parameters.get(0).stated("group")
                    : activity.group;
            groups.computeIfAbsent(
                            group.isEmpty() ? activity : List.of(activity.database, group), first -> new ArrayList<>())
                    .add(activity);
        }
        for (List<BrightwayLayout.Activity> members : groups.values()) {
            Scope scope = declare(
                    members.stream()
                            .flatMap(member -> member.parameters.stream())
                            .toList(),
                    databases.get(members.get(0).database),
                    members.size() > 1);
            members.forEach(member -> scopes.put(member, scope));
        }
    }

    List<ForeignParameter> global() {
        return global;
    }

    Scope of(BrightwayLayout.Activity activity) {
        return scopes.get(activity);
    }

    /** All names come first, since a formula may use a later row. */
    private Scope declare(List<BrightwayFields> rows, Scope outer, boolean shared) {
        Map<String, String> names = new HashMap<>();
        var scope = new Scope(
                name -> names.containsKey(name) ? Optional.of(names.get(name)) : outer.names.apply(name),
                new ArrayList<>());
        List<BrightwayFields> named = new ArrayList<>();
        for (BrightwayFields row : rows) {
            try {
                String name = row.required("name");
                if (!Formula.isName(name) || names.containsKey(name)) {
                    throw row.damage(
                            "name",
                            TEXT.get(
                                    names.containsKey(name) ? "brightway.parameter-twice" : "brightway.parameter-name",
                                    name));
                }
                names.put(name, shared ? free(name, row) : name);
                named.add(row);
            } catch (BrightwayFields.Damage e) {
                layout.damage.add(e.notice);
            }
        }
        for (BrightwayFields row : named) {
            try {
                Amount amount = new BrightwayAmounts(layout, layout.notices::add, scope).of(row);
                (shared ? global : scope.own)
                        .add(new ForeignParameter(
                                names.get(row.stated("name")),
                                amount,
                                row.stated("unit"),
                                row.stated("comment"),
                                row.place()));
            } catch (BrightwayFields.Damage e) {
                layout.damage.add(e.notice);
            }
        }
        return scope;
    }

    private String free(String name, BrightwayFields row) {
        if (taken.add(name)) {
            return name;
        }
        String other;
        do {
            other = name + "_" + lastNumber.merge(name, 2, (last, first) -> last + 1);
        } while (!declared.add(other));
        layout.notices.add(new Notice(
                Notice.Kind.ASSUMED, "brightway.renamed", row.place("name"), TEXT.get("brightway.renamed", other)));
        return other;
    }
}
