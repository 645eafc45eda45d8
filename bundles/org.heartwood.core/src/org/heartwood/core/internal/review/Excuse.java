package org.heartwood.core.internal.review;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** A rare case that a line's name, note or purpose tells of. It widens one limit by what it can account for, and other words widen none. */
enum Excuse {
    OTHER_WATER("雨|井|地下水|涌水|冷凝|自备水|[河湖]水", "\\brain|storm|\\bwells?\\b|ground ?water|borehole|condensat|river"),
    SEWAGE("化粪|生活|员工|厕", "septic|sanitary|domestic|staff|toilet"),
    REFILL("充|补|加注|维[修护保]", "refill|recharg|top(ped|ping)?[- ]?up|servic"),
    ENERGY_USE("[用耗]电|电[力能耗]|能耗", "power|electric|energy"),
    HEAT_PUMP("热泵|[空气水地]源|空气能", "heat[- ]?pump"),
    NATURE(
            "光[伏热]|太阳能|集热|风[力电机能]|水[力电轮]|地热|反应热|放热",
            "solar|photovolt|\\bpv\\b|wind(?!ow)|hydro(?!gen)|geothermal|exotherm|heat of reaction"),
    BOD("生化需氧", "\\bbod5?\\b"),
    PRESSURE("高压", "high[- ]pressure|(?<![\\d.])(([2-9]|1\\.[5-9]|\\d\\d)[\\d.]* ?mpa|\\d{2,3} ?bar)"),
    CHAR("炭|焦", "\\bchar(s|red|coal)?\\b|biochar|carboni[sz]ed|torrefied"),
    PARTS("拆|分[件批装段次]|散件|部件", "parts|pieces|sections|knock|disassembl|several"),
    TRIPS("[趟次]|往返|全年|累计|总里程", "trips|journeys|return|round trip|annual|a year|total"),
    VESSEL("船|水运|铁路|火车", "\\b(ships?|barges?|vessels?|rail(way)?|trains?)\\b"),
    SUPPLY_ALONE("上游|开采|不含燃烧|不燃烧|原料", "upstream|supply|well[- ]to[- ]tank|feedstock|not burn"),
    WEIGHTED("折[算合]|潜势", "gwp"),
    POWER_STATION("燃[煤气油]|[煤气火]电|自备|自发|直供|电厂", "coal|\\bgas|\\bown\\b|captive|station|\\bchp\\b"),
    BULKY("计费|体积|[泡抛]货|整车", "chargeable|volum|bulky|(full|whole) (truck|lorry|load)"),
    PACKED("毛重|(?<!不)[含带连]包装", "\\bgross\\b|\\bpack(ag)?ed\\b|(with|incl\\S*) (its |the )?packag"),
    RARE_FUEL("氢|乙炔|合成", "hydrogen|acetylene|synthetic"),
    GAS("气|烷|氢", "gas\\b|(eth|prop|but)ane|hydrogen|cng|lng|lpg"),
    LIQUEFIED("液", "liquef|liquid|lng|lpg"),
    REFRIGERANT("制冷|冷媒|氟|发泡", "refrigerant|fluor|hfc|cfc|sf6|foam");

    private final String chinese;
    private final String english;

    /** Compiled on first use, since few studies come near a limit. */
    private volatile @Nullable Pattern words;

    Excuse(String chinese, String english) {
        this.chinese = chinese;
        this.english = english;
    }

    boolean isGiven(Entry line) {
        Pattern pattern = words;
        if (pattern == null) {
            pattern = Words.words(chinese, english);
            words = pattern;
        }
        return pattern.matcher(line.name() + " " + line.get(Field.NOTE) + " " + line.get(Field.PURPOSE))
                .find();
    }
}
