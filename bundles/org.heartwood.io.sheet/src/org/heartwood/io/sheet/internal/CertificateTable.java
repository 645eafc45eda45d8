package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Makes a line of the plant of each green certificate in a file's registers. */
final class CertificateTable {
    /** A Chinese green certificate stands for 1 MWh, as an I-REC and a guarantee of origin do. */
    private static final double KWH_EACH = 1000;

    private final Set<String> numbers = new HashSet<>();

    static boolean is(Register register) {
        Heading number = register.find("certificate.number");
        return quantity(register).exists()
                && (Words.has("certificates", number.text())
                        || Words.has("certificates", register.sheet().name())
                                && (number.exists() || register.periods().isEmpty())
                        || Words.has("certificates", register.titles().text()) && number.exists());
    }

    private static Heading quantity(Register register) {
        Heading energy = register.find("certificate.energy");
        return energy.exists() && !energy.unit().isEmpty()
                        || !register.find("certificate.count").exists()
                ? energy
                : register.find("certificate.count");
    }

    void write(Register register, FactoryStudy study) {
        FactorySheet sheet = register.sheet();
        Heading number = register.find("certificate.number");
        Heading quantity = quantity(register);
        Heading period = register.find("certificate.period");
        Heading document = register.find("certificate.document");
        Heading status = register.find("certificate.status");
        sheet.survey(register.rows(), List.of(quantity));
        study.from(sheet.origin(Map.of(
                Field.CERTIFICATE,
                number,
                Field.CERTIFIED,
                quantity,
                Field.AMOUNT,
                quantity,
                Field.CERTIFICATE_PERIOD,
                period)));
        for (Table.Row row : register.rows()) {
            if (register.isAside(row) || !sheet.stands(row, number)) {
                continue;
            }
            String id = FactorySheet.text(row, number);
            if (Words.has("not-retired", row.text(status.index())) || !id.isEmpty() && !numbers.add(Names.key(id))) {
                sheet.at(row)
                        .quoting(id)
                        .skipped(
                                Words.has("not-retired", row.text(status.index()))
                                        ? "certificate.not-retired"
                                        : "certificate.twice");
                continue;
            }
            if (id.isEmpty()) {
                sheet.at(row).assumed("certificate.no-number");
                id = sheet.name() + " " + row.number();
            }
            String energy =
                    kilowattHours(register, row, quantity).map(Figure::text).orElse("");
            Map<Field, String> line =
                    FactoryStudy.fields(TEXT.get("certificate.name", id).in(register.language()), energy, "kWh");
            line.put(Field.CERTIFICATE, id);
            line.put(Field.CERTIFIED, energy);
            line.put(Field.CERTIFICATE_PERIOD, FactorySheet.text(row, period));
            line.put(
                    Field.NOTE,
                    register.headings().stream()
                            .filter(heading ->
                                    !List.of(number, period, document).contains(heading)
                                            && (heading != quantity || energy.isEmpty()))
                            .filter(heading ->
                                    !FactorySheet.text(row, heading).isEmpty() && !heading.is("column.ignored"))
                            .map(heading -> heading.text() + ": " + FactorySheet.text(row, heading))
                            .collect(Collectors.joining("\n")));
            line.values().removeIf(String::isEmpty);
            List<Evidence> evidence = Arrays.stream(
                            FactorySheet.text(row, document).split("[;；\n]"))
                    .filter(name -> !name.isBlank())
                    .map(name -> new Evidence(name.strip(), ""))
                    .toList();
            study.the(ProcessRole.PLANT, register.language(), row.number())
                    .add(EntryType.ELECTRICITY, line, List.of(), evidence, row.number());
        }
    }

    private static Optional<Figure> kilowattHours(Register register, Table.Row row, Heading column) {
        Remarks.Spot spot = register.sheet().at(row, column);
        if (FactorySheet.text(row, column).isEmpty()) {
            spot.skipped("factory.no-amount");
        }
        return register.sheet().figure(row, column).flatMap(figure -> {
            String unit = Stream.of(
                            figure.unit(),
                            FactorySheet.text(row, register.get(Register.Role.UNIT)),
                            column.unit(),
                            column.text())
                    .filter(each -> Unit.parse(each).isPresent())
                    .findFirst()
                    .or(register.titles()::unit)
                    .orElse("");
            if (Unit.parse(unit).filter(known -> known.is(Dimension.ENERGY)).isPresent()) {
                return figure.in("kWh", unit);
            }
            if (unit.isEmpty() && !column.is("certificate.count")) {
                spot.skipped("certificate.unit");
                return Optional.empty();
            }
            if (!Words.fold(column.text() + register.titles().text()).matches(".*(1 ?mwh|1000 ?(kwh|度|千瓦时)).*")) {
                spot.assumed("certificate.each");
            }
            return Optional.of(figure.scaled(KWH_EACH));
        });
    }
}
