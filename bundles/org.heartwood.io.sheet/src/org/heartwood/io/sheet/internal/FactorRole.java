package org.heartwood.io.sheet.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.heartwood.core.text.Names;

/** What a column of a factor table holds, by its heading. No heading fits two, except that VALUE yields to the others. */
enum FactorRole {
    ID("id|code|factorid|编号|编码|代码", "(?!country|region|iso|reference).*(code|[a-z]{4}id)"),
    NAME_ZH("namezh|中文名称?|名称中文", ""),
    NAME_EN("nameen|englishname|英文名称?|名称英文", ""),
    NAME(
            "name|factorname|material|product|activity|item|description|(因子|材料|物料|产品)?名称",
            ".*title|(material|product|activity|item)name"),
    GAS("ghg/unit|ghgunit|emissionunit|排放单位", "ghgs?|(greenhouse)?gas|温室气体(种类)?|气体(种类)?"),
    UNIT(
            "units?|uom|per|(factor|activity|declared|functional)unit|(因子|计量|功能|声明)?单位",
            "(?!.*(per|/|co2)).*(units?|单位|單位)|unitofmeasure(ment)?"),
    KIND("kind", ""),
    CATEGORY("category|类别", ""),
    YEAR("year|年份|年度", "(data|reference|publication|announcement)year|year(released|published)|(数据|发布)年份"),
    REGION("region|country|geography|地区|区域|地域", "location|(country|region)code|国家"),
    SOURCE("source(en|zh)?|reference|(数据)?来源", "(data|factor|emissionfactor)source|(排放)?因子来源|出处"),
    CAUTION("caution(en|zh)?", ""),
    UNUSED("scope|notes?|comments?|备注|序号|no\\.?|table|printed|errata", "remarks?|lookup|说明"),
    VALUE(
            "value|ef|gwp|kgco2e?|.*factor.*|.*(因子|系数|碳足迹)值?|数值",
            ".*(gwp|footprint|intensity|coefficient|globalwarming|embodiedcarbon|因子|系数|係數|碳足迹|排放强度).*|(ghg|carbon)?emissions?|碳?排放量");

    private final Pattern usual;
    private final Pattern further;

    FactorRole(String usual, String further) {
        this.usual = Pattern.compile(usual);
        this.further = Pattern.compile(further.isEmpty() ? usual : further);
    }

    static Optional<FactorRole> of(String heading) {
        Optional<FactorRole> usual = usual(heading);
        return usual.filter(role -> role != VALUE)
                .or(() -> find(heading, role -> role.further))
                .or(() -> usual);
    }

    /** By the headings that ids rest on. They stay as they are, since the id of a nameless row is made of its other columns. */
    static Optional<FactorRole> usual(String heading) {
        return find(heading, role -> role.usual);
    }

    private static Optional<FactorRole> find(String heading, Function<FactorRole, Pattern> spellings) {
        String key = Names.key(heading).replaceAll("[_()\\-]", "");
        String bare = Names.key(heading).replaceFirst("[(\\[【].*", "").replaceAll("[_\\-]", "");
        return Arrays.stream(values())
                .filter(role -> spellings.apply(role).matcher(key).matches()
                        || spellings.apply(role).matcher(bare).matches())
                .reduce((one, other) -> one == VALUE ? other : one);
    }

    boolean isName() {
        return this == NAME || this == NAME_ZH || this == NAME_EN;
    }
}
