package org.heartwood.edit.session;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.study.VariantEntry.Difference;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.Edits;
import org.heartwood.edit.History;
import org.heartwood.edit.Variants;
import org.heartwood.model.Element;
import org.heartwood.model.TransportLeg;
import org.heartwood.store.Fields;

/** The variant that a session shows and edits, and what in it differs from the base. */
public final class ShownVariant {
    private final Session session;
    private final History history;
    private Optional<VariantEntry> entry = Optional.empty();

    /** The changed elements, with the lines and processes that they are in. */
    private final Set<String> touched = new HashSet<>();

    ShownVariant(Session session, History history) {
        this.session = session;
        this.history = history;
    }

    void follow(Inventory snapshot) {
        entry = snapshot.variants().stream()
                .filter(variant -> variant.id().equals(history.shown()))
                .findFirst();
        touched.clear();
        for (Difference difference : differences()) {
            session.element(difference.target()).ifPresent(element -> {
                for (EObject part = element; part != null; part = part.eContainer()) {
                    if (part instanceof Element each) {
                        touched.add(each.getId());
                    }
                }
            });
        }
    }

    /** "" for the base, as is its name. */
    public String id() {
        return history.shown();
    }

    public String name() {
        return entry.map(VariantEntry::name).orElse("");
    }

    public void show(String id) {
        if (!id.equals(id())) {
            history.show(id);
            session.edited();
        }
    }

    /** The study with the values that are shown. */
    public Inventory inventory() {
        return entry.isPresent() ? session.snapshot().in(entry.get()) : session.snapshot();
    }

    public List<Difference> differences() {
        return entry.map(VariantEntry::differences).orElse(List.of());
    }

    /** Those of an element and of its parts. */
    public List<Difference> differences(String id) {
        return !touches(id)
                ? List.of()
                : differences().stream()
                        .filter(each -> session.element(each.target())
                                .filter(target -> session.element(id)
                                        .filter(whole -> EcoreUtil.isAncestor(whole, target))
                                        .isPresent())
                                .isPresent())
                        .toList();
    }

    /** For a line or a process that is off in what is shown, the variants that switch it on. */
    public List<String> usersOf(String id) {
        List<String> off = Stream.concat(
                        Stream.of(id), session.element(id).flatMap(Edits::owner).map(Element::getId).stream())
                .filter(each -> !session.get(each, Field.OFF).isEmpty())
                .toList();
        return session.snapshot().variants().stream()
                .filter(variant -> !off.isEmpty()
                        && off.stream()
                                .allMatch(target -> variant.differences().stream()
                                        .anyMatch(each -> each.target().equals(target)
                                                && each.field() == Field.OFF
                                                && each.value().isEmpty())))
                .map(VariantEntry::name)
                .toList();
    }

    public boolean touches(String id) {
        return touched.contains(id);
    }

    public boolean differs(String id, Field field) {
        return touches(id)
                && differences().stream().anyMatch(each -> each.target().equals(id) && each.field() == field);
    }

    public boolean differs(String id, PluginField field) {
        return differs(id, field.holder())
                && !session.get(id, field).equals(field.textIn(history.inBase(id, field.holder())));
    }

    /** The element, the field, and both values. */
    public String describe(Difference difference) {
        String id = difference.target();
        String name = session.element(id)
                .map(element -> element instanceof TransportLeg ? (Element) element.eContainer() : element)
                .map(element -> Fields.get(element, Field.NAME))
                .orElse("");
        Field field = difference.field();
        if (field.section() == Section.PLUGINS) {
            return PluginTexts.of(session.workspace().catalog().fields(), field, difference.value()).entrySet().stream()
                    .map(change -> session.workspace()
                            .text(
                                    "variant.change",
                                    name,
                                    change.getKey().heading(),
                                    value(change.getKey(), change.getKey().textIn(history.inBase(id, field))),
                                    value(change.getKey(), change.getValue())))
                    .collect(Collectors.joining("\n"));
        }
        return field == Field.OFF
                ? session.workspace().text(difference.value().isEmpty() ? "variant.on" : "variant.off", name)
                : session.workspace()
                        .text(
                                "variant.change",
                                name,
                                field.label(),
                                value(field, history.inBase(id, field)),
                                value(field, difference.value()));
    }

    private String value(PluginField field, String stored) {
        return stored.isEmpty() ? session.workspace().text("variant.blank") : inWords(field.shown(stored));
    }

    private String value(Field field, String stored) {
        if (stored.isEmpty()) {
            return session.workspace().text(field == Field.STAGES_LEFT_OUT ? "variant.none" : "variant.blank");
        }
        return switch (field) {
            case PROVIDER, PRODUCT -> session.get(stored, Field.NAME);
            case UNIT -> inWords(UnitNames.of(stored));
            case FACTOR, VEHICLE, SUPPLY_FACTOR, CARBON_FRACTION -> entryName(stored);
            case CUT_OFF -> session.workspace().text("variant.yes");
            case RECYCLING_METHOD ->
                RecyclingMethod.named(stored)
                        .map(method -> inWords(method.label()))
                        .orElse(stored);
            case STAGES_LEFT_OUT ->
                inWords(Message.list(Arrays.stream(stored.split(" "))
                        .map(Field.STAGE::choiceLabel)
                        .toList()));
            default ->
                field.choices().isEmpty() && field != Field.ALLOCATION ? stored : inWords(field.choiceLabel(stored));
        };
    }

    /** The name of the library's entry that was pinned for it, if one was. */
    private String entryName(String stored) {
        String key = Names.key(stored);
        return Stream.concat(
                        session.snapshot().pins().stream(),
                        session.result().stream().flatMap(result -> result.pins().stream()))
                .filter(pin -> pin.lookup().asked().equals(key))
                .findFirst()
                .map(pin -> inWords(pin.factor().name()))
                .orElse(stored);
    }

    private String inWords(Message message) {
        return message.in(session.workspace().locale());
    }

    public void revert(List<Difference> reverted) {
        String variant = id();
        session.editBase(session.workspace().text("variant.revert"), edits -> {
            for (Difference each : reverted) {
                // An earlier one may have taken this element with it.
                if (session.element(each.target()).isPresent()) {
                    Variants.revert(edits, variant, each);
                }
            }
        });
    }
}
