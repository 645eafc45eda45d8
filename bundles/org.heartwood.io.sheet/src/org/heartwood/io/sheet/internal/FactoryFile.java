package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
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
import org.heartwood.core.study.PluginField;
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
        INBOUND,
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
    private final List<PluginField> declared;

    private FactoryFile(String file, List<PluginField> declared) {
        this.file = file;
        this.declared = declared;
    }

    /** Empty if no worksheet is of a kind that it knows. */
    static Optional<FactoryFile> of(
            String file, List<Table> tables, Importer.Mapping mapping, List<PluginField> declared) {
        var factory = new FactoryFile(file, declared);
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

    /** Returns whether the table is of a known kind. A flat list is tried as a ledger first, since both have names and amounts. */
    private boolean add(Table table, Importer.Mapping mapping) {
        var sheet = new FactorySheet(file, table, remarks);
        Optional<BomHeader> found = BomHeader.find(table, mapping);
        if (found.isEmpty()) {
            return addRegisters(sheet);
        }
        BomHeader header = found.get();
        String title = sheet.name() + " " + new Titles(table.rows().subList(0, header.first())).text();
        boolean titled = Words.has("bom-title", title);
        boolean ofParts = header.has(BomRole.MATERIAL) && header.has(BomRole.NAME)
                || header.has(BomRole.SOURCING) && header.has(BomRole.CODE);
        boolean ofOutput =
                Words.has("output-title", title) && !header.has(BomRole.LEVEL) && !header.has(BomRole.PARENT_CODE);
        if (!titled && (ofOutput || !ofParts && !header.isStructured()) && addRegisters(sheet)) {
            return true;
        }
        if (!titled && isFaultyInventory(header, sheet, mapping)) {
            return false;
        }
        // Lines that the user has given a type are for the process in hand.
        if (mapping.type().isPresent()
                && PLAIN.containsAll(header.roles())
                && new BomReader(trial(table), header, declared).isPlainList()) {
            return false;
        }
        header.byModel().forEach(model -> bills.add(new Bill(sheet, model, new BomReader(sheet, model, declared))));
        return true;
    }

    /** What is said of a table while its kind is tried is not reported. */
    private FactorySheet trial(Table table) {
        return new FactorySheet(file, table, new Remarks());
    }

    private boolean addRegisters(FactorySheet sheet) {
        Map<Register, Optional<Kind>> kinds = new LinkedHashMap<>();
        Register.all(trial(sheet.table()), register -> kind(register).isPresent())
                .forEach(register -> kinds.put(register, kind(register)));
        if (kinds.values().stream().allMatch(Optional::isEmpty)) {
            return false;
        }
        kinds.forEach((register, found) -> found.ifPresentOrElse(
                kind -> registers.add(new Known(register.on(sheet), kind)),
                () -> sheet.at(register.head()).skipped("factory.table")));
        return true;
    }

    /** Whether it is more like an inventory sheet that lacks a column, which that reader then names. */
    private static boolean isFaultyInventory(BomHeader header, FactorySheet sheet, Importer.Mapping mapping) {
        List<Table.Row> rows = sheet.table().rows();
        Header own = Header.of(rows.get(header.last()), Importer.Mapping.NONE);
        if (own.index(Column.Kind.PROCESS) >= 0) {
            return true;
        }
        if (header.isStructured() || header.has(BomRole.CODE) || own.hasErpHeadings()) {
            return false;
        }
        boolean labelled = !new Titles(rows.subList(0, header.first())).labels().isEmpty()
                || Words.has("bom-title", sheet.fileName());
        if (own.index(Column.Kind.TYPE) >= 0) {
            return !labelled && !header.has(BomRole.SPECIFICATION) && !header.has(BomRole.MATERIAL);
        }
        return !labelled
                && mapping.headings().isEmpty()
                && OF_ANY_SHEET.containsAll(header.roles())
                && BomLevels.of(
                                header,
                                rows.subList(header.last() + 1, rows.size()),
                                sheet.table().layout().outline())
                        .isFlat();
    }

    private static Optional<Kind> kind(Register register) {
        if (CertificateTable.is(register)) {
            return Optional.of(Kind.CERTIFICATES);
        }
        boolean inbound = new InboundTable(register).isOne();
        if (!inbound && FreightTable.is(register)) {
            return Optional.of(Kind.FREIGHT);
        }
        if (register.headings().stream()
                        .anyMatch(heading -> heading.parts().size() == 1
                                && Column.of(0, heading.text()).kind() == Column.Kind.PROCESS)
                || register.headings().stream()
                        .anyMatch(heading -> Column.of(0, heading.text()).field() == Field.FACTOR)) {
            return Optional.empty();
        }
        if (inbound) {
            return Optional.of(Kind.INBOUND);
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
                output.add(known.register);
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
        registers.stream()
                .filter(known -> known.kind == Kind.INBOUND)
                .forEach(known -> new InboundTable(known.register).write(study));
        Stream.concat(
                        registers.stream().map(known -> known.register.titles().producer()),
                        bills.stream().map(bill -> bill.reader.producer()))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(producer -> builder.study(Field.PRODUCER, producer));
        study.keep(remarks);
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
