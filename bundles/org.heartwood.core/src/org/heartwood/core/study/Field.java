package org.heartwood.core.study;

import static org.heartwood.core.study.Content.DISTRIBUTIONS;
import static org.heartwood.core.study.Content.FLAG;
import static org.heartwood.core.study.Content.FORMULA;
import static org.heartwood.core.study.Content.PROSE;
import static org.heartwood.core.study.Content.ROLES;
import static org.heartwood.core.study.Content.STAGES;
import static org.heartwood.core.study.Content.TEXT;
import static org.heartwood.core.study.Content.number;
import static org.heartwood.core.study.Content.oneOf;
import static org.heartwood.core.study.EntryType.BIOMASS;
import static org.heartwood.core.study.EntryType.DOWNSTREAM;
import static org.heartwood.core.study.EntryType.ELECTRICITY;
import static org.heartwood.core.study.EntryType.HOT_WATER;
import static org.heartwood.core.study.EntryType.LEG;
import static org.heartwood.core.study.EntryType.MACHINE;
import static org.heartwood.core.study.EntryType.PROCESS;
import static org.heartwood.core.study.EntryType.STEAM;
import static org.heartwood.core.study.EntryType.STORAGE;
import static org.heartwood.core.study.EntryType.STUDY;
import static org.heartwood.core.study.EntryType.WASTEWATER;
import static org.heartwood.core.study.Owners.ALLOCATED;
import static org.heartwood.core.study.Owners.ANNOTATED;
import static org.heartwood.core.study.Owners.BURNING;
import static org.heartwood.core.study.Owners.CREDITS;
import static org.heartwood.core.study.Owners.EACH_PRODUCT;
import static org.heartwood.core.study.Owners.ELEMENTARY;
import static org.heartwood.core.study.Owners.EMITTING;
import static org.heartwood.core.study.Owners.EXCHANGES;
import static org.heartwood.core.study.Owners.FLOWS;
import static org.heartwood.core.study.Owners.FUELS;
import static org.heartwood.core.study.Owners.GOODS;
import static org.heartwood.core.study.Owners.INVOICED;
import static org.heartwood.core.study.Owners.LINES;
import static org.heartwood.core.study.Owners.LINKED;
import static org.heartwood.core.study.Owners.NAMED;
import static org.heartwood.core.study.Owners.PHYSICAL;
import static org.heartwood.core.study.Owners.QUANTIFIED;
import static org.heartwood.core.study.Owners.RECYCLABLE;
import static org.heartwood.core.study.Owners.RELEASED;
import static org.heartwood.core.study.Owners.STAGED;
import static org.heartwood.core.study.Owners.STOCKED;
import static org.heartwood.core.study.Owners.TRIPS;
import static org.heartwood.core.study.Owners.only;
import static org.heartwood.core.study.Section.ACTIVITY;
import static org.heartwood.core.study.Section.ADVICE;
import static org.heartwood.core.study.Section.BIOCARBON;
import static org.heartwood.core.study.Section.BURDEN;
import static org.heartwood.core.study.Section.CHOICES;
import static org.heartwood.core.study.Section.COMPANY;
import static org.heartwood.core.study.Section.DESCRIPTION;
import static org.heartwood.core.study.Section.GREEN_POWER;
import static org.heartwood.core.study.Section.IDENTITY;
import static org.heartwood.core.study.Section.ISSUE;
import static org.heartwood.core.study.Section.ITEM;
import static org.heartwood.core.study.Section.LINK;
import static org.heartwood.core.study.Section.MEASURED;
import static org.heartwood.core.study.Section.METHOD;
import static org.heartwood.core.study.Section.MONTHS;
import static org.heartwood.core.study.Section.PERIOD;
import static org.heartwood.core.study.Section.PLUGINS;
import static org.heartwood.core.study.Section.PROPERTIES;
import static org.heartwood.core.study.Section.PROVENANCE;
import static org.heartwood.core.study.Section.RECYCLING;
import static org.heartwood.core.study.Section.REMARK;
import static org.heartwood.core.study.Section.REPORT;
import static org.heartwood.core.study.Section.SCOPE;
import static org.heartwood.core.study.Section.SCORES;
import static org.heartwood.core.study.Section.SHARING;
import static org.heartwood.core.study.Section.STOCKS;
import static org.heartwood.core.study.Section.SUPPLY;
import static org.heartwood.core.study.Section.TRIP;
import static org.heartwood.core.study.Section.TYPED_FACTOR;
import static org.heartwood.core.study.Section.UNCERTAINTY;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.text.Message;

/**
 * Everything that can be typed about an entry. Each is declared here once: its key, what it holds, which types of entry have
 * it, its section, and its place in the model. Storage, forms and sheets follow from that; docs/extending.md shows how to add one.
 */
public enum Field {
    NAME("name", TEXT, NAMED, IDENTITY, "name own.name"),
    NOTE("note", PROSE, ANNOTATED, REMARK, "note"),
    STAGE("stage", STAGES, STAGED, SCOPE, "stage"),
    AMOUNT("amount", number(Measure.NUMBER), QUANTIFIED, IDENTITY, "amount.value"),
    UNIT("unit", TEXT, QUANTIFIED.or(FLOWS), IDENTITY, "amount.unit unit"),
    /** Twelve amounts, separated by semicolons, that add up to the amount. */
    MONTHLY("monthly", FORMULA, QUANTIFIED, MONTHS, "amount.months"),
    /** The name of what a credit displaces. The line's link or its factor says what that is worth. */
    DISPLACES("displaces", TEXT, CREDITS, ACTIVITY, "displaces"),
    /** How much one unit of a credit displaces: a number, or one with units such as {@code 12 MJ/kg}. */
    DISPLACEMENT_RATIO("displacement-ratio", FORMULA, CREDITS, ACTIVITY, "displacementRatio"),
    /** The id of the output that the entry is linked to. */
    PROVIDER("provider", TEXT, LINKED, LINK, "provider"),
    FACTOR("factor", FORMULA, EMITTING.or(FLOWS), BURDEN, "LineExchange:factor.request Flow:factor.request"),
    FACTOR_UNIT("factor-unit", TEXT, EMITTING.or(FLOWS), BURDEN, "factor.unit"),
    /** Set if the factor is that of something else, for want of a better one. */
    PROXY("proxy", FLAG, EMITTING.or(FLOWS), PROVENANCE, "LineExchange:factor.proxy Flow:factor.proxy"),
    SUPPLY_FACTOR("supply-factor", FORMULA, BURNING, SUPPLY, "supplyFactor trip.supplyFactor"),
    /** Where an emission goes or a resource comes from. With it, the line is an elementary flow of that name. */
    COMPARTMENT("compartment", TEXT, ELEMENTARY, ACTIVITY, "compartment"),
    /** The elementary flow's id in its list, which comes before its name and compartment. */
    FLOW_ID("flow-id", TEXT, ELEMENTARY, ACTIVITY, "flowId"),
    /** The country or region of an elementary flow, for a method with regional factors. */
    FLOW_LOCATION("flow-location", TEXT, ELEMENTARY, ACTIVITY, "flowLocation"),
    DISTANCE("distance", number(Measure.KILOMETRES), TRIPS, ACTIVITY, "trip.distance"),
    VEHICLE("vehicle", FORMULA, only(LEG), ACTIVITY, "TransportLeg:factor.request"),
    /** Set if no record names the vehicle and its payload, so that the one in use is an assumption. */
    VEHICLE_ASSUMED("vehicle-assumed", FLAG, TRIPS.or(FLOWS), TRIP, "factor.vehicleAssumed"),
    FUEL_USE("fuel-use", number(Measure.FUEL_USE), TRIPS, TRIP, "trip.fuelUse"),
    FUEL_DENSITY("fuel-density", number(Measure.DENSITY), TRIPS, TRIP, "trip.fuelDensity"),
    LOAD_SHARE("load-share", number(Measure.PERCENT), TRIPS, TRIP, "trip.loadShare"),
    PAYLOAD("payload", number(Measure.TONNES), TRIPS, TRIP, "trip.payload"),
    /** Exchanges that have one are of the same flow if it is the same, whatever their names. */
    CODE("code", TEXT, PHYSICAL, ITEM, "code own.code"),
    /** Sizes and grades as the trade writes them, such as {@code 1220*2440*12}. A mass may be derived from it. */
    ITEM_SPECIFICATION("item-specification", TEXT, PHYSICAL, ITEM, "FlowValues:specification own.specification"),
    MATERIAL("material", TEXT, PHYSICAL, ITEM, "material own.material"),
    /** What is bought beyond the amount, which is what stays in the product. See {@link #LOSS_BASIS}. */
    LOSS("loss", number(Measure.LOSS), EMITTING, ITEM, "loss"),
    /** The derived mass of one unit, as the user has confirmed it. It only says that the mass is no longer an estimate. */
    CONFIRMED_MASS("confirmed-mass", number(Measure.UNIT_MASS), PHYSICAL, ITEM, "confirmedMass own.confirmedMass"),
    /** Set if a blank amount is worked out from the process's materials: the mass delivered, carried, lost or stored. */
    DERIVED("derived", FLAG, only(EntryType.INPUT, EntryType.TRANSPORT, EntryType.WASTE, STORAGE), ITEM, "derived"),
    /** One of the keys of {@link ProcessRole}. */
    ROLE("role", ROLES, only(PROCESS), SCOPE, "role"),
    /** The groups that hold the process, as a {@link GroupPath}. It changes no result, and all variants share it. */
    GROUP("group", TEXT, only(PROCESS), SCOPE, "group"),
    /** The id of the one process whose formulas see the parameter. With none, it is the whole study's. All variants share it. */
    PARAMETER_SCOPE("parameter-scope", TEXT, only(EntryType.PARAMETER), SCOPE, "Parameter:scope"),
    /** What was assumed or left out in reading the process from a factory's files: the notices' rules, between spaces. */
    READINGS("readings", TEXT, only(PROCESS), SCOPE, "readings"),
    /** The number of the green certificate that the line's power is claimed under. */
    CERTIFICATE("certificate", TEXT, only(ELECTRICITY), GREEN_POWER, "certificate"),
    /** The certificate's whole amount, of which the line may claim a part. */
    CERTIFIED("certified", number(Measure.KILOWATT_HOURS), only(ELECTRICITY), GREEN_POWER, "certified"),
    CERTIFICATE_PERIOD("certificate-period", TEXT, only(ELECTRICITY), GREEN_POWER, "certificatePeriod"),
    /** The part of a meter's reading that other lines count, under certificates. */
    DEDUCTED("deducted", number(Measure.KILOWATT_HOURS), only(ELECTRICITY), GREEN_POWER, "deducted"),
    DENSITY("density", number(Measure.DENSITY), PHYSICAL, PROPERTIES, "density own.density"),
    /** Where an assumed density comes from. One with no such source is the user's own. */
    DENSITY_SOURCE(
            "density-source",
            oneOf("usual-value", "wood-database", "base-carbone"),
            PHYSICAL,
            PROVENANCE,
            "densitySource own.densitySource"),
    UNIT_MASS("unit-mass", number(Measure.UNIT_MASS), PHYSICAL, PROPERTIES, "unitMass own.unitMass"),
    MOISTURE("moisture", number(Measure.MOISTURE), PHYSICAL, BIOCARBON, "moisture own.moisture"),
    MOISTURE_BASIS("moisture-basis", oneOf("dry", "wet"), PHYSICAL, BIOCARBON, "moistureBasis own.moistureBasis"),
    CARBON_FRACTION("carbon-fraction", FORMULA, PHYSICAL, BIOCARBON, "carbonFraction own.carbonFraction"),
    LIFE("life", number(Measure.YEARS), only(STORAGE), BIOCARBON, "life"),
    ALLOCATION("allocation", TEXT, only(PROCESS), SHARING, "allocation"),
    ALLOCATION_SHARE("allocation-share", number(Measure.PERCENT), ALLOCATED, SHARING, "allocationShare"),
    ALLOCATION_QUANTITY("allocation-quantity", number(Measure.NOT_NEGATIVE), ALLOCATED, SHARING, "allocationQuantity"),
    /** The percentage of a line that each output bears under causal allocation. See {@link CausalShares}. */
    CAUSAL_SHARES("causal-shares", FORMULA, EMITTING, SHARING, "causalShares"),
    PRICE("price", number(Measure.NOT_NEGATIVE), EXCHANGES, PROPERTIES, "own.price"),
    /** Of the price, as its file names it. */
    CURRENCY("currency", TEXT, ALLOCATED, SHARING, "currency"),
    SHARE("share", number(Measure.PERCENT), only(DOWNSTREAM), ACTIVITY, "share"),
    /** The one material of the product that an end-of-life route takes its share of. With none, it takes them all. */
    ROUTE_MATERIAL("route-material", TEXT, only(DOWNSTREAM), ACTIVITY, "routeMaterial"),
    NCV("ncv", FORMULA, FUELS, MEASURED, "ncv"),
    CARBON_CONTENT("carbon-content", number(Measure.CARBON_CONTENT), FUELS, MEASURED, "carbonContent"),
    OXIDATION("oxidation", number(Measure.OXIDATION), FUELS, MEASURED, "oxidation"),
    PRESSURE("pressure", number(Measure.PRESSURE), only(STEAM), ACTIVITY, "pressure"),
    TEMPERATURE("temperature", number(Measure.TEMPERATURE), only(STEAM, HOT_WATER), ACTIVITY, "temperature"),
    COD_IN("cod-in", number(Measure.CONCENTRATION), only(WASTEWATER), ACTIVITY, "codIn"),
    COD_OUT("cod-out", number(Measure.CONCENTRATION), only(WASTEWATER), ACTIVITY, "codOut"),
    COD_REMOVED("cod-removed", number(Measure.KILOGRAMS), only(WASTEWATER), MEASURED, "codRemoved"),
    BO("bo", number(Measure.FRACTION), only(WASTEWATER), MEASURED, "bo"),
    MCF("mcf", number(Measure.FRACTION), only(WASTEWATER), MEASURED, "mcf"),
    SLUDGE("sludge", number(Measure.KILOGRAMS), only(WASTEWATER), MEASURED, "sludge"),
    METHANE_RECOVERED("methane-recovered", number(Measure.KILOGRAMS), only(WASTEWATER), MEASURED, "methaneRecovered"),
    POWER("power", number(Measure.POWER), only(MACHINE), ACTIVITY, "power"),
    IDLE_POWER("idle-power", number(Measure.POWER), only(MACHINE), ACTIVITY, "idlePower"),
    IDLE_TIME("idle-time", number(Measure.HOURS), only(MACHINE), ACTIVITY, "idleTime"),
    BURNT_SHARE("burnt-share", number(Measure.PERCENT), only(BIOMASS), MEASURED, "burntShare"),
    BOILER_EFFICIENCY("boiler-efficiency", number(Measure.PERCENT), only(BIOMASS), MEASURED, "boilerEfficiency"),
    HEAT_SHARE("heat-share", number(Measure.PERCENT), only(BIOMASS), MEASURED, "heatShare"),
    /** R1 of the Circular Footprint Formula. See {@link CircularFootprint} for it and the fields after it. */
    RECYCLED_CONTENT("recycled-content", number(Measure.PERCENT), GOODS, RECYCLING, "recycling.content"),
    RECYCLED_FACTOR("recycled-factor", FORMULA, GOODS, RECYCLING, "recycling.recycledFactor"),
    /** R2, measured at the recycler's output. */
    RECYCLED_SHARE("recycled-share", number(Measure.PERCENT), RECYCLABLE, RECYCLING, "recycling.recycledShare"),
    RECYCLING_FACTOR("recycling-factor", FORMULA, RECYCLABLE, RECYCLING, "recycling.recyclingFactor"),
    DISPLACED_FACTOR("displaced-factor", FORMULA, RECYCLABLE, RECYCLING, "recycling.displacedFactor"),
    /** R3. */
    RECOVERY_SHARE("recovery-share", number(Measure.PERCENT), RECYCLABLE, RECYCLING, "recycling.recoveryShare"),
    RECOVERY_FACTOR("recovery-factor", FORMULA, RECYCLABLE, RECYCLING, "recycling.recoveryFactor"),
    RECOVERY_LHV("recovery-lhv", number(Measure.HEATING_VALUE), RECYCLABLE, RECYCLING, "recycling.heatingValue"),
    RECOVERED_HEAT("recovered-heat", number(Measure.PERCENT), RECYCLABLE, RECYCLING, "recycling.heatEfficiency"),
    DISPLACED_HEAT("displaced-heat", FORMULA, RECYCLABLE, RECYCLING, "recycling.heatFactor"),
    RECOVERED_POWER("recovered-power", number(Measure.PERCENT), RECYCLABLE, RECYCLING, "recycling.powerEfficiency"),
    DISPLACED_POWER("displaced-power", FORMULA, RECYCLABLE, RECYCLING, "recycling.powerFactor"),
    DISPOSAL_FACTOR("disposal-factor", FORMULA, GOODS, RECYCLING, "recycling.disposalFactor"),
    /** The {@link RecycledMaterial} whose A and Qs/Qp stand in for blanks. */
    CFF_MATERIAL("cff-material", oneOf(RecycledMaterial.keys()), RECYCLABLE, RECYCLING, "recycling.material"),
    CFF_A("cff-a", number(Measure.FRACTION), RECYCLABLE, RECYCLING, "recycling.materialAllocation"),
    CFF_B("cff-b", number(Measure.FRACTION), RECYCLABLE, RECYCLING, "recycling.energyAllocation"),
    QUALITY_IN("quality-in", number(Measure.FRACTION), GOODS, RECYCLING, "recycling.qualityIn"),
    QUALITY_OUT("quality-out", number(Measure.FRACTION), RECYCLABLE, RECYCLING, "recycling.qualityOut"),
    CUT_OFF("cut-off", FLAG, STAGED, SCOPE, "cutOff"),
    CUT_OFF_REASON("cut-off-reason", TEXT, STAGED, SCOPE, "cutOffReason"),
    /** Set on what exists only in the variants that switch it on. */
    OFF("off", FLAG, STAGED, SCOPE, "off"),
    TIR("tir", number(Measure.SCORE), LINES, SCORES, "quality.tir"),
    TER("ter", number(Measure.SCORE), LINES, SCORES, "quality.ter"),
    GER("ger", number(Measure.SCORE), LINES, SCORES, "quality.ger"),
    DISTRIBUTION("distribution", DISTRIBUTIONS, QUANTIFIED, UNCERTAINTY, "amount.uncertainty.distribution"),
    GSD("gsd", number(Measure.GSD), QUANTIFIED, UNCERTAINTY, "amount.uncertainty.gsd"),
    SD("sd", number(Measure.NOT_NEGATIVE), QUANTIFIED, UNCERTAINTY, "amount.uncertainty.sd"),
    MIN("min", number(Measure.NUMBER), QUANTIFIED, UNCERTAINTY, "amount.uncertainty.min"),
    MAX("max", number(Measure.NUMBER), QUANTIFIED, UNCERTAINTY, "amount.uncertainty.max"),
    /** Set if the amount is the mean of its lognormal distribution, as in openLCA, and not the median. */
    LOGNORMAL_MEAN("lognormal-mean", FLAG, QUANTIFIED, UNCERTAINTY, "amount.uncertainty.aboutMean"),
    FACTOR_DISTRIBUTION(
            "factor-distribution", DISTRIBUTIONS, EMITTING.or(FLOWS), UNCERTAINTY, "factor.uncertainty.distribution"),
    FACTOR_GSD("factor-gsd", number(Measure.GSD), EMITTING.or(FLOWS), UNCERTAINTY, "factor.uncertainty.gsd"),
    FACTOR_SD("factor-sd", number(Measure.NOT_NEGATIVE), EMITTING.or(FLOWS), UNCERTAINTY, "factor.uncertainty.sd"),
    FACTOR_MIN("factor-min", number(Measure.NUMBER), EMITTING.or(FLOWS), UNCERTAINTY, "factor.uncertainty.min"),
    FACTOR_MAX("factor-max", number(Measure.NUMBER), EMITTING.or(FLOWS), UNCERTAINTY, "factor.uncertainty.max"),
    ORIGIN("origin", oneOf("measured", "calculated", "estimated"), QUANTIFIED, PROVENANCE, "amount.origin"),
    SUPPLIER("supplier", TEXT, QUANTIFIED.or(FLOWS), PROVENANCE, "amount.supplier supplier"),
    SUPPLIER_ADDRESS("supplier-address", TEXT, EMITTING, PROVENANCE, "supplierAddress"),
    /** What a material is for, or where in the plant an energy is used. */
    PURPOSE("purpose", TEXT, EMITTING, PROVENANCE, "purpose"),
    /** How a waste or an exhaust is treated and finally disposed of, in words. */
    TREATMENT_METHOD("treatment-method", TEXT, RELEASED, PROVENANCE, "treatmentMethod"),
    /** Where a transport starts and ends. */
    ROUTE("route", TEXT, only(EntryType.TRANSPORT), PROVENANCE, "route"),
    SOURCE("source", TEXT, QUANTIFIED, PROVENANCE, "amount.source"),
    /** The dates that the record behind the amount covers. */
    RECORD_PERIOD("record-period", TEXT, EXCHANGES, PROVENANCE, "amount.recordPeriod"),
    RECORD_OWNER("record-owner", TEXT, EXCHANGES, PROVENANCE, "amount.recordOwner"),
    /** As invoiced, in the line's unit. What is used is this, plus the opening stock, less the closing stock. */
    PURCHASED("purchased", number(Measure.NOT_NEGATIVE), INVOICED, STOCKS, "purchased"),
    OPENING_STOCK("opening-stock", number(Measure.NOT_NEGATIVE), STOCKED, STOCKS, "openingStock"),
    CLOSING_STOCK("closing-stock", number(Measure.NOT_NEGATIVE), STOCKED, STOCKS, "closingStock"),
    /** Who determined a typed factor. A library's factor has its own provenance, for this and the next six. */
    FACTOR_KIND(
            "factor-kind",
            oneOf("measured", "supplier", "database", "literature"),
            EMITTING.or(FLOWS),
            TYPED_FACTOR,
            "factor.kind"),
    FACTOR_SOURCE("factor-source", TEXT, EMITTING.or(FLOWS), TYPED_FACTOR, "factor.source"),
    FACTOR_YEAR("factor-year", TEXT, EMITTING.or(FLOWS), TYPED_FACTOR, "factor.year"),
    FACTOR_REGION("factor-region", TEXT, EMITTING.or(FLOWS), TYPED_FACTOR, "factor.region"),
    FACTOR_BOUNDARY(
            "factor-boundary",
            oneOf("to-gate", "delivered", "direct"),
            EMITTING.or(FLOWS),
            TYPED_FACTOR,
            "factor.boundary"),
    FACTOR_GWP("factor-gwp", TEXT, EMITTING.or(FLOWS), TYPED_FACTOR, "factor.gwp"),
    FACTOR_BIOGENIC(
            "factor-biogenic", oneOf("excluded", "included"), EMITTING.or(FLOWS), TYPED_FACTOR, "factor.biogenic"),
    GOAL("goal", PROSE, only(STUDY), METHOD, "goal"),
    STANDARD("standard", TEXT, only(STUDY), METHOD, "standard"),
    /** The id of the output that the study is about. */
    PRODUCT("product", TEXT, EACH_PRODUCT, METHOD, "product"),
    DECLARED_UNIT("declared-unit", TEXT, EACH_PRODUCT, METHOD, "declaredUnit"),
    FUNCTIONAL_UNIT("functional-unit", TEXT, EACH_PRODUCT, METHOD, "functionalUnit"),
    /** Stage keys, separated by spaces. */
    STAGES_LEFT_OUT("stages-left-out", TEXT, only(STUDY), METHOD, "stagesLeftOut"),
    /** Whether a loss is a share of the amount, as a blank means too, or of what is bought. */
    LOSS_BASIS("loss-basis", oneOf("of-amount", "of-bought"), only(STUDY), METHOD, "lossBasis"),
    /** A {@link RecyclingMethod}, or any other words, which mean cut-off. */
    RECYCLING_METHOD("recycling-method", TEXT, only(STUDY), METHOD, "recyclingMethod"),
    /** The id of the impact method. With none, the study is a carbon footprint alone. */
    IMPACT_METHOD("impact-method", TEXT, only(STUDY), METHOD, "impactMethod"),
    /** Whether flows are matched to the method's by mappings too, as a blank means, or by id alone. */
    FLOW_MATCHING("flow-matching", oneOf("all", "id"), only(STUDY), METHOD, "flowMatching"),
    /** The study's own criteria for leaving something out, where the standard sets none. */
    CUT_OFF_RULE("cut-off-rule", PROSE, only(STUDY), CHOICES, "report.cutOffRule"),
    DATA_QUALITY("data-quality", PROSE, only(STUDY), CHOICES, "report.dataQuality"),
    /** Why defaults, or another standard's values, stand in for measured or suppliers' factors. */
    FACTOR_REASON("factor-reason", PROSE, only(STUDY), CHOICES, "report.factorReason"),
    PERIOD_START("period-start", TEXT, only(STUDY), PERIOD, "periodStart"),
    PERIOD_END("period-end", TEXT, only(STUDY), PERIOD, "periodEnd"),
    /** The emission sources that do not occur, one to a line: its name, a colon, and the reason. */
    ABSENT("absent", TEXT, only(STUDY), REPORT, "absences"),
    PRODUCER("producer", TEXT, only(STUDY), COMPANY, "producer.name"),
    ADDRESS("address", TEXT, only(STUDY), COMPANY, "producer.address"),
    SITE("site", TEXT, only(STUDY), COMPANY, "producer.site"),
    REGION("region", TEXT, only(STUDY), COMPANY, "producer.region"),
    CONTACT("contact", TEXT, only(STUDY), COMPANY, "producer.contact"),
    PROFILE("profile", PROSE, only(STUDY), COMPANY, "producer.profile"),
    CREDIT_CODE("credit-code", TEXT, only(STUDY), REPORT, "producer.creditCode"),
    REPRESENTATIVE("representative", TEXT, only(STUDY), REPORT, "producer.representative"),
    PHONE("phone", TEXT, only(STUDY), REPORT, "producer.phone"),
    /** The name of the company's logo in the evidence folder, like {@link #PICTURE}. */
    LOGO("logo", TEXT, only(STUDY), REPORT, "producer.logo"),
    MODEL("model", TEXT, EACH_PRODUCT, DESCRIPTION, "description.model"),
    SPECIFICATION("specification", TEXT, EACH_PRODUCT, DESCRIPTION, "description.specification"),
    MATERIALS("materials", TEXT, EACH_PRODUCT, DESCRIPTION, "description.materials"),
    FUNCTION("function", TEXT, EACH_PRODUCT, DESCRIPTION, "description.function"),
    INTRODUCTION("introduction", PROSE, EACH_PRODUCT, REPORT, "description.introduction"),
    TECHNOLOGY("technology", PROSE, EACH_PRODUCT, REPORT, "description.technology"),
    PRODUCT_STANDARD("product-standard", TEXT, EACH_PRODUCT, REPORT, "description.productStandard"),
    PERFORMANCE("performance", PROSE, EACH_PRODUCT, REPORT, "description.performance"),
    /** The date on which the product was first made. It excuses a period of less than a year. */
    PRODUCTION_START("production-start", TEXT, EACH_PRODUCT, REPORT, "description.productionStart"),
    /** In kg per declared unit. PACT asks for it. */
    FOSSIL_CARBON("fossil-carbon", TEXT, EACH_PRODUCT, DESCRIPTION, "description.fossilCarbon"),
    /** The name of the product's picture in the evidence folder: its hash and extension. */
    PICTURE("picture", TEXT, EACH_PRODUCT, REPORT, "description.picture"),
    REPORT_NUMBER("report-number", TEXT, EACH_PRODUCT, ISSUE, "report.reportNumber"),
    ISSUER("issuer", TEXT, only(STUDY), ISSUE, "report.issuer"),
    AUTHOR("author", TEXT, only(STUDY), ISSUE, "report.author"),
    REVIEWER("reviewer", TEXT, only(STUDY), ISSUE, "report.reviewer"),
    APPROVER("approver", TEXT, only(STUDY), ISSUE, "report.approver"),
    REPORT_DATE("report-date", TEXT, EACH_PRODUCT, ISSUE, "report.reportDate"),
    WEB_ADDRESS("web-address", TEXT, EACH_PRODUCT, ISSUE, "report.webAddress"),
    DATA_COLLECTION("data-collection", PROSE, only(STUDY), REPORT, "report.dataCollection"),
    ALLOCATION_REASON("allocation-reason", PROSE, only(STUDY), REPORT, "report.allocationReason"),
    USE_SCENARIO("use-scenario", PROSE, EACH_PRODUCT, REPORT, "report.useScenario"),
    COMPARISON("comparison", PROSE, EACH_PRODUCT, REPORT, "report.comparison"),
    CONCLUSIONS("conclusions", PROSE, EACH_PRODUCT, REPORT, "report.conclusions"),
    ASSUMPTIONS("assumptions", PROSE, only(STUDY), REPORT, "report.assumptions"),
    RECOMMENDATIONS("recommendations", PROSE, EACH_PRODUCT, REPORT, "report.recommendations"),
    /** Whether the client's edition of the report shows the suppliers. A blank withholds them. */
    CLIENT_SUPPLIERS("client-suppliers", oneOf("withheld", "shown"), only(STUDY), REPORT, "report.clientSuppliers"),
    CLIENT_RECIPE("client-recipe", oneOf("withheld", "shown"), only(STUDY), REPORT, "report.clientRecipe"),
    CLIENT_OUTPUT("client-output", oneOf("withheld", "shown"), only(STUDY), REPORT, "report.clientOutput"),
    /** The author's own words for the report's advice on a line or a variant. The study's are for that on green power. */
    ADVICE_WORDING("advice", PROSE, LINES.or(only(STUDY)), ADVICE, "advice.wording"),
    ADVICE_DROPPED("advice-dropped", FLAG, LINES.or(only(STUDY)), ADVICE, "advice.dropped"),
    ADDITIONAL("additional", PROSE, EACH_PRODUCT, REPORT, "report.additional"),
    /** Holds the values of the {@link PluginField}s of a study, a process or a line. The next two do so for a product and a flow. */
    PLUGIN_VALUES("plugin-values", TEXT, STAGED.or(only(STUDY)), PLUGINS, "pluginValues"),
    PRODUCT_PLUGIN_VALUES("product-plugin-values", TEXT, EACH_PRODUCT, PLUGINS, "description.pluginValues"),
    FLOW_PLUGIN_VALUES("flow-plugin-values", TEXT, PHYSICAL, PLUGINS, "sharedPluginValues own.sharedPluginValues");

    /** The value of a yes-or-no field that is set. */
    public static final String YES = "true";

    private static final Map<String, Field> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toMap(Field::key, field -> field));

    private final String key;
    private final Content content;
    private final Predicate<EntryType> owners;
    private final Section section;
    private final String path;
    private final Message label;

    Field(String key, Content content, Predicate<EntryType> owners, Section section, String path) {
        this.key = key;
        this.content = content;
        this.owners = owners;
        this.section = section;
        this.path = path;
        label = CoreMessages.TEXT.get("field." + key);
    }

    public static Optional<Field> parse(String key) {
        return BY_KEY.containsKey(key) ? Optional.of(BY_KEY.get(key)) : Optional.empty();
    }

    /** Its name in files, sheets and message bundles. */
    public String key() {
        return key;
    }

    /** The sheet's heading, without its unit. */
    public Message label() {
        return label;
    }

    /** The heading with the unit that a bare number is in. */
    public Message heading() {
        return measure()
                .filter(measure -> !measure.unit().isEmpty())
                .map(measure -> CoreMessages.TEXT.get("heading", label, measure.unitLabel()))
                .orElse(label);
    }

    public Section section() {
        return section;
    }

    /**
     * The features that lead from an element to its value in a study's file, as in {@code amount.unit}. Spaces part alternatives,
     * and a class before a colon limits one to that class.
     */
    @Internal
    public String path() {
        return path;
    }

    boolean belongsTo(EntryType type) {
        return owners.test(type);
    }

    /** Present for a field that always holds a number or a formula. */
    public Optional<Measure> measure() {
        return content.measure();
    }

    /** Whether the field may hold a formula, always or in place of a library's entry. */
    public boolean takesFormula() {
        return content.kind() == Content.Kind.FORMULA;
    }

    /** Whether it holds an emission factor: a number, or a library's entry. */
    public boolean holdsFactor() {
        return this == FACTOR || this == VEHICLE || this == SUPPLY_FACTOR || section == RECYCLING && content == FORMULA;
    }

    /** Whether it is either {@link #YES} or blank. */
    public boolean isFlag() {
        return content.kind() == Content.Kind.FLAG;
    }

    /** Whether it may run to several lines. */
    @Internal
    public boolean isProse() {
        return content.kind() == Content.Kind.PROSE;
    }

    /** The keywords that the field is limited to; none if it is free. */
    public List<String> choices() {
        return content.choices();
    }

    /** A keyword of this field, or of the allocation, in the reader's language. */
    public Message choiceLabel(String choice) {
        String name = (this == STAGE ? "stage." : "choice.") + choice;
        return CoreMessages.TEXT.has(name) ? CoreMessages.TEXT.get(name) : Message.of(choice);
    }
}
