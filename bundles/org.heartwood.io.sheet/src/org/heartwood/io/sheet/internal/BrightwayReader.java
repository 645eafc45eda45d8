package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ModelReader;

/** Reads a workbook in the layout of bw2io's {@code ExcelImporter}, which the Activity Browser writes too. */
public final class BrightwayReader implements ModelReader {
    private static final Pattern WITH_TEXT = Pattern.compile("(?i).*(sharedStrings|worksheets/[^/]*)\\.xml");
    private static final Pattern KEYWORD = Pattern.compile("(?i)>\\s*exchanges\\s*<");

    @Override
    public Message format() {
        return TEXT.get("brightway.format");
    }

    /** A workbook without the keyword is not parsed, so that a sheet is not read twice. */
    @Override
    public boolean accepts(Container files) {
        try {
            return Tables.accepts(files.path()) && hasKeyword(files) && BrightwayLayout.is(Tables.of(files.path()));
        } catch (InputException toldByTheSheetReader) {
            return false;
        }
    }

    /** A cell's text is a shared string or stands in its worksheet, and one workbook may have both. */
    private static boolean hasKeyword(Container files) throws InputException {
        for (String part : files.names()) {
            if (WITH_TEXT.matcher(part).matches()
                    && hasKeyword(new String(files.bytes(part), StandardCharsets.ISO_8859_1))) {
                return true;
            }
        }
        return false;
    }

    /** The pattern alone would take several times as long. */
    private static boolean hasKeyword(String xml) {
        return (xml.contains("xchanges") || xml.contains("XCHANGES"))
                && KEYWORD.matcher(xml).find();
    }

    @Override
    public ForeignModel read(Container files, Progress progress) throws InputException {
        var layout = new BrightwayLayout(String.valueOf(files.path().getFileName()), Tables.of(files.path()));
        var parameters = new BrightwayParameters(layout);
        var nodes = new BrightwayNodes(layout);
        List<ForeignProcess> processes = new ArrayList<>();
        for (BrightwayNodes.Node node : nodes.all()) {
            progress.advance(processes.size(), nodes.all().size());
            if (node.isProcess()) {
                new BrightwayProcess(layout, nodes, parameters.of(node.activity()), node)
                        .read()
                        .ifPresent(processes::add);
            }
        }
        return new ForeignModel(
                layout.firstDatabase(),
                processes,
                parameters.global(),
                List.of(),
                List.of(),
                layout.notices,
                layout.damage);
    }
}
