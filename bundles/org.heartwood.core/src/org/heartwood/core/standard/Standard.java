package org.heartwood.core.standard;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.CollectionForm.Usual;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/**
 * A footprint standard, contributed through {@code org.heartwood.core.standards}. The shared formulas are the core's; a
 * standard classifies each activity, may evaluate it in its own way, and reviews the figures. It keeps no state.
 */
public interface Standard {
    String id();

    /**
     * Its wording, under the keys {@code designation} and {@code title}, and optionally {@code full-title}, {@code stage.KEY},
     * {@code term.SYMBOL} and {@code erratum.CODE}. Its report takes a field's label from {@code report.field.KEY}, if there is one.
     */
    Messages messages();

    Scope scope();

    CutOffRule cutOff();

    StorageRule storage();

    /** Whether fossil, biogenic, land-use and aircraft emissions are stated apart, with the balance of biogenic carbon. */
    default boolean statesOrigins() {
        return false;
    }

    /** Whether it is not confined to a kind of product. Such a standard is proposed for a new study. */
    default boolean isGeneral() {
        return false;
    }

    /** The checks that it files under a clause as good practice, though that clause does not ask for them. */
    default Set<String> advisedRules() {
        return Set.of();
    }

    /** Its number or short name. */
    default Message designation() {
        return messages().get("designation");
    }

    default Message title() {
        return messages().get("title");
    }

    /** The day of its publication, if its text gives one. No report that cites it can be older. */
    default Optional<LocalDate> published() {
        return Optional.empty();
    }

    /** As its cover prints it. */
    default Message fullTitle() {
        return messages().has("full-title") ? messages().get("full-title") : title();
    }

    default Message stageName(Stage stage) {
        return messages().has("stage." + stage.key()) ? messages().get("stage." + stage.key()) : stage.label();
    }

    /** The production steps that its text lists, in order, for a new study to start from. They are under {@code steps}, between semicolons. */
    default List<Message> processSteps() {
        Message steps = messages().has("steps") ? messages().get("steps") : Stage.PRODUCTION.label();
        return IntStream.range(0, steps.in(Locale.ENGLISH).split(";").length)
                .<Message>mapToObj(i -> locale -> steps.in(locale).split(";")[i])
                .toList();
    }

    /** The id of the library that holds its own tables. It need not exist. */
    default String library() {
        return id();
    }

    /** The libraries to ask first for GWPs, steam tables and wastewater constants; any other is asked after them. */
    List<String> referenceLibraries();

    /** The id in its library that serves when nothing is named. For a fuel's supply, the subject is the fuel's id. */
    default Optional<String> defaultFactor(Category category, String subject) {
        return Optional.empty();
    }

    /** The stage of an activity that states none, given the one that the common rules choose. */
    default Stage stage(Activity activity, Stage usual) {
        return usual;
    }

    /** Whether its method has a place for the activity. What has none is listed with its estimate. */
    default boolean counts(Activity activity) {
        return true;
    }

    /** Whether a fuel's supply is added to its combustion. */
    default boolean countsFuelSupply() {
        return true;
    }

    /** Whether burnt biomass must have a factor for its CH4, N2O and supply. */
    default boolean needsBiomassFactor() {
        return true;
    }

    /** Whether it gives the goods of a line no burden of their own, so that a blank factor counts as zero. */
    default boolean isFreeOfBurden(Entry line) {
        return false;
    }

    /** The multipliers of an activity, given those of the shared formula. */
    default List<Step> evaluate(Activity activity, List<Step> usual) {
        return usual;
    }

    /** Its own symbols for groups of lines, in order. */
    default List<String> terms() {
        return List.of();
    }

    default Message termName(String term) {
        return messages().get("term." + term);
    }

    default String term(Activity activity, Stage stage) {
        return "";
    }

    /** The clause that allows a comparison only per a functional unit, if it has one. */
    default Optional<String> functionalComparison() {
        return Optional.empty();
    }

    /** How to choose a data-quality score, if it says; under {@code guide.tir}, {@code guide.ter} and {@code guide.ger}. */
    default Optional<Message> scoringGuide(Field score) {
        return Optional.of("guide." + score.key()).filter(messages()::has).map(messages()::get);
    }

    /** The clause or annex that asks for a field or uses it in a formula, such as "6.2" or "D.2", for the window's help; "" if none does. */
    default String clauseOf(Field field) {
        return "";
    }

    /** What its report holds. */
    default Outline outline() {
        return new OutlineBuilder(messages(), Field.REPORT_NUMBER)
                .chapter("overview")
                .section("producer")
                .facts(Field.PRODUCER)
                .optionalFacts(Field.ADDRESS, Field.SITE, Field.CONTACT, Field.PROFILE)
                .section("product")
                .facts(Field.PRODUCT, Field.FUNCTION)
                .optionalFacts(
                        Field.MODEL,
                        Field.SPECIFICATION,
                        Field.MATERIALS,
                        Field.INTRODUCTION,
                        Field.USE_SCENARIO,
                        Field.PICTURE)
                .methodToInventory()
                .section("quality", Outline.Content.DATA_QUALITY)
                .impactToResults()
                .add(Outline.Content.STORAGE)
                .limitsAndImprovements()
                .comparison()
                .analyses()
                .annexes()
                .build();
    }

    /** The worksheets of its blank data-collection workbook, the outputs first. */
    default List<CollectionForm> forms() {
        return Stream.of(
                        Usual.OUTPUT,
                        Usual.MATERIALS,
                        Usual.ENERGY,
                        Usual.WASTE,
                        Usual.GASES,
                        Usual.TRANSPORT,
                        Usual.END_OF_LIFE,
                        Usual.STORAGE)
                .map(form -> form.of(messages()))
                .toList();
    }

    /** The clause and formula that an activity is calculated by. */
    String clause(Activity activity, Stage stage);

    /** Adds its own checks and findings, and names the errata that the figures rely on. */
    void review(Footprint figures, Review review);
}
