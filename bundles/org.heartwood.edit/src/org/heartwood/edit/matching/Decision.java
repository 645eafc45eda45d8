package org.heartwood.edit.matching;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Numbers;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.SharedValues;
import org.heartwood.edit.factory.Mark;
import org.heartwood.library.search.Choices;
import org.heartwood.library.search.Wanted;
import org.heartwood.store.FlowValue;

/** Factors and masses that the user has settled. They are applied together, as one edit. */
public final class Decision {
    private static final Set<Field> OF_FACTOR =
            Objects.requireNonNull(FlowValue.of(Field.FACTOR)).fields();

    private final Map<String, Map<Field, String>> values = new LinkedHashMap<>();
    private final Map<Wanted, Choices.Choice> chosen = new LinkedHashMap<>();
    private final List<Wanted> withdrawn = new ArrayList<>();
    private final Map<String, Item> outcomes = new HashMap<>();
    private int factors;
    private int masses;

    /** The first proposals of the open rows that are sound, and those that are proxies if they are asked for. */
    public Decision acceptAll(List<Row> rows, boolean proxies) {
        rows.stream()
                .filter(row -> row.isSound() || proxies && row.takesProxyUnseen())
                .forEach(row -> accept(row.item(), row.offers().get(0)));
        return this;
    }

    /** Links the open rows to their exact matches in one library, whatever else is proposed. */
    public Decision linkAll(List<Row> rows, String library) {
        rows.forEach(row -> row.exactIn(library).ifPresent(offer -> accept(row.item(), offer)));
        return this;
    }

    /** For a line that has had no factor, and whose choice is remembered already. */
    void link(Entry line, Offer offer) {
        of(line.id())
                .putAll(Map.of(Field.FACTOR, offer.factor().reference(), Field.PROXY, offer.proxy() ? Field.YES : ""));
    }

    public Decision accept(Item item, Offer offer) {
        Factor factor = offer.factor();
        give(
                item,
                factor.reference(),
                Map.of(Field.PROXY, offer.proxy() ? Field.YES : ""),
                Optional.of(factor),
                item.usage().emissions(factor));
        item.entries().stream()
                .filter(trip -> item.meant().isEmpty() && item.lacksVehicle(trip))
                .forEach(trip -> of(trip.id()).put(Field.VEHICLE_ASSUMED, Field.YES));
        if (item.isRemembered()) {
            chosen.put(item.choiceKey(), new Choices.Choice(factor.reference(), offer.proxy()));
        }
        return this;
    }

    /** One choice for several rows. It was made for the first, so for another it is a proxy unless it is that one's own proposal. */
    public Decision accept(List<Row> rows, Offer offer) {
        for (Row row : rows) {
            boolean own = row == rows.get(0)
                    || row.offers().stream()
                            .anyMatch(each -> !each.proxy() && each.factor().equals(offer.factor()));
            accept(row.item(), own ? offer : offer.asProxy(true));
        }
        return this;
    }

    /**
     * A typed factor.
     *
     * @param unit such as kgCO2e/t
     * @param source where it comes from, or ""
     */
    public Decision type(Item item, double value, String unit, boolean proxy, String source) {
        give(
                item,
                plain(value) + (item.isHaulage() ? " " + unit : ""),
                Map.of(
                        Field.FACTOR_UNIT,
                        unit,
                        Field.PROXY,
                        proxy ? Field.YES : "",
                        Field.FACTOR_SOURCE,
                        source.strip()),
                Optional.empty(),
                item.usage().times(value, unit));
        return this;
    }

    /** Marks the factor that has been typed for an item as its supplier's, which makes it primary data. */
    void fromSupplier(Item item, String year, String boundary) {
        item.entries()
                .forEach(each -> of(each.id())
                        .putAll(Map.of(
                                Field.FACTOR_KIND,
                                "supplier",
                                Field.FACTOR_YEAR,
                                year,
                                Field.FACTOR_BOUNDARY,
                                boundary)));
    }

    /** Leaves an item's lines out of the footprint. Its factor serves to estimate what is left out. */
    public Decision cutOff(Item item, String reason) {
        Map<Field, String> mark = Map.of(Field.CUT_OFF, Field.YES, Field.CUT_OFF_REASON, reason.strip());
        item.entries().forEach(line -> of(line.id()).putAll(mark));
        Item before = latest(item);
        outcomes.put(
                item.first().id(),
                before.with(mark, before.factor(), before.usage().emitted()));
        return this;
    }

    /** Takes an item's factor away with any cut-off that it was the estimate for, and forgets that it was chosen. */
    public Decision withdraw(Item item) {
        give(
                item,
                "",
                item.isCutOff() ? Map.of(Field.CUT_OFF, "", Field.CUT_OFF_REASON, "") : Map.of(),
                Optional.empty(),
                Double.NaN);
        if (item.isRemembered()) {
            withdrawn.add(item.choiceKey());
        }
        return this;
    }

    private void give(Item item, String factor, Map<Field, String> more, Optional<Factor> entry, double emitted) {
        for (Entry each : item.entries()) {
            Map<Field, String> fields = of(each.id());
            if (!item.isHaulage()) {
                // The unit and the uncertainty of the former factor are not this one's.
                OF_FACTOR.forEach(field -> fields.put(field, ""));
                fields.putAll(more);
            } else {
                fields.put(Field.VEHICLE_ASSUMED, "");
            }
            fields.put(item.field(), factor);
        }
        factors++;
        outcomes.put(item.first().id(), latest(item).with(of(item.first().id()), entry, emitted));
    }

    /** Every derived mass and proposed density of the rows. */
    public Decision confirmAll(List<Row> rows) {
        for (Row row : rows) {
            row.item().weighings().stream().filter(Weighing::canBeConfirmed).forEach(each -> confirm(row.item(), each));
        }
        return this;
    }

    public Decision confirm(Item item, Weighing weighing) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        weighing.density()
                .ifPresent(density -> fields.putAll(Map.of(
                        Field.DENSITY, plain(density.kgPerCubicMetre()), Field.DENSITY_SOURCE, density.origin())));
        if (weighing.kilograms() > 0) {
            fields.put(Field.CONFIRMED_MASS, Numbers.brief(weighing.kilograms()));
        }
        return settle(item, weighing, fields);
    }

    /** A typed value for the weighing's field. A mass that follows from the user's own density needs no further confirming. */
    public Decision weigh(Item item, Weighing weighing, double value) {
        double derived = weighing.field() == Field.DENSITY ? value * weighing.cubicMetres() : Double.NaN;
        Map<Field, String> fields = new EnumMap<>(Map.of(
                weighing.field(), plain(value), Field.CONFIRMED_MASS, derived > 0 ? Numbers.brief(derived) : ""));
        if (weighing.field() == Field.DENSITY) {
            fields.put(Field.DENSITY_SOURCE, "");
        }
        return settle(item, weighing, fields);
    }

    /** The mass of one unit, for those of an item's lines that are in the unit of its first. Confirmed, it outlasts a bill's update. */
    void weigh(Item item, double kilograms) {
        item.entries().stream()
                .filter(line -> line.get(Field.UNIT).equals(item.first().get(Field.UNIT)))
                .forEach(line -> of(line.id())
                        .putAll(Map.of(
                                Field.UNIT_MASS,
                                plain(kilograms),
                                Field.CONFIRMED_MASS,
                                Mark.IMPORTED.isOn(line) ? plain(kilograms) : "")));
        masses++;
    }

    private Decision settle(Item item, Weighing weighing, Map<Field, String> fields) {
        weighing.lines().forEach(line -> of(line).putAll(fields));
        masses++;
        Item before = latest(item);
        outcomes.put(
                item.first().id(),
                before.with(before.weighings().stream()
                        .map(each -> each.lines().equals(weighing.lines()) ? each.confirmed() : each)
                        .toList()));
        return this;
    }

    private Map<Field, String> of(String id) {
        return values.computeIfAbsent(id, absent -> new EnumMap<>(Field.class));
    }

    /** The row as this decision leaves it, as far as that is known without calculating. */
    public Row applyTo(Row row) {
        return new Row(latest(row.item()), row.offers(), row.advice(), row.range());
    }

    private Item latest(Item item) {
        return outcomes.getOrDefault(item.first().id(), item);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** How many items get or lose a factor. */
    public int factors() {
        return factors;
    }

    public int masses() {
        return masses;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** To the base of a study. */
    public void apply(Edits edits) throws Refusal {
        SharedValues.set(edits, values);
    }

    public Inventory applyTo(Inventory study) {
        return study.withProcesses(study.processes().stream()
                .map(process -> new ProcessEntry(
                        process.entry(),
                        process.outputs(),
                        process.lines().stream().map(this::applyTo).toList()))
                .toList());
    }

    private Entry applyTo(Entry entry) {
        Entry own = changed(entry, values.getOrDefault(entry.id(), Map.of()));
        return entry.legs().isEmpty()
                ? own
                : new Entry(
                        own.id(),
                        own.type(),
                        own.fields(),
                        own.legs().stream().map(this::applyTo).toList(),
                        own.evidence(),
                        own.properties(),
                        own.row());
    }

    static Entry changed(Entry entry, Map<Field, String> fields) {
        Entry changed = entry;
        for (var field : fields.entrySet()) {
            changed = changed.with(field.getKey(), field.getValue());
        }
        return changed;
    }

    /** Keeps the choices of library factors for other studies. It writes, so it is for tasks only. */
    public void remember(Choices choices) throws InputException {
        for (Wanted wanted : withdrawn) {
            choices.forget(wanted);
        }
        if (!chosen.isEmpty()) {
            choices.remember(chosen);
        }
    }
}
