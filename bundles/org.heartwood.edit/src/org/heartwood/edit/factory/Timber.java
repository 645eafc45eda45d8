package org.heartwood.edit.factory;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** Knows wood and bamboo by the trade's words. What it finds is only offered. */
final class Timber {
    /** {@code entry} is part of the Chinese name under which the standards' tables list the carbon fraction. */
    private record Kind(Pattern words, String entry) {
        Kind(String words, String entry) {
            this(Pattern.compile("(?i)" + words), entry);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("定向刨花|欧松板|\\bOSB\\b|oriented strand", "定向刨花板"),
            new Kind("刨花板|颗粒板|particle ?board|chipboard", "刨花板"),
            new Kind("高密度(纤维)?板|硬质纤维板|\\bHDF\\b|hardboard", "高密度纤维板"),
            new Kind("中纤板|密度板|中密度纤维板|\\bMDF\\b|medium.density fib", "中密度纤维板"),
            new Kind("胶合板|多层.{0,2}板|弯曲板|曲木|夹板|plywood", "胶合板"),
            new Kind("人造板|细木工板|生态板|纤维板|fib(re|er)board|blockboard", "人造板"),
            new Kind("竹|bamboo", "竹"),
            new Kind(
                    "木|锯材|集成材|指接板|wood|timber|lumber|veneer|glulam|\\b(oak|beech|pine|walnut|birch|spruce|maple|teak)\\b",
                    "锯材"));

    /** Things that are named after the wood that they are for, or look like. */
    private static final Pattern OTHER = Pattern.compile(
            "(?i)漆|涂料|(?<!橡)胶(?!合)|螺|钉|油|蜡|纸$|膜$|封边|木纹$|木塑|仿木|玻璃|screw|glue|adhesive|stain|lacquer|paint|\\boil\\b|foil|edge ?band");

    private Timber() {}

    static boolean is(Entry line) {
        return line.has(Field.MOISTURE) && line.has(Field.CARBON_FRACTION)
                || kind(line).isPresent();
    }

    private static Optional<Kind> kind(Entry line) {
        // What it is made of says more than what it is called.
        return Stream.of(Field.MATERIAL, Field.NAME, Field.FACTOR)
                .map(line::get)
                .takeWhile(words -> !OTHER.matcher(words).find())
                .flatMap(words ->
                        KINDS.stream().filter(kind -> kind.words.matcher(words).find()))
                .findFirst();
    }

    /** The line's own, else the tables' entry for its kind, the standard's own table first. "" leaves it to the standard or the user. */
    static String carbonFraction(Entry line, Catalog catalog, Standard standard) {
        if (line.has(Field.CARBON_FRACTION)) {
            return line.get(Field.CARBON_FRACTION);
        }
        List<Factor> own = fractions(catalog.library(standard.library()).stream());
        List<Factor> listed = !own.isEmpty()
                ? own
                : fractions(catalog.standards().stream().flatMap(each -> catalog.library(each.library()).stream()));
        return kind(line).stream()
                .flatMap(kind ->
                        listed.stream().filter(factor -> factor.name().zh().contains(kind.entry)))
                // A standard that has one fraction for all products lists the others for its wastes.
                .filter(factor -> !factor.name().en().contains("waste"))
                .min(Comparator.comparingInt(factor -> factor.name().zh().length()))
                .map(Factor::reference)
                .orElse("");
    }

    private static List<Factor> fractions(Stream<FactorLibrary> libraries) {
        return libraries
                .flatMap(library -> library.factors().stream())
                .filter(factor -> factor.category() == Category.CARBON_FRACTION)
                .toList();
    }
}
