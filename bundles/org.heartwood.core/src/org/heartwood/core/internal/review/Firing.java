package org.heartwood.core.internal.review;

import java.util.regex.Pattern;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;

/** The classes of fuel by which a boiler or an oven is named, as in "gas-fired" or 燃煤. */
enum Firing {
    GAS(
            Words.words(
                    "燃气|天然气|液化(石油)?气",
                    "natural[- ]gas|\\b(lpg|lng)\\b|(?<!(flue|waste|landfill|exhaust)[- ])\\bgas(?=[- ](fired|boiler|oven|burn|heater|dr[yi]er|furnace|combust))"
                            + "|(?<=burning |combustion of )gas\\b"),
            Words.words("气|烷", "gas\\b|(eth|prop|but)ane|\\b(cng|lng|lpg)\\b")),
    OIL(
            Words.words("燃油|[柴重]油|燃料油", "diesel|fuel oil|\\boil(?=[- ](fired|boiler|oven|burn|heater|furnace))"),
            Words.words("油(?!气|焦)|醇", "\\b(oil|petrol|derv|hfo)\\b|diesel|gasoline|kerosene|anol\\b")),
    COAL(
            Words.words("[燃烧]煤(?![气油])", "\\bcoal\\b(?! gas)"),
            Words.words("煤(?![气油])|焦炭|兰炭", "\\b(coal|coke|lignite|anthracite|briquettes?)\\b"));

    /** In the words of a gas. */
    final Pattern told;

    private final Pattern fuel;

    Firing(Pattern told, Pattern fuel) {
        this.told = told;
        this.fuel = fuel;
    }

    /** Whether the line is named as a fuel of this class. */
    boolean burns(Entry line) {
        return fuel.matcher(line.name()).find();
    }

    /** Whether a boiler or an oven that the text tells of may burn this line. */
    boolean feeds(Entry line, String text) {
        return line.type() == EntryType.FUEL && told.matcher(text).find() && burns(line);
    }
}
