package org.heartwood.edit;

import static org.heartwood.edit.Refusal.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.TransportExchange;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Haulage;

/**
 * What can be typed in a row of the inventory table, as text in the user's language: its process, its type, or any field.
 *
 * @param declared the plug-in's field, if it is one. {@code field} is then its holder
 */
public record Cell(String key, Optional<Field> field, Optional<PluginField> declared) {
    public static final Cell PROCESS = new Cell("process", Optional.empty(), Optional.empty());
    public static final Cell TYPE = new Cell("type", Optional.empty(), Optional.empty());
    public static final Cell NAME = of(Field.NAME);
    public static final Cell AMOUNT = of(Field.AMOUNT);
    public static final Cell UNIT = of(Field.UNIT);
    public static final Cell FACTOR = of(Field.FACTOR);
    public static final Cell PROVIDER = of(Field.PROVIDER);
    public static final Cell SUPPLIER = of(Field.SUPPLIER);
    public static final Cell DISTANCE = of(Field.DISTANCE);
    public static final Cell VEHICLE = of(Field.VEHICLE);
    public static final Cell STAGE = of(Field.STAGE);

    private static final List<EntryType> ROW_TYPES = Arrays.stream(EntryType.values())
            .filter(type -> type.isOutput() || type.isLine())
            .toList();

    /** With every field that an output, a line or a leg has, section by section. */
    public static final List<Cell> ALL = Stream.concat(
                    Stream.of(PROCESS, TYPE),
                    Arrays.stream(Section.values())
                            .filter(Section::isInventory)
                            .flatMap(section -> section.fields().stream())
                            .filter(field -> Stream.concat(ROW_TYPES.stream(), Stream.of(EntryType.LEG))
                                    .anyMatch(type -> type.fields().contains(field)))
                            .map(Cell::of))
            .toList();

    public static Cell of(Field field) {
        return new Cell(field.key(), Optional.of(field), Optional.empty());
    }

    /** Of those plug-ins' fields that a row can have. A process's is in each of its rows. */
    public static List<Cell> of(List<PluginField> fields) {
        return fields.stream()
                .filter(field -> !field.types().contains(EntryType.STUDY))
                .map(field -> new Cell(field.key(), Optional.of(field.holder()), Optional.of(field)))
                .toList();
    }

    /** The element that has the value of a plug-in's field for a row. */
    public static Element owner(Exchange row, PluginField field) {
        return field.types().contains(EntryType.PROCESS) ? (UnitProcess) row.eContainer() : row;
    }

    public Message heading() {
        return declared.map(PluginField::heading)
                .or(() -> field.map(Field::heading))
                .orElseGet(() -> equals(PROCESS) ? EntryType.PROCESS.label() : TEXT.get("type"));
    }

    /** The keywords that it is limited to; none if it is free. */
    public List<Message> choices() {
        if (declared.isPresent()) {
            return List.copyOf(declared.get().choices().values());
        }
        if (equals(TYPE)) {
            return ROW_TYPES.stream()
                    .filter(EntryType::isLine)
                    .map(EntryType::label)
                    .toList();
        }
        return field.map(own -> own.isFlag()
                        ? List.of(TEXT.get("flag.yes"), TEXT.get("flag.no"))
                        : own.choices().stream().map(own::choiceLabel).toList())
                .orElse(List.of());
    }

    public boolean appliesTo(Exchange row) {
        EntryType type = Elements.type(row);
        if (declared.isPresent()) {
            return declared.get().types().contains(Elements.type(owner(row, declared.get())));
        }
        if (field.isEmpty()) {
            return equals(PROCESS) || type.isLine();
        }
        return equals(STAGE) || type.fields().contains(field.get()) || isOfLeg(row) && type != EntryType.TRANSPORT;
    }

    /** Why nothing can be typed in a row that it does not apply to. */
    public Message refusal(Exchange row) {
        return TEXT.get("no-field", heading(), Elements.type(row).label());
    }

    /** Whether the value is that of the row's first leg of haulage. */
    public boolean isOfLeg(Exchange row) {
        EntryType type = Elements.type(row);
        return field.isPresent()
                && type.takesHaulage()
                && !type.fields().contains(field.get())
                && EntryType.LEG.fields().contains(field.get());
    }

    /** What the cell is edited as. Setting it to that changes nothing. */
    public String get(Exchange row, Locale locale) {
        if (field.isEmpty()) {
            return equals(PROCESS)
                    ? Fields.get((UnitProcess) row.eContainer(), Field.NAME)
                    : Elements.type(row).label().in(locale);
        }
        Field own = field.get();
        if (declared.isPresent()) {
            PluginField plugins = declared.get();
            return plugins.shown(plugins.textIn(Fields.get(owner(row, plugins), own)))
                    .in(locale);
        }
        String stored = stored(row, own);
        if (stored.isEmpty()) {
            return "";
        }
        if (own == Field.PROVIDER) {
            return provider(row).map(Cell::providerName).orElse("");
        }
        if (own.isFlag()) {
            return TEXT.get("flag.yes").in(locale);
        }
        return own.choices().contains(stored) ? own.choiceLabel(stored).in(locale) : stored;
    }

    private String stored(Exchange row, Field own) {
        if (own == Field.STAGE && !(row instanceof LineExchange)) {
            return Fields.get((UnitProcess) row.eContainer(), own);
        }
        if (isOfLeg(row)) {
            List<TransportLeg> legs = Haulage.legs(row);
            return legs.isEmpty() || row instanceof TransportExchange ? "" : Fields.get(legs.get(0), own);
        }
        return Fields.get(row, own);
    }

    private static Optional<OutputExchange> provider(Exchange row) {
        return Optional.ofNullable(
                row instanceof LineExchange line
                        ? line.getProvider()
                        : row instanceof DownstreamExchange base ? base.getProvider() : null);
    }

    /** Its process, and its own name too if the process has several outputs. */
    static String providerName(OutputExchange output) {
        var process = (UnitProcess) output.eContainer();
        String name = Fields.get(process, Field.NAME);
        return process.getOutputs().size() == 1 ? name : name + " › " + Fields.get(output, Field.NAME);
    }

    public void set(Edits edits, String id, String typed) throws Refusal {
        var row = (Exchange) edits.element(id);
        String text = typed.strip();
        if (text.isEmpty() && !appliesTo(row) && declared.isEmpty() || text.equals(get(row, Locale.ENGLISH))) {
            return;
        }
        if (declared.isPresent()) {
            edits.set(owner(row, declared.get()).getId(), declared.get(), text);
        } else if (equals(PROCESS)) {
            Optional<UnitProcess> named = process(edits, text);
            if (named.isPresent() && row instanceof LineExchange) {
                edits.moveLine(id, named.get().getId());
            } else if (!text.isEmpty()) {
                edits.set(edits.process(id).getId(), Field.NAME, text);
            }
        } else if (equals(TYPE)) {
            edits.retype(id, type(text));
        } else if (isOfLeg(row)) {
            edits.setHaulage(id, field.orElseThrow(), text);
        } else {
            String target = equals(STAGE) && !(row instanceof LineExchange)
                    ? edits.process(id).getId()
                    : id;
            edits.set(target, field.orElseThrow(), text.isEmpty() ? "" : toStore(edits, row, text));
        }
    }

    private String toStore(Edits edits, Exchange row, String text) throws Refusal {
        Field own = field.orElseThrow();
        if (own == Field.PROVIDER) {
            return edits.study.getSystem().getProcesses().stream()
                    .flatMap(process -> process.getOutputs().stream())
                    .filter(output -> Links.fits(row, output)
                            && Names.key(providerName(output)).equals(Names.key(text)))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("no-provider", text))
                    .getId();
        }
        if (own.isFlag()) {
            return keyword(text, List.of(true, false), String::valueOf, set -> TEXT.get(set ? "flag.yes" : "flag.no"))
                    ? Field.YES
                    : "";
        }
        return own.choices().isEmpty() ? text : keyword(text, own.choices(), choice -> choice, own::choiceLabel);
    }

    static Optional<UnitProcess> process(Edits edits, String name) {
        String key = Names.key(name);
        return edits.study.getSystem().getProcesses().stream()
                .filter(process -> Names.key(Fields.get(process, Field.NAME)).equals(key))
                .findFirst();
    }

    static EntryType type(String text) throws Refusal {
        return keyword(text, ROW_TYPES, EntryType::key, EntryType::label);
    }

    private static <T> T keyword(String text, List<T> choices, Function<T, String> key, Function<T, Message> label)
            throws Refusal {
        for (T choice : choices) {
            if (Stream.of(
                            key.apply(choice),
                            label.apply(choice).in(Locale.ENGLISH),
                            label.apply(choice).in(Locale.CHINESE))
                    .map(Names::key)
                    .anyMatch(Names.key(text)::equals)) {
                return choice;
            }
        }
        throw new Refusal("keyword", text, choices.stream().map(label).toList());
    }
}
