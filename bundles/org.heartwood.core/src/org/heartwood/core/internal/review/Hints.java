package org.heartwood.core.internal.review;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;

/** Words that cast doubt on what a line's typed cells say. They are read only where a row would otherwise pass. */
final class Hints {
    private static final Pattern PART_OF_YEAR = Words.words(
            "第?[一二三四1-4]季度?|[上下]半年|[\\d一二三四五六七八九十]{1,2}月份?",
            "\\b(q[1-4]|h[12]|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?|oct(ober)?|nov(ember)?"
                    + "|dec(ember)?|((first|second|third|fourth) )?quarter)\\b");
    private static final Pattern NO_LETTER = Pattern.compile("\\P{L}");
    private static final Pattern OTHER_SITE =
            Words.words("分厂|分公司|外协|代工|异地", "\\bbranch\\b|subcontract|(second|other) (plant|site)");
    private static final Pattern IN_USE = Words.words(
            "使用(阶段|期)|用户|客户|消费者|打印|复印|印刷厂", "\\buse[- ](stage|phase)|\\b(user|customer|consumer|printer|copier)s?\\b");
    private static final Pattern LIFE = Pattern.compile(
            "(?i)(?:寿命|使用年限|设计年限|(?<!shelf )life(?:time|span)?)[^\\d,，;；。]{0,8}(\\d{1,3}(?:\\.\\d)?)\\s*(?:年|years?|(个月|months))");
    private static final Pattern MONTHS = Words.words("个月", "\\bmonths\\b");
    private static final Pattern SCALED_UP = Words.words(
            "[月取以用]单月|(?<![每十\\d])([一两二三四五六七八九1-9]个月|一个?季度|半年)的?(生产|实测|统计|抄表|电表)?(数据|台账|记录)|(乘以?|[×*]) ?12(?![\\d.h小台条])|(推算|折算|外推)[为至到成]?全年|(?<![\\d全本当每])年化(?![学验工石肥])",
            "\\b(one|a single|two|three|six) months?'?s?'? (of )?(\\w+ )?(data|records)|annuali[sz]ed|extrapolated|(times|multiplied by) (12|twelve)\\b");
    private static final Pattern SEVERAL =
            Words.words("^[对對双雙套组組副付箱包捆托串盒袋]$", "^(pairs?|prs?|sets?|kits?|packs?|box(es)?)$");

    private static final Pattern NO_PLACE = Words.words(
            "本?公司|总部|[本总主]?工?厂区?|生产|基地|车间|第?[一二三四五]号?(?=[工厂车生期])|[号期]",
            "\\b(the|our|main|plant|factory|mill|site|works|workshop|no|[a-z])\\b|\\P{L}");

    private Hints() {}

    /** What is left of a site's name without words such as "plant 2". */
    static String place(String site) {
        return NO_PLACE.matcher(site).replaceAll(" ").strip();
    }

    static boolean namesPartOfYear(Entry line) {
        return PART_OF_YEAR.matcher(line.name()).find();
    }

    /** The name without its remarks, its figures and its month or quarter. */
    static String stem(Entry line) {
        String name = PART_OF_YEAR.matcher(Words.withoutRemarks(line.name())).replaceAll("");
        return NO_LETTER.matcher(Names.key(name)).replaceAll("");
    }

    static boolean namesOtherSite(Entry line) {
        return OTHER_SITE.matcher(line.name() + " " + line.get(Field.NOTE)).find();
    }

    static boolean namesUse(String name) {
        return IN_USE.matcher(name).find();
    }

    static boolean countsMonths(String text) {
        return MONTHS.matcher(text).find();
    }

    /** The service lives that the text gives, in years. */
    static double[] lives(String text) {
        return LIFE.matcher(text)
                .results()
                .mapToDouble(life -> Double.parseDouble(life.group(1)) / (life.start(2) < 0 ? 1 : 12))
                .toArray();
    }

    /** The words that say that the data are of part of a year, or "". */
    static String scaledUp(String text) {
        return SCALED_UP
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    /** Whether one of this unit is several pieces, as a pair is. */
    static boolean isSeveral(String unit) {
        return SEVERAL.matcher(unit.strip()).find();
    }
}
