package org.heartwood.core.internal.review;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Placeholders;

/** What the words in a line's name, note and supplier tell of it, in Chinese and English. */
final class Words {
    private static final Pattern BIOMASS = words(
            "[木竹藤棉麻纸草皮浆苇秸杉松橡榉桦杨桉柚]|(刨花|纤维|密度|胶合|多层|颗粒|生态|饰面|贴面|免漆|烤漆|欧松|指接|中纤|细工|单)板|板材|锯材|集成材|淀粉|生物基|聚乳酸",
            "wood|timber|lumber|bamboo|veneer|board|rattan|cork|cotton|linen|hemp|wool|straw|paper|pulp|leather|starch|bio-?based"
                    + "|\\b(logs?|mdf|hdf|osb|lvl|oak|pine|beech|birch|poplar|walnut|eucalyptus)\\b");
    private static final Pattern NO_BIOMASS = words(
            "[钢铁铝铜锌]|漆(?![面板门])|五金|金属|塑料|玻璃|石材|大理石|海绵|泡沫|珍珠棉|尼龙|树脂|胶[黏粘水]|螺[丝钉栓母]|铰链|滑轨|陶瓷|水泥|亚克力|涤纶|化纤|岩板|石英|花岗|聚(丙烯|乙烯|氯乙烯|苯乙烯|氨酯|酯|碳酸酯)",
            "steel|alumin|copper|brass|zinc|metal|hardware|plastic|glass|marble|foam|nylon|resin|adhesive|glue(?!d)|paint(?!ed)|screw|hinge"
                    + "|ceramic|cement|poly(prop|eth|styr|ureth|ester|carb|amide|vinyl)|granite|silicone|\\b(iron|pvc|abs|pp|pe|[hl]dpe|eps|pmma)\\b");

    /** Glues, coatings and their additives. A name that goes on, such as 三聚氰胺板, is that of what they are put on. */
    private static final Pattern BINDER = words(
            "((?<![无橡乳浸涂施含带])胶|白乳胶|树脂|脲醛|酚醛|三聚氰胺|[蜜密]胺|环氧|丙烯酸酯?|异氰酸酯|(?<![烤免喷])漆|涂[料层]|腻子|色[浆精]|蜡油?"
                    + "|(胶[黏粘]|[黏粘][合结接]|固化|阻燃|防[水腐霉]|着色)剂)(乳?液|[水粉料粒])?(?!\\p{IsHan})",
            "\\b(glues?|adhesives?|resins?|binders?|hardeners?|hot[- ]?melt|\\w*formaldehyde|phenolic|melamine|resorcinol|epoxy|acrylic|\\w*isocyanate"
                    + "|uf|m?uf|pr?f|mf|p?mdi|pvac?|eva|pur?|epi|paints?|lacquers?|varnish|primer|(top|base|clear|powder )coat|coatings?|sealer|sealant"
                    + "|stain|enamel|putty|wax|paraffin|retardant|preservative)\\b(?![- ]*(faced|free|bonded|coated|impregnated|panel|ply|board|sheet|\\p{IsHan}*[板材]))");

    private static final Pattern CHARRED =
            words("生物炭|[木竹]炭|活性炭|[制烤壳秆]炭", "biochar|charcoal|activated carbon|torrefied");
    private static final Pattern NON_FOSSIL = words(
            "非化石|可再生|绿色?电|[水风核](力|电|能)|光[伏热]|太阳能|地热|生物质",
            "non-?fossil|renewable|green|hydro(?!gen)|wind|solar|photovolt|nuclear|geothermal|biomass|\\bpv\\b");
    private static final Pattern OWN =
            words("自[产制备供发有建]|屋顶|厂[内区]|本厂|分布式", "\\bown\\b|\\bself\\b|on[- ]?site|in[- ]?house|roof");
    private static final Pattern BOUGHT = words("外购|购入|采购|交易", "bought|purchas|traded");
    private static final Pattern PURCHASE = words("外购|购入", "bought|purchased");
    private static final Pattern BOILER = words("锅炉", "boiler");
    private static final Pattern REUSED = words("回用|自用|再利用|厂内", "re-?used?|on[- ]?site|in[- ]?house|internal");
    private static final Pattern SOLD = words("外[售供送销]|出售|售出|销售", "sold|sale|export");
    private static final Pattern EQUIVALENT = words("当量", "co[2₂][- ]?e(q|\\b)");
    private static final Pattern DELIVERED = words("到厂|含运输", "delivered|\\bmarket (group )?for\\b");
    private static final Pattern AT_GATE =
            words("不(含|包[括含])运输|到大门|出厂", "at (plant|mill)|to[- ]gate|ex[- ]works|a1 ?[-–] ?a3");

    private static final Pattern OFFSET = words(
            "碳抵[消销]|抵[消销]量|碳信用|碳汇|碳配额|核证(自愿)?减排",
            "carbon (offset|credit|sink)|forest sink|gold standard|\\b(offsets|c?cers?|vers?|vcs|vcus?)\\b");
    private static final Pattern FOSSIL_FUEL = words(
            "天然气|[柴汽煤重]油|燃料油|液化(石油)?气|[原烟褐燃用]煤|^煤炭?$|煤气|焦[炭粉]|兰炭|半焦|石油焦|[型洗精粉块泥]煤|煤[粉泥矸]|泥炭",
            "natural[- ]gas|\\b(diesel|petrol|gasoline|kerosene|fuel oil|coal|coke|lignite|anthracite|peat|lpg|lng)\\b");
    private static final Pattern NATURAL_GAS = words("天然气", "natural[- ]gas");
    private static final Pattern FLUE_GAS = words("烟[气囱]|锅炉", "flue|stack|boiler");
    private static final Pattern BIOFUEL = words("生物|沼|秸|壳|渣", "bio|renewable|pellet|husk");
    private static final Pattern FUEL_OF_BIOMASS = words(
            "边角|[废余]料|锯[末边屑]|刨花|砂光|黑液|[薪柴枝糠芯]|颗粒",
            "offcut|trimming|dust|shaving|chips|bark|residue|liquor|bagasse|shell");
    private static final Pattern PACKING = words("纸箱|包装|托盘", "carton|packag|pallet");
    private static final Pattern PACKAGE =
            words("(纸箱|包装[箱盒纸袋]?|包装材料|托盘)$", "(carton|packaging|pallet|(cardboard|corrugated) box(es)?)s?$");
    private static final Pattern SINK =
            words("固碳|碳储存|储碳|植树|造林|绿化", "sequest|tree[- ]planting|afforest|carbon stor|stored carbon");
    private static final Pattern CAPTURE = words("[碳矿]化|碳酸|捕集", "carbonat|mineralis|mineraliz|captur");
    private static final Pattern SECOND_HAND = words("再生|废|回收|回用|旧", "recycled|recovered|scrap|reclaimed|reused|waste");
    private static final Pattern LOOKS = words(
            "仿[实]?[木竹藤皮]|[木竹皮]纹|珍珠棉|色浆|木(?=器漆|器涂料|螺[丝钉]|蜡油)|木工(?=\\p{IsHan}{0,4}胶)"
                    + "|(?:\\p{IsHan}{0,3}板|[木竹][材皮]?)(?=专?用\\p{IsHan}{0,6}[胶漆剂脂]|(?:胶水?|胶[黏粘]剂|涂料|防腐剂)(?!\\p{IsHan}))",
            "wood[- ]?(grain|effect|look)|wood (?=screw|glue)|(?<=glue|adhesive|resin|binder|lacquer|varnish|paint|coating) for( [a-z]+)+"
                    + "|^(\\w*wood(working)?|timber|bamboo|veneer) (?=(glue|adhesive|resin|lacquer|varnish|stain|paint|primer|coating|wax|preservative)s?\\b(?![- ][a-z]))");
    private static final Pattern CARBONATE = words("石灰石|白云石|纯碱", "limestone|dolomite|soda ash");
    private static final Pattern DIOXIDE = words("二氧化碳", "co[2₂]|carbon dioxide");
    private static final Pattern GAS =
            words("甲烷|氧化亚氮|六氟化硫", "(?<![a-z])((r|hfc|hcfc)-?\\d{2,4}[a-z]{0,2}|sf6|ch4|n2o|methane)(?![a-z\\d])");
    private static final Pattern OF_PLANT =
            words("车间|锅炉|生产|全厂|厂[内区]|[纸压]机|边角", "workshop|boiler|production|factory|\\bplant\\b|offcut");
    private static final Pattern AFTER_SALE = words(
            "使用|用户|待机|安装|维[护修]|保养|清[洁洗]|更换|照明|灯|充电|拆[除解]|报废|废弃|处置|回收|零售|门店|仓储",
            "\\bus(e|er|age)s?\\b|stand-?by|install|mainten|repair|clean|replace|lamp|light|charg|dismantl|demoli|dispos|recycl|retail");
    private static final Pattern LATER_STAGE = words(
            "使用(阶段|期|[耗用]电|能耗)|(用户|客户|消费者)使用|生命末期|(报废|废弃)(阶段|后)|分销阶段",
            "\\buse[- ](stage|phase)|\\b(in|during|consumer|customer) use\\b|end[- ]of[- ]life");
    private static final Pattern TOTAL = words("全厂|总(?![装成])|合计", "\\btotal\\b|whole (plant|site)");
    private static final Pattern INCLUDING = words("(?<!不)含|(?<!不)包括|合计|总计", "\\bincl");
    private static final Pattern STORE = words("仓|库", "warehouse|depot");
    private static final Pattern HEARSAY = words(
            "网上(?!国网|营业厅)|网络(资料|搜索)|百度|口头|电话告知|据说|经验(?![证收])|假[设定]|估[计算]",
            "internet|google|wikipedia|verbal|by phone|assum|guess|rule of thumb");
    private static final Pattern OWN_STUDY = words("报告|声明|证书", "report|declaration|certificate|\\b(epd|pcf)\\b");
    private static final Pattern SMALL = words(
            "忽略|[很较极太][小少低]|占比[小低]|[量响][小少]|不重要|微量|少量",
            "negligible|insignificant|immaterial|(very|too) (small|little)|\\bminor\\b|ignored");
    private static final Pattern NONE = words("无|没有|不(使用|产生|涉及|外购)|未(使用|接入)", "\\b(no|none|not)\\b");
    private static final Pattern CUT_OFF = Pattern.compile(
            "(?i)(?:[已可故应]|予以|此项|该项|舍[弃去]|取舍|忽略|[不未]计入?|不考虑|排除|cut[- ]?off|omitted|excluded|ignored|left out|[\\s\\p{P}])*+");
    private static final Pattern COATING =
            words("漆|涂[料层]|色浆|蜡油|粉末", "paint|lacquer|varnish|coat|primer|stain\\b|finish");
    private static final Pattern DATABASE = words("数据库", "ecoinvent|gabi|sphera|\\b(clcd|cpcd|elcd)\\b");

    private static final Pattern GLUE = words("胶|树脂|[黏粘]", "glue|adhesive|resin|binder|mdi");
    private static final Pattern BURNT_BIOMASS = words(
            "([木竹](屑|材|柴|废料)|锯末|秸秆|树皮|生物质|黑液).{0,4}(燃烧|焚烧|锅炉)|(燃烧|焚烧|燃用|燃料[为是：:]?)([木竹]|锯末|秸秆|生物质|边角)",
            "(wood|sawdust|bark|biomass|bamboo).{0,12}(burn|combust|boiler)|(burning|combustion of) (wood|sawdust|bark|biomass|bamboo)");
    private static final Pattern FOSSIL_PART = words("化石|胶|树脂|漆|塑料", "fossil|glue|resin|paint|plastic");
    private static final Pattern OUTBOUND = words(
            "(?<!半)成品(运|发|配送|物流)|产品(运[输至往]|配送)|[运送发][至往到].{0,8}(客户|经销商|门店)",
            "(?<!semi-)finished (goods|products?)|outbound|\\bto (the )?(customer|dealer|retailer|wholesaler)");
    private static final Pattern SYNTHETIC = words(
            "(?<![a-z])(pu|pvc) ?[皮革]|(人造|合成|超纤|仿)[皮革]|(喷胶|定型|化纤|玻璃|岩|公仔)棉|[铁铝铜]皮",
            "\\b(pu|pvc|faux|synthetic|artificial|imitation)[- ]leather|leatherette|(steel|glass|mineral|rock)[- ]?wool|circuit board");
    private static final Pattern PHYSICAL_BASIS = words(
            "[质重产]量|干重|[体面]积|件数|长度|热值|[工机台]时",
            "(dry )?(mass|weight)|volume|count|area|length|energy|(machine |labou?r )?hours");
    private static final Pattern REMARK = Pattern.compile("[(（][^)）]*[)）]");

    private Words() {}

    static Pattern words(String chinese, String english) {
        // To Java a Chinese character is part of a word, so \b would find no "CCER" in "CCER注销".
        return Pattern.compile(
                (chinese + "|" + english).replace("\\b", "(?<![a-z\\d](?=[a-z\\d]))"), Pattern.CASE_INSENSITIVE);
    }

    /** Whether a material is plainly of biomass. */
    static boolean isBiomass(Entry line) {
        // The factor of an imitation may be that of the real thing.
        return line.has(Field.CARBON_FRACTION)
                || BIOMASS.matcher(withoutLooks(
                                isSynthetic(line) ? line.name() + " " + line.get(Field.MATERIAL) : subject(line)))
                        .find();
    }

    private static boolean isSynthetic(Entry line) {
        return SYNTHETIC.matcher(subject(line)).find();
    }

    /** Whether a material is named for a metal, a plastic or the like, whatever else it is named for. */
    static boolean mentionsOtherMatter(Entry line) {
        return NO_BIOMASS.matcher(subject(line)).find() || isBinder(line);
    }

    /** Whether it is named for a glue, a coating or one of their additives. */
    static boolean isBinder(Entry line) {
        return BINDER.matcher(subject(line)).find();
    }

    /** Whether a material is plainly a metal, a plastic, a glue, a paint or the like. */
    static boolean isOtherMatter(Entry line) {
        return mentionsOtherMatter(line) && !isBiomass(line);
    }

    static String subject(Entry line) {
        // The library's id says nothing of the material: not all of the bamboo standard's factors are for bamboo.
        String factor = line.get(Field.FACTOR);
        return line.name() + " " + line.get(Field.MATERIAL) + " " + factor.substring(factor.indexOf(':') + 1);
    }

    /** Whether a line is named for a metal, a plastic or the like, whatever its factor is. */
    static boolean isNamedOtherMatter(Entry line) {
        String name = line.name() + " " + line.get(Field.MATERIAL);
        return isOtherMatter(name) && !line.has(Field.CARBON_FRACTION);
    }

    static boolean isOtherMatter(String name) {
        return (NO_BIOMASS.matcher(name).find() || BINDER.matcher(name).find())
                && !BIOMASS.matcher(withoutLooks(name)).find();
    }

    /** Wood-grain steel is no wood, nor is a wood screw, and pearl cotton is a plastic foam. */
    private static String withoutLooks(String name) {
        return LOOKS.matcher(SYNTHETIC.matcher(name).replaceAll("")).replaceAll("");
    }

    static String withoutRemarks(String name) {
        return REMARK.matcher(name).replaceAll("");
    }

    /** A remark in brackets, such as "without glue", does not say what it is of. */
    static boolean isBiomassAlone(Factor factor) {
        String name = withoutRemarks(factor.name().zh() + " " + factor.name().en());
        return BIOMASS.matcher(name).find() && !NO_BIOMASS.matcher(name).find();
    }

    static boolean isPhysicalBasis(String basis) {
        return PHYSICAL_BASIS.matcher(basis).matches();
    }

    static boolean isOffset(Entry line) {
        return says(line, OFFSET);
    }

    static boolean isNamedOffsetOrSink(Entry line) {
        return OFFSET.matcher(line.name()).find() || SINK.matcher(line.name()).find();
    }

    static boolean isFossilFuel(Entry line) {
        String name = line.name();
        return FOSSIL_FUEL.matcher(name).find()
                && !BIOFUEL.matcher(name).find()
                && !BIOMASS.matcher(name).find();
    }

    /** Whether its name ends with a kind of packaging, and is not that of a used one. */
    static boolean isFreshPacking(Entry line) {
        return PACKAGE.matcher(withoutRemarks(line.name()).strip()).find() && !isSecondHand(line);
    }

    static boolean isPacking(Entry line) {
        return PACKING.matcher(line.name()).find();
    }

    /** CO2 that a process itself binds in a mineral is a true removal. */
    static boolean isSink(Entry line) {
        return says(line, SINK) && !says(line, CAPTURE);
    }

    static boolean isSecondHand(Entry line) {
        return SECOND_HAND.matcher(line.name()).find();
    }

    static boolean isNaturalGas(Entry fuel) {
        return NATURAL_GAS.matcher(fuel.name()).find();
    }

    static boolean isFlueGas(Entry gas) {
        return says(gas, FLUE_GAS) || says(gas, FOSSIL_FUEL);
    }

    static boolean isBiofuel(Entry line) {
        return BIOFUEL.matcher(line.name()).find();
    }

    /** Whether the name ends with a fossil fuel, and so is not that of a diesel engine's part. */
    static boolean isFuelItself(Entry line) {
        String name = withoutRemarks(line.name()).strip();
        return FOSSIL_FUEL.matcher(name).results().anyMatch(fuel -> fuel.end() == name.length()) && isFossilFuel(line);
    }

    /** Whether a gas is said to come from a fossil fuel or a mineral, and from no biomass. */
    static boolean isOfFossilOrigin(Entry line) {
        String note = line.get(Field.NOTE) + " " + line.get(Field.PURPOSE);
        return (CARBONATE.matcher(note).find() || FOSSIL_FUEL.matcher(note).find())
                && !BIOFUEL.matcher(note).find()
                && !BIOMASS.matcher(note).find();
    }

    /** The gas in a name such as "R410A refrigerant", or else the whole name. */
    static String gas(Entry line) {
        Matcher gas = GAS.matcher(line.name());
        if (namesDioxide(line)) {
            return gas.find() ? line.name() : "CO2";
        }
        return gas.find() && !says(line, FOSSIL_FUEL) ? gas.group() : line.name();
    }

    /** The gas other than CO2 that the name mentions, or "". */
    static String otherGas(Entry line) {
        Matcher gas = GAS.matcher(line.name());
        return gas.find() ? gas.group() : "";
    }

    static boolean namesDioxide(Entry gas) {
        return DIOXIDE.matcher(gas.name()).find();
    }

    static boolean isOfPlant(Entry line) {
        return OF_PLANT.matcher(line.name() + " " + line.get(Field.PURPOSE)).find();
    }

    static boolean isAfterSale(Entry line) {
        return AFTER_SALE.matcher(line.name() + " " + line.get(Field.PURPOSE)).find();
    }

    static boolean namesLaterStage(Entry line) {
        return LATER_STAGE.matcher(line.name()).find() && !isOfPlant(line);
    }

    static boolean isTotal(Entry line) {
        return TOTAL.matcher(line.name()).find();
    }

    static boolean includesOthers(Entry line) {
        return INCLUDING.matcher(line.name()).find();
    }

    static boolean endsAtStore(Entry trip) {
        return STORE.matcher(trip.name() + " " + trip.get(Field.ROUTE)).find();
    }

    /** Whether a source is a guess, or what someone said or saw somewhere. */
    static boolean isHearsay(String source) {
        return HEARSAY.matcher(source).find() && !OWN_STUDY.matcher(source).find();
    }

    /** A supplier's own study may well name the database behind it. */
    static boolean citesOnlyDatabase(Entry line) {
        return citesDatabase(line)
                && !OWN_STUDY.matcher(line.get(Field.FACTOR_SOURCE)).find();
    }

    /** Whether a reason says that there is little of something, and not that there is none. */
    static boolean saysSmall(String reason) {
        return SMALL.matcher(reason).find() && !NONE.matcher(reason).find();
    }

    /** Whether a reason for having no data says too that there is nothing to measure, as in "no boiler, so no records". */
    static boolean alsoSaysNone(String reason) {
        return Arrays.stream(reason.split("[,，;；。]"))
                .anyMatch(part -> NONE.matcher(part).find() && !Placeholders.saysNoData(part));
    }

    /** Whether the reason for a cut-off says no more than that the item is cut off. */
    static boolean onlySaysCutOff(String reason) {
        return CUT_OFF.matcher(reason).matches();
    }

    static boolean saysNonFossil(Entry line) {
        return NON_FOSSIL
                .matcher(line.name() + " " + line.get(Field.FACTOR_SOURCE))
                .find();
    }

    /** Whether a factor's source or note says that it ends at the maker's gate. */
    static boolean citesGateFactor(Entry line) {
        return AT_GATE.matcher(line.get(Field.FACTOR_SOURCE) + " " + line.get(Field.NOTE))
                .find();
    }

    static boolean isCoating(Entry line) {
        return COATING.matcher(subject(line)).find();
    }

    static boolean citesDatabase(Entry line) {
        return DATABASE.matcher(line.get(Field.FACTOR_SOURCE)).find();
    }

    static boolean isCharred(Entry line) {
        return CHARRED.matcher(subject(line)).find();
    }

    static boolean isNonFossil(Factor factor) {
        return names(factor, NON_FOSSIL);
    }

    static boolean isDelivered(Factor factor) {
        return names(factor, DELIVERED);
    }

    /** Whether the plant makes this power or heat itself. */
    static boolean isOwnMade(Entry line) {
        return says(line, OWN) && !isBought(line);
    }

    static boolean isBought(Entry line) {
        return says(line, BOUGHT);
    }

    static boolean isNamedBought(Entry line) {
        return PURCHASE.matcher(line.name()).find() && !says(line, SOLD);
    }

    static boolean isFromBoiler(Entry line) {
        return says(line, BOILER) && !isBought(line) && !line.has(Field.SUPPLIER);
    }

    static boolean isReusedOnSite(Entry line) {
        return says(line, REUSED) && !says(line, SOLD);
    }

    static boolean isInEquivalents(Entry line) {
        return says(line, EQUIVALENT)
                || EQUIVALENT.matcher(line.get(Field.UNIT)).find();
    }

    private static boolean names(Factor factor, Pattern words) {
        return words.matcher(factor.name().zh() + " " + factor.name().en()).find();
    }

    private static boolean says(Entry line, Pattern words) {
        return words.matcher(line.name() + " " + line.get(Field.NOTE) + " " + line.get(Field.SUPPLIER))
                .find();
    }

    static boolean mentionsGlue(Entry line) {
        return GLUE.matcher(subject(line)).find();
    }

    /** Whether a gas is said to come from the burning of biomass, and of nothing fossil. */
    static boolean isOfBurntBiomass(Entry line) {
        return says(line, BURNT_BIOMASS)
                && !says(line, FOSSIL_FUEL)
                && !says(line, CARBONATE)
                && !says(line, FOSSIL_PART);
    }

    /** Whether a trip is named for the finished product, or for its way to a customer. */
    static boolean isOutbound(Entry trip) {
        return OUTBOUND.matcher(trip.name()).find();
    }

    static boolean isMineralCapture(Entry line) {
        return says(line, CAPTURE) && !says(line, OFFSET);
    }

    /** Whether a fuel is plainly of biomass. */
    static boolean isBiomassFuel(Entry line) {
        return isBiomass(line) || isBiofuel(line) || says(line, FUEL_OF_BIOMASS);
    }
}
