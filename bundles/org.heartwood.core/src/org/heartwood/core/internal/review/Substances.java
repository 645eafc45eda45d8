package org.heartwood.core.internal.review;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** What a name tells of the state of a thing, as far as a balance needs it: wet, solid, or dug from the ground. */
final class Substances {
    private static final Pattern WET = Words.words(
            "湿|水(?![性曲杉松泥])|[饮液汁乳奶酒膏]|混凝土|砂浆",
            "\\b(wet|water|moist|fresh|green)\\b|drink|beverage|liquid|slurry|concrete|mortar");
    private static final Pattern DRY_GOODS = Words.words(
            "[桌椅凳柜床架门板纸]$|沙发$|家具$|托盘$|周转箱$",
            "\\b(desk|table|chair|stool|sofa|cabinet|shelf|wardrobe|bed|door|floor(ing)?|board|panel|paper|tissue|crate|pallet)s?$");
    private static final Pattern FURNITURE =
            Words.words("[桌椅凳柜床几]$|沙发$", "\\b(desk|table|chair|stool|sofa|cabinet|wardrobe|bed)$");
    private static final Pattern LANDFILLED = Words.words("填埋(处[理置])?$", "landfill(ed|ing)?$");
    private static final Pattern FIRE = Words.words("焚烧|燃烧", "incinerat|\\bburn|combust");
    private static final Pattern LANDFILL_GAS = Words.words("填埋|沼气|甲烷|火炬", "landfill|biogas|methane|flar[ei]");
    private static final Pattern GROWS = Words.words("苗|种子", "\\bseed(ling)?s?$|sapling");
    private static final Pattern BULK = Words.words(
            "([砂沙水]|砂石|[碎卵砾]石|石[子屑灰]石?|[骨集]料|粉煤灰|[矿炉钢]渣|[黏粘]土)(?<![胶墨药氨香]水)$",
            "\\b(sand|gravel|stone|limestone|aggregates?|fly ash|slag|clay|soil|water)$");
    private static final Pattern RESIDUE =
            Words.words("边角|[废余]料|[木竹]屑|锯末|刨花$|砂光粉", "offcut|trimming|sawdust|shavings|scrap");

    private static final Pattern MINERAL = Words.words(
            "(碳酸氢?[钙钠镁钾钡]|纯碱|白云石|方解石|石灰石|[重轻]钙|滑石|高岭土|瓷土|钛白|石膏|水泥)粉?$",
            "\\b((calcium|sodium|magnesium) carbonate|soda ash|dolomite|limestone|chalk|talc|kaolin|clay|titanium dioxide|gypsum|cement)$");
    private static final Pattern BINDER = Words.words(
            "(氧化|氯化|硫酸|轻烧)镁|菱[镁苦]|石膏|水泥|石灰(?!石)|硅酸钙",
            "magnesi(a|um \\w+[ia][dt]e)|\\bmg(o|cl2)\\b|gypsum|stucco|plaster|cement|lime\\b");
    private static final Pattern WATER = Words.words("水(?![泥晶银])", "water");
    private static final Pattern BIO_BASED = Words.words(
            "生物|植物|天然(?!气)|大豆|甘蔗|玉米|蓖麻|纤维素|动物|[骨明豆虫]胶|蜂蜡",
            "bio|plant-based|renewable|natural(?! gas)|soy|sugar|castor|cellulos|animal|casein|\\b(pla|pha)\\b");
    private static final Pattern FUEL = Words.words(
            "[燃烧煤炭炉灶窑]|[柴汽重]油|天然气|液化|[烟尾]气|运输|[汽卡货叉托]车|发[动电]机|电池|颗粒|[甲乙]醇|焊|灭火|干冰",
            "fuel|burn|combust|boiler|furnace|kiln|stove|cooker|heater|engine|generator|exhaust|flue|diesel|petrol|coal|pellet|firewood"
                    + "|batter|transport|truck|lorry|vehicle|ethanol|weld|extinguish|dry ice|\\b(gas|oil|car|lpg)\\b");
    private static final Pattern FINAL = Words.words("填埋|焚烧|回收|再生|堆肥", "landfill|incinerat|\\bburn|recycl|compost");
    private static final Pattern BURNT = Words.words("焚烧(处[理置]|发电)?$", "(incinerat(ion|ed)|burn(t|ed|ing))$");
    private static final Pattern RECYCLED = Words.words("(回收|再生)(利用)?$", "recycl(ing|ed)$");
    private static final Pattern OTHER_ROUTE =
            Words.words("填埋|堆肥|厌氧|沼气|[未不]", "landfill|compost|digest|biogas|\\bnot\\b|\\bun(burn|recyc)");
    private static final Pattern RECOVERY = Words.words("[焚燃热]|能[量源]|发电", "incinerat|burn|energy|therm");
    private static final Pattern BY_THE_WAY = Words.words(
            "[灰渣]|残|运|分[拣选]|收集|渗滤|拆|[破粉]碎",
            "\\b(ash|slag)|residue|transport|haul|sort|collect|leachate|dismantl|shred");
    private static final Pattern SOLIDS = Pattern.compile(
            "(?i)(?:固体?含量|含固[量率]|solids?(?: content)?)[^\\d,，;；]{0,4}(\\d{1,3}(?:\\.\\d+)?)(?:\\s*[-–~～]\\s*[\\d.]+)?\\s*[%％]"
                    + "|(\\d{1,3}(?:\\.\\d+)?)\\s*[%％]\\s*(?:solids|固含)");

    /** Loaded only for a study that comes near a limit, or has a percentage in a line's words. */
    private static final class Rare {
        static final Pattern PULP = Words.words("([木竹草纸绒毛]浆|淀粉|纸|纸[箱板])$", "\\b(pulp|starch|paper|cardboard|carton)$");
        static final Pattern FRESH_PULP = Words.words("[木竹草]浆$", "(?<!(de-?inked|waste|paper|mou?lded) )\\bpulp$");
        static final Pattern POLYOLEFIN =
                Words.words("聚[乙丙]烯", "poly(propylene|ethylene)(?! ?tere)|\\b(pp|(hd|ld|lld)?pe)\\b");
        static final Pattern OF_TREATMENT =
                Words.words("[泥灰漆胶]|[沼炉煤浮]渣|[废污]水", "sludge|\\bash|slag|paint|glue|digestate|water|effluent");
        static final Pattern UNIFORM = Words.words("[纸板]$", "\\b(paper|tissue|board|panel)s?$");

        /** A limit such as "under 12 %", or the moisture of a mass that is given oven-dry, says nothing of the line's water. */
        static final Pattern MOISTURE =
                Pattern.compile("(?is)^(?!.*(?:绝干|[折全]干|干重|以[下内]|oven|bone|dry (?:mass|weight))).*?"
                        + "(?:(?:含水[率量]|水分|moisture(?: content)?(?: of)?|\\bmc)[:：=为约 ]{0,3}(\\d{1,3}(?:\\.\\d+)?)(?: ?[-–~～] ?[\\d.]+)? ?[%％]"
                        + "|(?<![\\d.<≤])(\\d{1,3}(?:\\.\\d+)?) ?[%％] (?:moisture|mc\\b))");

        private Rare() {}
    }

    private Substances() {}

    static boolean isPulp(Entry material) {
        return Rare.PULP.matcher(name(material)).find();
    }

    /** Whether a waste may be what is taken out of wastewater, or what a fire leaves. */
    static boolean mayBeOfTreatment(Entry waste) {
        return Rare.OF_TREATMENT
                .matcher(waste.name() + " " + waste.get(Field.NOTE))
                .find();
    }

    static boolean isPolyolefin(Entry material) {
        return Rare.POLYOLEFIN.matcher(material.name()).find();
    }

    /** Whether every part of the product is made of the same mixture. */
    static boolean isUniform(Entry product) {
        return Rare.UNIFORM.matcher(name(product)).find();
    }

    /** The percentage of moisture that a line gives in its name, note or source alone; NaN if there is none. */
    static double notedMoisture(Entry line) {
        if (line.has(Field.MOISTURE)
                || !hasPercent(line.name())
                        && !hasPercent(line.get(Field.NOTE))
                        && !hasPercent(line.get(Field.SOURCE))) {
            return Double.NaN;
        }
        Matcher found = Rare.MOISTURE.matcher(line.name() + ";" + line.get(Field.NOTE) + ";" + line.get(Field.SOURCE));
        return found.find() ? Double.parseDouble(found.group(found.start(1) < 0 ? 2 : 1)) : Double.NaN;
    }

    private static boolean hasPercent(String text) {
        return text.indexOf('%') >= 0 || text.indexOf('％') >= 0;
    }

    /** The greatest dry fraction of an input. A moisture in words is taken on a dry basis, which leaves the most. */
    static double mostDry(Entry line, Map<Field, Double> numbers) {
        double noted = notedMoisture(line);
        return noted > 0 ? 1 / (1 + noted / 100) : EvaluatedEntry.dryFraction(line, numbers);
    }

    static double mostDry(LineResult input) {
        return input.line().has(Field.MOISTURE) ? Balances.dryFraction(input) : mostDry(input.line(), Map.of());
    }

    /** Whether it is named as furniture, a board or paper, which unlike timber is never sold green. */
    static boolean isFinishedDry(Entry product) {
        return DRY_GOODS.matcher(name(product)).find() && !saysWet(product.name());
    }

    static boolean isMineral(Entry material) {
        return MINERAL.matcher(name(material)).find();
    }

    static boolean bindsWater(Entry material) {
        return BINDER.matcher(material.name() + " " + material.get(Field.MATERIAL))
                .find();
    }

    static boolean isWater(Entry resource) {
        return WATER.matcher(resource.name()).find();
    }

    /** Whether a plastic, a glue or the like is said to be made from plants. */
    static boolean saysBioBased(String text) {
        return BIO_BASED.matcher(text).find();
    }

    /** Whether it is named for a fuel, for a store of energy or of CO2, or for what uses one. */
    static boolean tellsOfFuel(Entry line) {
        return FUEL.matcher(line.name() + " " + line.get(Field.NOTE) + " " + line.get(Field.PURPOSE))
                .find();
    }

    /** Whether waste ends on this line, and is not what an earlier treatment has left. */
    static boolean isFinalDisposal(Entry waste) {
        return FINAL.matcher(waste.name()).find()
                && !BY_THE_WAY.matcher(waste.name()).find();
    }

    /** Whether its name says that all of this waste is burnt. */
    static boolean isBurnt(Entry waste) {
        return takesOnly(BURNT, waste);
    }

    /** Whether its name says that all of this waste is recycled as a material. */
    static boolean isRecycled(Entry waste) {
        return takesOnly(RECYCLED, waste) && !RECOVERY.matcher(waste.name()).find();
    }

    private static boolean takesOnly(Pattern route, Entry waste) {
        return route.matcher(name(waste)).find()
                && !OTHER_ROUTE
                        .matcher(waste.name() + " " + waste.get(Field.NOTE) + " " + waste.get(Field.TREATMENT_METHOD))
                        .find();
    }

    /** The solids content that a line's name or note gives, as a fraction; NaN if there is none. */
    static double solids(Entry line) {
        Matcher found = SOLIDS.matcher(line.name() + ";" + line.get(Field.NOTE));
        return found.find()
                ? Math.min(1, Double.parseDouble(found.group(found.start(1) < 0 ? 2 : 1)) / 100)
                : Double.NaN;
    }

    private static String name(Entry line) {
        return Words.withoutRemarks(line.name()).strip();
    }

    static boolean saysWet(String text) {
        return WET.matcher(text).find();
    }

    /** Furniture, boards and paper hold no more water than the air gives them. */
    static boolean isDry(Entry product, Kinds kinds) {
        return (DRY_GOODS.matcher(name(product)).find() || kinds.is("biomass", product)) && !saysWet(product.name());
    }

    /** A plant gains its mass from the air. */
    static boolean grows(Entry material) {
        return GROWS.matcher(material.name()).find();
    }

    /** Sand, stone and water take next to nothing to win. */
    static boolean isBulk(Entry material) {
        return BULK.matcher(name(material)).find();
    }

    /** What is left of a material after cutting, unless the line says that it is bought. */
    static boolean isResidue(Entry line) {
        return isNamedResidue(line) && !Words.isBought(line) && !line.has(Field.SUPPLIER);
    }

    static boolean isNamedResidue(Entry line) {
        return RESIDUE.matcher(line.name()).find();
    }

    static boolean isFurniture(Entry product) {
        return FURNITURE.matcher(name(product)).find();
    }

    /** Whether its name says that all of this waste is buried as it is. */
    static boolean isLandfilled(Entry waste) {
        return LANDFILLED.matcher(name(waste)).find()
                && !BY_THE_WAY.matcher(waste.name()).find()
                && !RECOVERY.matcher(waste.name() + " " + waste.get(Field.TREATMENT_METHOD))
                        .find();
    }

    /** Whether a gas or a sale of energy is said to come of a fire, and not of a landfill's gas. */
    static boolean comesOfFire(Entry line) {
        String text = line.name() + " " + line.get(Field.NOTE);
        return FIRE.matcher(text).find() && !LANDFILL_GAS.matcher(text).find();
    }

    /** Whether a gas is said to come of the plant's own offcuts, and of no other fuel. */
    static boolean comesOfResidue(Entry gas) {
        String text = gas.name() + " " + gas.get(Field.NOTE);
        return RESIDUE.matcher(text).find()
                && !Words.isBought(gas)
                && !Words.isFossilFuel(gas)
                && !Words.isOfFossilOrigin(gas);
    }

    /** Whether it is named as a pulp of wood, bamboo or straw that has not been paper. */
    static boolean isFreshPulp(Entry pulp) {
        return !Words.isSecondHand(pulp) && Rare.FRESH_PULP.matcher(name(pulp)).find();
    }
}
