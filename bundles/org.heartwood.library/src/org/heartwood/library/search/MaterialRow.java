package org.heartwood.library.search;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;

/**
 * Reads a material's name, material column and specification. In Chinese and in English the last noun of a name says what the thing is.
 * The material column says what it is made of; failing that the name does, and then the specification.
 */
final class MaterialRow {
    /** Where a name's remarks begin. */
    static final Pattern REMARK = Pattern.compile("[(\\[【,;|]|\\s(for|with)\\s");

    /** Sizes, counts and model numbers, whose figures and letters would pass for grades. */
    private static final Pattern SIZE = Pattern.compile("[\\d.]+(\\s*[*x×]\\s*[\\d.]+)+|\\d\\s*pcs?\\b");

    /** What parts the materials of a blend, the first of which is usually the main one. */
    private static final Pattern COMPONENTS = Pattern.compile("[+/、%,]");

    /** Work done on a part. The part's name may follow, but its material is on another row. */
    private static final Pattern PROCESSING =
            Pattern.compile("^(委外加工|外协加工|outsourced processing)\\s*:|加工费|processing (fee|charge)");

    private static final Pattern MODEL = Pattern.compile("[a-z]+-\\d+");

    /** A width, a denier or a thread count, which only cloth has. */
    private static final Pattern CLOTH = Pattern.compile("幅宽|门幅|\\b\\d{3,4}[dt]\\b");

    /** After one of these, a material's name is only a look: 胡桃木色, oak effect. */
    private static final Set<String> LOOK = Set.of("色", "纹", "effect", "finish", "colour", "look");

    private final Thesaurus thesaurus;
    private final Phrase name;
    private final Phrase remark;
    private final Phrase column;
    private final Optional<Subject> stated;
    private final Phrase specification;
    private final boolean byMass;
    private final boolean isCloth;
    private final boolean isProcessing;

    /** @param byMass whether the row is bought by mass, as stock is and parts are not */
    MaterialRow(Thesaurus thesaurus, String name, String material, String specification, boolean byMass) {
        this.thesaurus = thesaurus;
        this.byMass = byMass;
        isProcessing = isProcessing(name);
        isCloth = CLOTH.matcher(Words.folded(specification)).find();
        String[] parts = REMARK.split(Words.folded(name).replaceFirst("^\\s*[(\\[【]([^)\\]】]*).(.*)", "$2($1"), 2);
        Phrase whole = phrase(parts[0]);
        this.name = whole.keeping(
                mention -> mention.start() == 0 || !whole.isNumber(mention) && !isFilling(whole, mention));
        remark = phrase(parts.length > 1 ? parts[1] : "").withoutNumbers();
        // A name such as PA6+GF30 is its own material column.
        String blend = material.isBlank() && parts[0].contains("+") ? parts[0] : Words.folded(material);
        column = column(blend);
        stated = COMPONENTS
                .splitAsStream(blend)
                .flatMap(component -> named(column(component)).stream())
                .findFirst();
        this.specification = phrase(MODEL.matcher(Words.folded(specification)).replaceAll(" "))
                .withoutNumbers();
    }

    private Phrase phrase(String text) {
        Phrase all = thesaurus.phrase(
                Words.of(SIZE.matcher(text).replaceAll(" ")), category -> category == Category.MATERIAL);
        return all.keeping(mention -> mention.end() == all.words().size() || !isMisread(all, mention));
    }

    /** In a material column, one character of an unknown word is no material: 灰铜卡 is a board. */
    private Phrase column(String text) {
        Phrase all = phrase(text);
        return all.keeping(mention -> !all.isOneCharacter(mention)
                || mention.end() == all.words().size()
                || all.isNamed(mention.end())
                || !Words.isChinese(all.words().get(mention.end())));
    }

    /** One character names a thing only at the end of a word: 胶 is glue, and 胶圈 is not. */
    private static boolean isMisread(Phrase phrase, Phrase.Mention mention) {
        String next = phrase.words().get(mention.end());

        return LOOK.contains(next) && !phrase.isNamed(mention.end())
                || phrase.isOneCharacter(mention)
                        && Words.isChinese(next)
                        && mention.subject().kind() != Subject.Kind.MATERIAL;
    }

    /** At the end of a name, as in 靠背棉, 棉 is some foam or wadding and seldom cotton. */
    private static boolean isFilling(Phrase name, Phrase.Mention mention) {
        return mention.subject().id().equals("cotton")
                && name.isOneCharacter(mention)
                && mention.end() == name.words().size();
    }

    static boolean isProcessing(String name) {
        return PROCESSING.matcher(Words.folded(name)).find();
    }

    /** Whether the name is nothing but words of the trade, as "cold-rolled steel sheet" is and "steel seat pan" is not. */
    boolean isPlainName() {
        return name.isKnownFrom(0);
    }

    /** Whether a remark names a material that the subject is not, as in "steel, stainless". */
    boolean remarksOtherThan(Subject subject) {
        return remark.subjects()
                .anyMatch(other -> (other.kind() == Subject.Kind.MATERIAL || other.isThing()) && !subject.isA(other));
    }

    Optional<Reading> read() {
        Predicate<Subject> isService = subject -> subject.kind() == Subject.Kind.SERVICE;
        return name.last(isService)
                .filter(service -> service.end() == name.words().size() && (service.start() == 0 || stated.isEmpty()))
                .map(service -> new Reading(service.subject()))
                .or(() -> isProcessing ? Optional.empty() : readGoods())
                .or(() -> mentioned().filter(isService).findFirst().map(Reading::new));
    }

    private Optional<Reading> readGoods() {
        Optional<Subject> head = head();
        Optional<Subject> material = material(head);
        if (isCloth && head.filter(Subject::isThing).isEmpty()) {
            Optional<Subject> cloth = material.flatMap(made -> thesaurus.combined(thesaurus.subject("fabric"), made));
            if (cloth.isPresent()) {
                return cloth.map(Reading::new);
            }
        }
        if (head.isEmpty()) {
            return material.map(made -> reading(made, false, Optional.empty()));
        }
        Subject thing = head.get();
        if (material.isEmpty()) {
            return thing.isBareShape()
                    ? Optional.empty()
                    : Optional.of(reading(
                            thing,
                            false,
                            thing.parent()
                                    .filter(usual -> thing.kind() == Subject.Kind.SHAPE
                                            && !usual.making().isEmpty())));
        }
        Subject made = material.get();
        Optional<Subject> exact = thesaurus.exactlyCombined(thing, made);
        if (exact.isEmpty()
                && made.kind() == Subject.Kind.ARTICLE
                && !thing.isA(made)
                && (thing.kind() == Subject.Kind.SHAPE || column.subjects().anyMatch(made::equals))) {
            return Optional.of(reading(made, false, Optional.empty()));
        }
        // A part's own combination comes last, after "recycled" and the like have had their turn.
        Optional<Subject> both = thing.id().equals(Subject.PART) ? Optional.empty() : thesaurus.combined(thing, made);
        if (both.isPresent()) {
            return Optional.of(reading(both.get(), false, Optional.empty()));
        }
        return Optional.of(
                thing.kind() == Subject.Kind.ARTICLE || isUsualMaterial(thing, made)
                        ? reading(thing, false, Optional.empty())
                        : reading(made, !thing.id().equals(Subject.STOCK), Optional.empty()));
    }

    /** The thing that the name ends with. A foam pad is foam, but a motor bracket of steel is no motor. */
    private Optional<Subject> head() {
        Optional<Subject> shape = name.last(Subject::isBareShape).map(Phrase.Mention::subject);
        Optional<Phrase.Mention> last = name.last(Subject::isThing);
        if (last.isEmpty()) {
            return shape;
        }
        Subject thing = last.get().subject();
        boolean ends = name.keeping(mention -> mention.subject().kind() == Subject.Kind.QUALIFIER)
                .isKnownFrom(last.get().end());
        boolean agrees = stated.map(made -> fits(thing, made)).orElse(true);
        return ends || agrees ? Optional.of(thing) : shape;
    }

    private boolean fits(Subject thing, Subject made) {
        return thing.isKinOf(made)
                || isUsualMaterial(thing, made)
                || thing.proxies().contains(made.id())
                || thesaurus.combined(thing, made).isPresent();
    }

    private static boolean isUsualMaterial(Subject thing, Subject made) {
        return thing.parent().filter(made::isKinOf).isPresent();
    }

    /** A cell's first thing, as in 杨木胶合板, or else its first material. */
    private static Optional<Subject> named(Phrase cell) {
        return cell.subjects()
                .filter(Subject::isThing)
                .findFirst()
                .or(() -> cell.subjects()
                        .filter(subject -> subject.kind() == Subject.Kind.MATERIAL)
                        .findFirst());
    }

    private Optional<Subject> material(Optional<Subject> head) {
        // A glass hinge is for glass, not of it.
        boolean hardware = head.filter(thing -> thing.isThing() && thing.isA(thesaurus.subject("metal")))
                .isPresent();
        Phrase before = name.keeping(mention -> !head.equals(Optional.of(mention.subject()))
                && !(hardware && mention.subject().making().isEmpty()));
        return stated.or(() -> before.last(subject -> subject.kind() == Subject.Kind.MATERIAL
                                || subject.isThing() && !isPurpose(subject, head))
                        .map(Phrase.Mention::subject))
                .or(() -> named(remark))
                .or(() -> named(specification))
                .map(found -> mentioned()
                        .filter(other -> !head.equals(Optional.of(other)))
                        .reduce(found, MaterialRow::narrower));
    }

    /** In "pallet film" the first shape says what the second is for. */
    private boolean isPurpose(Subject earlier, Optional<Subject> head) {
        return earlier.kind() == Subject.Kind.SHAPE
                && head.filter(thing -> thing.isThing()
                                && thesaurus.combined(thing, earlier).isEmpty())
                        .isPresent();
    }

    static Subject narrower(Subject known, Subject other) {
        return other.isA(known) ? other : known;
    }

    private Stream<Subject> mentioned() {
        return Stream.of(column, name, remark, specification).flatMap(Phrase::subjects);
    }

    private Reading reading(Subject first, boolean shaped, Optional<Subject> assumed) {
        // The material column's shape is what a part is cut from, as in 钢板.
        Subject subject = column.subjects()
                .filter(shape -> shape.isBareShape()
                        && !shape.id().equals(Subject.PART)
                        && first.kind() == Subject.Kind.MATERIAL)
                .flatMap(shape -> thesaurus.combined(shape, first).stream())
                .findFirst()
                .orElse(first);
        if (subject.kind() == Subject.Kind.ARTICLE) {
            subject = mentioned().reduce(subject, MaterialRow::narrower);
        }
        Set<Subject> used = new HashSet<>();
        // Beside a material column, the specification's materials are backings and coatings.
        List<Subject> candidates = stated.isEmpty()
                ? mentioned().toList()
                : Stream.concat(
                                Stream.of(column, name).flatMap(Phrase::subjects),
                                mentioned().filter(other -> other.kind() == Subject.Kind.QUALIFIER))
                        .toList();
        for (Subject other : candidates.stream()
                .filter(each -> !each.isThing() || column.subjects().anyMatch(each::equals))
                .toList()) {
            Optional<Subject> both = thesaurus.combined(subject, other);
            if (both.isPresent() && !first.isA(other)) {
                used.add(other);
                subject = both.get();
            }
        }
        boolean part =
                !isPlainName() || name.subjects().anyMatch(shape -> shape.id().equals(Subject.PART));
        boolean worked = !subject.making().isEmpty() && (shaped || !byMass && part);
        Optional<Subject> formed = worked && used.isEmpty()
                ? thesaurus.combined(thesaurus.subject(Subject.PART), subject)
                : Optional.empty();
        Subject found = formed.orElse(subject);
        return new Reading(
                found, worked && formed.isEmpty(), assumed.filter(usual -> found.equals(first)), others(found, used));
    }

    /** The further materials of a column such as PA6+GF30. An article's column lists its ingredients, which its factor covers. */
    private List<Subject> others(Subject found, Set<Subject> used) {
        List<Subject> listed = column.subjects()
                .filter(subject -> subject.isThing() || subject.kind() == Subject.Kind.MATERIAL)
                .toList();
        return listed.stream()
                .filter(other -> found.kind() != Subject.Kind.ARTICLE || other.isThing())
                .filter(other -> !used.contains(other)
                        && !found.isKinOf(other)
                        && stated.filter(first -> fits(first, other)).isEmpty())
                .distinct()
                .toList();
    }
}
