package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.library.search.Wanted;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * What one choice of factor is made for: the lines of a flow in all products, or legs of haulage that are alike.
 *
 * @param entries the lines, or for haulage the legs
 * @param lines the ids of the lines, also for haulage
 * @param factor the library's entry in use
 * @param yearly whether the usage is the year's, of the products whose output is known. Else it is that of the product that takes most
 * @param products how many use it
 */
public record Item(
        Kind kind,
        boolean open,
        List<Entry> entries,
        List<String> lines,
        Optional<Factor> factor,
        Usage usage,
        boolean yearly,
        int products,
        List<Weighing> weighings) {
    /** Haulage beyond this many km is as likely to go by rail or sea as by road. */
    static final double FAR = 2000;

    /** What is searched for where no vehicle is named. */
    static final String ROAD = "road freight";

    private static final Pattern PAYLOAD = Pattern.compile("(?i)\\d[ -]?(吨|噸|t\\b|ton)");

    /** What sort of thing it is. */
    public enum Kind {
        FLOW,
        /** Power under a green certificate. */
        CERTIFIED,
        HAULAGE,
        /** Legs with no vehicle that are longer than {@link Item#FAR}. */
        FAR_HAULAGE,
        /** It is made in the study and takes no factor, but its haulage lacks a mass. */
        LINKED
    }

    public Entry first() {
        return entries.get(0);
    }

    public boolean isHaulage() {
        return first().type() == EntryType.LEG;
    }

    public boolean isCutOff() {
        return first().has(Field.CUT_OFF);
    }

    /** What its lines referred to, if they came from another tool's model with no provider. */
    Optional<OpenLine> meant() {
        return kind == Kind.FLOW ? OpenLine.of(first()) : Optional.empty();
    }

    /** Whether it is a thing or a service that a supplier could state a factor for. */
    public boolean isBought() {
        return !isHaulage() && kind != Kind.LINKED;
    }

    /** Whether a trip's records leave its vehicle open, by naming none, or only a kind with no payload. */
    boolean lacksVehicle(Entry trip) {
        return trip.has(Field.VEHICLE_ASSUMED)
                || open
                        && (isHaulage() || trip.type() == EntryType.TRANSPORT)
                        && !PAYLOAD.matcher(trip.get(field()) + " " + trip.get(Field.ITEM_SPECIFICATION))
                                .find();
    }

    /** The field that holds its factor. */
    Field field() {
        return isHaulage() ? Field.VEHICLE : Field.FACTOR;
    }

    /** What that field holds. */
    public String typed() {
        return first().get(field());
    }

    public Message name() {
        if (!isHaulage()) {
            return Message.of(first().name());
        }
        return kind == Kind.FAR_HAULAGE
                ? TEXT.get("haulage.far", FAR)
                : open && typed().isEmpty() ? TEXT.get("haulage.no-vehicle") : TEXT.get("haulage");
    }

    public String code() {
        return first().get(Field.CODE);
    }

    /** With the material, and with a vehicle or factor that no library knows. */
    public Message specification() {
        if (isHaulage()) {
            Message legs = TEXT.get("haulage.legs", entries.size());
            return open && !typed().isEmpty() ? Message.list(List.of(Message.of(typed()), legs)) : legs;
        }
        return Message.of(Stream.of(
                        meant().map(Item::origin).orElse(""),
                        first().get(Field.MATERIAL),
                        first().get(Field.ITEM_SPECIFICATION),
                        first().get(Field.CERTIFICATE),
                        open ? typed() : "")
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(" ")));
    }

    private static String origin(OpenLine meant) {
        return Stream.of(meant.location(), meant.name().equals(meant.product()) ? "" : meant.name(), meant.database())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" | "));
    }

    /** Each that its lines name. */
    public String suppliers() {
        return entries.stream()
                .map(entry -> entry.get(Field.SUPPLIER))
                .filter(supplier -> !supplier.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** Its mass, or failing that its amount in its own unit; "" if neither is known. */
    public Message amount() {
        return Stream.concat(Stream.of(Unit.KG), Unit.parse(first().get(Field.UNIT)).stream())
                .filter(unit -> usage.amounts().containsKey(unit.dimension()))
                .findFirst()
                .map(unit -> TEXT.get(
                        "with-unit", Row.figure(usage.in(unit.dimension()) / unit.size()), UnitNames.of(unit.symbol())))
                .orElse(Message.of(""));
    }

    /** The units that a typed factor can be per, the usual one first. */
    public List<String> units() {
        EntryType type = first().type();
        if (isHaulage() || type == EntryType.TRANSPORT) {
            return List.of(Unit.TONNE_KM.symbol());
        }
        List<String> usual = type.isMaterial() || type == EntryType.WASTE || type == EntryType.INPUT
                ? List.of("kg", "t")
                : type == EntryType.MACHINE ? List.of("kWh") : type.isHeat() ? List.of("GJ") : List.of();
        Stream<String> own = Unit.parse(first().get(Field.UNIT)).map(Unit::symbol).stream();
        boolean byMass = usage.amounts().containsKey(Dimension.MASS) || !weighings.isEmpty();
        return (byMass || type == EntryType.MACHINE
                        ? Stream.concat(usual.stream(), own)
                        : Stream.concat(own, usual.stream()))
                .distinct()
                .toList();
    }

    /** Whether one factor can serve both. */
    public boolean isLike(Item other) {
        return kind == Kind.FLOW
                && other.kind == Kind.FLOW
                && Category.of(first().type()) == Category.of(other.first().type())
                && units().stream()
                        .limit(1)
                        .toList()
                        .equals(other.units().stream().limit(1).toList());
    }

    /** Haulage with no vehicle has no name that a choice could be known by, and a certificate must be judged each time. */
    boolean isRemembered() {
        return kind == Kind.FLOW || isHaulage() && open && !typed().isEmpty();
    }

    /** What a choice for it is remembered by. */
    Wanted choiceKey() {
        return meant().isPresent() ? RememberedLinks.key(first()) : wanted();
    }

    Wanted wanted() {
        boolean massKnown = usage.amounts().containsKey(Dimension.MASS);
        String inUse = factor.map(used -> used.name().en()).orElse("");
        if (isHaulage() && !isRemembered()) {
            return vehicle(inUse.isEmpty() ? ROAD : inUse);
        }
        if (kind == Kind.CERTIFIED) {
            return new Wanted("", "green certificate", "", "", EntryType.ELECTRICITY, first().get(Field.UNIT), false);
        }
        return wanted(first(), open ? typed() : first().type() == EntryType.TRANSPORT ? inUse : "", massKnown);
    }

    /** @param unknown what the entry names as its factor or vehicle, if no library has that */
    static Wanted wanted(Entry entry, String unknown, boolean massKnown) {
        if (entry.type() == EntryType.LEG) {
            return vehicle(unknown);
        }
        return new Wanted(
                entry.get(Field.CODE),
                entry.name(),
                entry.type() == EntryType.TRANSPORT && !unknown.isEmpty()
                        ? unknown
                        : entry.get(Field.ITEM_SPECIFICATION),
                entry.has(Field.MATERIAL) ? entry.get(Field.MATERIAL) : unknown,
                entry.type(),
                entry.get(Field.UNIT),
                massKnown);
    }

    static Wanted vehicle(String name) {
        return new Wanted("", name, "", "", EntryType.LEG, Unit.TONNE_KM.symbol(), true);
    }

    Item settled() {
        return new Item(kind, false, entries, lines, factor, usage, yearly, products, weighings);
    }

    /** A proposed density gives the usage a mass, so that the item takes its place among the heavy ones. */
    Item with(List<Weighing> other) {
        Usage weighed = other.stream()
                .flatMap(weighing -> weighing.density().stream())
                .findFirst()
                .map(density -> usage.atDensity(density.kgPerCubicMetre()))
                .orElse(usage);
        return new Item(kind, open, entries, lines, factor, weighed, yearly, products, other);
    }

    /** As it is once these fields are set. */
    Item with(Map<Field, String> values, Optional<Factor> chosen, double emitted) {
        List<Entry> changed = new ArrayList<>(entries);
        changed.set(0, Decision.changed(first(), values));
        return new Item(
                kind == Kind.FAR_HAULAGE ? Kind.HAULAGE : kind,
                changed.get(0).get(field()).isEmpty(),
                changed,
                lines,
                chosen,
                new Usage(usage.amounts(), emitted),
                yearly,
                products,
                weighings);
    }
}
