package org.heartwood.report.lca;

import static org.heartwood.report.lca.Prose.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;
import org.heartwood.report.Draft;
import org.heartwood.report.SharedParts;
import org.heartwood.report.Subject;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;

/** The second phase: the study's lines, the data behind them, and the elementary flows that they come to. */
record InventoryAnalysis(Prose prose, Assessed assessed) {
    static final int MOST_ROWS = 150;

    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    void write() {
        Subject subject = assessed.subject();
        prose.section("lines");
        prose.draft().paragraphs(subject.get(Field.DATA_COLLECTION));
        lines();
        prose.shared().pluginFields();
        List<Item> sourced = Stream.concat(assessed.items().stream(), assessed.itemsOfVariants().stream())
                .filter(item -> item.data() != Item.Data.FLOW)
                .filter(item -> item.footprint().tabledFactor().isPresent()
                        || item.footprint().typedFactor().isPresent())
                .toList();
        if (!sourced.isEmpty() || !subject.get(Field.DATA_QUALITY).isBlank()) {
            prose.section("sources");
            prose.draft().paragraphs(subject.get(Field.DATA_QUALITY));
            sources(sourced);
            prose.draft().paragraphs(subject.get(Field.FACTOR_REASON));
        }
        prose.section("flows");
        new FlowsText(prose, assessed).write();
    }

    private void lines() {
        Subject subject = assessed.subject();
        prose.say(
                subject.figures().allocates() ? "lines.lead.allocated" : "lines.lead",
                prose.shared().nextTable(),
                subject.each());
        List<Item> shown = assessed.items().stream().limit(MOST_ROWS).toList();
        boolean recorded =
                shown.stream().anyMatch(item -> item.footprint().line().has(Field.SOURCE));
        Draft.Rows table = prose.draft()
                .table(
                        TEXT.get("lines.table", subject.each()),
                        prose.columns(
                                recorded
                                        ? List.of("process", "item", ">amount", "data", "record")
                                        : List.of("process", "item", ">amount", "data")));
        String above = "";
        for (Item item : shown) {
            LineResult line = item.footprint();
            List<Object> cells = new ArrayList<>(List.of(
                    line.process().id().equals(above) ? "" : line.process().name(),
                    line.activity().label(),
                    item.data() == Item.Data.FAULT ? "?" : amount(item),
                    data(item)));
            if (recorded) {
                cells.add(line.line().has(Field.SOURCE) ? line.line().get(Field.SOURCE) : "-");
            }
            table.add(item.data() == Item.Data.FAULT ? Tone.GAP : Tone.BODY, cells);
            above = line.process().id();
        }
        if (assessed.items().size() > shown.size()) {
            prose.note("more.in-workbook", assessed.items().size() - shown.size());
        }
    }

    /** A database has fuel in m³ and power in MJ, where the study's records have litres and kWh. */
    private static Message amount(Item item) {
        LineResult line = item.measured();
        return line.basis()
                .filter(basis -> item.data() == Item.Data.DATABASE
                        && !line.activity().isTransport()
                        && !basis.is(Dimension.MASS))
                .flatMap(basis -> Unit.parse(line.line().get(Field.UNIT))
                        .filter(typed -> typed.is(basis.dimension()))
                        .map(typed -> SharedParts.quantity(
                                line.activityData() * basis.size() / typed.size(), typed.symbol())))
                .orElse(SharedParts.activity(line));
    }

    private static Message data(Item item) {
        LineResult line = item.footprint();
        if (item.data() == Item.Data.FLOW) {
            return TEXT.get("labelled", item.data().label(), Item.compartment(line));
        }
        return line.tabledFactor()
                .map(factor -> TEXT.get("labelled", item.data().label(), factor.name()))
                .orElse(item.data().label());
    }

    /** Each publication is named once, and the rows cite it by number. */
    private void sources(List<Item> sourced) {
        if (sourced.isEmpty()) {
            return;
        }
        Draft draft = prose.draft();
        Draft.Rows table = prose.table(TEXT.get("sources.table"), "data-set", "kind", "year", "region", "source");
        List<String> publications = new ArrayList<>();
        List<Message> databases = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        Set<Item> reported = Collections.newSetFromMap(new IdentityHashMap<>());
        reported.addAll(assessed.items());
        for (Item item : sourced) {
            LineResult line = item.footprint();
            Optional<Factor> tabled = line.tabledFactor();
            Object key = tabled.isPresent()
                    ? tabled.get().reference()
                    : List.of(draft.show(line.activity().label()), line.factor());
            if (!seen.add(key) || seen.size() > MOST_ROWS) {
                continue;
            }
            Message own =
                    tabled.<Message>map(Factor::name).orElse(line.activity().label());
            Message name = reported.contains(item) ? own : TEXT.get("sources.elsewhere", own);
            if (tabled.isPresent()) {
                Provenance from = tabled.get().provenance();
                String source = draft.show(from.source());
                if (!publications.contains(source)) {
                    publications.add(source);
                }
                if (item.data() == Item.Data.DATABASE) {
                    databases.add(modelling(tabled.get()));
                }
                table.add(
                        name,
                        item.data().label(),
                        from.year() == 0 ? "-" : from.year(),
                        from.region().isEmpty() ? "-" : SharedParts.region(from.region()),
                        TEXT.get(
                                "cited",
                                publications.indexOf(source) + 1,
                                item.data() == Item.Data.EPD ? from.table() : ""));
            } else {
                Entry about = line.line();
                boolean isOwn = line.activity().isOwn(about.type());
                Optional<Message> source = SharedParts.source(line);
                table.add(
                        name,
                        item.data().label(),
                        isOwn && about.has(Field.FACTOR_YEAR) ? about.get(Field.FACTOR_YEAR) : "-",
                        isOwn && about.has(Field.FACTOR_REGION)
                                ? SharedParts.region(about.get(Field.FACTOR_REGION))
                                : "-",
                        source.isPresent()
                                ? source.get()
                                : new Paragraph(draft.show(TEXT.get("not-stated")), Tone.WARNING));
            }
        }
        if (seen.size() > MOST_ROWS) {
            prose.note("more.in-workbook", seen.size() - MOST_ROWS);
        }
        publications.forEach(source -> prose.note("cited", publications.indexOf(source) + 1, source));
        draft.distinct(databases.stream()).forEach(each -> prose.say(List.of(each)));
    }

    /** What was chosen when its database was imported. A study pins the results of those choices, and not the choices. */
    private Message modelling(Factor product) {
        // An imported library's version is the day of its import, and not the database's release.
        String version = product.provenance().libraryVersion();
        Matcher day = DAY.matcher(version);
        boolean imported = day.lookingAt();
        return TEXT.get(
                imported ? "sources.imported" : "sources.database",
                product.library(),
                imported ? day.group() : version,
                assessed.subject().catalog().background().modelling(product).orElse(TEXT.get("sources.unlinked")));
    }
}
