package org.heartwood.io.sheet.internal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.factor.Category;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Finds a row's category, which decides what kind of line its factor makes and changes no figure. */
final class FactorCategories {
    private record Sign(Category category, Pattern words) {
        Sign(Category category, String words) {
            this(category, Pattern.compile(words, Pattern.CASE_INSENSITIVE));
        }
    }

    /** The first that fits holds. */
    private static final List<Sign> SIGNS = List.of(
            new Sign(
                    Category.WASTE,
                    "\\bwaste$|^waste (disposal|manage|generated|treat)|: waste|end.of.life|landfilled|water treatment|废[弃水]物?处[理置]|填埋"),
            new Sign(Category.ELECTRICITY, "electricity|^grid\\b|电力|电网"),
            new Sign(Category.HEAT, "\\b(heat|steam)\\b|热力|蒸汽"),
            new Sign(Category.WATER, "^(tap )?water( supply)?$|自来水|供水"),
            new Sign(Category.EMISSION, "refrigerant|fugitive|global warming pot|制冷剂|逸散"),
            new Sign(
                    Category.FUEL,
                    "\\bfuels?$|^fuels|combustion|bioenergy|燃料|燃烧|^(diesel|petrol|gasoline|natural gas|lpg|lng|coal|[柴汽煤]油|天然气|[原烟]煤)$"),
            new Sign(Category.MATERIAL, "^materials?\\b|材料"));

    private static final Pattern UPSTREAM = Pattern.compile("(?i)\\bwtt\\b|well.to.tank|upstream|上游");
    private static final Pattern VEHICLE = Pattern.compile("(?i).*(km|miles?|公里).*");

    private static final Map<String, Category> NAMED = new HashMap<>();

    // The categories that are left out hold properties and constants, which are no emission factors.
    static {
        EnumSet.complementOf(EnumSet.of(Category.GAS, Category.CARBON_FRACTION, Category.ENTHALPY, Category.CONSTANT))
                .forEach(category -> Names.spellings(Keys.of(category), category.label())
                        .forEach(spelling -> NAMED.putIfAbsent(spelling, category)));
    }

    private FactorCategories() {}

    /** The category that a cell names. */
    static Optional<Category> named(String cell) {
        return NAMED.containsKey(Names.keyword(cell)) ? Optional.of(NAMED.get(Names.keyword(cell))) : Optional.empty();
    }

    /** @param texts about the row, the most general first */
    static Optional<Category> of(String cell, List<String> texts, PerUnit per) {
        Optional<Category> category = named(cell).or(() -> guess(texts, per));
        return category.equals(Optional.of(Category.FUEL))
                        && texts.stream()
                                .anyMatch(text -> UPSTREAM.matcher(text).find())
                ? Optional.of(Category.FUEL_SUPPLY)
                : category;
    }

    private static Optional<Category> guess(List<String> texts, PerUnit per) {
        if (VEHICLE.matcher(per.symbol()).matches()) {
            return Optional.of(Category.TRANSPORT);
        }
        boolean energy = per.unit().map(Unit::dimension).equals(Optional.of(Dimension.ENERGY));
        return texts.stream()
                .flatMap(text -> SIGNS.stream()
                        .filter(sign ->
                                energy || sign.category != Category.ELECTRICITY && sign.category != Category.HEAT)
                        .filter(sign -> sign.words.matcher(text).find()))
                .map(Sign::category)
                .findFirst();
    }
}
