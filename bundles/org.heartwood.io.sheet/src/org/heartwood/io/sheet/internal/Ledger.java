package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.SoldEnergy;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Turns the series of a file's ledgers into the plant's lines, and counts nothing twice. */
final class Ledger {
    /** Meters that are read on different days never agree exactly. */
    private static final double TOLERANCE = 0.01;

    private static final Pattern PRESSURE = Pattern.compile("(?i)\\d+(\\.\\d+)?\\s*([mk]pa|bar)(\\s*\\(?(g|表压)\\)?)?");
    private static final Pattern TEMPERATURE = Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*(?:℃|°C)");

    /** A series, what it measures, and the name of its line. */
    record Meter(Series series, Carrier carrier, String name) {
        boolean says(String words) {
            return Words.has(words, name);
        }
    }

    private final List<Meter> meters = new ArrayList<>();

    /** What each series of a table measures. One whose name does not tell takes that from the table's title. */
    static List<Meter> meters(Register register, List<Series> all) {
        String title = Stream.concat(Stream.of(register.sheet().name()), register.titles().titles().stream())
                .map(text -> Titles.company(text)
                        .map(company -> text.replace(company, ""))
                        .orElse(text))
                .collect(Collectors.joining(" "));
        boolean waste = register.has(Register.Role.DESTINATION)
                || Words.has("waste-title", title) && !title.matches("(?is).*(能|energy|utilit).*");
        Optional<Carrier> ofTitle = Carrier.of(title.replaceAll("费|抄表", ""), "")
                .filter(found -> found.isFlow() && !Words.fold(title).matches(".*(水电|电水|、| and ).*"));
        List<Meter> meters = new ArrayList<>();
        for (Series series : all) {
            Optional<Carrier> own = Carrier.of(series.name, series.unit);
            boolean plain = Register.Role.of(Heading.of(series.name)).isPresent();
            if (waste
                    && own.filter(found -> found.type().isWaste() || found.use() == Carrier.Use.DERIVED)
                            .isEmpty()
                    && !FactorySheet.isTotal(series.name)) {
                meters.add(new Meter(series, new Carrier(Carrier.Use.CONSUMED, EntryType.WASTE, ""), series.name));
            } else if (ofTitle.isPresent()
                    && (own.isEmpty() || plain && own.get().isFlow())
                    && Unit.parse(series.unit)
                            .filter(unit -> unit.is(Dimension.COUNT))
                            .isEmpty()) {
                Carrier carrier = ofTitle.get();
                String what = carrier.use() != Carrier.Use.CONSUMED
                        ? register.sheet().name()
                        : carrier.substance().isEmpty()
                                ? carrier.type().label().in(register.language())
                                : carrier.substance();
                meters.add(new Meter(
                        series,
                        carrier,
                        plain && !FactorySheet.isTotal(series.name) ? what : what + " " + series.name));
            } else {
                own.ifPresent(carrier -> meters.add(new Meter(series, carrier, series.name)));
            }
        }
        return meters;
    }

    void add(List<Series> all, List<Meter> known) {
        Set<Series> placed = known.stream().map(Meter::series).collect(Collectors.toSet());
        all.stream()
                .filter(series -> !placed.contains(series) && series.sum().isPresent())
                .forEach(series -> {
                    if (FactorySheet.isTotal(series.name)) {
                        series.spot().mention("ledger.derived");
                    } else {
                        series.spot().skipped("ledger.unknown");
                    }
                });
        for (Meter meter : known) {
            if (meters.stream()
                    .noneMatch(earlier -> earlier.name.equals(meter.name)
                            && earlier.series.unit.equals(meter.series.unit)
                            && earlier.series
                                    .text(Register.Role.DESTINATION)
                                    .equals(meter.series.text(Register.Role.DESTINATION))
                            && earlier.series.join(meter.series))) {
                meters.add(meter);
            }
        }
    }

    List<Series> series() {
        return meters.stream()
                .filter(meter -> meter.carrier.isFlow())
                .map(Meter::series)
                .toList();
    }

    private List<Meter> of(Carrier.Use use) {
        return meters.stream().filter(meter -> meter.carrier.use() == use).toList();
    }

    private void drop(List<Meter> dropped, String rule) {
        dropped.forEach(meter -> meter.series.spot().skipped(rule));
        meters.removeAll(dropped);
    }

    void write(FactoryStudy study) {
        of(Carrier.Use.DERIVED).forEach(meter -> meter.series.spot().mention("ledger.derived"));
        meters.removeAll(of(Carrier.Use.DERIVED));
        drop(of(Carrier.Use.READING), "ledger.reading");
        drop(of(Carrier.Use.CERTIFICATES), "ledger.certificates");
        drop(of(Carrier.Use.OWN_MADE), "ledger.own-made");
        settleSolar();
        for (Meter sold : of(Carrier.Use.SOLD)) {
            sold.series.sum().ifPresent(sum -> study.sold(new SoldEnergy(sold.name, sum.value(), sold.series.unit)));
        }
        drop(of(Carrier.Use.SOLD), "ledger.sold");
        drop(
                meters.stream()
                        .filter(meter -> meter.says("of-which") && meter.carrier.use() != Carrier.Use.SOLAR)
                        .toList(),
                "ledger.sub-meter");
        Map<String, List<Meter>> families = new LinkedHashMap<>();
        for (Meter meter : of(Carrier.Use.CONSUMED)) {
            Carrier carrier = meter.carrier;
            String family = carrier.type().isFossilFuel() || carrier.type().isGas()
                    ? carrier.substance()
                    : carrier.type().key();
            families.computeIfAbsent(
                            family.isEmpty() || carrier.type() == EntryType.WASTE
                                    ? meter.name + meter.series.text(Register.Role.DESTINATION)
                                    : family,
                            key -> new ArrayList<>())
                    .add(meter);
        }
        families.values().forEach(this::countOnce);
        meters.forEach(meter -> write(meter, study));
    }

    /** What is generated and not sold is what the plant uses. */
    private void settleSolar() {
        if (!of(Carrier.Use.SOLAR).isEmpty()) {
            drop(of(Carrier.Use.GENERATED), "ledger.sum");
        }
        for (Meter generated : of(Carrier.Use.GENERATED)) {
            List<Meter> sold = of(Carrier.Use.GENERATED).size() == 1
                    ? of(Carrier.Use.SOLD).stream()
                            .filter(meter -> meter.carrier.type() == EntryType.ELECTRICITY && !meter.says("passed-on"))
                            .toList()
                    : List.of();
            sold.forEach(meter -> generated.series.subtract(meter.series));
            generated.series.spot().assumed(sold.isEmpty() ? "ledger.all-used" : "ledger.less-sold");
        }
    }

    private static double size(Collection<Meter> some) {
        return some.stream().mapToDouble(meter -> meter.series.size()).sum();
    }

    private static boolean agree(double a, double b) {
        return a > 0 && Math.abs(a - b) <= TOLERANCE * a;
    }

    /** Of a meter and its sub-meters only the meter counts; of a sum and its parts that differ in kind, only the parts. */
    private void countOnce(List<Meter> family) {
        for (Meter meter : List.copyOf(family)) {
            if (family.stream()
                    .anyMatch(other -> other.series.register != meter.series.register
                            && other.series.size() == meter.series.size()
                            && other.series.readings().size()
                                    >= meter.series.readings().size())) {
                family.remove(meter);
                drop(List.of(meter), "ledger.twice");
            }
        }
        Meter main = Collections.max(family, Comparator.comparingDouble(meter -> meter.series.size()));
        List<Meter> rest = family.stream().filter(meter -> meter != main).toList();
        List<Meter> bought =
                rest.stream().filter(meter -> meter.says("purchased")).toList();
        double whole = main.series.size();
        double own = main.carrier.type() != EntryType.ELECTRICITY
                ? 0
                : size(of(Carrier.Use.SOLAR)) + size(of(Carrier.Use.GENERATED)) + size(of(Carrier.Use.GREEN));
        boolean named = main.says("whole")
                || main.says("purchased") && bought.isEmpty() && main.carrier.type() == EntryType.ELECTRICITY;
        boolean mixed = rest.stream().anyMatch(meter -> meter.carrier.type() != main.carrier.type());
        if (rest.isEmpty()) {
            if (own > 0 && main.says("whole") && !main.says("purchased")) {
                main.series.spot().assumed("ledger.may-include");
            }
        } else if (own > 0
                        && (agree(whole, size(bought) + own)
                                || agree(whole, size(rest) + own) && !main.says("purchased"))
                || mixed && agree(whole, size(rest)) && named) {
            drop(List.of(main), "ledger.sum");
            countOnce(new ArrayList<>(rest));
        } else if ((named || rest.size() > 1 && agree(whole, size(rest)))
                        && size(rest) <= (1 + TOLERANCE) * (whole + own)
                || named && rest.stream().anyMatch(meter -> agree(whole, meter.series.size()))) {
            drop(rest, "ledger.sub-meter");
        } else if (!mixed && !main.carrier.type().isWaste()) {
            family.forEach(meter -> meter.series.spot().assumed("ledger.added"));
        }
    }

    private static void write(Meter meter, FactoryStudy study) {
        Series series = meter.series;
        Carrier carrier = meter.carrier;
        Register register = series.register;
        List<String> notes = series.check();
        Optional<String> monthly = series.monthly();
        boolean cubic = series.unit.equals("度") && carrier.type() != EntryType.ELECTRICITY;
        if (cubic) {
            series.spot().assumed("ledger.cubic");
        } else if (Unit.parse(series.unit).isEmpty()) {
            series.spot().unplaced("ledger.unit");
        }
        Map<Field, String> line = FactoryStudy.fields(
                meter.name,
                monthly.isPresent() ? "" : series.sum().map(Figure::text).orElse(""),
                cubic ? "m3" : series.unit);
        line.put(Field.MONTHLY, monthly.orElse(""));
        line.put(Field.ITEM_SPECIFICATION, series.text(Register.Role.DESTINATION));
        notes.add(series.text(Register.Role.NOTE));
        line.put(Field.NOTE, String.join("\n", notes).strip());
        if (carrier.type().isFossilFuel()) {
            line.put(Field.MATERIAL, carrier.substance());
        }
        if (!Names.key(meter.name).equals(Names.key(carrier.substance()))) {
            line.put(Field.FACTOR, carrier.substance());
        }
        if (carrier.use() == Carrier.Use.SOLAR || carrier.use() == Carrier.Use.GENERATED) {
            // A blank would take the grid's factor. The name finds the standard's own, or else leaves the line open.
            line.put(Field.FACTOR, TEXT.get("ledger.photovoltaic").in(register.language()));
            series.spot().assumed("ledger.solar");
        } else if (carrier.use() == Carrier.Use.GREEN) {
            series.spot().assumed("ledger.green");
        }
        if (carrier.type() == EntryType.STEAM) {
            line.put(Field.PRESSURE, condition(series, Register.Role.PRESSURE, PRESSURE));
        }
        if (carrier.type() == EntryType.STEAM || carrier.type() == EntryType.HOT_WATER) {
            line.put(
                    Field.TEMPERATURE,
                    condition(series, Register.Role.TEMPERATURE, TEMPERATURE).replaceFirst("\\s*(℃|°C)", ""));
        }
        Heading amounts = series.readings().isEmpty()
                ? series.column
                : series.readings().get(0).column();
        study.from(register.sheet()
                .origin(Map.of(
                        Field.NAME,
                        series.column,
                        Field.AMOUNT,
                        amounts,
                        Field.MONTHLY,
                        amounts,
                        Field.UNIT,
                        register.has(Register.Role.UNIT) ? register.get(Register.Role.UNIT) : amounts)));
        FactoryStudy.add(
                study.the(ProcessRole.PLANT, register.language(), series.row.number()),
                carrier.type(),
                line,
                series.row.number());
    }

    /** A pressure or a temperature: in a column of its own, in the heading or the row, or in a remark that names the carrier. */
    private static String condition(Series series, Register.Role role, Pattern pattern) {
        Register register = series.register;
        Heading column = register.get(role);
        List<Figure> figures = series.readings().stream()
                .flatMap(each -> each.sheet() == register.sheet()
                        ? register.sheet().peek(each.row(), column).stream()
                        : Stream.<Figure>empty())
                .distinct()
                .toList();
        if (!figures.isEmpty()) {
            if (figures.size() > 1) {
                register.sheet().at(register.head(), column).assumed("ledger.mean");
            }
            double mean = series.readings().stream()
                    .flatMap(each -> register.sheet().peek(each.row(), column).stream())
                    .mapToDouble(Figure::value)
                    .average()
                    .orElseThrow();
            return (Figure.of(mean).text() + " " + figures.get(0).unitOr(column.unit())).strip();
        }
        String words = Words.has("hot-water", series.name) ? "hot-water" : "steam";
        Stream<String> remarks = register.sheet().table().rows().stream()
                .map(row -> String.join(" ", FactorySheet.filled(row)))
                .filter(text ->
                        Words.has(words, text) && !Words.has(words.equals("steam") ? "hot-water" : "steam", text));
        return Stream.concat(
                        Stream.of(
                                series.column.text(),
                                series.row == register.head() ? "" : String.join(" ", series.row.cells())),
                        remarks)
                .flatMap(text -> pattern.matcher(Decimals.narrow(text)).results())
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }
}
