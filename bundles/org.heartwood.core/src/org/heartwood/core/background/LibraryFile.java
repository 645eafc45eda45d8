package org.heartwood.core.background;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.result.Notice;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** An imported library on disk: one ZIP file of CSV tables, of which {@code factors.csv} is that of any library. */
final class LibraryFile {
    static final int FORMAT_VERSION = 2;
    static final String EXTENSION = ".hwl";

    private final Map<String, StringBuilder> tables = new LinkedHashMap<>();

    private void table(String name, String headings) {
        tables.put(name, new StringBuilder(headings).append('\n'));
    }

    private void row(String table, Object... cells) {
        try {
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().printRecord(tables.get(table), cells);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory cannot fail", e);
        }
    }

    static byte[] bytes(
            Imported.About about, Linking linking, List<Factor> factors, List<DataSet> dataSets, List<Notice> notices) {
        var file = new LibraryFile();
        file.table("library", "format,name,version,source,reader,link,allocation,outdated");
        file.row(
                "library",
                FORMAT_VERSION,
                about.name(),
                about.version(),
                about.source(),
                about.format(),
                Keys.of(linking.link()),
                Keys.of(linking.allocation()),
                about.outdated());
        file.table("choices", "key,provider");
        new TreeMap<>(linking.choices()).forEach((key, provider) -> file.row("choices", key, provider));
        file.table(NoticeTable.NAME, NoticeTable.HEADINGS);
        notices.forEach(notice -> file.row(NoticeTable.NAME, NoticeTable.cells(notice)));
        file.tables.put("factors", new StringBuilder(FactorRows.text(factors)));
        file.dataSets(dataSets);
        Map<String, byte[]> files = new LinkedHashMap<>();
        file.tables.forEach(
                (name, text) -> files.put(name + ".csv", text.toString().getBytes(StandardCharsets.UTF_8)));
        return Container.zip(files);
    }

    /** Exchanges refer to data sets and flows by their rows, counted from 0. */
    private void dataSets(List<DataSet> dataSets) {
        table("datasets", "id,name_zh,name_en,region,year");
        table("flows", "id,name_zh,name_en,unit");
        table("outputs", "dataset,flow,amount,treated,kg,physical,economic");
        table("inputs", "dataset,flow,amount,waste,provider");
        table("releases", "dataset,gas,kg");
        table("remarks", "dataset,doubt,subject");
        Map<DataSet.Flow, Integer> flows = new HashMap<>();
        Function<DataSet.Flow, Integer> flow = each -> flows.computeIfAbsent(each, key -> {
            row("flows", key.id(), key.name().zh(), key.name().en(), key.unit());
            return flows.size();
        });
        for (int i = 0; i < dataSets.size(); i++) {
            int index = i;
            DataSet dataSet = dataSets.get(i);
            row("datasets", dataSet.id(), dataSet.name().zh(), dataSet.name().en(), dataSet.region(), dataSet.year());
            dataSet.outputs()
                    .forEach(output -> row(
                            "outputs",
                            index,
                            flow.apply(output.flow()),
                            output.amount(),
                            output.treated(),
                            output.kilograms(),
                            output.physical(),
                            output.economic()));
            dataSet.inputs()
                    .forEach(input -> row(
                            "inputs",
                            index,
                            flow.apply(input.flow()),
                            input.amount(),
                            input.waste(),
                            input.provider()));
            dataSet.releases().forEach(release -> row("releases", index, release.name(), release.amount()));
            dataSet.remarks().forEach(remark -> row("remarks", index, Keys.of(remark.doubt()), remark.subject()));
        }
    }

    static void each(Container file, String table, Consumer<CSVRecord> action) throws InputException {
        try (CSVParser parser = CSVParser.parse(
                new String(bytes(file, table), StandardCharsets.UTF_8),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            if (parser.getHeaderNames().size() < 2) {
                throw damaged(file);
            }
            parser.forEach(action);
        } catch (IOException
                | UncheckedIOException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NoSuchElementException e) {
            throw damaged(file);
        }
    }

    private static byte[] bytes(Container file, String table) throws InputException {
        try {
            return file.bytes(table + ".csv");
        } catch (InputException e) {
            throw damaged(file);
        }
    }

    private static InputException damaged(Container file) {
        return new InputException(TEXT.get("library.damaged", file.path()));
    }

    /** There is at least one, since an import that finds nothing is refused. */
    static List<Factor> factors(Container file, Imported.About about) throws InputException {
        byte[] content = bytes(file, "factors");
        var table = new FactorLibrary(
                about.id(), about.version(), Message.of(about.name()), true, name -> new ByteArrayInputStream(content));
        try {
            // A row that is cut short lacks the last column.
            if (table.factors().isEmpty()
                    || !table.table("factors").stream().allMatch(row -> row.containsKey("gases"))) {
                throw damaged(file);
            }
            return table.factors();
        } catch (UncheckedIOException | IllegalArgumentException | IllegalStateException e) {
            throw damaged(file);
        }
    }

    static List<DataSet> dataSets(Container file) throws InputException {
        List<DataSet> all = new ArrayList<>();
        List<DataSet.Flow> flows = new ArrayList<>();
        Function<CSVRecord, DataSet> owner = row -> all.get(Integer.parseInt(row.get("dataset")));
        Function<CSVRecord, DataSet.Flow> flow = row -> flows.get(Integer.parseInt(row.get("flow")));
        each(
                file,
                "datasets",
                row -> all.add(new DataSet(
                        row.get("id"),
                        text(row, "name"),
                        row.get("region"),
                        Integer.parseInt(row.get("year")),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>())));
        each(file, "flows", row -> flows.add(new DataSet.Flow(row.get("id"), text(row, "name"), row.get("unit"))));
        each(
                file,
                "outputs",
                row -> owner.apply(row)
                        .outputs()
                        .add(new DataSet.Output(
                                flow.apply(row),
                                number(row, "amount"),
                                Boolean.parseBoolean(row.get("treated")),
                                number(row, "kg"),
                                number(row, "physical"),
                                number(row, "economic"))));
        each(
                file,
                "inputs",
                row -> owner.apply(row)
                        .inputs()
                        .add(new DataSet.Input(
                                flow.apply(row),
                                number(row, "amount"),
                                Boolean.parseBoolean(row.get("waste")),
                                row.get("provider"))));
        each(
                file,
                "releases",
                row -> owner.apply(row)
                        .releases()
                        .add(new DataSet.Release(row.get("gas"), "", number(row, "kg"), "kg", false)));
        each(
                file,
                "remarks",
                row -> owner.apply(row)
                        .remarks()
                        .add(new DataSet.Remark(
                                Keys.find(Doubt.values(), row.get("doubt")).orElseThrow(), row.get("subject"))));
        return all.stream().filter(dataSet -> !dataSet.outputs().isEmpty()).toList();
    }

    static Message.Bilingual text(CSVRecord row, String column) {
        return new Message.Bilingual(row.get(column + "_zh"), row.get(column + "_en"));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
