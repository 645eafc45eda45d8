package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.quantity.Formula;

/** Keeps the waste and the stored carbon that came from {@link Offers} in step with the bills of materials. */
final class OfferedLines {
    private OfferedLines() {}

    /** The lines are set aside, and their amounts offered afresh. */
    static void follow(Draft draft, Catalog catalog, Progress progress) throws InputException {
        Map<Draft.Process, List<Entry>> whole = new HashMap<>();
        for (Draft.Process model : draft.all(ProcessRole.MODEL)) {
            List<Entry> lines = List.copyOf(model.lines);
            if (model.lines.removeIf(line -> material(line).isPresent())) {
                whole.put(model, lines);
            }
        }
        if (whole.isEmpty()) {
            return;
        }
        Map<String, List<Offer>> offers = new HashMap<>();
        new Calculator(catalog)
                .with(progress)
                .calculateProducts(
                        draft.build(),
                        Request.AS_STUDIED,
                        result -> new Offers(result, catalog, Locale.ENGLISH)
                                .offers()
                                .forEach(offer -> offers.computeIfAbsent(offer.process(), absent -> new ArrayList<>())
                                        .add(offer)));
        whole.forEach((model, lines) -> {
            List<Offer> open = offers.getOrDefault(model.entry.id(), new ArrayList<>());
            boolean weighed = open.stream().anyMatch(offer -> offer.chore() == Chore.STORED_CARBON);
            model.lines.clear();
            for (Entry line : lines) {
                Optional<String> material = material(line);
                (material.isEmpty() ? Optional.of(line) : renewed(line, material.get(), open, weighed))
                        .ifPresent(model.lines::add);
            }
        });
    }

    /**
     * Empty if nothing is left of the line. An offer serves one line.
     *
     * @param weighed whether all the model's wood has a mass. If not, what it stores is missing and not zero
     */
    private static Optional<Entry> renewed(Entry line, String material, List<Offer> open, boolean weighed) {
        Chore chore = line.type() == EntryType.STORAGE ? Chore.STORED_CARBON : Chore.LOSSES;
        Optional<Offer> offer = open.stream()
                .filter(each -> each.chore() == chore && each.material().equals(material))
                .findFirst();
        offer.ifPresent(open::remove);
        return offer.map(each -> line.with(Field.AMOUNT, each.fields().getOrDefault(Field.AMOUNT, "")))
                .or(() -> chore == Chore.STORED_CARBON && !weighed
                        ? Optional.of(line.with(Field.AMOUNT, ""))
                        : Optional.empty());
    }

    /** What a line was offered for. One with another name, unit or origin, or with a formula, has become the user's own. */
    private static Optional<String> material(Entry line) {
        boolean offered = (line.type() == EntryType.STORAGE || line.type() == EntryType.WASTE)
                && line.get(Field.ORIGIN).equals("calculated")
                && line.get(Field.UNIT).equals("kg")
                && !(line.has(Field.AMOUNT) && Double.isNaN(Formula.plainNumber(line.get(Field.AMOUNT))));
        String key = line.type() == EntryType.STORAGE ? "line.stored" : "line.loss";
        String name = line.name();
        return Stream.of(Locale.CHINESE, Locale.ENGLISH)
                .filter(language -> offered)
                .map(language -> FactoryMessages.TEXT.get(key, "|").in(language).split("\\|", -1))
                .filter(around -> name.length() > around[0].length() + around[1].length()
                        && name.startsWith(around[0])
                        && name.endsWith(around[1]))
                .map(around -> name.substring(around[0].length(), name.length() - around[1].length()))
                .findFirst();
    }
}
