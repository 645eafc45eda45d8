package org.heartwood.io.sheet.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Reads the cells of one row of a bill of materials into a part. */
final class BomCells {
    private static final List<BomRole> SIZES = List.of(BomRole.LENGTH, BomRole.WIDTH, BomRole.THICKNESS);
    private static final List<BomRole> FLAGS =
            List.of(BomRole.SUBSTITUTE, BomRole.SOURCING, BomRole.CLASS, BomRole.STATUS, BomRole.LEVEL);
    private static final Pattern WORD = Pattern.compile("\\p{L}.|\\p{IsHan}");

    private final FactorySheet sheet;
    private final BomHeader header;
    private final Part.Source source;
    private final BomLevels levels;
    private final BomLosses losses;
    private final LocalDate today;
    private final Days days;
    private final Map<String, Optional<LocalDate>> dates = new HashMap<>();
    private final Map<Heading, PluginColumns.Named> plugins;
    private final List<Heading> unknown;
    private final boolean massMayBeTotal;
    private final Map<Heading, String> units = new IdentityHashMap<>();
    private final Map<String, Map<String, Boolean>> verdicts = new HashMap<>();

    /** {@code today} is the day on which a row must be valid. */
    BomCells(
            Part.Source source,
            BomHeader header,
            Map<Heading, PluginColumns.Named> plugins,
            BomLevels levels,
            List<Table.Row> rows,
            LocalDate today) {
        this.plugins = plugins;
        this.source = source;
        this.header = header;
        this.levels = levels;
        this.today = today;
        sheet = source.sheet();
        sheet.survey(
                rows,
                Stream.of(
                                BomRole.AMOUNT,
                                BomRole.CUMULATIVE,
                                BomRole.GROSS,
                                BomRole.DENOMINATOR,
                                BomRole.LOSS,
                                BomRole.YIELD,
                                BomRole.UNIT_MASS,
                                BomRole.TOTAL_MASS,
                                BomRole.DENSITY,
                                BomRole.DISTANCE)
                        .filter(header::has)
                        .map(header::get)
                        .toList());
        losses = new BomLosses(sheet, header.get(BomRole.LOSS), rows);
        unknown = header.unknown().stream()
                .filter(heading -> !plugins.containsKey(heading))
                .toList();
        days = Days.of(rows.stream()
                .flatMap(row -> Stream.of(text(row, BomRole.VALID_FROM), text(row, BomRole.VALID_TO))));
        massMayBeTotal = !header.has(BomRole.TOTAL_MASS)
                && Words.has("plain-mass", header.get(BomRole.UNIT_MASS).name());
    }

    private String text(Table.Row row, BomRole role) {
        return FactorySheet.text(row, header.get(role));
    }

    private String unit(Heading heading) {
        return units.computeIfAbsent(heading, Heading::unit);
    }

    /** A column of keywords has few different cells, and each is judged once. */
    private boolean says(Table.Row row, String words, BomRole role) {
        String cell = text(row, role);
        return !cell.isEmpty()
                && verdicts.computeIfAbsent(words, key -> new HashMap<>())
                        .computeIfAbsent(cell, key -> Words.has(words, cell));
    }

    Part read(Table.Row row) {
        var part = new Part(source, row);
        List<String> path = levels.path(row);
        boolean namedByLevel = !header.has(BomRole.NAME)
                && !path.isEmpty()
                && WORD.matcher(path.get(path.size() - 1)).find();
        String code = row.isStruck(header.get(BomRole.CODE).index())
                ? row.text(header.get(BomRole.CODE).index())
                : text(row, BomRole.CODE);
        part.identify(
                levels.bare(code),
                namedByLevel
                        ? path.get(path.size() - 1)
                        : levels.bare(row.text(header.get(BomRole.NAME).index())));
        part.kind = text(row, BomRole.CLASS) + " " + text(row, BomRole.SOURCING);
        part.substituteGroup = text(row, BomRole.SUBSTITUTE_GROUP);
        part.leftOut = leftOut(row, part);
        if (!part.leftOut.isEmpty()) {
            return part;
        }
        if (row.hidden()) {
            sheet.at(row).assumed("factory.hidden");
        }
        if (Words.has("fee", part.name)) {
            part.sourcing = Part.Sourcing.SERVICE;
        } else if (says(row, "outsourced", BomRole.SOURCING)
                || says(row, "outsourced", BomRole.SUPPLY)
                || says(row, "outsourced-note", BomRole.CLASS)
                || !header.has(BomRole.SOURCING) && says(row, "outsourced-note", BomRole.NOTE)) {
            part.sourcing = Part.Sourcing.OUTSOURCED;
        } else if (says(row, "bought", BomRole.SOURCING) || says(row, "bought", BomRole.CLASS)) {
            part.sourcing = Part.Sourcing.BOUGHT;
        }
        amount(row, part);
        loss(row, part);
        mass(row, part);
        describe(row, part);
        return part;
    }

    private String leftOut(Table.Row row, Part part) {
        if (row.isStruck(header.identity().index())) {
            return "factory.struck";
        }
        if (Words.has("cost", part.name) && !Words.has("fee", part.name)) {
            return "bom.cost";
        }
        boolean shared = usage(row).filter(share -> share.value() > 0).isPresent();
        if (!shared
                && (FLAGS.stream().anyMatch(role -> says(row, "substitute", role) && !says(row, "not-substitute", role))
                        || Keywords.yesOrNo(text(row, BomRole.SUBSTITUTE)).orElse(false)
                                && !text(row, BomRole.SUBSTITUTE).equals("1")
                        || says(row, "substitute-note", BomRole.NOTE)
                        || says(row, "substitute-name", BomRole.NAME))) {
            return "bom.substitute";
        }
        boolean expired = says(row, "withdrawn", BomRole.STATUS)
                || says(row, "withdrawn-note", BomRole.NOTE)
                || day(row, BomRole.VALID_TO)
                        .filter(day -> day.getYear() > 1900 && day.isBefore(today))
                        .isPresent()
                || day(row, BomRole.VALID_FROM).filter(today::isBefore).isPresent();
        return expired ? "bom.expired" : "";
    }

    private Optional<LocalDate> day(Table.Row row, BomRole role) {
        String cell = text(row, role);
        Optional<LocalDate> day = dates.computeIfAbsent(cell, days::parse);
        // Excel's last day is 2958465, and SAP writes zeros for no date.
        if (day.isEmpty() && !cell.isEmpty() && cell.matches(".*[1-9].*") && !cell.equals("2958465")) {
            sheet.at(row, header.get(role)).quoting(cell).assumed("bom.date");
        }
        return day;
    }

    /** In percent, if under 100. */
    private Optional<Figure> usage(Table.Row row) {
        return sheet.peek(row, header.get(BomRole.USAGE)).map(BomLosses::share).filter(share -> share.value() < 100);
    }

    /** Keeps the text of a cell that cannot be read. */
    private Optional<Figure> figure(Table.Row row, Heading column, Part part) {
        Optional<Figure> figure = sheet.figure(row, column);
        if (figure.isEmpty()) {
            keep(row, column, part);
        }
        return figure;
    }

    private static void keep(Table.Row row, Heading column, Part part) {
        String cell = FactorySheet.text(row, column);
        if (!cell.isEmpty()) {
            part.notes.add(column.parts().isEmpty() ? cell : column.text() + ": " + cell);
        }
    }

    private void amount(Table.Row row, Part part) {
        Heading column = header.amount();
        part.blank = FactorySheet.text(row, column).isEmpty();
        part.cumulative = column == header.get(BomRole.CUMULATIVE);
        part.amount = figure(row, column, part);
        String stated = text(row, BomRole.UNIT);
        String own = part.amount.map(Figure::unit).orElse("");
        if (own.equals("%")) {
            part.amount = part.amount.map(share -> share.scaled(0.01));
            sheet.at(row, column).assumed("bom.percent-amount");
        } else if (!own.isEmpty()) {
            stated = own;
        }
        part.set(Field.UNIT, Caption.knownUnit(stated.isEmpty() ? unit(column) : stated));
        if (row.cell(column.index()).startsWith(Table.MERGED)) {
            sheet.at(row, column).assumed("bom.merged");
        }
        Heading denominator = header.get(BomRole.DENOMINATOR);
        if (!part.cumulative
                && part.amount.isPresent()
                && !FactorySheet.text(row, denominator).isEmpty()) {
            Optional<Figure> base = sheet.peek(row, denominator).filter(figure -> figure.value() > 0);
            part.amount = base.map(part.amount.get()::over);
            if (base.isEmpty()) {
                sheet.at(row, denominator)
                        .quoting(row.text(denominator.index()))
                        .skipped("factory.number");
                keep(row, column, part);
                keep(row, denominator, part);
            }
        }
        usage(row).ifPresent(share -> {
            if (share.value() > 0) {
                part.amount = part.amount.map(amount -> amount.times(share.scaled(0.01)));
                part.substituteGroup = "";
                sheet.at(row, header.get(BomRole.USAGE)).assumed("bom.usage");
            } else if (!part.substituteGroup.isEmpty()) {
                // SAP also writes 0 on the rows that have no alternative.
                part.leftOut = "bom.substitute";
            }
        });
        part.amount
                .filter(amount -> amount.value() <= 0)
                .ifPresent(amount -> part.leftOut = amount.value() == 0 ? "bom.zero" : "bom.negative");
    }

    private void loss(Table.Row row, Part part) {
        Optional<Figure> loss = losses.percent(row);
        if (loss.isEmpty()
                && sheet.peek(row, header.get(BomRole.LOSS))
                        .filter(figure -> figure.value() == 0)
                        .isEmpty()) {
            keep(row, header.get(BomRole.LOSS), part);
        }
        Heading yields = header.get(BomRole.YIELD);
        Heading gross = header.get(BomRole.GROSS);
        if (loss.isEmpty()) {
            loss = figure(row, yields, part)
                    .map(BomLosses::share)
                    .filter(share -> share.value() > 0 && share.value() < 100)
                    .map(share -> BomLosses.between(share, Figure.of(100)));
            loss.ifPresent(each -> sheet.at(row, yields).assumed("bom.yield"));
        } else {
            keep(row, yields, part);
        }
        if (gross == header.amount() && loss.isPresent()) {
            Figure multiplier = Figure.ONE.plus(loss.get().scaled(0.01));
            part.amount = part.amount.map(amount -> amount.over(multiplier));
            sheet.at(row, gross).assumed("bom.gross");
        } else if (!header.has(BomRole.LOSS)
                && !yields.exists()
                && part.amount.isPresent()
                && gross != header.amount()) {
            Figure net = part.amount.get();
            // Twice the amount or more is a cumulative amount, and no loss.
            loss = sheet.peek(row, gross)
                    .filter(figure -> figure.value() > net.value() && figure.value() < 2 * net.value())
                    .map(figure -> BomLosses.between(net, figure));
            loss.ifPresent(each -> sheet.at(row, gross).assumed("bom.net-and-gross"));
        }
        loss.ifPresent(percent -> part.set(Field.LOSS, percent.text()));
    }

    private void mass(Table.Row row, Part part) {
        Optional<Figure> mass = kilograms(row, header.get(BomRole.UNIT_MASS), part);
        if (mass.isPresent()
                && massMayBeTotal
                && part.amount.filter(amount -> amount.value() != 1).isPresent()) {
            sheet.at(row, header.get(BomRole.UNIT_MASS)).assumed("bom.mass-each");
        }
        mass.or(() -> kilograms(row, header.get(BomRole.TOTAL_MASS), part)
                        .flatMap(total ->
                                part.amount.filter(amount -> amount.value() > 0).map(total::over)))
                .ifPresent(kilograms -> part.set(
                        Field.UNIT_MASS, kilograms.over(Figure.of(items(part))).text()));
        if (mass.isPresent() && items(part) != 1) {
            sheet.at(row, header.get(BomRole.UNIT_MASS))
                    .quoting(part.get(Field.UNIT))
                    .assumed("bom.mass-of-many");
        }
    }

    /** The pieces or m² in one unit of the row, such as 12 in a dozen. A study's unit mass is per piece or per m². */
    private static double items(Part part) {
        return Unit.parse(part.get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.COUNT) || unit.is(Dimension.AREA))
                .map(Unit::size)
                .orElse(1.0);
    }

    /** An ERP system writes 0 for a mass that nobody has entered. */
    Optional<Figure> kilograms(Table.Row row, Heading column, Part part) {
        return figure(row, column, part).filter(figure -> figure.value() > 0).flatMap(figure -> {
            String stated =
                    figure.unitOr(text(row, BomRole.MASS_UNIT).isEmpty() ? unit(column) : text(row, BomRole.MASS_UNIT));
            if (stated.isEmpty()) {
                sheet.at(row, column).assumed("factory.kilograms");
            }
            Optional<Figure> mass = figure.in("kg", stated)
                    .flatMap(each -> perRowUnit(each, stated, part, column == header.get(BomRole.UNIT_MASS)));
            if (mass.isEmpty()) {
                sheet.at(row, column).quoting(figure.text() + " " + stated).skipped("factory.other-unit");
                keep(row, column, part);
            }
            return mass;
        });
    }

    /** A mass per metre serves a row in millimetres, but not one in pieces. */
    private static Optional<Figure> perRowUnit(Figure mass, String stated, Part part, boolean ofOne) {
        Optional<Unit> per =
                stated.contains("/") ? Unit.parse(stated.substring(stated.indexOf('/') + 1)) : Optional.empty();
        if (per.isEmpty()) {
            return Optional.of(mass);
        }
        Optional<Figure> converted = Unit.parse(part.get(Field.UNIT))
                .filter(unit -> unit.is(per.get().dimension()))
                .map(unit -> mass.scaled(unit.size() / per.get().size()));
        // "Per piece" over a total means per product, and over a row in metres it means per unit.
        boolean perPiece = per.get().is(Dimension.COUNT) && per.get().size() == 1;
        return perPiece ? converted.filter(any -> ofOne).or(() -> Optional.of(mass)) : converted;
    }

    private void describe(Table.Row row, Part part) {
        Stream.of(BomRole.SPECIFICATION, BomRole.MATERIAL, BomRole.SUPPLIER, BomRole.VEHICLE, BomRole.FACTOR_UNIT)
                .forEach(role -> part.set(role.field().orElseThrow(), text(row, role)));
        String size = SIZES.stream()
                .map(header::get)
                .flatMap(column -> sheet.peek(row, column).flatMap(figure -> figure.in("mm", unit(column))).stream())
                .filter(figure -> figure.value() > 0)
                .map(Figure::text)
                .collect(Collectors.joining("*"));
        if (size.contains("*")) {
            part.set(Field.ITEM_SPECIFICATION, (size + " " + part.get(Field.ITEM_SPECIFICATION)).strip());
        } else {
            SIZES.forEach(role -> keep(row, header.get(role), part));
        }
        for (BomRole role : List.of(BomRole.DENSITY, BomRole.DISTANCE)) {
            Heading column = header.get(role);
            figure(row, column, part).filter(figure -> figure.value() > 0).ifPresent(figure -> {
                String unit = figure.unitOr(unit(column));
                Field field = role.field().orElseThrow();
                boolean usual = unit.isEmpty()
                        || field.measure().orElseThrow().convert(1, unit).orElse(0) == 1;
                part.set(field, usual ? figure.text() : figure.text() + " " + unit);
            });
        }
        typed(row, header.get(BomRole.FACTOR), Field.FACTOR, part);
        header.further().forEach((column, field) -> typed(row, column, field, part));
        if (!text(row, BomRole.NOTE).isEmpty()) {
            part.notes.add(text(row, BomRole.NOTE));
        }
        plugins.forEach((column, named) -> typed(row, column, named, part));
        unknown.forEach(column -> keep(row, column, part));
    }

    private void typed(Table.Row row, Heading heading, PluginColumns.Named named, Part part) {
        PluginField field = named.field();
        String cell = sheet.peek(row, heading)
                .filter(figure ->
                        field.kind() == PluginField.Kind.NUMBER && figure.unit().isEmpty())
                .map(figure -> named.withUnit(figure.text(), true))
                .orElse(FactorySheet.text(row, heading));
        part.set(field.holder(), field.put(part.get(field.holder()), cell));
    }

    /** A cell that is read as on an inventory sheet. */
    private void typed(Table.Row row, Heading heading, Field field, Part part) {
        String cell = FactorySheet.text(row, heading);
        if (cell.isEmpty()) {
            return;
        }
        if (field.isFlag()) {
            part.set(field, Keywords.yesOrNo(cell).orElse(false) ? Field.YES : "");
        } else if (field.choices().isEmpty()) {
            String plain = sheet.peek(row, heading)
                    .filter(figure -> figure.unit().isEmpty())
                    .map(Figure::text)
                    .orElse(cell);
            part.set(
                    field,
                    HeadingUnits.apply(
                                    Column.mapped(0, heading.text(), field.key()),
                                    plain,
                                    part.get(Field.UNIT),
                                    Set.of())
                            .orElse(""));
        } else {
            Keywords.choice(field, cell)
                    .ifPresentOrElse(choice -> part.set(field, choice), () -> keep(row, heading, part));
        }
    }
}
