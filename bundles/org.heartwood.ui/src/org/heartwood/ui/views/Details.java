package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.display.FindingTexts;
import org.heartwood.core.factor.Category;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.CausalShares;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.edit.CoProducts;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Links;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.ShownVariant;
import org.heartwood.edit.table.FormulaHelp;
import org.heartwood.edit.table.ParameterTable;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.LineExchange;
import org.heartwood.model.Parameter;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Flows;
import org.heartwood.store.Haulage;
import org.heartwood.ui.Ui;
import org.heartwood.ui.review.Commenting;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.Form;
import org.heartwood.ui.widgets.Outputs;
import org.heartwood.ui.widgets.PluginForm;
import org.heartwood.ui.widgets.TraceText;

/** Builds the form of what is selected. Each field of its type is placed by its {@link Section}. */
final class Details {
    private static final int MOST_DIFFERENCES = 8;

    private final Form form;
    private final Session session;
    private final Map<Fold, Boolean> folds;
    private final Runnable refresh;

    /** @param folds what the user has opened or closed, which holds from one selection to the next */
    Details(Form form, Map<Fold, Boolean> folds, Runnable refresh) {
        this.folds = folds;
        this.form = form;
        this.refresh = refresh;
        session = form.session();
    }

    /** What the form's controls depend on, as opposed to their values. The selection comes first. */
    static List<?> structure(Session session, Map<Fold, Boolean> folds) {
        return List.of(
                session.selection(),
                Map.copyOf(folds),
                comments(session),
                session.selected()
                        .map(element -> List.of(
                                Elements.type(element),
                                Edits.owner(element)
                                        .map(process -> process.getId() + process.getName())
                                        .filter(owner -> element instanceof Exchange)
                                        .orElse(""),
                                parts(element).map(Element::getId).toList(),
                                Elements.amount(element)
                                        .map(amount -> amount.getEvidence().size())
                                        .orElse(0),
                                Edits.owner(element)
                                        .map(process -> Fields.get(process, Field.ALLOCATION)
                                                + process.getOutputs().size())
                                        .orElse(""))));
    }

    private static Stream<Element> parts(Element element) {
        return element instanceof ProcessGroup group
                ? GroupDetails.members(group).stream()
                : element.eContents().stream().filter(Element.class::isInstance).map(Element.class::cast);
    }

    private static List<Comment> comments(Session session) {
        return session.selected()
                .map(element -> session.reviewing().commentsOn(element.getId()))
                .orElse(List.of());
    }

    void build() {
        comments(session).stream().filter(Comment::isOpen).forEach(comment -> Commenting.flag(form.body(), comment));
        Optional<Element> selected = session.selected();
        if (selected.isEmpty()) {
            form.remark(
                    "about",
                    Colours.MUTED,
                    () -> session.selection().isEmpty()
                            ? text("details.none")
                            : text("details.several", session.selection().size()));
        } else if (selected.get() instanceof UnitProcess process) {
            new ProcessDetails(form).build(process);
            why(process);
        } else if (selected.get() instanceof ProcessGroup group) {
            new GroupDetails(form, group).build();
        } else if (selected.get() instanceof Exchange exchange) {
            exchange(exchange);
        } else if (selected.get() instanceof Parameter || selected.get() instanceof Flow) {
            plain(selected.get());
        } else {
            form.field(selected.get().getId(), Field.NOTE);
        }
    }

    private void plain(Element element) {
        if (element instanceof Flow flow) {
            form.remark(
                    "about",
                    Colours.MUTED,
                    () -> text("details.flow", Flows.uses(session.study(), flow).count()));
        }
        Set<Field> left = EnumSet.copyOf(Elements.type(element).fields());
        Stream.of(Section.IDENTITY, Section.ACTIVITY, Section.BURDEN)
                .forEach(section -> take(element.getId(), left, section));
        if (left.remove(Field.PARAMETER_SCOPE)) {
            form.choice(element.getId(), Field.PARAMETER_SCOPE, () -> ParameterTable.scopes(session));
        }
        findings(form, () -> session.findings(element.getId()));
        if (element instanceof Flow flow && Flows.uses(session.study(), flow).anyMatch(Haulage::reaches)) {
            haulage(flow);
        }
        folds(element, left);
    }

    private void exchange(Exchange exchange) {
        String id = exchange.getId();
        EntryType type = Elements.type(exchange);
        var process = (UnitProcess) exchange.eContainer();
        form.link(
                "up",
                text("details.up", Fields.get(process, Field.NAME), type.label()),
                () -> session.select(List.of(process.getId())));
        usedElsewhere(form, id);
        Set<Field> left = EnumSet.copyOf(type.fields());
        boolean listed = left.remove(Field.FLOW_ID);
        take(id, left, Section.IDENTITY);
        take(id, left, Section.ACTIVITY);
        if (listed) {
            ImpactDetails.flow(form, id);
        }
        if (type == EntryType.STORAGE || type == EntryType.BIOMASS) {
            take(id, left, Section.BIOCARBON);
        }
        take(id, left, Section.BURDEN);
        if (type.isFossilFuel()) {
            take(id, left, Section.SUPPLY);
        }
        if (left.remove(Field.PROVIDER)
                && !type.isGas()
                && (type != EntryType.STORAGE || process.getOutputs().size() > 1)) {
            form.choice(
                    id + " " + Field.PROVIDER,
                    "provider",
                    text(
                            type == EntryType.STORAGE || type.isOutput()
                                    ? "details.of-product"
                                    : type.isAvoided()
                                            ? "details.displaced"
                                            : type.isWaste() ? "details.treatment" : "details.provider"),
                    () -> Outputs.choices(
                            session,
                            type == EntryType.STORAGE ? text("form.automatic") : text("details.no-provider"),
                            output -> Links.fits(exchange, output)),
                    () -> session.get(id, Field.PROVIDER),
                    value -> session.set(id, Field.PROVIDER, value));
        }
        form.remark("factor-used", Colours.MUTED, () -> factorUsed(id));
        findings(form, () -> session.findings(id));
        new FactorSuggestions(form, exchange, refresh);
        ImpactDetails.unassessed(form, id);
        if (type.isAvoided()) {
            form.link("take-share", text("details.take-share"), () -> {
                if (session.edit(text("details.take-share"), edits -> CoProducts.share(edits, id))) {
                    session.select(List.of(process.getId()));
                }
            });
        }
        if (left.remove(Field.CAUSAL_SHARES) && ProcessDetails.isCausal(process)) {
            shares(id, process);
        }
        FlowDetails.add(form, exchange);
        differences(form, id);
        if (exchange instanceof LineExchange line && type.takesHaulage()) {
            haulage(line);
        }
        folds(exchange, left);
        if (type.isLine()) {
            why(exchange);
        }
    }

    private void shares(String line, UnitProcess process) {
        form.heading(text("causal"));
        IntStream.range(0, process.getOutputs().size()).forEach(output -> {
            Text share = form.input(
                    line + " " + (output == 0 ? Field.CAUSAL_SHARES : "share " + output),
                    "causal-share-" + (output + 1),
                    Fields.get(process.getOutputs().get(output), Field.NAME),
                    false,
                    () -> CausalShares.at(session.get(line, Field.CAUSAL_SHARES), output),
                    typed -> session.edit(
                            text("causal.edit"), edits -> CoProducts.setShare(edits, line, output, typed)));
            Completion.attach(share, () -> FormulaHelp.of(session, line, Field.CAUSAL_SHARES));
        });
    }

    private void take(String id, Set<Field> left, Section section) {
        section.fields().stream().filter(left::remove).forEach(field -> form.field(id, field));
    }

    static void findings(Form form, Supplier<List<Finding>> findings) {
        for (Severity severity : Severity.values()) {
            form.remark(
                    Keys.of(severity),
                    Colours.of(severity),
                    () -> findings.get().stream()
                            .filter(finding -> finding.severity() == severity)
                            .map(finding -> FindingTexts.of(finding, Ui.locale()))
                            .collect(Collectors.joining("\n")));
        }
    }

    /** The fields of what is off look like any others, and an edit to them moves only the variants that use it. */
    static void usedElsewhere(Form form, String id) {
        form.remark("used-elsewhere", Colours.VARIANT, () -> {
            List<Message> users = form.session().variant().usersOf(id).stream()
                    .map(Message::of)
                    .toList();
            return users.isEmpty() ? "" : text("details.used-elsewhere", Message.list(users));
        });
    }

    /** What the shown variant changes in an element, with a link that reverts it. */
    static void differences(Form form, String id) {
        ShownVariant variant = form.session().variant();
        form.remark(
                "differences",
                Colours.VARIANT,
                () -> variant.differences(id).stream()
                        .limit(MOST_DIFFERENCES)
                        .map(variant::describe)
                        .collect(Collectors.joining("\n")));
        Link revert = form.link("revert", text("variant.revert"), () -> variant.revert(variant.differences(id)));
        form.onRefresh(() -> form.fit(revert, variant.touches(id)));
    }

    /** Names the library's entry, which matters most when the factor was left blank; or says why none is needed. */
    private String factorUsed(String id) {
        return session.result()
                .flatMap(result -> whyUncounted(result, id)
                        .or(() -> result.figures().lines().stream()
                                .filter(line -> line.line().id().equals(id)
                                        && !line.activity().isHaulage())
                                .flatMap(line -> line.factors().stream())
                                .filter(factor -> factor.category() != Category.ENTHALPY
                                        && factor.category() != Category.CONSTANT)
                                .findFirst()
                                .map(factor -> text(
                                        session.workspace().catalog().isBorrowed(factor, result.standard())
                                                ? "details.borrowed"
                                                : "details.factor",
                                        Completion.describe(session, factor)))))
                .orElse("");
    }

    private Optional<String> whyUncounted(Result result, String id) {
        return result.figures().lines().stream()
                .filter(line -> line.line().id().equals(id) && line.activity().part() == Activity.Part.OWN)
                .findFirst()
                .flatMap(line -> switch (line.status()) {
                    case OUTSIDE_METHOD ->
                        Optional.of(text(
                                line.isOtherFlow() || countsInShown(id)
                                        ? "details.other-flow"
                                        : "details.outside-method",
                                result.standard().designation()));
                    case OUTSIDE_BOUNDARY -> Optional.of(text("details.outside-boundary"));
                    default -> Optional.<String>empty();
                });
    }

    private boolean countsInShown(String id) {
        return session.indicator().result().stream()
                .flatMap(shown -> shown.figures().lines().stream())
                .anyMatch(line ->
                        line.line().id().equals(id) && line.activity().part() == Activity.Part.OWN && line.counted());
    }

    private void haulage(Element owner) {
        for (TransportLeg leg : Haulage.legs(owner)) {
            form.heading(text("details.leg", Haulage.legs(owner).indexOf(leg) + 1));
            Set<Field> left = EnumSet.copyOf(EntryType.LEG.fields());
            take(leg.getId(), left, Section.ACTIVITY);
            fold(
                    Fold.TRIP,
                    leg,
                    Stream.concat(Fold.TRIP.among(left).stream(), left.stream())
                            .distinct()
                            .toList());
            form.link("remove-leg", text("details.remove-leg"), () -> session.delete(List.of(leg.getId())));
        }
        form.link("add-leg", text(Haulage.legs(owner).isEmpty() ? "details.add-haulage" : "details.add-leg"), () -> {
            List<String> made = new ArrayList<>();
            session.editOf(owner.getId(), text("details.add-haulage"), edits -> made.add(edits.addLeg(owner.getId())));
            made.forEach(leg -> DetailsView.edit(leg, Field.DISTANCE));
        });
    }

    private void folds(Element element, Set<Field> left) {
        left.removeIf(field -> field.section() == Section.ADVICE || field.section() == Section.PLUGINS);
        new PluginForm(form, element.getId()).add();
        Arrays.stream(Fold.values()).forEach(fold -> fold(fold, element, fold.among(left)));
    }

    private void fold(Fold fold, Element element, List<Field> fields) {
        if (fields.isEmpty()) {
            return;
        }
        boolean open = folds.getOrDefault(fold, fold.opensByItself(element, fields));
        String title = (open ? "▲ " : "▼ ") + text("section." + Keys.of(fold));
        form.link(element.getId() + " section " + fold, "section-" + Keys.of(fold), title, () -> {
            folds.put(fold, !open);
            refresh.run();
        });
        if (!open) {
            return;
        }
        for (Field field : fields) {
            if (field == Field.MONTHLY) {
                IntStream.range(0, 12).forEach(month -> month(element.getId(), month));
            } else {
                form.field(element.getId(), field);
            }
        }
        String about = "section." + Keys.of(fold) + "-about";
        if (TEXT.has(about)) {
            form.remark("about", Colours.MUTED, () -> text(about));
        }
        if (fold == Fold.QUALITY && Fields.of(element).contains(Field.AMOUNT)) {
            EvidenceDetails.add(form, element);
        }
    }

    private void month(String id, int month) {
        form.input(
                id + " " + (month == 0 ? Field.MONTHLY : month),
                "month-" + (month + 1),
                Month.of(month + 1).getDisplayName(TextStyle.FULL_STANDALONE, Ui.locale()),
                false,
                () -> months(id).get(month),
                typed -> {
                    List<String> all = months(id);
                    all.set(month, typed.strip());
                    session.set(id, Field.MONTHLY, String.join("", all).isEmpty() ? "" : String.join(";", all));
                });
    }

    /** All twelve, the blank ones too. */
    private List<String> months(String id) {
        return Stream.concat(Typed.months(session.get(id, Field.MONTHLY)).stream(), Stream.generate(() -> ""))
                .limit(12)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void why(Element element) {
        form.heading(text("why"));
        form.remark("split", Colours.MUTED, () -> ProcessDetails.split(session, element));
        var why = new TraceText(form.body(), SWT.NONE, session, refresh);
        form.wide(why.control());
        form.onRefresh(() -> {
            if (!session.isStale()) {
                session.indicator()
                        .result()
                        .ifPresent(result -> why.element(result, element.getId(), Fields.get(element, Field.NAME)));
                form.fit(why.control(), session.result().isPresent());
            }
        });
    }
}
