package org.heartwood.core.internal.review;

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
    private static final Pattern IN_USE =
            Words.words("使用(阶段|期)|用户|消费者|打印", "\\buse[- ](stage|phase)|\\b(user|consumer|printer)s?\\b");
    private static final Pattern MONTHS = Words.words("个月", "\\bmonths\\b");
    private static final Pattern LIFE = Pattern.compile("(?i)(?:寿命|年限|life)\\D{0,8}(\\d{1,3})\\s*(?:年|years?)");

    private Hints() {}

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

    /** Whether the text counts in months, or gives a service life of under so many years. */
    static boolean shortensLife(String text, double years) {
        return MONTHS.matcher(text).find()
                || LIFE.matcher(text).results().anyMatch(life -> Integer.parseInt(life.group(1)) < years);
    }
}
