package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/** A result's figures, sorted in one pass for all checks, so that each reads only those that it is about. All lists keep the figures' order. */
final class SortedLines {
    /** What few figures have, in most studies. */
    enum Trait {
        /** Its emission factor is typed as a number. */
        TYPED,
        /** Of the figures that count and rest on a library's emission factor with none typed, the first of each factor. */
        FIRST_OF_FACTOR,
        GAS,
        ELECTRICITY,
        /** It has a value, which is zero or less. */
        NOT_POSITIVE,
        UNCOUNTED,
        DOWNSTREAM,
        WEIGHTY;

        private int bit() {
            return 1 << ordinal();
        }
    }

    /** The figures that every {@link Source} covers alike. */
    private record Group(EntryType type, boolean haulage, Stage stage, List<LineResult> lines) {}

    /** The sum of the counted figures, each by its size. */
    final double size;

    private final List<LineResult> all;
    private final int[] traits;
    private final Map<EntryType, List<LineResult>> own = new EnumMap<>(EntryType.class);
    private final List<Group> groups = new ArrayList<>();
    private final Map<EntryType, List<Group>> groupsOfType = new EnumMap<>(EntryType.class);
    private final Set<Field> filled = EnumSet.noneOf(Field.class);
    private final List<Factor> factors = new ArrayList<>();

    // Many lines share a factor and a set of fields, and identity is quicker to compare than contents.
    private final Set<Set<Field>> seenFields = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Factor> seenFactors = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Factor> seenTabled = Collections.newSetFromMap(new IdentityHashMap<>());

    SortedLines(List<LineResult> all) {
        this.all = all;
        traits = new int[all.size()];
        double[] sizes = new double[all.size()];
        double sum = 0;
        for (int i = 0; i < traits.length; i++) {
            LineResult line = all.get(i);
            traits[i] = sort(line);
            sizes[i] = Math.abs(line.gross());
            sum += sizes[i];
        }
        size = sum;
        for (int i = 0; i < traits.length; i++) {
            traits[i] |= bit(Trait.WEIGHTY, isWeighty(sizes[i]));
        }
    }

    /** Files a figure, and gives its traits. */
    private int sort(LineResult line) {
        Activity activity = line.activity();
        EntryType type = activity.type();
        group(type, activity.isHaulage(), line.stage()).lines.add(line);
        Set<Field> fields = line.line().fields().keySet();
        if (!seenFields.contains(fields)) {
            seenFields.add(fields);
            filled.addAll(fields);
        }
        boolean typed = noteFactors(line) && line.typedFactor().isPresent();
        boolean electricity = line.isElectricity();
        // Burnt biomass always has its memo, but a figure of its own only where it has a factor.
        Activity.Part part = type == EntryType.BIOMASS ? Activity.Part.BIOGENIC : Activity.Part.OWN;
        if (activity.part() == part && !activity.isHaulage() && Audit.isInSystem(line.status())) {
            EntryType shown = electricity && type != EntryType.MACHINE
                    ? EntryType.ELECTRICITY
                    : isHeat(line) ? EntryType.HEAT : type;
            own.computeIfAbsent(shown, absent -> new ArrayList<>()).add(line);
        }
        return bit(Trait.TYPED, typed)
                | bit(Trait.FIRST_OF_FACTOR, !typed && line.gross() != 0 && isFirstOfFactor(line))
                | bit(Trait.GAS, type.isGas())
                | bit(Trait.ELECTRICITY, electricity)
                | bit(Trait.NOT_POSITIVE, line.value().orElse(1) <= 0)
                | bit(Trait.UNCOUNTED, !line.counted())
                | bit(Trait.DOWNSTREAM, line.stage().isDownstream());
    }

    private static int bit(Trait trait, boolean holds) {
        return holds ? trait.bit() : 0;
    }

    private Group group(EntryType type, boolean haulage, Stage stage) {
        List<Group> known = groupsOfType.computeIfAbsent(type, absent -> new ArrayList<>());
        for (Group group : known) {
            if (group.haulage == haulage && group.stage == stage) {
                return group;
            }
        }
        var group = new Group(type, haulage, stage, new ArrayList<>());
        known.add(group);
        groups.add(group);
        return group;
    }

    /** Says whether any step is of a factor's cell and from no library. */
    private boolean noteFactors(LineResult line) {
        boolean relied = line.status() == Status.CUT_OFF
                || (line.counted() || line.status() == Status.MEMO)
                        && line.value().orElse(0) != 0;
        boolean typed = false;
        Factor last = null;
        for (Step step : line.steps()) {
            Factor factor = step.factor();
            Field field = step.field();
            if (factor == null) {
                typed |= field != null && field.holdsFactor();
            } else if (relied && factor != last && !seenFactors.contains(factor)) {
                seenFactors.add(factor);
                factors.add(factor);
            }
            last = factor;
        }
        return typed;
    }

    private boolean isFirstOfFactor(LineResult line) {
        Optional<Factor> tabled = line.tabledFactor();
        return tabled.isPresent() && !seenTabled.contains(tabled.get()) && seenTabled.add(tabled.get());
    }

    private static boolean isHeat(LineResult line) {
        return line.activity().type() == EntryType.INPUT
                && line.tabledFactor()
                        .filter(factor -> factor.category() == Category.HEAT)
                        .isPresent();
    }

    boolean isWeighty(double gross) {
        return gross != 0 && Math.abs(gross) >= Audit.WEIGHTY * size;
    }

    /** The figures that have any of these traits. */
    List<LineResult> with(Trait... any) {
        int wanted = 0;
        for (Trait trait : any) {
            wanted |= trait.bit();
        }
        List<LineResult> chosen = new ArrayList<>();
        for (int i = 0; i < traits.length; i++) {
            if ((traits[i] & wanted) != 0) {
                chosen.add(all.get(i));
            }
        }
        return chosen;
    }

    /** One figure for each unlinked line of the type in the product's system. A line is the power or heat that its factor shows it to be. */
    List<LineResult> own(EntryType type) {
        return own.getOrDefault(type, List.of());
    }

    /** All figures of a source, whatever their status, type by type. */
    Stream<LineResult> of(Source source) {
        // Unlike flatMap, a concatenation lets a search stop at the first line that will do.
        return groups.stream()
                .filter(group -> source.covers(group.type, group.haulage, group.stage))
                .map(group -> group.lines.stream())
                .reduce(Stream::concat)
                .orElseGet(Stream::empty);
    }

    boolean anyIs(EntryType type) {
        return groupsOfType.containsKey(type);
    }

    /** Whether the line of any figure fills in the field. */
    boolean anyHas(Field field) {
        return filled.contains(field);
    }

    /** The library entries behind the figures that count, are shown as a memo or are cut off. */
    List<Factor> factors() {
        return factors;
    }
}
