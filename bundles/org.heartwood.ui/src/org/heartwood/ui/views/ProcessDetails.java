package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Link;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.study.CausalShares;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.CoProducts;
import org.heartwood.edit.Links;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.StorageExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Snapshot;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Form;
import org.heartwood.ui.widgets.Outputs;
import org.heartwood.ui.widgets.PluginForm;

/** The form of a process: its outputs with their live allocation shares, and its lines. */
final class ProcessDetails {
    private static final int MOST_LINES = 40;
    private static final List<String> BASES =
            List.of("volume", "count", "economic", "area", "energy", "hours", "percent", CausalShares.BASIS);

    private final Form form;
    private final Session session;

    ProcessDetails(Form form) {
        this.form = form;
        session = form.session();
    }

    void build(UnitProcess process) {
        String id = process.getId();
        Details.usedElsewhere(form, id);
        form.fields(id, fields(process, Section.IDENTITY));
        form.field(id, Field.STAGE);
        form.field(id, Field.GROUP);
        boolean several = process.getOutputs().size() > 1;
        if (several || isCausal(process)) {
            form.choice(id, Field.ALLOCATION, () -> {
                Map<String, String> bases = new LinkedHashMap<>();
                Stream.concat(Stream.of("", "mass"), BASES.stream())
                        .forEach(basis -> bases.put(
                                basis, Ui.show(Field.ALLOCATION.choiceLabel(basis.isEmpty() ? "mass" : basis))));
                return bases;
            });
        }
        Details.findings(form, () -> session.findings(id));
        Details.differences(form, id);
        if (isCausal(process)) {
            new SharesTable(form, process);
            form.remark("causal-about", Colours.MUTED, () -> text("causal.about"));
        }
        process.getOutputs().forEach(output -> output(process, output, several));
        if (several && !isCausal(process)) {
            form.remark("shares", Colours.INK, () -> total(process));
        }
        if (process.getOutputs().stream().noneMatch(DownstreamExchange.class::isInstance)) {
            form.link("add-output", text("process.add-output"), () -> {
                List<String> made = new ArrayList<>();
                session.edit(
                        text("process.add-output"),
                        edits -> made.add(edits.addOutput(id, EntryType.PRODUCT, text("process.co-product"))));
                DetailsView.edit(made.get(0), Field.NAME);
            });
        }
        form.heading(text("process.lines"));
        Link[] add = new Link[1];
        add[0] = form.link(
                "add-line",
                text("process.add-line"),
                () -> Ui.popUp(add[0], 0, menu -> Menus.lineTypes(menu, session, id)));
        process.getLines().stream().limit(MOST_LINES).forEach(this::line);
        new PluginForm(form, id).add();
        form.heading(text("section.scope"));
        form.fields(
                id,
                fields(process, Section.SCOPE).stream()
                        .filter(field -> field != Field.STAGE && field != Field.GROUP && field != Field.READINGS)
                        .toList());
        form.rest(
                id,
                EntryType.PROCESS.fields().stream()
                        .filter(field -> field != Field.ALLOCATION && field != Field.READINGS)
                        .toList());
    }

    static boolean isCausal(UnitProcess process) {
        return Fields.get(process, Field.ALLOCATION).equals(CausalShares.BASIS)
                && Snapshot.process(process).isCausal();
    }

    private static List<Field> fields(Element element, Section... sections) {
        return Arrays.stream(sections)
                .flatMap(section -> section.fields().stream())
                .filter(Elements.type(element).fields()::contains)
                .toList();
    }

    private void output(UnitProcess process, OutputExchange output, boolean several) {
        String id = output.getId();
        form.heading(text("process.output-" + Elements.type(output).key()));
        if (output instanceof DownstreamExchange) {
            form.choice(
                    id + " " + Field.PROVIDER,
                    "provider",
                    text("details.of-product"),
                    () -> Outputs.choices(session, "", other -> Links.fits(output, other)),
                    () -> session.get(id, Field.PROVIDER),
                    value -> session.set(id, Field.PROVIDER, value));
            // It takes its name from the product.
            form.fields(
                    id,
                    fields(output, Section.IDENTITY, Section.ACTIVITY).stream()
                            .filter(field -> field != Field.NAME)
                            .toList());
        } else {
            // The price is asked for below, where the allocation needs it.
            form.fields(
                    id,
                    fields(output, Section.IDENTITY, Section.ACTIVITY, Section.PROPERTIES).stream()
                            .filter(field -> field != Field.PRICE)
                            .toList());
        }
        if (several) {
            if (!isCausal(process)) {
                share(process, id);
            }
            if (output != session.study().getProduct()) {
                form.link("displace", text("process.displace"), () -> displace(id));
            }
            form.link("remove-output", text("process.remove-output"), () -> session.delete(List.of(id)));
        }
        Details.findings(form, () -> session.findings(id));
    }

    /** What the basis needs of an output, and the share that follows. */
    private void share(UnitProcess process, String id) {
        boolean percentages = process.getOutputs().stream()
                .anyMatch(each -> !Fields.get(each, Field.ALLOCATION_SHARE).isEmpty());
        switch (percentages ? "percent" : Fields.get(process, Field.ALLOCATION)) {
            case "", "mass", "volume", "count" -> {}
            case "economic" -> form.field(id, Field.PRICE);
            case "percent" -> form.field(id, Field.ALLOCATION_SHARE);
            default -> form.field(id, Field.ALLOCATION_QUANTITY);
        }
        form.remark(
                "share",
                Colours.INK,
                () -> shares(session, process).containsKey(id)
                        ? text("process.share", percent(shares(session, process).get(id)))
                        : "");
    }

    private void displace(String output) {
        List<String> made = new ArrayList<>();
        if (session.edit(text("process.displace"), edits -> made.add(CoProducts.displace(edits, output)))) {
            session.select(made);
            DetailsView.edit(made.get(0), Field.DISPLACES);
        }
    }

    private void line(LineExchange line) {
        String id = line.getId();
        Link link = form.link("line", "", () -> session.select(List.of(id)));
        form.onRefresh(() -> {
            String text = Ui.anchor(session.get(id, Field.NAME)) + "  "
                    + Ui.unmarked(
                            session.get(id, Field.OFF).isEmpty()
                                    ? form.amount(id) + " " + Ui.show(UnitNames.of(session.get(id, Field.UNIT)))
                                    : text("form.off"));
            if (!text.equals(link.getText())) {
                link.setText(text);
                form.fit(link, true);
            }
            link.setLinkForeground(Ui.colour(
                    session.findings(id).stream().anyMatch(Finding::fault)
                            ? Colours.ERROR
                            : session.variant().touches(id) ? Colours.VARIANT : Colours.ACCENT));
        });
    }

    private String total(UnitProcess process) {
        Map<String, Double> shares = shares(session, process);
        return shares.isEmpty()
                ? ""
                : text(
                        "process.shares",
                        process.getOutputs().stream()
                                .map(output -> percent(shares.getOrDefault(output.getId(), Double.NaN)))
                                .collect(Collectors.joining(" + ")),
                        percent(shares.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum()));
    }

    /** How a line of a process with several outputs is shared among them, adding up to what the meter shows. */
    static String split(Session session, Element element) {
        if (!(element instanceof LineExchange)
                || element instanceof StorageExchange
                || !(element.eContainer() instanceof UnitProcess process)) {
            return "";
        }
        Optional<ProcessResult> figures =
                figures(session, process.getId()).filter(each -> each.shares().size() > 1);
        Optional<Double> amount = session.result()
                .flatMap(result -> result.figures().lines().stream()
                        .filter(line -> line.line().id().equals(element.getId()))
                        .map(line -> line.activity().numbers().get(Field.AMOUNT))
                        .findFirst());
        if (figures.isEmpty() || amount.isEmpty()) {
            return "";
        }
        return text(
                "process.split",
                amount.get(),
                UnitNames.of(Fields.get(element, Field.UNIT)),
                figures.get().process().outputs().stream()
                        .map(output -> text(
                                "output.of",
                                amount.get() * figures.get().share(Snapshot.entry(element), output),
                                output.name()))
                        .collect(Collectors.joining(" + ")));
    }

    static Optional<ProcessResult> figures(Session session, String process) {
        return session.result()
                .flatMap(result -> result.figures().processes().stream()
                        .filter(each -> each.process().id().equals(process))
                        .findFirst());
    }

    private static Map<String, Double> shares(Session session, UnitProcess process) {
        return figures(session, process.getId()).map(ProcessResult::shares).orElse(Map.of());
    }

    private static String percent(double share) {
        return Numbers.percent(share, 1);
    }
}
