package org.heartwood.core.standard;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Outline.Content;
import org.heartwood.core.standard.Outline.Level;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/**
 * Builds an {@link Outline}. A heading's text is the standard's own {@code section.KEY}, else the common one; so are the
 * report's title, {@code section.title}, and the name of its unit, {@code section.unit}.
 */
public final class OutlineBuilder {
    private final Messages own;
    private final List<Field> cover;
    private final List<Outline.Item> items = new ArrayList<>();
    private final List<Outline.Group> groups = new ArrayList<>();
    private List<Field> unitFields = List.of();
    private boolean haulageInMaterials;

    /** {@code identifier} stands on the cover, after the product and its producer. */
    public OutlineBuilder(Messages own, Field identifier) {
        this.own = own;
        cover = List.of(Field.PRODUCT, Field.MODEL, Field.PRODUCER, identifier, Field.ISSUER, Field.REPORT_DATE);
    }

    public Outline build() {
        return new Outline(title("title"), title("unit"), haulageInMaterials, cover, items, groups, unitFields);
    }

    public OutlineBuilder haulageInMaterials() {
        haulageInMaterials = true;
        return this;
    }

    /** A row of the tables and charts that holds the terms, and stands for the stages. */
    public OutlineBuilder group(Message name, List<String> terms, Stage... stages) {
        groups.add(new Outline.Group(name, List.of(stages), terms));
        return this;
    }

    /** The properties of the product that are part of the unit. */
    public OutlineBuilder unitStates(Field... fields) {
        unitFields = List.of(fields);
        return this;
    }

    public OutlineBuilder chapter(String key, Outline.Item... content) {
        return add(new Outline.Heading(Level.CHAPTER, title(key))).add(content);
    }

    public OutlineBuilder section(String key, Outline.Item... content) {
        return add(new Outline.Heading(Level.SECTION, title(key))).add(content);
    }

    public OutlineBuilder annex(String key, Outline.Item... content) {
        return add(new Outline.Heading(Level.ANNEX, title(key))).add(content);
    }

    public OutlineBuilder add(Outline.Item... content) {
        items.addAll(List.of(content));
        return this;
    }

    public OutlineBuilder facts(Field... fields) {
        Arrays.stream(fields).forEach(field -> add(new Outline.Fact(field, true)));
        return this;
    }

    public OutlineBuilder optionalFacts(Field... fields) {
        Arrays.stream(fields).forEach(field -> add(new Outline.Fact(field, false)));
        return this;
    }

    public OutlineBuilder text(Field field) {
        return add(new Outline.Text(field, true));
    }

    public OutlineBuilder optionalText(Field field) {
        return add(new Outline.Text(field, false));
    }

    /** A formula. Each symbol's meaning is the standard's message {@code symbol.KEY}, where KEY is the symbol without its braces. */
    public OutlineBuilder equation(String number, String expression, String... symbols) {
        return add(equationOf(number, expression, symbols));
    }

    /** A formula that is printed only if the study has a line that it applies to. */
    public OutlineBuilder equation(Predicate<LineResult> lines, String number, String expression, String... symbols) {
        return add(new Outline.Where(lines, equationOf(number, expression, symbols)));
    }

    private Outline.Equation equationOf(String number, String expression, String... symbols) {
        return new Outline.Equation(
                number,
                expression,
                Arrays.stream(symbols)
                        .map(symbol -> new Outline.Symbol(symbol, own.get("symbol." + symbol.replaceAll("[{}]", ""))))
                        .toList());
    }

    /**
     * How the activity data come about, for each kind of line that the study has and that the standard describes under
     * {@code activity.KIND}: freight, trip, export, machine, fuel, steam, hot-water or wastewater.
     */
    public OutlineBuilder activities() {
        Predicate<LineResult> byFuel = line -> line.step(Field.FUEL_USE).isPresent();
        activity("freight", byFuel.negate().and(line -> line.activity().isTransport()));
        activity("trip", byFuel);
        activity(
                "export",
                line -> line.line().type().isCredit() && !line.line().type().isAvoided());
        activity("machine", line -> line.activity().isOwn(EntryType.MACHINE));
        activity("fuel", line -> line.step(Field.OXIDATION).isPresent());
        activity("steam", line -> line.activity().isOwn(EntryType.STEAM));
        activity("hot-water", line -> line.activity().isOwn(EntryType.HOT_WATER));
        activity(
                "wastewater",
                line -> line.activity().isOwn(EntryType.WASTEWATER)
                        && !line.line().has(Field.FACTOR));
        return this;
    }

    private void activity(String kind, Predicate<LineResult> lines) {
        String key = "activity." + kind;
        if (own.has(key)) {
            add(new Outline.Where(lines.and(LineResult::counted), new Outline.Sentence(own.get(key))));
        }
    }

    /** From the method to the inventory, as the templates of the national pattern have them. */
    public OutlineBuilder methodToInventory() {
        return section("method", Content.METHOD)
                .chapter("goal")
                .text(Field.GOAL)
                .chapter("scope")
                .section("unit", Content.UNIT)
                .section("boundary", Content.BOUNDARY)
                .section("cut-off", Content.CUT_OFF_RULE)
                .section("period", Content.PERIOD)
                .chapter("inventory")
                .section("sources", Content.DATA_SOURCES)
                .optionalText(Field.DATA_COLLECTION)
                .optionalText(Field.FACTOR_REASON)
                .section("allocation", Content.ALLOCATION)
                .optionalText(Field.ALLOCATION_REASON)
                .section("lines", Content.INVENTORY);
    }

    public OutlineBuilder impactToResults() {
        return impactToResults(method -> {});
    }

    /** {@code method} adds the standard's equations and sums, which stand in the section on the calculation. */
    public OutlineBuilder impactToResults(Consumer<OutlineBuilder> method) {
        chapter("impact").section("category", Content.IMPACT).section("calculation");
        method.accept(this);
        return add(Content.CALCULATION).chapter("interpretation").section("results", Content.RESULTS);
    }

    public OutlineBuilder limitsAndImprovements() {
        return section("limits")
                .optionalText(Field.ASSUMPTIONS)
                .add(Content.LIMITS)
                .section("improvements")
                .optionalText(Field.RECOMMENDATIONS)
                .add(Content.REDUCTION);
    }

    public OutlineBuilder comparison() {
        return section("comparison").optionalText(Field.COMPARISON).add(Content.VARIANTS);
    }

    public OutlineBuilder analyses() {
        return section("sensitivity", Content.SENSITIVITY)
                .section("uncertainty", Content.UNCERTAINTY)
                .section("conclusions", Content.CONCLUSIONS)
                .optionalText(Field.CONCLUSIONS);
    }

    /** What a verifier looks for in any report. */
    public OutlineBuilder annexes() {
        return annex("checklist", Content.CHECKLIST)
                .annex("completeness", Content.COMPLETENESS, Content.CUT_OFF_REGISTER, Content.ALLOCATION_SHARES)
                .annex("balances", Content.BALANCES)
                .annex("workings", Content.WORKINGS)
                .annex("data", Content.RECORDS, Content.FACTORS, Content.SCORES)
                .annex("errata", Content.ERRATA)
                .annex("sign-off", Content.SIGN_OFF);
    }

    private Message title(String key) {
        return (own.has("section." + key) ? own : TEXT).get("section." + key);
    }
}
