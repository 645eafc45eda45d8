package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Importer;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.text.Message;

/** A file of a factory's own: bills of materials, ledgers and tables of output, each worksheet told by its content. */
final class FactoryFile {
    /** What a list of lines may have, to be added to a process as it is. */
    private static final Set<BomRole> PLAIN = Arrays.stream(BomRole.values())
            .filter(role -> role.field().isPresent() && role != BomRole.LOSS || role == BomRole.SEQUENCE)
            .collect(Collectors.toSet());
    /** What a table with a name, an amount and a unit must have besides, not to be an inventory that lacks its types. */
    private static final Set<BomRole> OF_ANY_SHEET =
            EnumSet.of(BomRole.NAME, BomRole.AMOUNT, BomRole.UNIT, BomRole.FACTOR, BomRole.FACTOR_UNIT, BomRole.NOTE);

    private enum Kind {
        CERTIFICATES,
        FREIGHT,
        OUTPUT,
        LEDGER
    }

    private record Bill(FactorySheet sheet, BomHeader header, BomReader reader) {}

    private record Known(Register register, Kind kind) {}

    private final Remarks remarks = new Remarks();
    private final List<Bill> bills = new ArrayList<>();
    private final List<Known> registers = new ArrayList<>();
    private final List<Table> others = new ArrayList<>();
    private final String file;

    private FactoryFile(String file) {
        this.file = file;
    }

    /** Empty if no worksheet is of a kind that it knows. */
    static Optional<FactoryFile> of(String file, List<Table> tables, Importer.Mapping mapping) {
        var factory = new FactoryFile(file);
        for (Table table : tables) {
            // A hidden worksheet beside others is most often an old copy.
            if (table.layout().hidden() && !tables.get(0).layout().hidden()
                    || StudySheet.is(table) && tables.size() > 1
                    || !factory.add(table, mapping)) {
                factory.others.add(table);
            }
        }
        return factory.bills.isEmpty() && factory.registers.isEmpty() ? Optional.empty() : Optional.of(factory);
    }

    private boolean add(Table table, Importer.Mapping mapping) {
        Optional<BomHeader> header = BomHeader.find(table, mapping);
        var sheet = new FactorySheet(file, table, remarks);
        boolean titled = header.filter(found -> Words.has(
                        "bom-title",
                        sheet.name() + " " + new Titles(table.rows().subList(0, found.first())).text()))
                .isPresent();
        if (!titled
                && header.filter(found -> found.isStructured()
                                || found.has(BomRole.MATERIAL) && found.has(BomRole.NAME)
                                || found.has(BomRole.SOURCING) && found.has(BomRole.CODE))
                        .isEmpty()) {
            // What is said of a table while its kind is tried must not be reported.
            var trial = new FactorySheet(file, table, new Remarks());
            List<Register> tried =
                    Register.all(trial, register -> kind(register).isPresent());
            if (tried.stream().anyMatch(register -> kind(register).isPresent())) {
                for (Register register : tried) {
                    kind(register)
                            .ifPresentOrElse(
                                    kind -> registers.add(new Known(register.on(sheet), kind)),
                                    () -> sheet.at(register.head()).skipped("factory.table"));
                }
                return true;
            }
        }
        if (header.isEmpty() || !titled && !isBill(header.get(), sheet, mapping)) {
            return false;
        }
        var reader = new BomReader(sheet, header.get());
        if (mapping.type().isPresent()
                && reader.isPlainList()
                && PLAIN.containsAll(header.get().roles())) {
            return false;
        }
        bills.add(new Bill(sheet, header.get(), reader));
        header.get().byModel().stream()
                .skip(1)
                .forEach(model -> bills.add(new Bill(sheet, model, new BomReader(sheet, model))));
        return true;
    }

    private static boolean isBill(BomHeader header, FactorySheet sheet, Importer.Mapping mapping) {
        Table table = sheet.table();
        Header own = Header.of(table.rows().get(header.last()), Importer.Mapping.NONE);
        if (header.isStructured() && own.index(Column.Kind.PROCESS) < 0) {
            return true;
        }
        boolean ownWords = !own.hasErpHeadings() && OF_ANY_SHEET.containsAll(header.roles());
        return own.index(Column.Kind.PROCESS) < 0
                && (own.index(Column.Kind.TYPE) < 0 || header.has(BomRole.CODE) || own.hasErpHeadings())
                && (!ownWords
                        || !mapping.headings().isEmpty()
                        || Words.has("bom-title", sheet.fileName())
                        || header.first() > 0
                                && table.rows().get(0).cells().stream().anyMatch(Titles::hasLabel)
                        || !BomLevels.of(
                                        header,
                                        table.rows()
                                                .subList(
                                                        header.last() + 1,
                                                        table.rows().size()))
                                .isFlat());
    }

    private static Optional<Kind> kind(Register register) {
        if (CertificateTable.is(register) || FreightTable.is(register)) {
            return Optional.of(CertificateTable.is(register) ? Kind.CERTIFICATES : Kind.FREIGHT);
        }
        if (register.headings().stream()
                        .anyMatch(heading -> heading.parts().size() == 1
                                && Column.of(0, heading.text()).kind() == Column.Kind.PROCESS)
                || register.headings().stream()
                        .anyMatch(heading -> Column.of(0, heading.text()).field() == Field.FACTOR)) {
            return Optional.empty();
        }
        List<Series> series = SeriesReader.of(register);
        if (OutputTable.is(register, series)) {
            return Optional.of(Kind.OUTPUT);
        }
        List<Ledger.Meter> meters = Ledger.meters(register, series);
        long flows = meters.stream().filter(meter -> meter.carrier().isFlow()).count();
        boolean timed = series.stream().anyMatch(each -> each.readings().size() > 1);
        return flows > 0 && (timed || 2 * meters.size() > series.size()) ? Optional.of(Kind.LEDGER) : Optional.empty();
    }

    void read(InventoryBuilder builder) {
        var study = new FactoryStudy(builder);
        List<Part> lists = bills.stream()
                .flatMap(bill -> bill.reader.products(bills.size() == 1).stream())
                .toList();
        bills.stream()
                .filter(bill -> lists.isEmpty())
                .forEach(bill -> bill.sheet
                        .at(bill.sheet.table().rows().get(bill.header.last()))
                        .refused("bom.no-rows"));
        BomWriter.write(BomLinks.settle(BomLinks.link(lists, false)), study);
        var ledger = new Ledger();
        var output = new OutputTable();
        for (Known known : registers) {
            if (known.kind == Kind.OUTPUT) {
                output.add(SeriesReader.of(known.register));
            } else if (known.kind == Kind.LEDGER) {
                List<Series> series = SeriesReader.of(known.register);
                ledger.add(series, Ledger.meters(known.register, series));
            }
        }
        List<When> periods = Stream.of(ledger.series(), output.series())
                .flatMap(series -> period(series).stream())
                .toList();
        periods.stream()
                .filter(When::hasYear)
                .findFirst()
                .or(periods.stream()::findFirst)
                .ifPresent(period -> {
                    Stream.concat(ledger.series().stream(), output.series().stream())
                            .forEach(series -> series.keep(period));
                    if (period.hasYear()) {
                        builder.study(Field.PERIOD_START, period.start().toString());
                        builder.study(Field.PERIOD_END, period.last().toString());
                    }
                });
        output.write(study);
        ledger.write(study);
        var certificates = new CertificateTable();
        registers.stream()
                .filter(known -> known.kind == Kind.CERTIFICATES)
                .forEach(known -> certificates.write(known.register, study));
        registers.stream()
                .filter(known -> known.kind == Kind.FREIGHT)
                .forEach(known -> FreightTable.write(known.register, study));
        Stream.concat(
                        registers.stream().map(known -> known.register.titles().producer()),
                        bills.stream().map(bill -> bill.reader.producer()))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(producer -> builder.study(Field.PRODUCER, producer));
        remarks.report(builder);
        others.forEach(table -> leaveOut(table, builder));
    }

    private void leaveOut(Table table, InventoryBuilder study) {
        String source = Table.source(file, table.name());
        if (StudySheet.is(table)) {
            StudySheet.read(table, source, study);
        } else if (table.fault().isPresent()) {
            study.skipped(
                    "sheet.worksheet",
                    Place.ofFile(source),
                    TEXT.get("sheet.worksheet-fault", table.fault().get()));
        } else if (!table.rows().isEmpty()) {
            study.skipped(
                    "sheet.worksheet",
                    Place.ofFile(source),
                    TEXT.get(table.layout().hidden() ? "factory.hidden-worksheet" : "factory.worksheet"));
        }
    }

    /** All that the series cover, if that is a year or less. Else the last whole calendar year, or the last twelve months. */
    private static Optional<When> period(List<Series> series) {
        List<Series.Reading> all =
                series.stream().flatMap(each -> each.readings().stream()).toList();
        boolean dated = all.stream().anyMatch(each -> each.when().hasYear());
        boolean detailed = all.stream()
                .anyMatch(each -> each.when().hasYear() == dated && each.when().months() < 12);
        List<Series.Reading> readings = all.stream()
                .filter(each -> each.when().hasYear() == dated && each.when().months() < 12 == detailed)
                .toList();
        TreeSet<Integer> listed = new TreeSet<>();
        TreeSet<Integer> filled = new TreeSet<>();
        readings.forEach(each -> IntStream.range(
                        each.when().first(), each.when().end())
                .forEach(month -> {
                    listed.add(month);
                    if (each.figure().isPresent()) {
                        filled.add(month);
                    }
                }));
        if (filled.isEmpty()) {
            return Optional.empty();
        }
        if (listed.last() - listed.first() < 12) {
            return Optional.of(new When(listed.first(), listed.last() - listed.first() + 1));
        }
        int year = (filled.last() + 1) / 12 - 1;
        int first = Math.max(filled.first(), filled.last() - 11);
        return Optional.of(12 * year >= filled.first() ? When.year(year) : new When(first, filled.last() - first + 1));
    }

    /** The head of its first bill of materials. Its other tables have no headings to map. */
    Optional<Importer.Preview> preview(int rows, Map<String, Message> choices) {
        return bills.stream().findFirst().map(bill -> {
            List<Heading> headings = bill.header.headings();
            return new Importer.Preview(
                    headings.stream().map(Heading::text).toList(),
                    headings.stream().map(bill.header::meaning).toList(),
                    bill.sheet.table().rows().stream()
                            .skip(bill.header.last() + 1L)
                            .limit(rows)
                            .map(row -> headings.stream()
                                    .map(heading -> row.text(heading.index()))
                                    .toList())
                            .toList(),
                    choices);
        });
    }
}
