package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import org.heartwood.core.standard.Outline;
import org.heartwood.core.text.Message;

/** Counts a report's headings, tables and figures. In an annex the count starts again, after the annex's letter. */
final class Numbering {
    private static final String CHINESE_DIGITS = "一二三四五六七八九";

    private int chapter;
    private int section;
    private int annex;
    private int tables;
    private int figures;

    Message heading(Outline.Heading heading) {
        if (heading.level() == Outline.Level.SECTION) {
            section++;
            String full = (annex > 0 ? letter() : chapter) + "." + section;
            return TEXT.get("number.section", new Message.Bilingual(section + ".", full), heading.title());
        }
        section = 0;
        if (heading.level() == Outline.Level.CHAPTER) {
            chapter++;
            return TEXT.get(
                    "number.chapter",
                    new Message.Bilingual(chinese(chapter), String.valueOf(chapter)),
                    heading.title());
        }
        annex++;
        tables = 0;
        figures = 0;
        return TEXT.get("number.annex", letter(), heading.title());
    }

    Message nextTable() {
        return TEXT.get("number.table", prefix() + (tables + 1));
    }

    Message table(Message caption) {
        Message number = nextTable();
        tables++;
        return TEXT.get("number.caption", number, caption);
    }

    Message nextFigure() {
        return TEXT.get("number.figure", prefix() + (figures + 1));
    }

    Message figure(Message caption) {
        Message number = nextFigure();
        figures++;
        return TEXT.get("number.caption", number, caption);
    }

    private String prefix() {
        return annex == 0 ? "" : letter() + ".";
    }

    private String letter() {
        return String.valueOf((char) ('A' + annex - 1));
    }

    private static String chinese(int number) {
        return (number >= 20 ? chinese(number / 10) : "")
                + (number >= 10 ? "十" : "")
                + (number % 10 == 0 ? "" : CHINESE_DIGITS.charAt(number % 10 - 1));
    }
}
