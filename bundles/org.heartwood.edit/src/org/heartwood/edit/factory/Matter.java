package org.heartwood.edit.factory;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.display.FindingTexts;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Names;

/**
 * One finding or offer of one product. It holds its words as text, since a finding may keep its whole calculation in memory.
 *
 * @param element the id of what it is about, or ""
 * @param subject the same for all matters that one remedy settles
 * @param kilograms of the goods in one declared unit; 0 if they are unknown or none
 */
public record Matter(
        Group group,
        Severity severity,
        boolean fault,
        String element,
        @Nullable Field field,
        String subject,
        String name,
        String text,
        double kilograms) {

    /** Matters of one group are listed as one. Only those with no chore of their own are told apart by more than the chore. */
    public record Group(Chore chore, List<Object> traits) {
        static Group of(Chore chore) {
            return new Group(chore, List.of());
        }
    }

    /** The findings of a result, and its certificates that have no document or no factor. */
    static List<Matter> of(Result result, Locale locale) {
        Map<String, Entry> entries = new HashMap<>();
        result.inventory().entries().forEach(entry -> entries.put(entry.id(), entry));
        Set<String> ofSharing = result.inventory().processes().stream()
                .filter(process -> process.is(ProcessRole.PLANT))
                .flatMap(process -> Stream.concat(Stream.of(process.entry()), process.outputs().stream()))
                .map(Entry::id)
                .collect(Collectors.toSet());
        Map<String, Double> masses = new HashMap<>();
        result.figures().lines().stream()
                .filter(line -> line.mass().bought() > 0
                        && line.activity().isOwn(line.line().type())
                        && line.line().type().isMaterial())
                .forEach(line -> masses.merge(line.line().id(), line.mass().bought(), Double::sum));
        List<Matter> matters = new ArrayList<>();
        for (Finding finding : result.findings()) {
            String id = finding.place().element();
            Entry entry = entries.getOrDefault(id, result.inventory().study());
            Chore chore = Chore.of(finding, entry, ofSharing.contains(id));
            matters.add(of(finding, chore, entry, result, masses.getOrDefault(id, 0.0), locale));
        }
        result.inventory()
                .entries()
                .filter(Chore::lacksDocument)
                .forEach(line -> matters.add(
                        ofCertificate(line, Chore.NO_DOCUMENT, Field.SOURCE, "matter.no-document", locale)));
        Set<String> faulty = matters.stream()
                .filter(matter -> matter.chore() == Chore.NO_FACTOR)
                .map(Matter::element)
                .collect(Collectors.toSet());
        result.figures().lines().stream()
                .filter(figure ->
                        figure.status() != Status.OUTSIDE_BOUNDARY && figure.status() != Status.OUTSIDE_METHOD)
                .map(LineResult::line)
                .filter(line -> line.has(Field.CERTIFICATE) && !line.has(Field.FACTOR) && !faulty.contains(line.id()))
                .distinct()
                .forEach(line -> matters.add(
                        ofCertificate(line, Chore.GREEN_POWER, Field.FACTOR, "matter.green-power", locale)));
        if (matters.stream().anyMatch(matter -> matter.chore() == Chore.NO_BILL)) {
            // Until the bill has come, the sources and masses that it will bring are not missing in their own right.
            matters.removeIf(matter -> matter.chore() == Chore.SOURCES || matter.chore() == Chore.MASS_SUM);
        }
        return matters;
    }

    private static Matter ofCertificate(Entry line, Chore chore, Field field, String key, Locale locale) {
        return new Matter(
                Group.of(chore),
                Severity.WARNING,
                false,
                line.id(),
                field,
                line.id(),
                line.get(Field.CERTIFICATE),
                FactoryMessages.TEXT.get(key).in(locale),
                0);
    }

    private static Matter of(
            Finding finding, Chore chore, Entry entry, Result result, double kilograms, Locale locale) {
        Field field = finding.place().field();
        String key = field == null ? "" : field.key();
        boolean ofModel = chore == Chore.NO_BILL || chore == Chore.NO_OUTPUT;
        String text = ofModel
                ? FactoryMessages.TEXT
                        .get(chore == Chore.NO_BILL ? "matter.no-bill" : "matter.no-output")
                        .in(locale)
                : finding.clause().isEmpty()
                        ? FindingTexts.of(finding, locale)
                        : FactoryMessages.TEXT
                                .get("matter.clause", FindingTexts.of(finding, locale), finding.clause())
                                .in(locale);
        List<Object> traits = switch (chore) {
            case OTHER -> List.of(finding.cause(), key, finding.clause(), finding.severity(), entry.type());
            case BLANK -> List.of(key);
            default -> List.of();
        };
        String subject = switch (chore) {
            case OTHER, NOTE, SOURCES, STUDY_FIELDS -> entry.id() + " " + text;
            case CLAIM, PERIOD, STORAGE -> entry.id() + " " + key;
            case NO_RECORD, ZERO, FACTOR_ORIGIN, DOUBLE_COUNT -> material(entry) + " " + key;
            default -> chore.isOfMaterial() ? material(entry) : entry.id();
        };
        return new Matter(
                new Group(chore, traits),
                finding.severity(),
                finding.fault(),
                finding.place().element(),
                field,
                subject,
                ofModel ? ProductName.of(result).full() : name(entry, chore),
                text,
                chore.isOfMaterial() ? kilograms : 0);
    }

    private static String name(Entry entry, Chore chore) {
        return entry.type() == EntryType.STUDY
                ? ""
                : entry.get(chore == Chore.NO_DOCUMENT ? Field.CERTIFICATE : Field.NAME);
    }

    private static String material(Entry entry) {
        return Names.key(entry.has(Field.CODE) ? entry.get(Field.CODE) : entry.name());
    }

    /** The first sentence of its text, which is as much as a row of a list holds. */
    public String gist() {
        return firstSentence(text);
    }

    /** A finding says first what is wrong, and then what to do. */
    private static String firstSentence(String text) {
        BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ROOT);
        sentences.setText(text);
        return text.isEmpty() ? text : text.substring(0, sentences.next()).strip();
    }

    public Chore chore() {
        return group.chore;
    }
}
